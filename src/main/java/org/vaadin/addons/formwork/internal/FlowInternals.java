package org.vaadin.addons.formwork.internal;

import com.vaadin.flow.component.AbstractField.ComponentValueChangeEvent;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.data.binder.Binder;
import com.vaadin.flow.data.binder.Binder.Binding;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.internal.CurrentInstance;
import com.vaadin.flow.internal.ExecutionContext;
import com.vaadin.flow.internal.nodefeature.SignalBindingFeature;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.impl.UsageTracker;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every use of Flow beyond its public API. docs/architecture.md gives the reasons, and a test pins each. */
public final class FlowInternals {
    private FlowInternals() {}

    /** Whether the element is enabled, whatever its ancestors are. */
    public static boolean isEnabledSelf(Element element) {
        return element.getNode().isEnabledSelf();
    }

    /** Whether the element is behind a modal dialog. */
    public static boolean isInert(Element element) {
        return element.getNode().isInert();
    }

    /** Whether Flow is detaching and attaching everything only to send the page again. */
    public static boolean isResyncing(UI ui) {
        return ui.getInternals().getStateTree().isPreparingForResync();
    }

    /** False in a browserless test, where a script is never answered. */
    public static boolean hasBrowser(UI ui) {
        return ui.getInternals().getLastProcessedClientToServerId() >= 0;
    }

    static void beforeResponse(Element element, SerializableRunnable action) {
        element.getNode().runWhenAttached(new WhenAttached(element, action));
    }

    /** Runs what is pending for the next response. */
    public static void runBeforeResponseCallbacks(UI ui) {
        ui.getInternals().getStateTree().runExecutionsBeforeClientResponse();
    }

    /** Runs an action, and then puts back the current UI, session, request and response. */
    public static void keepingCurrentInstances(Runnable action) {
        var before = CurrentInstance.getInstances();
        try {
            action.run();
        } finally {
            CurrentInstance.clearAll();
            CurrentInstance.restoreInstances(before);
        }
    }

    /** Runs an action, and gives a token for each signal that it has read. An effect around this call does not see them. */
    public static List<Serializable> trackSignals(Runnable action) {
        Usages usages = new Usages(new ArrayList<>());
        UsageTracker.track(
                () -> {
                    action.run();
                    return true;
                },
                usages);
        return usages.tokens();
    }

    /** Whether a signal has been set or modified since the read that gave this token. */
    public static boolean hasChanged(Serializable token) {
        return ((UsageTracker.Usage) token).hasChanges();
    }

    /** Has the effect that is running, if any, depend on that read too. */
    public static void dependOn(Serializable token) {
        if (UsageTracker.isActive()) {
            UsageTracker.registerUsage((UsageTracker.Usage) token);
        }
    }

    /** Whether a session can store the token: that of a shared signal refuses. */
    public static boolean isLocal(Serializable token) {
        return token.getClass().getPackageName().equals(ValueSignal.class.getPackageName());
    }

    /** Whether a field's value follows a signal that it cannot write to. */
    public static boolean isBoundOneWay(Component field) {
        return field.getElement()
                .getNode()
                .getFeatureIfInitialized(SignalBindingFeature.class)
                .filter(feature -> feature.hasBinding(SignalBindingFeature.VALUE))
                .filter(feature -> feature.getWriteCallback(SignalBindingFeature.VALUE) == null)
                .isPresent();
    }

    /** The signal that a field's value is bound to, if any. */
    public static Optional<Signal<?>> valueSignalOf(Component field) {
        return field.getElement()
                .getNode()
                .getFeatureIfInitialized(SignalBindingFeature.class)
                .map(feature -> feature.getSignal(SignalBindingFeature.VALUE));
    }

    /** A field's bindings, which are found in the listeners that they gave it. */
    public static List<Binding<?, ?>> bindingsOf(Component field) {
        return ComponentUtil.getListeners(field, ComponentValueChangeEvent.class).stream()
                .flatMap(FlowInternals::capturedBy)
                .flatMap(listener -> bindingBehind(listener).stream())
                .toList();
    }

    /** The binding that made a listener, if one did. */
    public static Optional<Binding<?, ?>> bindingBehind(Object listener) {
        return capturedBy(listener)
                .filter(Binding.class::isInstance)
                .<Binding<?, ?>>map(captured -> (Binding<?, ?>) captured)
                .findFirst();
    }

    private static Stream<Object> capturedBy(Object listener) {
        Class<?> type = listener.getClass();
        return type.isHidden() && type.getName().startsWith("com.vaadin.flow.")
                ? Arrays.stream(type.getDeclaredFields()).flatMap(field -> Stream.ofNullable(read(field, listener)))
                : Stream.empty();
    }

    public static Binder<?> binderOf(Binding<?, ?> binding) {
        return (Binder<?>) member(binding, "binder");
    }

    /** The set itself, of which {@code getChangedBindings} gives only a view. */
    @SuppressWarnings("unchecked")
    public static Set<Binding<?, ?>> changedBindings(Binder<?> binder) {
        return (Set<Binding<?, ?>>) member(binder, "changedBindings");
    }

    /** Whether this call comes from inside a Binder's reading of a bean, a record or null. */
    public static boolean isInsideBinderRead() {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(Binder.class.getName())
                        && Set.of("setBean", "readBean").contains(frame.getMethodName())));
    }

    /** Whether the application shows the errors of a Binder's bean validators itself. */
    public static boolean showsBeanErrors(Binder<?> binder) {
        return binder.getStatusLabel().isPresent()
                || binder.getValidationStatusHandler().getClass().getNestHost() != Binder.class;
    }

    private static Object member(Object owner, String name) {
        for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (type.getNestHost() == Binder.class && field.getName().equals(name)) {
                    return Objects.requireNonNull(read(field, owner));
                }
            }
        }
        throw new IllegalStateException("Formwork does not support this version of Flow: Binder has no " + name);
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            field.setAccessible(true);
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new LinkageError("An accessible field could not be read", e);
        }
    }

    private record Usages(List<Serializable> tokens) implements UsageTracker.UsageRegistrar {
        @Override
        public void register(UsageTracker.Usage usage) {
            tokens.add(usage);
        }
    }

    private record WhenAttached(Element element, SerializableRunnable action) implements SerializableConsumer<UI> {
        @Override
        public void accept(UI ui) {
            ui.getInternals().getStateTree().beforeClientResponse(element.getNode(), new BeforeResponse(action));
        }
    }

    private record BeforeResponse(SerializableRunnable action) implements SerializableConsumer<ExecutionContext> {
        @Override
        public void accept(ExecutionContext context) {
            action.run();
        }
    }
}
