package io.adutora.engine.region;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A link that a plan lays.
 *
 * @param link turned, if need be, to run as the water does
 * @param design null for a quoted link that has no course, or whose flow is beyond the catalog
 * @param hubShares the share of its flow that comes from each source, or goes to each plant
 */
public record Main(Link link, double flowLps, @Nullable Design design, MainCosts costs, Map<String, Double> hubShares) {
    /** The source or plant with the greatest share. */
    public String hub() {
        return Collections.max(hubShares.entrySet(), Map.Entry.comparingByValue())
                .getKey();
    }

    public double lengthM() {
        Course course = link.course();
        return course == null ? 0 : course.profile().lengthM();
    }
}
