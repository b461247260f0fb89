package io.adutora.engine.route;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Ground where a main is forbidden, dearer or cheaper, or a line that costs money to cross.
 *
 * @param geometry valid polygons or lines, in WGS 84 longitude and latitude
 * @param costFactor times the pipe price inside; null to leave the price alone. Where zones overlap, the highest counts
 * @param crossingCost a capital sum for each crossing of a line
 * @param widthM the full width of the strip along a line in which {@code forbidden} or {@code costFactor} holds
 */
public record Zone(
        String id,
        Geometry geometry,
        boolean forbidden,
        @Nullable Double costFactor,
        double crossingCost,
        double widthM) {}
