package io.adutora.engine.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.route.Surveyor;
import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a link runs.
 *
 * @param line on the map; empty if unknown
 * @param pricedLengthM the length with each metre counted by its zone's cost factor
 * @param crossingCost of the lines that it crosses
 * @param startM the height of its start, if the profile is from a DEM
 */
public record Course(
        Profile profile,
        List<LonLat> line,
        double pricedLengthM,
        double crossingCost,
        @Nullable Double startM) {
    /** Marks a link that is yet to be routed. */
    public static final Course UNROUTED = of(Profile.straight(0, 0), List.of());

    public static Course of(Surveyor.Survey survey, List<LonLat> line) {
        return new Course(survey.profile(), line, survey.pricedLengthM(), survey.crossingCost(), survey.startM());
    }

    public static Course of(Profile profile, List<LonLat> line) {
        return new Course(profile, line, profile.lengthM(), 0, null);
    }

    public Course reversed() {
        List<LonLat> back = new ArrayList<>(line);
        Collections.reverse(back);
        return new Course(
                profile.reversed(),
                List.copyOf(back),
                pricedLengthM,
                crossingCost,
                startM == null ? null : startM + profile.riseM());
    }
}
