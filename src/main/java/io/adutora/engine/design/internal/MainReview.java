package io.adutora.engine.design.internal;

import io.adutora.engine.Words;
import io.adutora.engine.design.Detail;
import io.adutora.engine.design.Profile;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.List;
import java.util.Map;

/** What an engineer should check on a main, whether it is a route or a part of a network. */
public final class MainReview {
    private static final double SLOW_MPS = 0.6;
    private static final double FAST_MPS = 2.5;
    private static final double HIGH_PRESSURE_M = 200;

    /** Its velocity is NaN if that is unknown. */
    public record PressureMain(String id, Profile profile, Detail detail, double frictionMPerM, double velocityMps) {}

    private MainReview() {}

    public static List<String> ofPressureMains(List<PressureMain> mains, Hydraulics hydraulics) {
        return new Checklist<>(mains, PressureMain::id)
                .figure(
                        PressureMain::velocityMps,
                        mps -> mps < SLOW_MPS,
                        2,
                        "m/s",
                        "The flow is slower than " + SLOW_MPS + " m/s, so sediment may settle, in ")
                .figure(
                        PressureMain::velocityMps,
                        mps -> mps > FAST_MPS,
                        2,
                        "m/s",
                        "The flow is faster than " + FAST_MPS + " m/s, which makes surges severe, in ")
                .figure(
                        main -> main.detail().hardestReach().orElseThrow().pressureM(),
                        metres -> metres > HIGH_PRESSURE_M,
                        0,
                        "m",
                        "The cost includes no stronger pipe or break-pressure tank, and the pressure is above 200 m, beyond common pipe classes, in ")
                .figure(
                        main -> main.detail().stations().stream()
                                .mapToDouble(Detail.Fixture::headM)
                                .reduce(0, Math::max),
                        metres -> metres > HIGH_PRESSURE_M,
                        0,
                        "m",
                        "Set hydraulics.maxPumpHeadM to share out the lift: one station lifts over 200 m in ")
                .check(
                        main -> pumpsOnlyToTheGround(main, hydraulics),
                        main -> Words.number(-main.profile().startLevelM(), 2) + " m",
                        "These mains are pumped only because the level given at their start is below the DEM's ground, and might run by gravity through a cut: ")
                .check(
                        main -> main.detail().valves().stream()
                                .anyMatch(valve -> valve.type() == Detail.Type.BREAK_PRESSURE),
                        main -> "",
                        "These falling mains need a break-pressure tank or valve, or pipe above PN16, and the cost includes neither: ")
                .check(
                        main -> !main.detail().flats().isEmpty(),
                        main -> "",
                        "These mains cross ground flatter than NBR 12215 allows a pipe, where the trench must be graded in a sawtooth: ")
                .warnings();
    }

    /**
     * Takes the length that each main runs across level water, by its name.
     *
     * @param avoided whether the routes were asked to keep off it
     */
    public static List<String> ofLevelWater(Map<String, Double> crossedM, boolean avoided) {
        return new Checklist<>(List.copyOf(crossedM.entrySet()), Map.Entry::getKey)
                .figure(
                        Map.Entry::getValue,
                        metres -> metres >= 1,
                        0,
                        "m",
                        (avoided
                                        ? "avoidLevelWater found no way round, or took it for a plain. "
                                        : "Set avoidLevelWater to keep off seas and lakes. ")
                                + "These mains cross exactly level ground, which in a DEM is usually water, at the price of dry land: ")
                .warnings();
    }

    private static boolean pumpsOnlyToTheGround(PressureMain main, Hydraulics hydraulics) {
        Profile profile = main.profile();
        return profile.startLevelM() < 0
                && profile.withLevels(0, profile.endLevelM())
                                .needM(main.frictionMPerM(), hydraulics.deliveryPressureM())
                        <= 0
                && profile.liftM() + main.frictionMPerM() * profile.lengthM() + hydraulics.deliveryPressureM() <= 0;
    }
}
