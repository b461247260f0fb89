package io.adutora.engine.layout;

import io.adutora.engine.Clock;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** One worker of the branch and bound. It can leave a branch half done, and take it up in the next round. */
final class Prover {
    static final Comparator<Branch> BY_BOUND = Comparator.comparingDouble(Branch::bound);

    /** Steps between checks on the bound's gain: at the start, and for branches that inherit their tolls. */
    private static final int FIRST_PATIENCE = 150;

    private static final int PATIENCE = 40;
    /** The ascent aims a little past the best plan, or its steps would vanish as the bound nears it. */
    private static final double OVERSHOOT = 1.002;

    /** Branches dealt to it or made by it, which it has not started. */
    final Queue<Branch> waiting = new PriorityQueue<>(BY_BOUND);
    /** The least bound of the branches that it has put aside for good. */
    double retiredBound = Double.POSITIVE_INFINITY;

    private final Graph graph;
    private final CostTable[] tables;
    private final Improver improver;
    private final Goal goal;
    private final Clock clock;
    private final SplittableRandom random;
    private @Nullable Attempt attempt;
    private long workSinceAnnealing;
    private double[] shares = new double[0];

    /** A branch in hand. */
    private static final class Attempt {
        final Branch branch;
        final Scope scope;
        final Ascent ascent;
        final boolean first;
        double boundAtCheck = Double.NEGATIVE_INFINITY;

        Attempt(Branch branch, Scope scope, Ascent ascent) {
            this.branch = branch;
            this.scope = scope;
            this.ascent = ascent;
            this.first = branch.tolls().towns().length == 0;
        }

        double bound() {
            return Math.max(branch.bound(), ascent.bound);
        }
    }

    Prover(Graph graph, CostTable[] tables, Improver improver, Goal goal, Clock clock, SplittableRandom random) {
        this.graph = graph;
        this.tables = tables;
        this.improver = improver;
        this.goal = goal;
        this.clock = clock;
        this.random = random;
    }

    boolean isBusy() {
        return attempt != null || !waiting.isEmpty();
    }

    /** How often each arc is laid in the fractional plan last worked on; empty if there is none. */
    double[] lastShares() {
        return shares.clone();
    }

    double bound() {
        return attempt == null ? retiredBound : Math.min(retiredBound, attempt.bound());
    }

    /** Works for about that much, and returns the best plan that it knows. */
    Plan work(Plan known, long work) {
        Plan best = known;
        long done = 0;
        while (isBusy() && (done == 0 || (done < work && !clock.isUp()))) {
            Attempt current = attempt;
            if (current == null) {
                best = open(waiting.remove(), best);
                done += 1500L * graph.arcs;
                continue;
            }
            long before = current.ascent.work();
            boolean finished = advance(current, best);
            shares = current.ascent.shares;
            done += 1 + current.ascent.work() - before;
            workSinceAnnealing += current.ascent.work() - before;
            if (current.bound() < goal.cutoff(best)
                    && workSinceAnnealing > (finished ? 1 : 5) * improver.workOfRepair()) {
                workSinceAnnealing = 0;
                done += improver.workOfRepair();
                best = best.mergedWith(improver.following(current.ascent.shares, current.ascent.flows, random));
            }
            if (finished) {
                attempt = null;
                close(current, goal.cutoff(best));
            }
        }
        return best;
    }

    private Plan open(Branch branch, Plan best) {
        if (branch.bound() >= goal.cutoff(best)) {
            return best;
        }
        Scope scope = Scope.of(graph, branch).orElse(null);
        if (scope != null && scope.isOnePlan()) {
            return best.mergedWith(Plan.of(graph, Forest.grow(graph, arc -> -Math.signum(scope.most[arc])), best));
        }
        attempt = scope == null ? null : new Attempt(branch, scope, new Ascent(scope, tables, branch.tolls()));
        return best;
    }

    /** Takes one step. True when more would gain too little. */
    private boolean advance(Attempt current, Plan best) {
        Ascent ascent = current.ascent;
        double cutoff = goal.cutoff(best);
        if (current.bound() >= cutoff || ascent.isSettled()) {
            return true;
        }
        double target = best.isFeasible() ? cutoff : Math.max(best.cost, 1.2 * ascent.bound + 0.01 * cutoff);
        ascent.step(target * OVERSHOOT);
        if (ascent.steps % (current.first ? FIRST_PATIENCE : PATIENCE) != 0) {
            return false;
        }
        double gained = ascent.bound - current.boundAtCheck;
        current.boundAtCheck = ascent.bound;
        return gained < (current.first ? 0.03 : 0.1) * Math.min(target - ascent.bound, 0.03 * target);
    }

    private void close(Attempt done, double cutoff) {
        if (done.bound() >= cutoff) {
            return;
        }
        BitSet closed = done.ascent.arcsRaisingBoundTo(cutoff);
        closed.or(done.branch.closed());
        Branch narrowed =
                new Branch(closed, done.branch.laid(), done.branch.ranges(), done.bound(), done.ascent.tolls());
        List<Branch> parts = Divider.divide(narrowed, done.scope, done.ascent, tables);
        if (parts.isEmpty()) {
            retiredBound = Math.min(retiredBound, done.bound());
        }
        waiting.addAll(parts);
    }
}
