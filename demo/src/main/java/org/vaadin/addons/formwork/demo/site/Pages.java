package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.PreserveOnRefresh;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import org.vaadin.addons.formwork.demo.examples.Birthday;
import org.vaadin.addons.formwork.demo.examples.BirthdayPicker;
import org.vaadin.addons.formwork.demo.examples.CheckboxStates;
import org.vaadin.addons.formwork.demo.examples.CustomCheckboxes;
import org.vaadin.addons.formwork.demo.examples.CustomLayout;
import org.vaadin.addons.formwork.demo.examples.CustomSeparators;
import org.vaadin.addons.formwork.demo.examples.DateFormats;
import org.vaadin.addons.formwork.demo.examples.EmployeeEditor;
import org.vaadin.addons.formwork.demo.examples.HotelBooking;
import org.vaadin.addons.formwork.demo.examples.LiveObject;
import org.vaadin.addons.formwork.demo.examples.ManyRows;
import org.vaadin.addons.formwork.demo.examples.NestedPermissions;
import org.vaadin.addons.formwork.demo.examples.OrderForm;
import org.vaadin.addons.formwork.demo.examples.PlacesTree;
import org.vaadin.addons.formwork.demo.examples.PostForm;
import org.vaadin.addons.formwork.demo.examples.PriceFilter;
import org.vaadin.addons.formwork.demo.examples.RangeField;
import org.vaadin.addons.formwork.demo.examples.RenderedRows;
import org.vaadin.addons.formwork.demo.examples.ReportPeriod;
import org.vaadin.addons.formwork.demo.examples.SelectAllPolicies;
import org.vaadin.addons.formwork.demo.examples.SignatureForm;
import org.vaadin.addons.formwork.demo.examples.SignaturePad;
import org.vaadin.addons.formwork.demo.examples.SlowService;
import org.vaadin.addons.formwork.demo.examples.TimesAndMonths;
import org.vaadin.addons.formwork.demo.examples.TravelDates;
import org.vaadin.addons.formwork.demo.examples.TriStateFilter;

/** The site's pages. Each is a heading and some examples. */
public final class Pages {
    private Pages() {}

    @AnonymousAllowed
    abstract static class ExamplePage extends Main {
        ExamplePage(String title, String lead) {
            add(new H1(title), new Paragraph(lead));
        }

        final void example(String title, String summary, Component example) {
            add(new ExampleCard(title, summary, example));
        }

        /** A component's Java and JavaScript, side by side. */
        final void halves(Class<?> java, String script) {
            Div halves = new Div(new SourceCode(java), new SourceCode("/META-INF/resources/demo/" + script));
            halves.addClassName("halves");
            add(halves);
        }
    }

    @Route(value = "", layout = SiteLayout.class)
    @PageTitle("Formwork")
    @PreserveOnRefresh
    public static class Home extends ExamplePage {
        public Home() {
            super(
                    "Fields that never lose what was typed",
                    "Formwork is an add-on for Vaadin 25: a checkbox with a mixed state, checklists and trees with select-all, dates that are typed in segments, and a calendar. All in Java, with no frontend build.");
            Div start = new Div(
                    new Div(
                            new H2("Get it"),
                            Manual.fromReadme("```xml.*?```"),
                            Manual.fromReadme("The jar is not.*?local one\\."),
                            new RouterLink("Read the manual", Manual.class)),
                    new Div(new H2("Beside Vaadin's fields"), Manual.fromReadme("\\| Work .*?method\\.")));
            start.addClassName("start");
            add(start);
            example(
                    "An order form",
                    "Type half a date and reload the page. Then finish it, and press Enter.",
                    new OrderForm());
            example("A calendar", "Prices and sold-out days come from the server.", new HotelBooking());
            example("A tree", "Left and Right close and open. Try the filter with “york new”.", new PlacesTree());
            example("An editor", "Vaadin's fields and ours in one form, with a Binder.", new EmployeeEditor());
        }
    }

    @Route(value = "checkbox", layout = SiteLayout.class)
    @PageTitle("Checkbox · Formwork")
    public static class Checkboxes extends ExamplePage {
        public Checkboxes() {
            super("Checkbox", "True, false, or null for mixed.");
            example("States", "A click takes mixed to checked.", new CheckboxStates());
            example(
                    "Three values",
                    "In tri-state mode the user can return to mixed, as a filter needs.",
                    new TriStateFilter());
            example("Your own look", "Any component can be the label or the indicator.", new CustomCheckboxes());
        }
    }

