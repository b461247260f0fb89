package io.adutora.engine.design.internal;

import io.adutora.engine.design.Detail;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What an engineer should check on a main, whether it is a route or a part of a network. */
public final class MainReview {
    private static final double SLOW_MPS = 0.6;
    private static final double FAST_MPS = 2.5;
    static final double HIGH_PRESSURE_M = 200;
    private static final double LEAST_WATER_M = 1;

    private MainReview() {}

    /** Takes the designs by their mains' ids, under any cost model. */
    public static List<Message> ofPressureMains(Map<String, MainDesign> designs, Function<String, ?> nameOf) {
        return Stream.of(
                        ofVelocities(designs, nameOf),
                        ofUnpricedWorks(only(designs, false), nameOf),
                        BuildableReview.warnings(only(designs, true), nameOf),
                        new Checklist<>(designs, nameOf)
                                .check(
                                        main -> !main.detail().flats().isEmpty(),
                                        mains -> Messages.of("main.flatGround", mains))
                                .warnings())
                .flatMap(List::stream)
                .toList();
    }

    /**
     * The warning, if any, that mains of a published model break the buildable model's rules. It points to that model, so it
     * is only for processes that have it.
     */
    public static List<Message> ofBrokenRules(Map<String, MainDesign> designs, Function<String, ?> nameOf) {
        return BrokenRules.warning(only(designs, false), nameOf).stream().toList();
    }

    private static Map<String, MainDesign> only(Map<String, MainDesign> designs, boolean buildable) {
        Map<String, MainDesign> some = new LinkedHashMap<>(designs);
        some.values().removeIf(main -> main.connection().isPresent() != buildable);
        return some;
    }

    private static List<Message> ofVelocities(Map<String, MainDesign> designs, Function<String, ?> nameOf) {
        return new Checklist<>(designs, nameOf)
                .figure(
                        main -> velocitiesMps(main).min().orElse(Double.NaN),
                        mps -> mps < SLOW_MPS,
                        Checklist::velocity,
                        mains -> Messages.of("main.slowFlow", SLOW_MPS, mains))
                .figure(
                        main -> velocitiesMps(main).max().orElse(Double.NaN),
                        mps -> mps > FAST_MPS,
                        Checklist::velocity,
                        mains -> Messages.of("main.fastFlow", FAST_MPS, mains))
                .warnings();
    }

    /** What the published models leave out, and a buildable design has answered. */
    private static List<Message> ofUnpricedWorks(Map<String, MainDesign> designs, Function<String, ?> nameOf) {
        return new Checklist<>(designs, nameOf)
                .figure(
                        main -> main.detail().hardestReach().orElseThrow().pressureM(),
                        metres -> metres > HIGH_PRESSURE_M,
                        Checklist.metres(0),
                        mains -> Messages.of("main.highPressure", HIGH_PRESSURE_M, mains))
                .figure(
                        MainReview::highestLiftM,
                        metres -> metres > HIGH_PRESSURE_M,
                        Checklist.metres(0),
                        mains -> Messages.of("main.highLift", HIGH_PRESSURE_M, mains))
                .figure(
                        main -> pumpsOnlyToTheGround(main) ? -main.profile().startLevelM() : 0,
                        metres -> metres > 0,
                        Checklist.metres(2),
                        mains -> Messages.of("main.pumpedOnlyToTheGround", mains))
                .check(
                        main -> main.detail().valves().stream()
                                .anyMatch(valve -> valve.type() == Detail.Type.BREAK_PRESSURE),
                        mains -> Messages.of("main.needsBreakPressure", mains))
                .warnings();
    }

    /**
     * Takes the length that each main runs across level water, by its id.
     *
     * @param avoided whether the routes were asked to keep off it
     */
    public static List<Message> ofLevelWater(
            Map<String, Double> crossedM, boolean avoided, Function<String, ?> nameOf) {
        return new Checklist<>(crossedM, nameOf)
                .figure(
                        metres -> metres,
                        metres -> metres >= LEAST_WATER_M,
                        Checklist.metres(0),
                        mains -> Messages.of(avoided ? "main.levelWaterUnavoidable" : "main.levelWater", mains))
                .warnings();
    }

    /** None where only unit rates were given. */
    static DoubleStream velocitiesMps(MainDesign main) {
        return main.reaches().stream().map(Reach::pipe).filter(Objects::nonNull).mapToDouble(PipeOption::velocityMps);
    }

    static double highestLiftM(MainDesign main) {
        return main.stations().stream().mapToDouble(Station::pumpHeadM).reduce(0, Math::max);
    }

    private static boolean pumpsOnlyToTheGround(MainDesign main) {
        Profile profile = main.profile();
        double frictionMPerM = main.longestReach().frictionMPerM();
        double deliveryPressureM = main.hydraulics().deliveryPressureM();
        RequiredHead head =
                new RequiredHead(0, profile.startLevelM(), profile.endLevelM() + deliveryPressureM, frictionMPerM);
        return head.toLeaveM() > 0
                && head.toDeliverM(profile.lengthM()) <= 0
                && profile.withLevels(0, profile.endLevelM()).requiredHeadM(frictionMPerM, deliveryPressureM) <= 0;
    }
}
