package io.adutora.engine.region;

import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pipes that can carry each flow. Friction is dear to compute and all links ask at the same flows, so it is cached. */
final class PipeChoices {
    /**
     * One way to carry a flow.
     *
     * @param frictionPerM3s a rate at which friction grows at least, from this flow on
     * @param laysPipe false for an existing main alone
     * @param hasLaminarPart whether the flow is laminar in an existing main or beside it
     */
    record Choice(PipeOption pipe, double frictionPerM3s, boolean laysPipe, boolean hasLaminarPart) {}

    private record AtFlow(double flowM3s, List<Choice> choices) {}

    private static final int CACHE_BITS = 12;
    private static final long FIBONACCI_HASH = 0x9E3779B97F4A7C15L;
    private static final double SHORT_STEP = 1e-5;

    /** Enough to find a flow to within a billionth of it. */
    private static final int BISECTIONS = 32;

    private final MainPricing pricing;
    private final @Nullable ExistingPipe existing;
    private final double mostM3s;
    // Threads may overwrite each other's entries, which are immutable, and at worst compute one twice.
    private final @Nullable AtFlow[] cache = new AtFlow[1 << CACHE_BITS];

    PipeChoices(MainPricing pricing) {
        this(pricing, null);
    }

    /** For links along which a main is already laid. */
    PipeChoices(MainPricing pricing, @Nullable ExistingPipe existing) {
        this.pricing = pricing;
        this.existing = existing;
        mostM3s = existing == null ? mostInNewPipesM3s() : mostBesideM3s(existing);
    }

    boolean hasExistingMain() {
        return existing != null;
    }

    /** Cheapest first. */
    List<Choice> at(double flowM3s) {
        int slot = (int) ((Double.doubleToRawLongBits(flowM3s) * FIBONACCI_HASH) >>> (Long.SIZE - CACHE_BITS));
        AtFlow known = cache[slot];
        if (known == null || known.flowM3s() != flowM3s) {
            List<Choice> choices = new ArrayList<>();
            if (existing == null) {
                pricing.options(flowM3s).forEach(pipe -> choices.add(ofNewPipes(pipe, flowM3s)));
            } else {
                pricing.options(flowM3s, existing).forEach(pipes -> choices.add(of(pipes, flowM3s)));
            }
            choices.sort(Comparator.comparingDouble(choice -> choice.pipe().pricePerM()));
            known = new AtFlow(flowM3s, choices);
            cache[slot] = known;
        }
        return known.choices();
    }

    /** The most that any choice carries within the velocity limit. */
    double mostM3s() {
        return mostM3s;
    }

    private double mostInNewPipesM3s() {
        if (pricing.sizing() == Sizing.BRESSE) {
            return Double.POSITIVE_INFINITY;
        }
        Hydraulics hydraulics = pricing.hydraulics();
        double widestMm = pricing.prices().catalog().stream()
                .mapToDouble(PipePrice::diameterMm)
                .max()
                .orElseThrow();
        return hydraulics.maxLines() * hydraulics.maxVelocityMps() / Hydraulics.velocityMps(1, widestMm / 1000);
    }

    /** Pipes side by side do not reach the velocity limit together, so they carry less than the sum of what each could. */
    private double mostBesideM3s(ExistingPipe main) {
        double lowM3s = 0;
        double highM3s = mostInNewPipesM3s()
                + pricing.hydraulics().maxVelocityMps() / Hydraulics.velocityMps(1, main.diameterMm() / 1000);
        for (int i = 0; i < BISECTIONS; i++) {
            double middleM3s = (lowM3s + highM3s) / 2;
            if (pricing.options(middleM3s, main).isEmpty()) {
                highM3s = middleM3s;
            } else {
                lowM3s = middleM3s;
            }
        }
        return lowM3s;
    }

    private Choice ofNewPipes(PipeOption pipe, double flowM3s) {
        return new Choice(
                pipe,
                frictionPerM3s(
                        flowM3s,
                        pipe.lines(),
                        pipe.diameterMm(),
                        pricing.hydraulics().roughnessMm()),
                true,
                false);
    }

    /**
     * Pipes side by side lose the same head, so the flows that they gain for more of it add up. While one is laminar, all that
     * is sure is that friction grows in proportion to the flow.
     */
    private Choice of(PipeSet pipes, double flowM3s) {
        ExistingPipe main = pipes.existing();
        if (main == null) {
            return ofNewPipes(pipes.asOption(), flowM3s);
        }
        double inMainM3s = pipes.existingFlowM3s();
        boolean laminar = isLaminarJustBelow(inMainM3s, main.diameterMm());
        double m3sPerFriction = 1 / frictionPerM3s(inMainM3s, 1, main.diameterMm(), main.roughnessMm());
        PressurePipe pipe = pipes.pipe();
        if (pipe != null) {
            laminar |= isLaminarJustBelow((flowM3s - inMainM3s) / pipes.lines(), pipe.innerMm());
            m3sPerFriction +=
                    1 / frictionPerM3s(flowM3s - inMainM3s, pipes.lines(), pipe.innerMm(), pipe.roughnessMm());
        }
        return new Choice(
                pipes.asOption(),
                laminar ? pipes.frictionMPerM() / flowM3s : 1 / m3sPerFriction,
                pipe != null,
                laminar);
    }

    private boolean isLaminarJustBelow(double flowM3s, double innerMm) {
        return pricing.hydraulics().isLaminar((1 - SHORT_STEP) * flowM3s, innerMm / 1000);
    }

    /** Friction is convex in the flow, apart from its jump out of laminar flow, so the slope just behind is a safe one. */
    private double frictionPerM3s(double flowM3s, int lines, double innerMm, double roughnessMm) {
        Hydraulics hydraulics = pricing.hydraulics();
        double friction = hydraulics.darcyFrictionMPerM(flowM3s / lines, innerMm / 1000, roughnessMm);
        double justLess =
                hydraulics.darcyFrictionMPerM((1 - SHORT_STEP) * flowM3s / lines, innerMm / 1000, roughnessMm);
        double slope = (friction - justLess) / (SHORT_STEP * flowM3s);
        double proportional = friction / flowM3s;
        return slope > 2 * proportional ? proportional : slope;
    }
}
