package org.vaadin.addons.formwork.check;

import com.vaadin.flow.component.ClientCallable;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.vaadin.addons.formwork.check.SessionCheck.Finding;
import org.vaadin.addons.formwork.check.SessionCheck.Rule;

/** Matches each component's {@code @ClientCallable} methods with the {@code $server} calls in its module's text. */
final class ClientCallableRule {
    private static final Pattern CALL = Pattern.compile("\\$server\\s*[?!]?\\s*(?:\\.\\s*|\\.?\\[\\s*['\"])([\\w$]+)");

    private ClientCallableRule() {}

    static List<Finding> check(Component root, Predicate<Class<?>> allowed) {
        Set<Class<?>> types = new LinkedHashSet<>();
        collect(root, types);
        List<Finding> findings = new ArrayList<>();
        for (Class<?> type : types) {
            Map<String, String> modules = allowed.test(type) ? Map.of() : ModuleSources.of(type);
            if (!modules.isEmpty()) {
                compare(type, modules, findings);
            }
        }
        return findings;
    }

    private static void collect(Component component, Set<Class<?>> types) {
        types.add(component.getClass());
        ComponentUtil.getAllChildren(component).forEach(child -> collect(child, types));
    }

    private static void compare(Class<?> type, Map<String, String> modules, List<Finding> findings) {
        Set<String> callables = new TreeSet<>();
        Set<String> own = new TreeSet<>();
        for (Class<?> level = type; level != null; level = level.getSuperclass()) {
            for (Method method : level.getDeclaredMethods()) {
                if (method.isAnnotationPresent(ClientCallable.class)) {
                    callables.add(method.getName());
                    if (!ModuleSources.isVaadins(level)) {
                        own.add(method.getName());
                    }
                }
            }
        }
        modules.forEach((module, text) -> {
            for (String call : CALL.matcher(text)
                    .results()
                    .map(match -> match.group(1))
                    .collect(Collectors.toCollection(TreeSet::new))) {
                own.remove(call);
                if (!callables.contains(call)) {
                    findings.add(new Finding(
                            Rule.MISSING_CLIENT_CALLABLE,
                            module + " calls $server." + call + ", but " + type.getName()
                                    + " has no such @ClientCallable"));
                }
            }
        });
        own.forEach(name -> findings.add(new Finding(
                Rule.UNUSED_CLIENT_CALLABLE,
                "@ClientCallable " + type.getName() + "." + name + " is never called in "
                        + String.join(", ", modules.keySet()))));
    }
}
