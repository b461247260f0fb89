package io.adutora.engine.region;

import io.adutora.engine.design.Detail;
import io.adutora.engine.design.Duty;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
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

    /** Empty for a quoted link, whose design is not ours to make. */
    public Optional<Detail> detail(Hydraulics hydraulics) {
        Course course = link.course();
        if (course == null || design == null || link.quote() != null) {
            return Optional.empty();
        }
        PipeOption pipe = design.pipe();
        return Optional.of(
                design.sewer() != null
                        ? Detail.ofSewer(course.profile())
                        : Detail.ofPressureMain(
                                new Duty(
                                        course.profile(),
                                        course.startM() != null,
                                        pipe.frictionMPerM(),
                                        pipe.velocityMps(),
                                        Math.max(0, design.needM()),
                                        design.pumping().headM()),
                                hydraulics));
    }
}
