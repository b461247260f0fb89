package io.adutora.engine.supply;

import org.jspecify.annotations.Nullable;

/**
 * What the design of a network needs to know of a town or a source.
 *
 * @param elevationM a source's water level, or the level that a town must be reached at. Null if the ground stands for it
 * @param assumedHeightM used only where no elevation and no DEM fixes the height of its mains
 * @param hasTank whether the town has an open tank of its own, which breaks the pressure and costs nothing
 */
public record Place(String id, @Nullable Double elevationM, double assumedHeightM, boolean hasTank) {}
