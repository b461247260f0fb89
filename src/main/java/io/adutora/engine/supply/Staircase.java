package io.adutora.engine.supply;

import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.layout.Layout;
import io.adutora.engine.layout.LayoutSolver;
import io.adutora.engine.layout.Outcome;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Hub;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The Pareto front of cost against water security, by the ε-constraint method (Haimes, Lasdon and Wismer, 1971). It
 * minimises cost while no source gives more than a share of its limit, and lowers that share step by step.
 *
 * <p>An optimal layout stays optimal until the share falls below the one that it uses. For example, if the optimum for
 * 100% takes at most 79% from any source, the next problem is solved for just under 79%. Where proofs take too long, or
 * flows may split, the rest of the range is only sampled, and steps may be missed.
 */
final class Staircase {
    /** The next share is this × the one that the last layout uses. */
    private static final double JUST_UNDER = 1 - 1e-7;

    private static final int SAMPLES = 8;
    /** The plan itself may take the time limit over this, and as much is kept for sampling. */
    private static final int TIME_PARTS = 3;
    /** One step may take the time that is left over this. */
    private static final int STEP_TIME_PARTS = 4;

    /** Relative tolerances: of a saving that makes a step, of a share whose bound is reused, and of a share that fits. */
    private static final double COST_TOLERANCE = 1e-12;

    private static final double BOUND_SHARE_TOLERANCE = 1e-9;
    static final double FIT_TOLERANCE = 1e-8;

    private record Solved(double share, Layout layout) {}

    private final LayoutSolver solver;
    private final List<Hub> hubs;
    private final List<Layout> starts;
    private final Duration timeLimit;
    private final Progress progress;
    private final long startedNanos = System.nanoTime();
    private final List<Solved> solved = new ArrayList<>();

    Staircase(LayoutSolver solver, List<Hub> hubs, List<Layout> starts, Duration timeLimit, Progress progress) {
        this.starts = starts;
        this.solver = solver;
        this.hubs = hubs;
        this.timeLimit = timeLimit;
        this.progress = progress;
    }

    Outcome solveFirst(double share, boolean leaveTime) {
        Outcome outcome = solve(share, leaveTime ? timeLimit.dividedBy(TIME_PARTS) : timeLimit);
        // With no plan there is no trade-off to save time for.
        return leaveTime && outcome instanceof Outcome.Missed missed && !missed.proven()
                ? solve(share, timeLeft())
                : outcome;
    }

    /** True if it reached the last step with every one proven. */
    boolean descend(boolean onlySample) {
        double least = solver.leastRootShare();
        double share = 1;
        while (share >= least * JUST_UNDER) {
            if (timeLeft().compareTo(timeLimit.dividedBy(TIME_PARTS)) < 0 && share < 1) {
                sample(share, least);
                return false;
            }
            Outcome outcome = solve(share, timeLeft().dividedBy(STEP_TIME_PARTS));
            if (!(outcome instanceof Outcome.Found found)) {
                return !(outcome instanceof Outcome.Missed missed) || missed.proven();
            }
            share = shareUsed(found.layout()) * JUST_UNDER;
            if (onlySample || !found.layout().proof().isOptimal()) {
                sample(share, least);
                return false;
            }
        }
        return true;
    }

    /** The nondominated layouts, cheapest first, each using a smaller share than the last. */
    List<Layout> steps() {
        List<Layout> steps = new ArrayList<>();
        List<Layout> safestFirst = solved.stream()
                .map(Solved::layout)
                .sorted(Comparator.comparingDouble(this::shareUsed).thenComparingDouble(Staircase::cost))
                .toList();
        for (Layout layout : safestFirst) {
            if (steps.isEmpty() || cost(layout) < cost(steps.get(0)) * (1 - COST_TOLERANCE)) {
                steps.add(0, withBestBound(layout, shareUsed(layout)));
            }
        }
        return steps;
    }

    Layout bestWithin(double share) {
        return withBestBound(
                steps().stream().filter(step -> fits(step, share)).findFirst().orElseThrow(), share);
    }

    double shareUsed(Layout layout) {
        return IntStream.range(0, hubs.size())
                .filter(hub -> layout.rootFlows().get(hub) > 0)
                .mapToDouble(hub -> layout.rootFlows().get(hub) / hubs.get(hub).mostLps())
                .reduce(0, Math::max);
    }

    /** Spreads the time that is left over the range. Unsplit flows seldom reach the least share, so it backs off. */
    private void sample(double top, double least) {
        double above = top;
        double lowest = least;
        for (int left = SAMPLES; left > 0 && above > lowest && !timeLeft().isZero(); left--) {
            double share = Math.max(lowest, above - (above - lowest) / left);
            if (solve(share, timeLeft().dividedBy(left)) instanceof Outcome.Found found) {
                above = shareUsed(found.layout()) * JUST_UNDER;
            } else {
                lowest = (share + above) / 2;
            }
        }
    }

    private Outcome solve(double share, Duration time) {
        Optional<Layout> same = solved.stream()
                .filter(each -> each.share() == share)
                .map(Solved::layout)
                .findFirst();
        if (same.isPresent()) {
            return new Outcome.Found(same.get());
        }
        List<Layout> known = Stream.concat(starts.stream(), solved.stream().map(Solved::layout))
                .filter(layout -> fits(layout, share))
                .toList();
        Outcome outcome = solver.solve(share, known, time, progressByTime());
        if (outcome instanceof Outcome.Found found) {
            solved.add(new Solved(share, found.layout()));
        }
        return outcome;
    }

    /** A bound for a larger share holds for a smaller one too. */
    private Layout withBestBound(Layout layout, double share) {
        double bound = solved.stream()
                .filter(each -> each.share() >= share * (1 - BOUND_SHARE_TOLERANCE))
                .mapToDouble(each -> each.layout().proof().lowerBound())
                .reduce(0, Math::max);
        return new Layout(
                layout.arcFlows(), layout.rootFlows(), new Proof(cost(layout), Math.min(cost(layout), bound)));
    }

    private boolean fits(Layout layout, double share) {
        return shareUsed(layout) <= share * (1 + FIT_TOLERANCE);
    }

    /** Passes on the solver's stage, with the share of the whole time limit that is used. */
    private Progress progressByTime() {
        return new Progress() {
            @Override
            public void report(double unused, String stage) {
                report(unused, Messages.verbatim(stage));
            }

            @Override
            public void report(double unused, Message stage) {
                progress.report(1 - (double) timeLeft().toNanos() / Math.max(1, timeLimit.toNanos()), stage);
            }
        };
    }

    private Duration timeLeft() {
        return Duration.ofNanos(Math.max(0, timeLimit.toNanos() - (System.nanoTime() - startedNanos)));
    }

    private static double cost(Layout layout) {
        return layout.proof().objective();
    }
}
