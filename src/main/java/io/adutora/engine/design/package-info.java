/** The design of one main along its profile: stations, pressure classes, valves and slopes. */
@NullMarked
package io.adutora.engine.design;

import org.jspecify.annotations.NullMarked;
