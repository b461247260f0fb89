package io.adutora.engine.buildable.internal;

import io.adutora.engine.Clock;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.search.TreeSearch;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Designs one tree in passes, each finer than the last. A pass bounds the cost from the leaves, and then searches from the
 * source. The count of work decides when to stop, so the answer is the same on every machine, unless the time runs out.
 */
public final class TreeSolver {
    /** Passes go on to this gap, if they can be afforded. */
    private static final double WANTED_GAP_PERCENT = 0.4;

    // In vertices. A pass of the first size takes a few hundredths of a second, and is made whatever the gap.
    private static final double SLIGHT_WORK = 1e5;
    private static final double MOST_WORK = 5e6;
    private static final double MOST_WORK_PER_M = 50;
    private static final int MOST_PASSES = 9;

    /** At first a change of pipe must save this share of what the mean metre of the tree costs over a kilometre. */
    private static final double FIRST_PENALTY_M = 0.2;

    public record Solved(TreeSearch.Found design, double lowerBound) {}

    private final List<Branch> tree;
    private final Clock clock;
    private final Runnable poll;
    private final double lengthM;

    /** @param poll throws to stop the work */
    public TreeSolver(List<Branch> tree, Clock clock, Runnable poll) {
        this.tree = tree;
        this.clock = clock;
        this.poll = poll;
        lengthM =
                tree.stream().mapToDouble(branch -> branch.profile().lengthM()).sum();
    }

    public Solved solve() {
        double fixedCost = tree.stream().mapToDouble(Branch::fixedCost).sum();
        double bound = 0;
        TreeSearch.Found best = null;
        Resolution resolution = Resolution.COARSEST;
        for (int pass = 1; ; pass++) {
            List<MainCostToGo> costsToGo = costsToGo(resolution);
            double nextWork = Resolution.WORK_GROWTH
                    * costsToGo.stream().mapToDouble(MainCostToGo::work).sum();
            double own = costsToGo.get(0).ofTree();
            bound = Math.max(bound, fixedCost + own);
            TreeSearch search = new TreeSearch(costsToGo, resolution, poll);
            TreeSearch.Found found = search.run(FIRST_PENALTY_M * own / Math.max(1000, lengthM));
            best = best == null || found.cost() < best.cost() ? found : best;
            Proof proof = new Proof(best.cost(), bound);
            double affordable =
                    proof.gapPercent() > WANTED_GAP_PERCENT ? MOST_WORK + MOST_WORK_PER_M * lengthM : SLIGHT_WORK;
            if (proof.isOptimal() || nextWork > affordable || pass == MOST_PASSES || clock.isUp()) {
                return new Solved(best, bound);
            }
            resolution = resolution.finer();
        }
    }

    private List<MainCostToGo> costsToGo(Resolution resolution) {
        Map<Branch, MainCostToGo> byBranch = new LinkedHashMap<>();
        tree.forEach(branch -> byBranch.put(branch, new MainCostToGo(branch, byBranch.get(branch.parent), resolution)));
        List<MainCostToGo> costsToGo = List.copyOf(byBranch.values());
        for (int i = costsToGo.size() - 1; i >= 0; i--) {
            costsToGo.get(i).solve(poll);
        }
        return costsToGo;
    }
}
