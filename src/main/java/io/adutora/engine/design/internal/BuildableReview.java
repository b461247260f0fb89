package io.adutora.engine.design.internal;

import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.Detail;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.Station;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is left for an engineer to check on mains that keep the buildable model's rules. */
final class BuildableReview {
    /** A station that draws within this of the least pressure has little to spare. */
    private static final double NEAR_LEAST_PRESSURE_M = 5;

    /** The friction of a generous pipe. A main that falls by less is not taken to run by gravity. */
    private static final double GENTLE_FRICTION_M_PER_M = 0.001;

    /** A lift within this of a figure is taken to be that figure. */
    private static final double SAME_LIFT_M = 0.5;

    private static final double SAME_LEVEL_M = 1e-6;

    /** More head than this is seldom taken away by one inlet valve. */
    private static final double ONE_VALVE_M = 100;

    private static final double STEEP_SITE_PERCENT = 50;

    /** The slope of a site is taken over this length on each side. */
    private static final double SITE_RADIUS_M = 10;

    private BuildableReview() {}

    /** Takes designs that have a connection, by their mains' ids. */
    static List<Message> warnings(Map<String, MainDesign> designs, Function<String, ?> nameOf) {
        if (designs.isEmpty()) {
            return List.of();
        }
        MainDesign any = designs.values().iterator().next();
        Object leastM = Arguments.number(any.rules().minPressureM(), 2);
        List<Message> warnings = new ArrayList<>(new Checklist<>(designs, nameOf)
                .figure(
                        main -> pumpsForALowSource(main) ? sourceShortfallM(main) : 0,
                        metres -> metres > 0,
                        metres -> Messages.of("main.metresShort", Arguments.number(metres, 2)),
                        mains -> Messages.of("main.stationForLowSource", leastM, mains))
                .figure(
                        BuildableReview::leastSuctionM,
                        metres -> metres < any.rules().minPressureM() + NEAR_LEAST_PRESSURE_M,
                        Checklist.metres(1),
                        mains -> Messages.of("main.boosterSuction", mains))
                .figure(
                        BuildableReview::greatestBreakM,
                        metres -> metres > ONE_VALVE_M,
                        Checklist.metres(0),
                        mains -> Messages.of("main.tankInletHead", ONE_VALVE_M, mains))
                .figure(
                        BuildableReview::overDeliveryM,
                        metres -> metres > ONE_VALVE_M,
                        Checklist.metres(0),
                        mains -> Messages.of("main.highDeliveryPressure", ONE_VALVE_M, mains))
                .figure(
                        BuildableReview::steepestSitePercent,
                        percent -> percent > STEEP_SITE_PERCENT,
                        percent -> Messages.of("main.slopePercent", Arguments.number(percent, 0)),
                        mains -> Messages.of("main.steepSite", STEEP_SITE_PERCENT, mains))
                .warnings());
        List<Message> surge = new ArrayList<>(List.of(Messages.of(
                "main.surgeNotAnalysed", Arguments.number(any.rules().surgeFactor(), 2))));
        surge.addAll(new Checklist<>(designs, nameOf)
                .figure(
                        BuildableReview::surgeOverRatingM,
                        metres -> metres > 0,
                        metres -> Messages.of("main.metresOver", Arguments.number(Math.ceil(metres), 0)),
                        mains -> Messages.of(
                                "main.surgeOverRating",
                                Arguments.number(any.hydraulics().waveSpeedMps(), 0),
                                mains))
                .warnings());
        warnings.add(Messages.joined(surge));
        return warnings;
    }

    /** How far its source is below an open surface at the least pressure; 0 if it draws from no source. */
    private static double sourceShortfallM(MainDesign main) {
        Connection connection = main.connection().orElseThrow();
        return connection.inlet() == Connection.Inlet.SOURCE
                ? main.rules().minPressureM() - connection.runningLevelM()
                : 0;
    }

