package org.vaadin.addons.formwork.demo.cluster;

import com.vaadin.flow.server.VaadinSession;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpSession;
import jakarta.servlet.http.HttpSessionBindingEvent;
import jakarta.servlet.http.HttpSessionBindingListener;
import java.time.Duration;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The session as one request sees it: Vaadin's attributes from this node's live copy, and the rest from Spring. */
final class SplitSession implements HttpSession {
    /** Holds the session's first id, which stays the snapshot's key when a log-in changes the id. */
    private static final String KEY = "vaadin.snapshot";

    private record Opened(LiveSession live, Map<String, Object> attributes) {}

    private final HttpSession spring;
    private final Function<String, LiveSession> liveSessions;
    private volatile @Nullable Opened opened;

    SplitSession(HttpSession spring, Function<String, LiveSession> liveSessions) {
        this.spring = spring;
        this.liveSessions = liveSessions;
    }

    boolean wraps(HttpSession session) {
        return spring.equals(session);
    }

    Map<String, Object> vaadinAttributes() {
        return open().attributes();
    }

    /** Returns false if the request worked on a copy that is no longer the newest. */
    boolean store() {
        Opened now = opened;
        return now == null || now.live().store(now.attributes(), lifetime());
    }

    /** Opens on first use, so that a request which is not Vaadin's pays nothing. */
    private Opened open() {
        Opened now = opened;
        if (now == null) {
            if (spring.getAttribute(KEY) == null) {
                spring.setAttribute(KEY, spring.getId());
            }
            LiveSession live = liveSessions.apply((String) spring.getAttribute(KEY));
            now = new Opened(live, live.open(lifetime()));
            opened = now;
        }
        return now;
    }

    private Duration lifetime() {
        return Duration.ofSeconds(spring.getMaxInactiveInterval());
    }

    private static boolean isVaadins(String name) {
        return name.startsWith(VaadinSession.class.getName() + ".") || name.endsWith("Servlet.lock");
    }

    @Override
    public @Nullable Object getAttribute(String name) {
        // Spring is always asked, since Vaadin relies on an invalidated session to throw.
        Object value = spring.getAttribute(name);
        return isVaadins(name) ? vaadinAttributes().get(name) : value;
    }

    @Override
    public Enumeration<String> getAttributeNames() {
        List<String> names = Collections.list(spring.getAttributeNames());
        names.remove(KEY);
        names.addAll(vaadinAttributes().keySet());
        return Collections.enumeration(names);
    }

    @Override
    public void setAttribute(String name, @Nullable Object value) {
        if (value == null) {
            removeAttribute(name);
        } else if (isVaadins(name)) {
            vaadinAttributes().put(name, value);
        } else {
            spring.setAttribute(name, value);
        }
    }

    @Override
    public void removeAttribute(String name) {
        if (!isVaadins(name)) {
            spring.removeAttribute(name);
        } else if (vaadinAttributes().remove(name) instanceof HttpSessionBindingListener listener) {
            listener.valueUnbound(new HttpSessionBindingEvent(this, name, listener));
        }
    }

    @Override
    public void invalidate() {
        vaadinAttributes().keySet().forEach(this::removeAttribute);
        open().live().delete();
        opened = null;
        spring.invalidate();
    }

    @Override
    public String getId() {
        return spring.getId();
    }

    @Override
    public long getCreationTime() {
        return spring.getCreationTime();
    }

    @Override
    public long getLastAccessedTime() {
        return spring.getLastAccessedTime();
    }

    @Override
    public int getMaxInactiveInterval() {
        return spring.getMaxInactiveInterval();
    }

    @Override
    public void setMaxInactiveInterval(int seconds) {
        spring.setMaxInactiveInterval(seconds);
    }

    @Override
    public ServletContext getServletContext() {
        return spring.getServletContext();
    }

    @Override
    public boolean isNew() {
        return spring.isNew();
    }
}
