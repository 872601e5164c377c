package org.vaadin.addons.formwork.demo.site;

import com.vaadin.flow.component.AttachEvent;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.NativeDetails;
import com.vaadin.flow.component.html.Pre;
import com.vaadin.flow.component.html.Span;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows the very file that runs. It starts folded on a phone. */
class SourceCode extends NativeDetails {
    private static final Pattern TOKEN = Pattern.compile(
            "(?<comment>//.*|/\\*(?s:.*?)\\*/)|(?<string>\"(?:\\\\.|[^\"\\\\])*\")|\\b(?:var|new|public|private|static|final|class|record|extends|return|null|true|false|if|void|const|import|from)\\b");

    SourceCode(Class<?> type) {
        this("/" + type.getName().replace('.', '/') + ".java");
    }

    SourceCode(String resource) {
        String name = resource.substring(resource.lastIndexOf('/') + 1);
        String source = Resources.read(resource).orElseThrow().replaceFirst("^package [\\w.]+;\\R+", "");
        Pre code = highlighted(source);
        // It scrolls, so the keyboard has to reach it.
        code.getElement()
                .setAttribute("tabindex", "0")
                .setAttribute("role", "group")
                .setAttribute("aria-label", name);
        NativeButton copy = new NativeButton("Copy");
        copy.setAriaLabel("Copy " + name);
        addClassName("source");
        getElement().setAttribute("dir", "ltr");
        setSummaryText(name);
        setContent(new Div(copy, code));
    }

    @Override
    protected void onAttach(AttachEvent event) {
        // Not Flow's Clipboard, with which the session cannot be read back.
        getElement().executeJs("""
            this.open = innerWidth > 800;
            const button = this.querySelector('button');
            button.onclick = async () => {
              try {
                await navigator.clipboard.writeText(this.querySelector('pre').textContent);
                button.textContent = 'Copied';
              } catch {
                button.textContent = 'The browser refused';
              }
            };
            button.onblur = () => (button.textContent = 'Copy');""");
    }

    private static Pre highlighted(String source) {
        Pre code = new Pre();
        Matcher token = TOKEN.matcher(source);
        int end = 0;
        while (token.find()) {
            Span span = new Span(token.group());
            span.addClassName(
                    token.group("comment") != null ? "comment" : token.group("string") != null ? "string" : "keyword");
            code.add(new Text(source.substring(end, token.start())), span);
            end = token.end();
        }
        code.add(source.substring(end));
        return code;
    }
}