    /**
     * Whether its first station only makes up that shortfall. Once a station must stand, more head in a narrower pipe often
     * pays, so one also counts if the main could run by gravity from a source that was high enough.
     */
    private static boolean pumpsForALowSource(MainDesign main) {
        double shortfallM = sourceShortfallM(main);
        if (shortfallM < SAME_LEVEL_M
                || main.stations().isEmpty()
                || main.stations().get(0).at().distanceM() > 0) {
            return false;
        }
        // Required head is reckoned to the ground, so both levels are lowered by the least pressure.
        Profile ground = main.profile()
                .withLevels(0, main.profile().endLevelM() - main.rules().minPressureM());
        double frictionMPerM =
                Math.min(GENTLE_FRICTION_M_PER_M, main.longestReach().frictionMPerM());
        return main.stations().get(0).liftM() <= shortfallM + SAME_LIFT_M
                || ground.requiredHeadM(frictionMPerM, main.hydraulics().deliveryPressureM()) <= 0;
    }

    /** The lowest pressure at which a station draws from the pipe itself; infinite if all draw from open water. */
    private static double leastSuctionM(MainDesign main) {
        return main.stations().stream()
                .filter(station -> !drawsFromOpenWater(main, station))
                .mapToDouble(station -> main.gradeLine().riseM(station.at().distanceM())
                        - station.liftM()
                        - station.at().riseM())
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    /** The most pressure that a tank's inlet valve must hold back, running or at rest. */
    private static double greatestBreakM(MainDesign main) {
        Map<Double, Double> tankLevelsM = main.tanks().stream()
                .collect(Collectors.toMap(tank -> tank.at().distanceM(), BreakPressureTank::levelM));
        return main.detail().profile().stream()
                .filter(level -> tankLevelsM.containsKey(level.ground().distanceM()))
                .collect(Collectors.toMap(
                        level -> level.ground().distanceM(), level -> level, (arriving, later) -> arriving))
                .values()
                .stream()
                .mapToDouble(level -> Math.max(level.gradeLineM(), Objects.requireNonNull(level.restingLevelM()))
                        - Objects.requireNonNull(tankLevelsM.get(level.ground().distanceM())))
                .reduce(0, Math::max);
    }

    /** How far the level at its end, running or at rest, is above the one that is wanted there. */
    private static double overDeliveryM(MainDesign main) {
        Detail.Level end = main.detail().profile().get(main.detail().profile().size() - 1);
        return Math.max(end.gradeLineM(), Objects.requireNonNull(end.restingLevelM()))
                - main.profile().endLevelM()
                - main.hydraulics().deliveryPressureM();
    }

    /** Of the ground along the main, at its stations and tanks. The two ends are the user's own sites. */
    private static double steepestSitePercent(MainDesign main) {
        return Stream.concat(
                        main.stations().stream().map(Station::at),
                        main.tanks().stream().map(BreakPressureTank::at))
                .mapToDouble(Profile.Point::distanceM)
                .filter(atM -> atM >= SITE_RADIUS_M && atM <= main.lengthM() - SITE_RADIUS_M)
                .map(atM -> Math.abs(main.profile().at(atM + SITE_RADIUS_M).riseM()
                                - main.profile().at(atM - SITE_RADIUS_M).riseM())
                        / (2 * SITE_RADIUS_M))
                .map(sine -> 100 * Math.tan(Math.asin(Math.min(1, sine))))
                .reduce(0, Math::max);
    }

    private static boolean drawsFromOpenWater(MainDesign main, Station station) {
        double atM = station.at().distanceM();
        return (atM == 0 && main.connection().orElseThrow().inlet() != Connection.Inlet.MAIN)
                || main.tanks().stream().anyMatch(tank -> tank.at().distanceM() == atM);
    }

    /** The most by which a reach's running pressure, with Joukowsky's rise at its own velocity, passes its rating. */
    private static double surgeOverRatingM(MainDesign main) {
        double mostM = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < main.reaches().size(); i++) {
            if (main.reaches().get(i) instanceof Reach.Rated reach) {
                double riseM = main.hydraulics().waveSpeedMps() * reach.pipes().velocityMps() / Hydraulics.GRAVITY_MPS2;
                double runningM = main.detail().pressureClasses().get(i).runningM();
                mostM = Math.max(mostM, runningM + riseM - reach.pipes().maxPressureM());
            }
        }
        return mostM;
    }
}
