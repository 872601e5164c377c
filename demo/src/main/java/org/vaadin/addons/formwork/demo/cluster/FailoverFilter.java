package org.vaadin.addons.formwork.demo.cluster;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.ContentCachingResponseWrapper;

/** Gives Vaadin one live session on each node, and stores a snapshot of it before an answer leaves. */
final class FailoverFilter extends HttpFilter {
    private static final Pattern CHANGES_THE_SCREEN = Pattern.compile("(^|&)v-r=(uidl|init)(&|$)");

    private final Snapshots snapshots;
    private final Map<String, LiveSession> liveSessions = new ConcurrentHashMap<>();
    private final ScheduledExecutorService evictor = Executors.newSingleThreadScheduledExecutor();

    FailoverFilter(Snapshots snapshots) {
        this.snapshots = snapshots;
    }

    @Override
    public void init() {
        var unused = evictor.scheduleWithFixedDelay(this::evict, 1, 1, TimeUnit.SECONDS);
    }

    @Override
    public void destroy() {
        evictor.shutdownNow();
    }

    private void evict() {
        liveSessions.forEach((key, session) -> {
            if (session.isExpired() && liveSessions.remove(key, session)) {
                session.discard();
            }
        });
    }

    @Override
    protected void doFilter(HttpServletRequest original, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        Request request = new Request(original);
        if (!CHANGES_THE_SCREEN
                .matcher(String.valueOf(request.getQueryString()))
                .find()) {
            // Downloads and push must stream.
            chain.doFilter(request, response);
            request.store();
            return;
        }
        // A failure of Redis out here is an HTTP 500, which the browser retries. Inside Vaadin it would end the page.
        SplitSession session = request.getSession(false);
        if (session != null) {
            session.vaadinAttributes();
        }
        var heldBack = new ContentCachingResponseWrapper(response);
        chain.doFilter(request, heldBack);
        if (request.store()) {
            heldBack.copyBodyToResponse();
        } else {
            // The browser sends its message again, and that meets the newer snapshot.
            response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        }
    }

    private final class Request extends HttpServletRequestWrapper {
        private @Nullable SplitSession session;

        Request(HttpServletRequest request) {
            super(request);
        }

        boolean store() {
            return session == null || session.store();
        }

        @Override
        public @Nullable HttpSession getSession() {
            return getSession(true);
        }

        @Override
        public @Nullable SplitSession getSession(boolean create) {
            HttpSession spring = super.getSession(create);
            if (spring == null) {
                return null;
            }
            if (session == null || !session.wraps(spring)) {
                session = new SplitSession(
                        spring, key -> liveSessions.computeIfAbsent(key, absent -> new LiveSession(snapshots, key)));
            }
            return session;
        }
    }
}
