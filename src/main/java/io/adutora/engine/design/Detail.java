package io.adutora.engine.design;

import io.adutora.engine.design.internal.MainDesigner;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What follows from a {@link MainDesign} along its profile. None of it but the stations is in the plan's cost.
 *
 * @param profile with two points at each station after the first: before it and after
 * @param pressureClasses under the buildable model, one for each reach, with the class of its pipe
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
    /**
     * The ground, and levels above the ground at the main's start. Only the buildable model gives the last two.
     *
     * @param allowableLevelM the highest that the pipe may bear. Null where the water is not in this main's pipe: before a
     *     tank or station at its start, and after one at its end
     */
    public record Level(
            Profile.Point ground,
            double gradeLineM,
            @Nullable Double restingLevelM,
            @Nullable Double allowableLevelM) {
        public Level(Profile.Point ground, double gradeLineM) {
            this(ground, gradeLineM, null, null);
        }
    }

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

    /** @deprecated use {@link MainDesign#detail} */
    @Deprecated
    public static Detail ofPressureMain(Duty duty, Hydraulics hydraulics) {
        Profile profile = duty.profile();
        PipeOption pipe = new PipeOption(0, 1, 0, duty.velocityMps(), duty.frictionMPerM());
        return MainDesigner.inOneReach(
                        RightOfWay.along(profile, duty.surveyed()),
                        hydraulics,
                        new io.adutora.engine.design.Reach.Pressure(
                                0, profile.lengthM(), pipe, duty.frictionMPerM(), 0),
                        duty.needM(),
                        new Pumping(hydraulics.stationsSharing(duty.pumpHeadM()), duty.pumpHeadM(), 0, 0, 0),
                        CostBreakdown.NONE)
                .detail();
    }

    /**
     * A sewer has only its ground, and the straight line that it follows: as high as it can lie and be nowhere above ground.
     *
     * @deprecated use {@link MainDesign#detail}
     */
    @Deprecated
    public static Detail ofSewer(Profile profile) {
        PipeOption pipe = new PipeOption(0, 1, 0, 0, -profile.liftM() / profile.lengthM());
        return MainDesigner.sewer(RightOfWay.along(profile, false), Hydraulics.DEFAULTS, pipe, 0)
                .detail();
    }

    /** The stretch under the most pressure; empty for a sewer. */
    public Optional<Reach> hardestReach() {
        return pressureClasses.stream().max(Comparator.comparingDouble(Reach::pressureM));
    }
}
