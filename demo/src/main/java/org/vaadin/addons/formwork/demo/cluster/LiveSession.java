package org.vaadin.addons.formwork.demo.cluster;

import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.serializer.DefaultDeserializer;
import org.springframework.core.serializer.DefaultSerializer;

/** This node's one copy of Vaadin's attributes of a session, which are the VaadinSession and its lock. */
final class LiveSession {
    private static final Logger LOG = LoggerFactory.getLogger(LiveSession.class);

    private final Snapshots snapshots;
    private final String key;
    private volatile Map<String, Object> attributes = new ConcurrentHashMap<>();
    private volatile Instant expiry = Instant.MAX;
    private long number;

    LiveSession(Snapshots snapshots, String key) {
        this.snapshots = snapshots;
        this.key = key;
    }

    /** The attributes for a request, restored first if another node has stored newer ones. */
    synchronized Map<String, Object> open(Duration lifetime) {
        expiry = Instant.now().plus(lifetime);
        long stored = snapshots.number(key);
        if (stored > number) {
            replace(deserialize(snapshots.read(key)));
            number = stored;
        }
        return attributes;
    }

    /** Stores what {@link #open} gave. Returns false if the session has meanwhile gone on elsewhere, or ended. */
    @SuppressWarnings("ReferenceEquality")
    boolean store(Map<String, Object> opened, Duration lifetime) {
        List<VaadinSession> sessions = sessionsInUse(opened);
        sessions.forEach(VaadinSession::lock);
        try {
            synchronized (this) {
                if (opened != attributes || !snapshots.write(key, number + 1, serialize(), lifetime)) {
                    return false;
                }
                number++;
                expiry = Instant.now().plus(lifetime);
                return true;
            }
        } finally {
            sessions.forEach(VaadinSession::unlock);
        }
    }

    boolean isExpired() {
        return Instant.now().isAfter(expiry);
    }

    /** Ends this node's copy, which detaches its views and so stops their work. */
    synchronized void discard() {
        replace(Map.of());
    }

    /** Deletes the snapshot, and lets no running request store another. */
    synchronized void delete() {
        attributes = new ConcurrentHashMap<>();
        snapshots.delete(key);
    }

    private void replace(Map<String, Object> next) {
        List<VaadinSession> outdated = sessionsInUse(attributes);
        attributes = new ConcurrentHashMap<>(next);
        // The views' detach listeners may be slow, and must not hold up the caller.
        outdated.forEach(
                session -> Thread.startVirtualThread(() -> session.getService().fireSessionDestroy(session)));
    }

    /** A restored session has no lock and no service until Vaadin first uses it. */
    private static List<VaadinSession> sessionsInUse(Map<String, Object> attributes) {
        return attributes.values().stream()
                .filter(VaadinSession.class::isInstance)
                .map(VaadinSession.class::cast)
                .filter(session -> session.getLockInstance() != null)
                .toList();
    }

    private byte[] serialize() {
        Map<String, Object> stored = new HashMap<>(attributes);
        stored.values().removeIf(Lock.class::isInstance);
        try {
            return new DefaultSerializer().serializeToByteArray(stored);
        } catch (IOException | RuntimeException e) {
            // An empty snapshot takes the place of the last good one, which no longer matches the screen.
            LOG.error("A session cannot be stored, and would not survive this node: {}", e.toString());
            return new byte[0];
        }
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Object> deserialize(byte[] bytes) {
        try {
            ClassLoader classes = Thread.currentThread().getContextClassLoader();
            return (Map<String, Object>) new DefaultDeserializer(classes).deserializeFromByteArray(bytes);
        } catch (IOException | RuntimeException | LinkageError e) {
            LOG.warn("A snapshot cannot be read, so its user gets a new Vaadin session: {}", e.toString());
            return Map.of();
        }
    }
}
