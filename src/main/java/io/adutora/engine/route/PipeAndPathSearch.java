package io.adutora.engine.route;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses the grid path and the pipe together: it searches in each pipe that a lower bound cannot rule out. */
final class PipeAndPathSearch {
    /** Weights for a hurried search, each greedier and lighter on memory than the last. */
    private static final double[] HURRIED_WEIGHTS = {1.2, 2, 10};

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    record Found(Alignment alignment, Proof proof) {}

    private final Course course;
    private final Passes passes;
    /** Most promising first. */
    private final List<Tariff> tariffs;

    private final Budget budget;
    private @Nullable Alignment best;
    private double bestCost = NO_LIMIT;
    private double lowerBound = NO_LIMIT;

    PipeAndPathSearch(Course course, Passes passes, List<Tariff> tariffs, Budget budget) {
        this.course = course;
        this.passes = passes;
        this.budget = budget;
        this.tariffs = tariffs.stream()
                .sorted(Comparator.comparingDouble(
                        tariff -> new Outlook(course, tariff, passes.likelyM()).leastCost(0)))
                .toList();
    }

    Found exact(Progress progress) {
        if (LengthSearch.isNeeded(course, tariffs.get(0))) {
            searchWeighingLengths(progress);
        } else {
            searchByPass(progress);
        }
        return found();
    }

    /**
     * The first search treats the likely pass as unavoidable, which makes it quick, and is exact among the routes that
     * climb that high. Its cost usually proves that no cheaper route can stay lower; if not, a second search covers those.
     */
    private void searchByPass(Progress progress) {
        Outlook likely =
                new Outlook(course, tariffs.get(0), passes.likelyM()).sharpened(NO_LIMIT, budget, progress.part(0, 0));
        lowerBound = search(likely, NO_LIMIT, progress.part(0, 0.4));
        hurryIfEmptyHanded(progress.part(0.4, 0.4));
        for (int i = 0; i < tariffs.size(); i++) {
            double coveredM = i == 0 ? passes.likelyM() : Passes.NO_WAY;
            double passM = passes.forcedM(tariffs.get(i), bestCost, coveredM);
            if (passM < coveredM) {
                Outlook outlook = i == 0 ? likely.withPassM(passM) : new Outlook(course, tariffs.get(i), passM);
                lowerBound = Math.min(
                        lowerBound,
                        search(outlook, i == 0 ? likely.passNeedM() : NO_LIMIT, share(progress.part(0.4, 1), i)));
            }
        }
    }

    /** The proof may be long here, so a good route in every pipe comes first: it prunes, and stands if a limit is reached. */
    private void searchWeighingLengths(Progress progress) {
        Map<Tariff, Double> bounds = new HashMap<>();
        for (int i = 0; i < tariffs.size(); i++) {
            double passM = best == null ? Double.NEGATIVE_INFINITY : passes.forcedM(tariffs.get(i), bestCost);
            if (passM < Passes.NO_WAY) {
                Progress part = share(progress.part(0, 0.4), i);
                Outlook outlook = new Outlook(course, tariffs.get(i), passM).sharpened(bestCost, budget, part);
                bounds.put(tariffs.get(i), outlook.leastCost(0));
                consider(new ExactSearch(course, outlook.withPassM(Math.max(passM, passes.likelyM())), NO_LIMIT)
                        .run(bestCost, budget, part));
                hurryIfEmptyHanded(part);
            }
        }
        for (int i = 0; i < tariffs.size(); i++) {
            double bound = bounds.getOrDefault(tariffs.get(i), NO_LIMIT);
            double passM = bound < bestCost ? passes.forcedM(tariffs.get(i), bestCost) : Passes.NO_WAY;
            if (passM < Passes.NO_WAY) {
                Progress part = share(progress.part(0.4, 1), i);
                Outlook outlook = new Outlook(course, tariffs.get(i), passM).sharpened(bestCost, budget, part);
                GridSearch.Outcome outcome = new LengthSearch(course, outlook).run(bestCost, budget, part);
                consider(outcome);
                lowerBound = Math.min(lowerBound, Math.max(bound, outcome.reached()));
            }
        }
    }

    /** Returns a lower bound on the routes that the search covers. */
    private double search(Outlook outlook, double needLimitM, Progress progress) {
        GridSearch.Outcome outcome = new ExactSearch(course, outlook.sharpened(bestCost, budget, progress), needLimitM)
                .run(bestCost, budget, progress);
        consider(outcome);
        return outcome.reached();
    }

    Found mapr(double destinyWeight, Progress progress) {
        for (int i = 0; i < tariffs.size(); i++) {
            if (best == null || leastCost(tariffs.get(i)) < bestCost) {
                consider(new MaprSearch(course, tariffs.get(i), destinyWeight, 0)
                        .run(NO_LIMIT, budget, share(progress, i)));
            }
        }
        hurryIfEmptyHanded(progress.part(1, 1));
        lowerBound = tariffs.stream().mapToDouble(this::leastCost).min().orElseThrow();
        return found();
    }

    /** How many pipes need a search is not known ahead, so each takes half of what is left of the bar. */
    private static Progress share(Progress progress, int pipe) {
        return progress.part(1 - Math.pow(0.5, pipe), 1 - Math.pow(0.5, pipe + 1));
    }

    private double leastCost(Tariff tariff) {
        double passM = passes.forcedM(tariff, bestCost);
        return passM == Passes.NO_WAY ? bestCost : new Outlook(course, tariff, passM).leastCost(0);
    }

    private void hurryIfEmptyHanded(Progress progress) {
        double passNeedM = new Outlook(course, tariffs.get(0), passes.likelyM()).passNeedM();
        for (int i = 0; best == null && i < HURRIED_WEIGHTS.length; i++) {
            GridSearch.Outcome outcome = new MaprSearch(course, tariffs.get(0), HURRIED_WEIGHTS[i], passNeedM)
                    .run(NO_LIMIT, budget.untimed(), progress);
            if (outcome.complete() && outcome.alignment() == null) {
                throw new NoPlanException(
                        NoPlanException.Reason.NO_WAY,
                        "There is no way between the points: voids, forbidden zones or limits cut them off.");
            }
            consider(outcome);
        }
        if (best == null) {
            throw new NoPlanException(
                    NoPlanException.Reason.OUT_OF_MEMORY,
                    "The search ran out of memory before it found any route, though one may exist."
                            + " Use a coarser DEM or closer points, or give the service a larger heap.");
        }
    }

    private Found found() {
        Alignment alignment = Objects.requireNonNull(best);
        // The search's cost can be under the bill, where a station limit makes the true cost fall with the need.
        double billed = alignment.bill(alignment.cheapestOf(tariffs)).costs().total();
        return new Found(
                alignment,
                new Proof(billed > bestCost * (1 + 1e-9) ? billed : bestCost, Math.min(bestCost, lowerBound)));
    }

    private void consider(GridSearch.Outcome outcome) {
        Alignment alignment = outcome.alignment();
        if (alignment != null) {
            double cost = alignment.cost(alignment.cheapestOf(tariffs));
            if (cost < bestCost) {
                best = alignment;
                bestCost = cost;
            }
        }
    }
}
