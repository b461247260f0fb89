package io.adutora.engine.region;

import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Where a link runs.
 *
 * @param line on the map; empty if unknown
 * @param pricedLengthM the length with each metre counted by its zone's cost factor
 * @param crossingCost of the lines that it crosses
 */
public record Course(Profile profile, List<LonLat> line, double pricedLengthM, double crossingCost) {
    public static Course of(Profile profile, List<LonLat> line) {
        return new Course(profile, line, profile.lengthM(), 0);
    }

    public Course reversed() {
        List<LonLat> back = new ArrayList<>(line);
        Collections.reverse(back);
        return new Course(profile.reversed(), List.copyOf(back), pricedLengthM, crossingCost);
    }
}
