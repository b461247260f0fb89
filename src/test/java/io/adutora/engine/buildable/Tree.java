package io.adutora.engine.buildable;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem for the designer.
 *
 * @param mains each after the one that feeds it
 */
record Tree(List<TreeMain> mains, BuildablePricing pricing) {
    /** Leaves the designer only its first pass. */
    static final Duration NO_TIME = Duration.ZERO;

    static final Duration AMPLE_TIME = Duration.ofMinutes(5);

    /** At the default prices and rules. */
    static Tree of(TreeMain... mains) {
        return new Tree(List.of(mains), BuildablePricing.DEFAULTS);
    }

    /** Carries 20 L/s from a source at the least pressure, on ground at height 0. */
    static TreeMain fromSource(RightOfWay way) {
        return new TreeMain("main", way, 0, 0.02, null, new TreeMain.FromSource(5), Double.NEGATIVE_INFINITY);
    }

    /** Takes a distance and a rise for each point after the start. */
    static RightOfWay way(double... distancesAndRisesM) {
        return RightOfWay.along(
                new Profile(IntStream.rangeClosed(0, distancesAndRisesM.length / 2)
                        .mapToObj(i -> i == 0
                                ? new Profile.Point(0, 0, null)
                                : new Profile.Point(distancesAndRisesM[2 * i - 2], distancesAndRisesM[2 * i - 1], null))
                        .toList()),
                false);
    }

    static PressurePipe pipe(double boreMm, double ratingM, double pricePerM) {
        return new PressurePipe(boreMm + "/" + ratingM, "any", "any", boreMm, boreMm, ratingM, 0.125, pricePerM);
    }

    TreeDesign design(Duration timeLimit) {
        return TreeDesigner.design(mains, pricing, Effort.of(timeLimit), Progress.NONE);
    }

    Tree with(List<PressurePipe> pipes) {
        return with(new PriceBook(pipes, List.of()), pricing.hydraulics(), pricing.rules());
    }

    Tree with(Hydraulics hydraulics) {
        return with(pricing.book(), hydraulics, pricing.rules());
    }

    Tree with(PressureRules rules) {
        return with(pricing.book(), pricing.hydraulics(), rules);
    }

    private Tree with(PriceBook book, Hydraulics hydraulics, PressureRules rules) {
        return new Tree(
                mains,
                new BuildablePricing(
                        book, pricing.prices(), pricing.works(), hydraulics, rules, pricing.peakDayFactor()));
    }
}
