/** Failover for Vaadin sessions on Spring Session and Redis, under the profile "cluster". See docs/cluster.md. */
@NullMarked
package org.vaadin.addons.formwork.demo.cluster;

import org.jspecify.annotations.NullMarked;
