package io.adutora.engine.region;

import io.adutora.engine.Words;
import io.adutora.engine.design.internal.Checklist;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.OpenChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** What an engineer should check on the sewers of a network. */
final class SewerReview {
    private static final double SELF_CLEANSING_MPS = 0.6;
    private static final double SCOURING_MPS = 5;
    /** A step up that is smaller than this is within the error of any profile. */
    private static final double LEAST_STEP_M = 0.1;

    private SewerReview() {}

    static List<String> warnings(List<Main> sewers, Network network, SewerRules rules, Hydraulics hydraulics) {
        Map<String, Double> outletDepthsM = new HashMap<>();
        network.mains()
                .forEach(main -> outletDepthsM.merge(
                        main.link().from(),
                        main.design() != null && design(main).sewer() != null ? dipM(main) : 0,
                        Math::min));
        ToDoubleFunction<Main> velocity = main -> design(main).pipe().velocityMps();
        return new Checklist<>(sewers, main -> main.link().id())
                .figure(
                        velocity,
                        mps -> mps < SELF_CLEANSING_MPS,
                        2,
                        "m/s",
                        "These sewers are below the self-cleansing velocity of " + SELF_CLEANSING_MPS + " m/s: ")
                .figure(
                        velocity,
                        mps -> mps > SCOURING_MPS,
                        2,
                        "m/s",
                        "These sewers are faster than 5 m/s, and need drops or lining against scour: ")
                .figure(
                        main -> 100 * rules.peakFactor() * main.flowLps() / fullLps(main, hydraulics),
                        percent -> percent > 100,
                        0,
                        "% of full bore",
                        "These sewers are sized for the mean flow, and would surcharge at a peak of "
                                + Words.number(rules.peakFactor(), 2) + " times it: ")
                .figure(
                        main -> dipM(main)
                                - outletDepthsM.getOrDefault(main.link().to(), 0.0),
                        metres -> metres > LEAST_STEP_M,
                        1,
                        "m",
                        "To stay in the ground, these sewers arrive below the main or plant that follows, and the cost includes no lift: ")
                .warnings();
    }

    private static double fullLps(Main sewer, Hydraulics hydraulics) {
        PipeOption pipe = design(sewer).pipe();
        double slope = Objects.requireNonNull(design(sewer).sewer()).slope();
        return 1000 * pipe.lines() * new OpenChannel(hydraulics, pipe.diameterMm() / 1000, slope).flowM3s(1);
    }

    /** How far below the levels of its two places a sewer lies. */
    private static double dipM(Main sewer) {
        return Objects.requireNonNull(sewer.link().course()).profile().deepestDipM();
    }

    private static Design design(Main main) {
        return Objects.requireNonNull(main.design());
    }
}
