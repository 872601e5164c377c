package org.vaadin.addons.formwork.demo.stage;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.core.annotation.Order;

/** Stands between the browser and Flow, to make the connection slow, stuck or dead. */
@org.springframework.stereotype.Component
@Order(Integer.MIN_VALUE)
public class Network extends HttpFilter {
    private static volatile CountDownLatch gate = new CountDownLatch(0);
    private static volatile int latencyMillis;
    private static volatile boolean down;
    public static final AtomicInteger REFUSED = new AtomicInteger();

    /** Keeps requests from the server until {@link #release}. */
    public static void hold() {
        gate = new CountDownLatch(1);
    }

    public static void slowDown(int millis) {
        latencyMillis = millis;
    }

    public static void drop() {
        REFUSED.set(0);
        down = true;
    }

    public static void release() {
        gate.countDown();
    }

    public static void restore() {
        latencyMillis = 0;
        down = false;
        release();
    }

    @Override
    protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (String.valueOf(request.getQueryString()).contains("v-r=uidl")) {
            if (down) {
                REFUSED.incrementAndGet();
                response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
                return;
            }
            try {
                gate.await();
                TimeUnit.MILLISECONDS.sleep(latencyMillis);
            } catch (InterruptedException e) {
                throw new ServletException(e);
            }
        }
        chain.doFilter(request, response);
    }
}
