package org.vaadin.addons.formwork.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.vaadin.addons.formwork.checklist.internal.ChecklistWire;
import tools.jackson.databind.json.JsonMapper;

/** Runs the browser's own table of which letters a checklist's filter takes for the same. */
final class Folding {
    private static final List<Map.Entry<Pattern, String>> RULES = readRules();

    private Folding() {}

    static String apply(String text) {
        String folded = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        for (Map.Entry<Pattern, String> rule : RULES) {
            folded = rule.getKey().matcher(folded).replaceAll(rule.getValue());
        }
        return Normalizer.normalize(folded, Normalizer.Form.NFC);
    }

    private static List<Map.Entry<Pattern, String>> readRules() {
        try (InputStream table = ChecklistWire.class.getResourceAsStream("folding.json")) {
            return JsonMapper.shared().readTree(table).path("replacements").properties().stream()
                    .map(rule -> Map.entry(
                            Pattern.compile(rule.getKey()), rule.getValue().asString()))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
