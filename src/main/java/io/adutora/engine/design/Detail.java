package io.adutora.engine.design;

import io.adutora.engine.hydraulics.Hydraulics;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One main, designed along its profile. None of it but the stations is in the plan's cost.
 *
 * @param profile with two points at each station after the first: before it and after
 * @param surgeM Joukowsky's rise in head at a sudden stop, for screening only
 * @param noiseM the least rise and fall that was taken for real ground
 */
public record Detail(
        List<Level> profile,
        List<Fixture> stations,
        List<Fixture> valves,
        List<Reach> pressureClasses,
        List<Flat> flats,
        double surgeM,
        double noiseM) {
    /** The ground, and the grade line above the ground at the main's start. */
    public record Level(Profile.Point ground, double gradeLineM) {}

    public enum Type {
        STATION,
        AIR_VALVE,
        DRAIN,
        BREAK_PRESSURE,
        /** Burns the head that is left at the end, so that the main runs full at its design flow. */
        CONTROL_VALVE
    }

    /** {@code headM} is what it adds or takes away; 0 for air valves and drains. */
    public record Fixture(Type type, Profile.Point at, double headM) {}

    /** A stretch of one pressure class, with its greatest pressures. */
    public record Reach(double fromM, double toM, String pressureClass, double runningM, double staticM) {
        public double pressureM() {
            return Math.max(runningM, staticM);
        }
    }

    /** A stretch too flat for air to travel along. */
    public record Flat(double fromM, double toM, double slopePercent) {}

    public static Detail ofPressureMain(Duty duty, Hydraulics hydraulics) {
        return new Detailer(duty, hydraulics).detail();
    }

    /** A sewer has only its ground, and the straight line that it follows: as high as it can lie and be nowhere above ground. */
    public static Detail ofSewer(Profile profile) {
        double startM = profile.startLevelM() - profile.deepestDipM();
        List<Level> levels = profile.points().stream()
                .map(point -> new Level(point, startM + profile.liftM() * point.distanceM() / profile.lengthM()))
                .toList();
        return new Detail(levels, List.of(), List.of(), List.of(), List.of(), 0, 0);
    }

    /** The stretch under the most pressure; empty for a sewer. */
    public Optional<Reach> hardestReach() {
        return pressureClasses.stream().max(Comparator.comparingDouble(Reach::pressureM));
    }
}
