package io.adutora.engine.route;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The heights at a route's two ends that its head depends on.
 *
 * @param startM the water's level at the source
 * @param endM the water's level at the delivery point
 */
record EndLevels(double startGroundM, double startM, double endM) {
    /** A level that is not given is that of the ground. */
    static EndLevels of(List<Waypoint> waypoints, @Nullable Double startM, @Nullable Double endM) {
        double startGroundM = waypoints.get(0).heightM();
        return new EndLevels(
                startGroundM,
                Objects.requireNonNullElse(startM, startGroundM),
                Objects.requireNonNullElse(
                        endM, waypoints.get(waypoints.size() - 1).heightM()));
    }

    /** Water that stands below the ground must first be lifted to it. */
    double leastNeedM() {
        return Math.max(0, startGroundM - startM);
    }
}
