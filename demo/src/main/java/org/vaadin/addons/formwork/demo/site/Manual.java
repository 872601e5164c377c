package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.markdown.Markdown;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The project's README and docs, as they were at the build. */
@Route(value = "manual", layout = SiteLayout.class)
@AnonymousAllowed
public class Manual extends Main implements HasUrlParameter<String>, HasDynamicTitle {
    private static final String README = Resources.read("/manual/README.md").orElseThrow();

    private String heading = "";

    @Override
    public String getPageTitle() {
        return heading + " · Formwork";
    }

    @Override
    public void setParameter(BeforeEvent event, @OptionalParameter @Nullable String page) {
        String text = page == null
                ? README
                : Optional.of(page)
                        .filter(name -> name.matches("[a-z-]+"))
                        .flatMap(name -> Resources.read("/manual/docs/" + name + ".md"))
                        .orElseThrow(NotFoundException::new);
        heading =
                page == null ? "Manual" : text.lines().findFirst().orElseThrow().replace("# ", "");
        removeAll();
        add(rendered(text));
    }

    /** The README's first match of a pattern, so that a version or a figure is written once. */
    static Markdown fromReadme(String pattern) {
        return rendered(Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(README)
                .results()
                .findFirst()
                .orElseThrow()
                .group());
    }

    private static Markdown rendered(String text) {
        Markdown markdown = new Markdown(text.replaceAll("(?m)^!\\[.*\\R", "")
                .replaceAll("]\\((?:docs/)?([a-z-]+)\\.md(?:#[\\w-]+)?\\)", "](manual/$1)")
                .replace("](../README.md)", "](manual)")
                // The repository's other files are not served.
                .replaceAll("\\[([^]]+)]\\(\\.\\./([^)]+)\\)", "$1 (`$2`)"));
        markdown.getElement().setAttribute("dir", "ltr");
        return markdown;
    }
}
