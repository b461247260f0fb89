package io.adutora.engine.buildable.internal;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.bound.Polyline;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Steps;
import io.adutora.engine.buildable.internal.search.TreeSearch;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Designs one tree in passes, each finer than the last. A pass bounds the cost from the leaves, and then searches from the
 * source. The best bound and all designs are kept.
 */
final class TreeSolver {
    /** A design may cost this much more than the cheapest that was found, if it has fewer changes of pipe. */
    static final double SIMPLER_WITHIN = 0.0005;

    // What a change of pipe must save to be made, as multiples of an even share of that allowance.
    private static final double USUAL_PENALTY = 0.4;
    private static final double[] SIMPLIFYING_PENALTIES = {8, 2};

    /** Before there is a design, a change of pipe is expected once in this length. */
    private static final double LIKELY_REACH_M = 1000;

    /** A pass has stalled if its bound closes less than this share of the gap. */
    private static final double STALLED = 0.1;

    // How far a tree is refined in search of its first design.
    private static final int RETRIED_PASSES = 4;
    private static final double RETRIED_SIZE = 1e6;

    final double lengthM;

    private final List<Branch> tree;
    private final List<TreeSearch.Found> designs = new ArrayList<>();
    private double lowerBound;

    /** The last pass that was finished. */
    private List<MainCostToGo> solved = List.of();

    private int passes;

    /** Set once finer steps stop helping, which shows that the gap comes from mixing pipes of one strength. */
    private boolean byPipe;

    /** The pass to make next; empty after the finest. */
    private List<MainCostToGo> next;

    TreeSolver(List<Branch> tree) {
        this.tree = tree;
        lengthM =
                tree.stream().mapToDouble(branch -> branch.profile().lengthM()).sum();
        next = unsolved(tree.stream()
                .map(branch -> Steps.of(branch).cut(Resolution.PASSES.get(0), new BitSet()))
                .toList());
    }

    /** Of the cheapest design so far. */
    Proof proof() {
        return new Proof(cheapest().cost(), lowerBound);
    }

    /** The number of costs in the next pass, as a measure of its time that is the same on every machine. Infinite if there is none. */
    double nextSize() {
        return next.isEmpty() ? Double.POSITIVE_INFINITY : size(next);
    }

    double lastSize() {
        return size(solved);
    }

    /** Makes passes until one finds a design. Throws {@link NoPlanException} if none does that can be afforded. */
    void designFirst(Runnable poll) {
        while (designs.isEmpty()) {
            try {
                pass(poll);
            } catch (NoPlanException noDesign) {
                // Where works must stand close together, coarse steps may have no room for them.
                next = passes < RETRIED_PASSES
                        ? unsolved(solved.stream()
                                .map(main -> main.steps.cut(resolution(), new BitSet()))
                                .toList())
                        : List.of();
                if (nextSize() > RETRIED_SIZE) {
                    throw noDesign;
                }
            }
        }
    }

    /** Makes the next pass. If its search, which is a heuristic, finds no design, only the bound is raised. */
    void refine(Runnable poll) {
        try {
            pass(poll);
        } catch (NoPlanException noDesign) {
            // An earlier pass has one.
        }
    }

    /** @param poll throws to stop the pass, of which nothing is then kept but a finished bound */
    private void pass(Runnable poll) {
        List<MainCostToGo> costs = next;
        next = List.of();
        for (int i = costs.size() - 1; i >= 0; i--) {
            costs.get(i).solve(poll);
        }
        double boundBefore = lowerBound;
        lowerBound = Math.max(
                lowerBound,
                costs.get(0).ofTree()
                        + tree.stream().mapToDouble(Branch::fixedCost).sum());
        TreeSearch search = new TreeSearch(costs, resolution(), penalty(USUAL_PENALTY), poll);
        solved = costs;
        passes++;
        designs.add(search.run());
        byPipe |= lowerBound - boundBefore < STALLED * (cheapest().cost() - boundBefore);
        if (passes < Resolution.PASSES.size()) {
            // The bound gains about this much at each tank. One that trails by more cannot be what holds it down.
            double regret = Math.min(
                    tree.get(0).tankCost / 2,
                    (cheapest().cost() - lowerBound) / (1 + cheapest().works()));
            next = unsolved(costs.stream()
                    .map(main -> main.steps.cut(resolution(), search.likelyTanks(main, regret)))
                    .toList());
        }
    }

    private Resolution resolution() {
        return byPipe ? Resolution.PASSES.get(passes).withSinglePipes() : Resolution.PASSES.get(passes);
    }

    /** Searches the last pass again, for designs with fewer changes of pipe. */
    void simplify(Runnable poll) {
        next = List.of();
        int changes = cheapest().changesOfPipe();
        for (double factor : SIMPLIFYING_PENALTIES) {
            if (changes > 0 && simplest().changesOfPipe() == changes) {
                tryToAdd(new TreeSearch(solved, Resolution.PASSES.get(passes - 1), penalty(factor), poll));
            }
        }
    }

    /** Of the designs that cost little more than the cheapest, the one with the fewest changes of pipe. */
    TreeSearch.Found simplest() {
        double mostCost = cheapest().cost() * (1 + SIMPLER_WITHIN);
        return designs.stream()
                .filter(design -> design.cost() <= mostCost)
                .min(Comparator.comparingInt(TreeSearch.Found::changesOfPipe)
                        .thenComparingDouble(TreeSearch.Found::cost))
                .orElseThrow();
    }

    private TreeSearch.Found cheapest() {
        return Collections.min(designs, Comparator.comparingDouble(TreeSearch.Found::cost));
    }

    private void tryToAdd(TreeSearch search) {
        try {
            designs.add(search.run());
        } catch (NoPlanException lostItsWay) {
            // The search is a heuristic, and an earlier one got through.
        }
    }

    private double penalty(double factor) {
        double changes =
                designs.isEmpty() ? lengthM / LIKELY_REACH_M : cheapest().changesOfPipe();
        return lowerBound < Polyline.INFEASIBLE / 2 ? factor * SIMPLER_WITHIN * lowerBound / Math.max(1, changes) : 0;
    }

    private List<MainCostToGo> unsolved(List<Steps> steps) {
        Map<Branch, MainCostToGo> byBranch = new LinkedHashMap<>();
        for (int i = 0; i < tree.size(); i++) {
            Branch branch = tree.get(i);
            byBranch.put(branch, new MainCostToGo(branch, steps.get(i), byBranch.get(branch.parent), resolution()));
        }
        return List.copyOf(byBranch.values());
    }

    private static double size(List<MainCostToGo> costs) {
        return costs.stream().mapToDouble(MainCostToGo::size).sum();
    }
}
