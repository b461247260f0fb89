package io.adutora.engine.route;

import io.adutora.engine.Words;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.Terrain;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What an engineer should check on a route. */
final class RouteReview {
    private static final double HIGH_PRESSURE_M = 200;
    private static final double SLOW_FLOW_MPS = 0.6;

    private RouteReview() {}

    static List<String> warnings(Route route, Alignment alignment, Terrain terrain, Hydraulics hydraulics) {
        List<String> warnings = new ArrayList<>();
        Route.ProfilePoint worst = Collections.max(
                route.profile(), Comparator.comparingDouble(point -> point.gradeLineM() - point.groundM()));
        double stationHeadM = route.pumpHeadM() / Math.max(1, hydraulics.stationsSharing(route.pumpHeadM()));
        double pressureM = Math.max(worst.gradeLineM() - worst.groundM(), stationHeadM);
        if (pressureM > HIGH_PRESSURE_M) {
            warnings.add("The pressure reaches " + Words.number(pressureM, 0) + " m near " + worst.position()
                    + ", beyond common pipe classes. The cost includes no stronger pipe or break-pressure tank."
                    + (stationHeadM > HIGH_PRESSURE_M
                            ? " Set hydraulics.maxPumpHeadM to share the lift among stations."
                            : ""));
        }
        PipeOption pipe = route.pipe();
        if (pipe != null && pipe.velocityMps() < SLOW_FLOW_MPS) {
            warnings.add("The velocity is " + Words.number(pipe.velocityMps(), 2) + " m/s. Below " + SLOW_FLOW_MPS
                    + " m/s sediment may settle in the main.");
        }
        besideUnknownGround(alignment, terrain)
                .ifPresent(point -> warnings.add("The route passes beside a void or the edge of the DEM near "
                        + terrain.grid().toLonLat(point) + ". A cheaper one may cross ground that the DEM lacks."));
        return warnings;
    }

    private static Optional<GridPoint> besideUnknownGround(Alignment alignment, Terrain terrain) {
        for (Run run : alignment.runs()) {
            for (int i = 0; i < run.samples(); i++) {
                GridPoint point = run.pointAt(i);
                for (int direction = 0; direction < Cells.DIRECTIONS; direction++) {
                    if (Float.isNaN(
                            terrain.heightM(point.column() + Cells.dx(direction), point.row() + Cells.dy(direction)))) {
                        return Optional.of(point);
                    }
                }
            }
        }
        return Optional.empty();
    }
}
