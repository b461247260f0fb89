package io.adutora.engine.survey;

import io.adutora.engine.terrain.LonLat;

/**
 * A town, source or plant on the map.
 *
 * @param flowLps a town's flow, or the most that a source or plant takes
 */
public record Site(String id, LonLat position, boolean hub, double flowLps) {}
