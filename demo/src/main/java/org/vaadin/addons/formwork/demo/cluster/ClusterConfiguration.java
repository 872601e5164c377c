package org.vaadin.addons.formwork.demo.cluster;

import com.vaadin.flow.server.VaadinServiceInitListener;
import org.springframework.boot.tomcat.TomcatContextCustomizer;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.data.redis.connection.RedisConnectionFactory;
import org.springframework.session.web.http.SessionRepositoryFilter;

@Configuration
@Profile("cluster")
class ClusterConfiguration {

    /** After Spring Session, and before Spring Security, whose log-out must pass through it. */
    @Bean
    FilterRegistrationBean<FailoverFilter> failoverFilter(RedisConnectionFactory redis) {
        var registration = new FilterRegistrationBean<>(new FailoverFilter(new Snapshots(redis)));
        registration.setOrder(SessionRepositoryFilter.DEFAULT_ORDER + 1);
        return registration;
    }

    @Bean
    VaadinServiceInitListener storeBeforePush() {
        return init -> init.getSource().addUIInitListener(event -> StoringPushConnection.install(event.getUI()));
    }

    /** Vaadin at /* is reached by a forward, after which Tomcat would finish the response without the session cookie. */
    @Bean
    TomcatContextCustomizer keepResponseOpenAfterForward() {
        return context -> context.setSuspendWrappedResponseAfterForward(false);
    }
}
