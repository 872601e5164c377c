package org.vaadin.addons.formwork.check;

import com.vaadin.flow.component.Component;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.check.SessionCheck.Finding;
import org.vaadin.addons.formwork.check.SessionCheck.Rule;

/** Lets real serialization decide who offends, and writes null for each so that it goes on to the next. */
final class SerializationRule {
    private final Predicate<Class<?>> allowed;
    private final IdentityHashMap<Object, String> offenders = new IdentityHashMap<>();
    private final List<Object> written = new ArrayList<>();

    private SerializationRule(Predicate<Class<?>> allowed) {
        this.allowed = allowed;
    }

    static List<Finding> check(Component root, Predicate<Class<?>> allowed) {
        // Sessions are stored between requests, when Flow's pending callbacks are gone.
        root.getUI()
                .filter(ui -> ui.getSession() != null && ui.getSession().hasLock())
                .ifPresent(ui -> ui.getInternals().getStateTree().runExecutionsBeforeClientResponse());
        SerializationRule rule = new SerializationRule(allowed);
        byte[] bytes = rule.write(root);
        IdentityHashMap<Object, String> paths = ObjectPaths.find(root, rule.offenders.keySet());
        List<String> messages = new ArrayList<>();
        rule.offenders.forEach((offender, reason) -> messages.add(ObjectPaths.describe(offender) + " " + reason
                + ", at " + paths.getOrDefault(offender, "a place that only a custom writeObject knows")));
        if (messages.isEmpty()) {
            try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
                in.readObject();
            } catch (IOException | ClassNotFoundException | RuntimeException e) {
                messages.add("The session can be written but not read back: " + e);
            }
        }
        return messages.stream()
                .sorted()
                .map(message -> new Finding(Rule.SERIALIZABLE, message))
                .toList();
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
            if (offenders.containsKey(object) || allowed.test(object.getClass())) {
                return null;
            }
            if (!(object instanceof Serializable)) {
                offenders.put(object, "is not Serializable");
                return null;
            }
            written.add(object);
            return object;
        }
    }
}
