package org.vaadin.addons.formwork.bridge;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.signals.Signal;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;

/** Stands in a stored session for an exception that cannot be written, with its name, message, trace and cause. */
final class StorableFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_CAUSES = 20;

    private StorableFailure(Throwable failure, int causes) {
        super(
                failure.toString(),
                causes == 0 || failure.getCause() == null ? null : of(failure.getCause(), causes - 1));
        setStackTrace(failure.getStackTrace());
    }

    /** The failure itself if it can be written. */
    static Throwable of(Throwable failure) {
        return of(failure, MAX_CAUSES);
    }

    private static Throwable of(Throwable failure, int causes) {
        try (ObjectOutputStream trial = new Trial()) {
            trial.writeObject(failure);
            return failure;
        } catch (IOException | RuntimeException e) {
            return new StorableFailure(failure, causes);
        }
    }

    private static final class Trial extends ObjectOutputStream {
        Trial() throws IOException {
            super(OutputStream.nullOutputStream());
            enableReplaceObject(true);
        }

        /** These lead to the whole session, and so back to this failure. */
        @Override
        protected Object replaceObject(Object object) throws IOException {
            if (object instanceof Component
                    || object instanceof Element
                    || object instanceof VaadinSession
                    || object instanceof Signal) {
                throw new NotSerializableException();
            }
            return object;
        }
    }
}
