package io.adutora.engine.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.route.Surveyor;
import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a link runs.
 *
 * @param line on the map; empty if unknown
 * @param pricedLengthM the length with each metre counted by its zone's cost factor
 * @param crossingCost of the lines that it crosses
 * @param startM the height of the ground at its start, if the profile is from a DEM
 * @param levelWaterM the length across exactly level surfaces, as seas and lakes are in a DEM
 */
public record Course(
        Profile profile,
        List<LonLat> line,
        double pricedLengthM,
        double crossingCost,
        @Nullable Double startM,
        double levelWaterM) {
    /** Marks a link that is yet to be routed. */
    public static final Course UNROUTED = of(Profile.straight(0, 0), List.of());

    public Course(
            Profile profile, List<LonLat> line, double pricedLengthM, double crossingCost, @Nullable Double startM) {
        this(profile, line, pricedLengthM, crossingCost, startM, 0);
    }

    public static Course of(Surveyor.Survey survey, List<LonLat> line) {
        return new Course(
                survey.profile(),
                line,
                survey.pricedLengthM(),
                survey.crossingCost(),
                survey.startM(),
                survey.levelWaterM());
    }

    public static Course of(Profile profile, List<LonLat> line) {
        return new Course(profile, line, profile.lengthM(), 0, null);
    }

    /** For a course on a DEM: the same, between two water levels on the DEM's datum. Null keeps a level as it is. */
    public Course withLevelsM(@Nullable Double startLevelM, @Nullable Double endLevelM) {
        double groundM = Objects.requireNonNull(startM);
        return new Course(
                profile.withLevels(
                        startLevelM == null ? profile.startLevelM() : startLevelM - groundM,
                        endLevelM == null ? profile.endLevelM() : endLevelM - groundM),
                line,
                pricedLengthM,
                crossingCost,
                startM,
                levelWaterM);
    }

    public RightOfWay rightOfWay() {
        return new RightOfWay(profile, startM != null, pricedLengthM, crossingCost);
    }

    public Course reversed() {
        List<LonLat> back = new ArrayList<>(line);
        Collections.reverse(back);
        return new Course(
                profile.reversed(),
                List.copyOf(back),
                pricedLengthM,
                crossingCost,
                startM == null ? null : startM + profile.riseM(),
                levelWaterM);
    }
}
