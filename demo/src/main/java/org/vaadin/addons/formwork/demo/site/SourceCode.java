package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows the very file that runs, without its Java imports. */
class SourceCode extends Pre {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//.*|/\\*(?s:.*?)\\*/)|(?<string>\"(?:\\\\.|[^\"\\\\])*\")|\\b(?:var|new|public|private|static|final|class|record|extends|return|null|true|false|if|void|const|import|from)\\b");

    SourceCode(Class<?> type) {
        this("/" + type.getName().replace('.', '/') + ".java");
    }

    SourceCode(String resource) {
        addClassName("source");
        // It scrolls, so the keyboard has to reach it.
        getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "group")
                .setAttribute("aria-label", resource.substring(resource.lastIndexOf('/') + 1))
                .setAttribute("dir", "ltr");
        String source = read(resource).replaceAll("(?m)^(package|import) [\\w. ]+;\\R+", "");
        Matcher token = TOKEN.matcher(source);
        int end = 0;
        while (token.find()) {
            Span span = new Span(token.group());
            span.addClassName(
                    token.group("comment") != null ? "comment" : token.group("string") != null ? "string" : "keyword");
            add(new Text(source.substring(end, token.start())), span);
            end = token.end();
        }
        add(source.substring(end));
    }

    private static String read(String resource) {
        try (InputStream file = SourceCode.class.getResourceAsStream(resource)) {
            return new String(Objects.requireNonNull(file, resource).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
