package io.adutora.engine.route;

import io.adutora.engine.design.Detail;
import io.adutora.engine.design.Duty;
import io.adutora.engine.design.Profile;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.terrain.LonLat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One main, laid out and priced.
 *
 * @param line from the source to the delivery point
 * @param lengthM along the slope of the ground
 * @param pumpHeadM 0 for a gravity main
 * @param pipe null when only unit rates were given
 * @param unitRates the rates used; null under the life-cycle model
 */
public record Route(
        List<LonLat> line,
        List<ProfilePoint> profile,
        double lengthM,
        double pumpHeadM,
        double frictionMPerM,
        @Nullable PipeOption pipe,
        @Nullable UnitRates unitRates,
        RouteCosts costs) {

    /** The ground and the hydraulic grade line at a distance along the pipe. */
    public record ProfilePoint(double distanceM, double groundM, double gradeLineM, LonLat position) {}

    public Profile ground() {
        return ground(profile);
    }

    /** Its stations, valves and pressure classes, under the constants that it was planned with. */
    public Detail detail(Hydraulics hydraulics) {
        double needM = hydraulics.stationsSharing(pumpHeadM)
                * (profile.get(0).gradeLineM() - profile.get(0).groundM());
        return Detail.ofPressureMain(
                new Duty(ground(), true, frictionMPerM, pipe == null ? 0 : pipe.velocityMps(), needM, pumpHeadM),
                hydraulics);
    }

    static Profile ground(List<ProfilePoint> profile) {
        double startM = profile.get(0).groundM();
        return new Profile(profile.stream()
                .map(point -> new Profile.Point(point.distanceM(), point.groundM() - startM, point.position()))
                .toList());
    }
}
