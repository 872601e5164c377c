package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.markdown.Markdown;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.OptionalParameter;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The project's README and docs, as they were at the build. */
@Route(value = "manual", layout = SiteLayout.class)
@PageTitle("Manual · Formwork")
@AnonymousAllowed
public class Manual extends Main implements HasUrlParameter<String> {
    private static final String README = Resources.read("/manual/README.md").orElseThrow();

    @Override
    public void setParameter(BeforeEvent event, @OptionalParameter @Nullable String page) {
        String text = page == null
                ? README
                : Optional.of(page)
                        .filter(name -> name.matches("[a-z-]+"))
                        .flatMap(name -> Resources.read("/manual/docs/" + name + ".md"))
                        .orElseThrow(NotFoundException::new);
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
                .replace("](../README.md)", "](manual)"));
        markdown.getElement().setAttribute("dir", "ltr");
        return markdown;
    }
}
