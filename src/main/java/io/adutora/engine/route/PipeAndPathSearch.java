package io.adutora.engine.route;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Chooses the grid path and the pipe together: one search for each pipe that its lower bound cannot rule out. */
final class PipeAndPathSearch {
    /** Weights for a hurried search, each greedier and lighter on memory than the last. */
    private static final double[] HURRIED_WEIGHTS = {1.2, 2, 10};

    record Found(Alignment alignment, Proof proof) {}

    private final Course course;
    private final List<Tariff> tariffs;
    private final Map<Tariff, Double> leastCosts = new HashMap<>();
    private final Budget budget;
    private @Nullable Alignment best;
    private double bestCost = Double.POSITIVE_INFINITY;

    PipeAndPathSearch(Course course, List<Tariff> tariffs, Budget budget) {
        this.course = course;
        this.budget = budget;
        tariffs.forEach(tariff -> leastCosts.put(tariff, new Outlook(course, tariff).leastCost()));
        this.tariffs = tariffs.stream()
                .sorted(Comparator.comparingDouble(this::leastCost))
                .toList();
    }

    Found exact(Progress progress) {
        if (ExactSearch.lengthsMatter(course, tariffs.get(0))) {
            // The proof may be long here, so a good route comes first: it prunes, and stands if time runs out.
            consider(new ExactSearch(course, tariffs.get(0), false).run(bestCost, budget, progress.part(0, 0.1)));
        }
        forEachPromisingPipe(progress, (tariff, part) -> {
            GridSearch.Outcome outcome = new ExactSearch(course, tariff, true).run(bestCost, budget, part);
            leastCosts.merge(tariff, outcome.reached(), Math::max);
            consider(outcome);
        });
        return found(progress);
    }

    Found mapr(double destinyWeight, Progress progress) {
        forEachPromisingPipe(
                progress,
                (tariff, part) -> consider(
                        new MaprSearch(course, tariff, destinyWeight, 0).run(Double.POSITIVE_INFINITY, budget, part)));
        return found(progress);
    }

    private void forEachPromisingPipe(Progress progress, BiConsumer<Tariff, Progress> search) {
        for (int i = 0; i < tariffs.size() && leastCost(tariffs.get(i)) < bestCost && !budget.isOutOfTime(); i++) {
            // How many pipes need a search is not known ahead, so each takes half of what is left of the bar.
            double from = 1 - Math.pow(0.5, i);
            search.accept(tariffs.get(i), progress.part(from, tariffs.size() == 1 ? 1 : (1 + from) / 2));
        }
    }

    private Found found(Progress progress) {
        double passNeedM =
                Math.max(0, course.passM() - course.waypoints().get(0).heightM());
        for (int i = 0; best == null && i < HURRIED_WEIGHTS.length; i++) {
            GridSearch.Outcome outcome = new MaprSearch(course, tariffs.get(0), HURRIED_WEIGHTS[i], passNeedM)
                    .run(Double.POSITIVE_INFINITY, budget.untimed(), progress.part(1, 1));
            if (outcome.complete() && outcome.alignment() == null) {
                throw new NoPlanException(
                        "There is no way between the points: voids, forbidden zones or limits cut them off.");
            }
            consider(outcome);
        }
        if (best == null) {
            throw new NoPlanException("The search ran out of memory before it found any route, though one may exist."
                    + " Use a coarser DEM or closer points, or give the service a larger heap.");
        }
        return new Found(best, new Proof(bestCost, Math.min(bestCost, Collections.min(leastCosts.values()))));
    }

    private double leastCost(Tariff tariff) {
        return Objects.requireNonNull(leastCosts.get(tariff));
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
