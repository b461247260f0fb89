package io.adutora.engine.region;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pipes that can carry each flow. Friction is dear to compute and all links ask at the same flows, so it is cached. */
final class PipeChoices {
    /** {@code frictionPerLps} is a rate at which friction grows at least, from this flow on. */
    record Choice(PipeOption pipe, double frictionPerLps) {}

    private record AtFlow(double flowLps, List<Choice> choices) {}

    private static final int CACHE_BITS = 12;
    private static final double SHORT_STEP = 1e-5;

    private final MainPricing pricing;
    // Threads may overwrite each other's entries, which are immutable, and at worst compute one twice.
    private final @Nullable AtFlow[] cache = new AtFlow[1 << CACHE_BITS];

    PipeChoices(MainPricing pricing) {
        this.pricing = pricing;
    }

    /** Cheapest first. */
    List<Choice> at(double flowLps) {
        int slot = (int) ((Double.doubleToRawLongBits(flowLps) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - CACHE_BITS));
        AtFlow known = cache[slot];
        if (known == null || known.flowLps() != flowLps) {
            List<Choice> choices = new ArrayList<>();
            for (PipeOption pipe : pricing.options(flowLps / 1000)) {
                choices.add(new Choice(pipe, frictionPerLps(pipe, flowLps)));
            }
            choices.sort(Comparator.comparingDouble(choice -> choice.pipe().pricePerM()));
            known = new AtFlow(flowLps, choices);
            cache[slot] = known;
        }
        return known.choices();
    }

    /** The most that the widest pipes carry within the velocity limit. */
    double mostLps() {
        if (pricing.sizing() == Sizing.BRESSE) {
            return Double.POSITIVE_INFINITY;
        }
        Hydraulics hydraulics = pricing.hydraulics();
        double widestMm = pricing.prices().catalog().stream()
                .mapToDouble(PipePrice::diameterMm)
                .max()
                .orElseThrow();
        return 1000 * hydraulics.maxLines() * hydraulics.maxVelocityMps() / Hydraulics.velocityMps(1, widestMm / 1000);
    }

    /** Friction is convex in the flow, apart from its jump out of laminar flow, so the slope just behind is a safe one. */
    private double frictionPerLps(PipeOption pipe, double flowLps) {
        double justLessM3s = (1 - SHORT_STEP) * flowLps / 1000 / pipe.lines();
        double justLess = pricing.hydraulics().darcyFrictionMPerM(justLessM3s, pipe.diameterMm() / 1000);
        double slope = (pipe.frictionMPerM() - justLess) / (SHORT_STEP * flowLps);
        double proportional = pipe.frictionMPerM() / flowLps;
        return slope > 2 * proportional ? proportional : slope;
    }
}
