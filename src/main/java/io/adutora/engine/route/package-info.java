/** The cheapest route for one main across terrain. {@link io.adutora.engine.route.RoutePlanner} is the entry point. */
@NullMarked
package io.adutora.engine.route;

import org.jspecify.annotations.NullMarked;
