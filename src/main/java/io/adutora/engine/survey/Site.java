package io.adutora.engine.survey;

import io.adutora.engine.terrain.LonLat;
import org.jspecify.annotations.Nullable;

/**
 * A town, source or plant on the map.
 *
 * @param flowLps a town's flow, or the most that a source or plant takes
 * @param levelM the water's level there, on the terrain's datum; null if it is that of the ground
 */
public record Site(
        String id,
        LonLat position,
        boolean hub,
        double flowLps,
        @Nullable Double levelM) {
    public Site(String id, LonLat position, boolean hub, double flowLps) {
        this(id, position, hub, flowLps, null);
    }

    boolean isTownWithFlow() {
        return !hub && !isJunction();
    }

    /** A town with no flow, which a plan may leave out. */
    boolean isJunction() {
        return !hub && flowLps == 0;
    }
}
