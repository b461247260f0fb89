package io.adutora.engine.route;

import io.adutora.engine.design.Detail;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.design.internal.MainDesigner;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.terrain.LonLat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One main, laid out and priced.
 *
 * @param line from the source to the delivery point
 * @param profile the design's ground and grade line, on the terrain's datum. Under the buildable model it has a point on
 *     each side of every station, tank and change of pipe
 * @param unitRates the rates used; null except under annual expense
 * @param levelWaterM how much of the length is across exactly level surfaces, as seas and lakes are in a DEM
 */
public record Route(
        List<LonLat> line,
        List<ProfilePoint> profile,
        MainDesign design,
        @Nullable UnitRates unitRates,
        double levelWaterM) {
    /** @deprecated give a {@link MainDesign}. This one assumes one station and the default hydraulics */
    @Deprecated
    public Route(
            List<LonLat> line,
            List<ProfilePoint> profile,
            double lengthM,
            double pumpHeadM,
            double frictionMPerM,
            @Nullable PipeOption pipe,
            @Nullable UnitRates unitRates,
            RouteCosts costs) {
        this(
                line,
                profile,
                MainDesigner.inOneReach(
                        RightOfWay.along(groundOf(profile, lengthM), true),
                        Hydraulics.DEFAULTS,
                        new Reach.Pressure(0, lengthM, pipe, frictionMPerM, costs.pipe()),
                        pumpHeadM,
                        new Pumping(pumpHeadM > 0 ? 1 : 0, pumpHeadM, 0, costs.stations(), costs.energy()),
                        new CostBreakdown(costs.pipe(), costs.stations(), costs.energy(), costs.crossings())),
                unitRates,
                0);
    }

    /** The ground and the hydraulic grade line at a distance along the pipe. */
    public record ProfilePoint(double distanceM, double groundM, double gradeLineM, LonLat position) {}

    /** Along the slope of the ground. */
    public double lengthM() {
        return design.lengthM();
    }

    /** Of all its stations together; 0 for a gravity main. */
    public double pumpHeadM() {
        return design.pumping().headM();
    }

    /** That of its longest reach. */
    public double frictionMPerM() {
        return design.longestReach().frictionMPerM();
    }

    /** That of its longest reach; null when only unit rates were given. */
    public @Nullable PipeOption pipe() {
        return design.longestReach().pipe();
    }

    public Profile ground() {
        return design.profile();
    }

    /** The height from which the design's levels are measured. */
    public double startGroundM() {
        return profile.get(0).groundM();
    }

    /** The water's level at the source. */
    public double startLevelM() {
        return startGroundM() + ground().startLevelM();
    }

    /** The water's level at the delivery point. */
    public double endLevelM() {
        return startGroundM() + ground().endLevelM();
    }

    /** @deprecated use the costs of {@link #design}. These leave out the tanks and upkeep of a buildable main */
    @Deprecated
    public RouteCosts costs() {
        CostBreakdown costs = design.costs();
        return new RouteCosts(costs.pipe(), costs.stations(), costs.energy(), costs.crossings());
    }

    /** @deprecated use the detail of {@link #design} */
    @Deprecated
    public Detail detail(Hydraulics hydraulics) {
        if (design.connection().isPresent()) {
            return design.detail();
        }
        double liftM = unitRates != null
                ? pumpHeadM()
                : ground().requiredHeadM(frictionMPerM(), hydraulics.deliveryPressureM());
        Pumping pumping = new Pumping(hydraulics.stationsSharing(pumpHeadM()), pumpHeadM(), 0, 0, 0);
        return MainDesigner.inOneReach(
                        design.rightOfWay(), hydraulics, design.longestReach(), liftM, pumping, design.costs())
                .detail();
    }

    private static Profile groundOf(List<ProfilePoint> profile, double lengthM) {
        if (profile.size() < 2 || profile.get(0).distanceM() != 0) {
            return Profile.straight(lengthM, 0);
        }
        return new Profile(profile.stream()
                .map(point -> new Profile.Point(
                        point.distanceM(), point.groundM() - profile.get(0).groundM(), point.position()))
                .toList());
    }
}
