package org.vaadin.addons.formwork.check;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.signals.Signal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.bridge.SerializerSignal;
import org.vaadin.addons.formwork.bridge.SyncedState;
import org.vaadin.addons.formwork.check.SessionCheck.Finding;
import org.vaadin.addons.formwork.check.SessionCheck.Rule;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** Lets real serialization decide who offends, and writes null for each so that it goes on to the next. */
final class SerializationRule {
    private final Predicate<Class<?>> allowed;
    private final IdentityHashMap<Object, String> offenders = new IdentityHashMap<>();
    private final List<Object> written = new ArrayList<>();
    private final List<Object> injected = new ArrayList<>();

    /** Stands for an allowed object, which reading puts back, as a cluster's tooling would. */
    private record Injected(int index) implements Serializable {}

    private SerializationRule(Predicate<Class<?>> allowed) {
        this.allowed = allowed;
    }

    static List<Finding> check(Component root, Predicate<Class<?>> allowed) {
        List<Finding> findings = new ArrayList<>();
        // Writing and reading a session clears the current request.
        FlowInternals.keepingCurrentInstances(() -> findings.addAll(new SerializationRule(allowed).findings(root)));
        return findings;
    }

    private List<Finding> findings(Component root) {
        // In the order of a container, on which it depends whether a lambda in a cycle can be read. In development
        // mode, a session leaves its UIs out.
        List<Object> roots = new ArrayList<>();
        root.getUI().filter(ui -> ui.getSession() != null).ifPresent(ui -> {
            roots.add(ui.getSession());
            if (ui.getSession().hasLock()) {
                // Sessions are stored between requests, when Flow's pending callbacks are gone.
                FlowInternals.runBeforeResponseCallbacks(ui);
                roots.addAll(ui.getSession().getUIs());
            }
            roots.add(ui);
        });
        roots.add(root);
        byte[] bytes = write(roots);
        IdentityHashMap<Object, String> paths = ObjectPaths.find(root, offenders.keySet());
        List<String> messages = new ArrayList<>();
        offenders.forEach((offender, reason) -> messages.add(ObjectPaths.describe(offender) + " " + reason + ", at "
                + paths.getOrDefault(offender, "a place that only a custom writeObject knows")));
        if (messages.isEmpty()) {
            messages.addAll(readBack(bytes));
        }
        return messages.stream()
                .sorted()
                .map(message -> new Finding(Rule.SERIALIZABLE, message))
                .toList();
    }

    private List<String> readBack(byte[] bytes) {
        try (Resolving in = new Resolving(new ByteArrayInputStream(bytes))) {
            in.readObject();
            return in.signals.stream()
                    .flatMap(signal -> firstRead(signal).stream())
                    .distinct()
                    .toList();
        } catch (IOException | ClassNotFoundException | RuntimeException e) {
            return List.of("The session can be written but not read back: " + e);
        }
    }

    /** These keep only data in the session, and make their value of it when they are first read. */
    private static Optional<String> firstRead(Signal<?> signal) {
        try {
            if (signal instanceof SyncedState<?> state && !state.readsBackWhole()) {
                return Optional.of(state + " has another value after a restore: its JSON is not read back whole");
            }
            signal.peek();
            return Optional.empty();
        } catch (RuntimeException e) {
            String place = Arrays.stream(e.getStackTrace())
                    .filter(frame -> frame.getModuleName() == null)
                    .findFirst()
                    .map(frame -> ", at " + frame)
                    .orElse("");
            return Optional.of((signal instanceof SyncedState ? signal : "A SerializerSignal")
                    + " throws on its first read after a restore: " + e + (signal instanceof SyncedState ? "" : place));
        }
    }

    private byte[] write(Object root) {
        while (true) {
            written.clear();
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new Replacing(bytes)) {
                out.writeObject(root);
                out.flush();
                return bytes.toByteArray();
            } catch (IOException | RuntimeException e) {
                // An object's own writeObject has refused, as a shared signal's does. Write again without it.
                Object culprit = written.isEmpty() ? root : culpritOf(e);
                if (offenders.put(culprit, "refuses to be written (" + e + ")") != null) {
                    return new byte[0];
                }
            }
        }
    }

    private Object culpritOf(Exception failure) {
        for (StackTraceElement frame : failure.getStackTrace()) {
            if (frame.getMethodName().matches("writeObject|writeExternal")) {
                for (Object candidate : written.reversed()) {
                    for (Class<?> type = candidate.getClass(); type != null; type = type.getSuperclass()) {
                        if (type.getName().equals(frame.getClassName())) {
                            return candidate;
                        }
                    }
                }
            }
        }
        return written.getLast();
    }

    private final class Replacing extends ObjectOutputStream {
        Replacing(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected @Nullable Object replaceObject(Object object) {
            if (offenders.containsKey(object)) {
                return null;
            }
            if (allowed.test(object.getClass())) {
                injected.add(object);
                return new Injected(injected.size() - 1);
            }
            if (!(object instanceof Serializable)) {
                offenders.put(object, "is not Serializable");
                return null;
            }
            written.add(object);
            return object;
        }
    }

    private final class Resolving extends ObjectInputStream {
        final List<Signal<?>> signals = new ArrayList<>();

        Resolving(InputStream in) throws IOException {
            super(in);
            enableResolveObject(true);
        }

        @Override
        protected Object resolveObject(Object object) {
            if (object instanceof SyncedState || object instanceof SerializerSignal) {
                signals.add((Signal<?>) object);
            }
            return object instanceof Injected stand ? injected.get(stand.index()) : object;
        }
    }
}
