/** Elevation grids, their place on the Earth, and true ground distances on them. */
@NullMarked
package io.adutora.engine.terrain;

import org.jspecify.annotations.NullMarked;
