package org.vaadin.addons.formwork.demo.stage;

import com.vaadin.flow.server.VaadinServiceInitListener;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@Configuration
@RestController
class TestEndpoints {
    /** Flow builds functions from strings. Without unsafe-eval, an application must supply them in some such way. */
    private static final String FUNCTIONS = """
        const nonce = document.currentScript.nonce;
        window.violations = [];
        addEventListener('securitypolicyviolation', e => violations.push(e.violatedDirective + ' ' + e.sourceFile));
        window.Function = new Proxy(Function, { construct: (_, parts) => compile(parts), apply: (_, __, parts) => compile(parts) });
        function compile(parts) {
          const script = Object.assign(document.createElement('script'), { nonce });
          script.text = `window.compiled = function(${parts.slice(0, -1)}) {${parts.at(-1)}\\n}`;
          document.head.appendChild(script).remove();
          return window.compiled;
        }""";

    @RequestMapping(value = "/echo", produces = "text/html;charset=UTF-8")
    String echo(HttpServletRequest request) {
        StringJoiner pairs = new StringJoiner("&");
        request.getParameterMap()
                .forEach((name, values) -> Arrays.stream(values).forEach(value -> pairs.add(name + "=" + value)));
        return "<link rel=icon href=demo/icon.svg><p id=echo>" + request.getMethod() + " "
                + org.springframework.web.util.HtmlUtils.htmlEscape(pairs.toString());
    }

    @Bean
    @Order(1)
    SecurityFilterChain echoSecurity(HttpSecurity http) {
        return http.securityMatcher("/echo").csrf(csrf -> csrf.disable()).build();
    }

    @Bean
    VaadinServiceInitListener strictPolicy() {
        return init -> init.addIndexHtmlRequestListener(response -> {
            if (response.getVaadinRequest().getParameter("csp") != null) {
                String nonce = UUID.randomUUID().toString();
                response.getVaadinResponse()
                        .setHeader(
                                "Content-Security-Policy",
                                "default-src 'self'; object-src 'none'; script-src 'nonce-" + nonce
                                        + "' 'strict-dynamic'");
                response.getDocument().head().prependElement("script").append(FUNCTIONS);
                response.getDocument().getElementsByTag("script").attr("nonce", nonce);
            }
        });
    }
}
