package org.vaadin.addons.formwork.check;

import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Finds the mistakes that otherwise first show in a cluster. It needs no test framework:
 *
 * <pre>{@code
 * SessionCheck.inspect(view).assertClean();
 * }</pre>
 */
public final class SessionCheck {

    /** What is checked. */
    public enum Rule {
        /** Everything that the component reaches, its session included, can be written and read back, down to
         * the first read of each {@code SyncedState} and {@code SerializerSignal}. */
        SERIALIZABLE,
        /** Each {@code @ClientCallable} is called in the text of its component's own browser module. */
        UNUSED_CLIENT_CALLABLE,
        /** Each {@code $server} call in the text of a component's own browser module has a {@code @ClientCallable}. */
        MISSING_CLIENT_CALLABLE
    }

    /**
     * One offender.
     *
     * @param rule the rule that it breaks
     * @param message what it is and where
     */
    public record Finding(Rule rule, String message) {}

    private final Component root;
    private final Set<Rule> rules = EnumSet.allOf(Rule.class);
    private final List<Class<?>> allowed = new ArrayList<>();

    private SessionCheck(Component root) {
        this.root = root;
    }

    /** Starts a check of a component or a UI, with every rule on. */
    public static SessionCheck inspect(Component component) {
        return new SessionCheck(Objects.requireNonNull(component));
    }

    /** Switches rules off. */
    public SessionCheck without(Rule... rules) {
        Arrays.asList(rules).forEach(this.rules::remove);
        return this;
    }

    /** Reports nothing about these types and their subtypes, such as beans that a cluster's tooling injects anew. */
    public SessionCheck allow(Class<?>... types) {
        allowed.addAll(List.of(types));
        return this;
    }

    /** Runs the check, and gives every offender. It first runs what Flow has pending for the next response. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        if (rules.contains(Rule.SERIALIZABLE)) {
            findings.addAll(SerializationRule.check(root, this::isAllowed));
        }
        if (rules.contains(Rule.UNUSED_CLIENT_CALLABLE) || rules.contains(Rule.MISSING_CLIENT_CALLABLE)) {
            findings.addAll(ClientCallableRule.check(root, this::isAllowed));
        }
        return findings.stream()
                .filter(finding -> rules.contains(finding.rule()))
                .toList();
    }

    /**
     * Runs the check.
     *
     * @throws AssertionError naming each offender
     */
    public void assertClean() {
        List<Finding> findings = findings();
        if (!findings.isEmpty()) {
            throw new AssertionError(findings.stream()
                    .map(finding -> "\n- " + finding.message())
                    .collect(Collectors.joining("", root.getClass().getName() + " has problems:", "")));
        }
    }

    private boolean isAllowed(Class<?> type) {
        return allowed.stream().anyMatch(candidate -> candidate.isAssignableFrom(type));
    }
}
