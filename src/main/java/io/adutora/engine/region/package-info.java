/** What supply networks and wastewater share: towns, candidate links, the price of a link, and the mains of a plan. */
@NullMarked
package io.adutora.engine.region;

import org.jspecify.annotations.NullMarked;
