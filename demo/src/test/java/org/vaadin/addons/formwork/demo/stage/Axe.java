package org.vaadin.addons.formwork.demo.stage;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs axe-core's default rules on a page, until that page is loaded anew. */
public final class Axe {
    /** On Linux a control takes another role for a moment, so that Orca reads it afresh. */
    private static final String PASSING_ROLES =
            "[role*=graphics-symbol], [aria-activedescendant=''], span[role=paragraph]";

    private final Page page;

    public Axe(Page page) throws IOException {
        this.page = page;
        page.evaluate(Files.readString(Path.of("../node_modules/axe-core/axe.min.js")));
    }

    /** One line for each fault in what the selectors match, or in the whole page if there are none. */
    public List<?> violations(String... selectors) {
        BrowserTest.expect(page.locator(PASSING_ROLES)).hasCount(0);
        return (List<?>) page.evaluate("""
            async include => {
              const { violations } = await axe.run(include.length ? { include } : document, { resultTypes: ['violations'] });
              return violations.flatMap(({ id, nodes }) => nodes.map(node => `${document.title} ${id}: ${node.html.slice(0, 160)} ${node.any[0]?.message}`));
            }""", List.of(selectors));
    }
}
