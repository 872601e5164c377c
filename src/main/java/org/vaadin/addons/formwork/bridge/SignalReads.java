package org.vaadin.addons.formwork.bridge;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.vaadin.addons.formwork.internal.FlowInternals;

/** The signals that some code has read, which tell whether any has changed since: also by modify, and after a restore. */
final class SignalReads implements Serializable {
    private static final long serialVersionUID = 1L;

    private final List<Serializable> local = new ArrayList<>();
    private final boolean anyShared;
    private final transient @Nullable List<Serializable> shared;

    private SignalReads(List<Serializable> tokens) {
        List<Serializable> others = new ArrayList<>();
        tokens.forEach(token -> (FlowInternals.isLocal(token) ? local : others).add(token));
        shared = others;
        anyShared = !others.isEmpty();
    }

    /** Runs the code. An effect around this call depends on what it reads, also if it throws. */
    static SignalReads of(Runnable code) {
        List<RuntimeException> failure = new ArrayList<>();
        SignalReads reads = new SignalReads(FlowInternals.trackSignals(() -> {
            try {
                code.run();
            } catch (RuntimeException e) {
                failure.add(e);
            }
        }));
        reads.track();
        if (!failure.isEmpty()) {
            throw failure.getFirst();
        }
        return reads;
    }

    /** A restored session knows nothing of shared signals, so those count as changed. */
    boolean haveChanged() {
        return (anyShared && shared == null) || tokens().anyMatch(FlowInternals::hasChanged);
    }

    /** Has the running effect depend on the same signals. */
    void track() {
        tokens().forEach(FlowInternals::dependOn);
    }

    private Stream<Serializable> tokens() {
        return Stream.concat(local.stream(), shared == null ? Stream.empty() : shared.stream());
    }
}