    @Route(value = "checklist", layout = SiteLayout.class)
    @PageTitle("Checklist · Formwork")
    public static class Checklists extends ExamplePage {
        public Checklists() {
            super("Checklist", "Shift-click selects a range. Up, Down, Home and End move between rows.");
            example(
                    "Select all",
                    "It leaves disabled rows alone. Choose what a click on a mixed box does.",
                    new SelectAllPolicies());
            example("Nested permissions", "Each section has a parent box of its own.", new NestedPermissions());
            example(
                    "A tree",
                    "Every node is an item. Left and Right close and open. Try the filter with “york new”.",
                    new PlacesTree());
            example(
                    "Limits, renderers and indicators",
                    "Too many ticks are an error, and none is taken away.",
                    new RenderedRows());
            example(
                    "Your own layout",
                    "Rows and the select-all box can stand anywhere inside the list.",
                    new CustomLayout());
        }
    }

    @Route(value = "scale", layout = SiteLayout.class)
    @PageTitle("10,000 rows · Formwork")
    public static class Scale extends ExamplePage {
        public Scale() {
            super("10,000 rows", "Every row is in the page, so the browser's own find reaches them all.");
            example("Filter and count", "Select-all acts on what the filter shows. Try “zurich”.", new ManyRows());
        }
    }

    @Route(value = "dates", layout = SiteLayout.class)
    @PageTitle("Dates · Formwork")
    public static class Dates extends ExamplePage {
        public Dates() {
            super(
                    "Dates and times",
                    "Type straight through, in digits or words, press = for today, or paste a whole date into any segment.");
            example("Formats", "The locale gives the order, unless you do. Try 31 February.", new DateFormats());
            example("A birthday", "Two digits are enough for the year.", new Birthday());
            example(
                    "Your own separators",
                    "Compose the segments with any text or component between them.",
                    new CustomSeparators());
            example("Travel dates", "Several dates under one label.", new TravelDates());
            example("Times and months", "The same typing rules, with other segments.", new TimesAndMonths());
        }
    }

    @Route(value = "calendar", layout = SiteLayout.class)
    @PageTitle("Calendar · Formwork")
    public static class Calendars extends ExamplePage {
        public Calendars() {
            super("Calendar", "On the page or in a pop-up, for a day, a range or a month. Alt+Down opens a field's.");
            example(
                    "A hotel booking",
                    "Prices and sold-out days come from the server, months at a time.",
                    new HotelBooking());
            example("A report period", "Type it, pick its two ends, or take a preset.", new ReportPeriod());
            example("A birthday", "Click the year to go far.", new BirthdayPicker());
        }
    }

    @Route(value = "forms", layout = SiteLayout.class)
    @PageTitle("Forms · Formwork")
    public static class Forms extends ExamplePage {
        public Forms() {
            super("Forms", "A real form element, which a Java listener or any URL can receive.");
            example(
                    "An employee editor",
                    "Vaadin's fields and ours on two tabs, with a Binder. Try Revert, closing with changes, or a name that is taken.",
                    new EmployeeEditor());
            example(
                    "A POST",
                    "The browser posts to a Spring controller, which shows what it received.",
                    new PostForm());
        }
    }

    @Route(value = "bridge", layout = SiteLayout.class)
    @PageTitle("Bridge · Formwork")
    @PreserveOnRefresh
    public static class Bridge extends ExamplePage {
        public Bridge() {
            super("The bridge", "What keeps the fields in step with the server is there for your own components too.");
            example(
                    "Your own field",
                    "A range slider around noUiSlider, with a label, validation, Binder and forms from its base class.",
                    new PriceFilter());
            halves(RangeField.class, "range-field.js");
            example(
                    "A signature pad",
                    "A third-party library whose object cannot be JSON. Sign, then reload the page.",
                    new SignatureForm());
            halves(SignaturePad.class, "signature-pad.js");
            example("A slow service", "A Resource loads the rows, and the newest request wins.", new SlowService());
            example("A live object", "The session stores its text, and rebuilds it after a restart.", new LiveObject());
        }
    }
}
