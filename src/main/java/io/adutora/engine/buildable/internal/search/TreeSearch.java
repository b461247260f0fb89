package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Shortlist;
import io.adutora.engine.design.MainDesign;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Designs the mains of one tree from its source outwards. Each starts from the levels that the one before it leaves. */
public final class TreeSearch {
    /** A label may trail the best by what a strong pipe costs over this many shortest reaches. */
    private static final double MARGIN_REACHES = 3;

    /** A main that the usual beam cannot get through is tried with this many lineages, and no margin. */
    private static final int MOST_LINEAGES = 64;

    /** So many outlets of a main are each tried on the start of the mains beyond, over so many shortest reaches. */
    private static final int OUTLETS = 8;

    private static final int LOOK_AHEAD_REACHES = 3;

    /** Lifts beside the best one, which is often just where a pipe beyond would be outgrown. */
    private static final double[] OTHER_LIFTS_M = {0, -0.5, 0.5, -2, 2};

    /** The designs of a tree, by the ids of its mains. */
    public record Found(Map<String, MainDesign> mains) {
        public double cost() {
            return mains.values().stream()
                    .mapToDouble(main -> main.costs().total())
                    .sum();
        }

        public int changesOfPipe() {
            return mains.values().stream()
                    .mapToInt(main -> main.reaches().size() - 1)
                    .sum();
        }

        public int works() {
            return mains.values().stream()
                    .mapToInt(main -> main.stations().size() + main.tanks().size())
                    .sum();
        }
    }

    private final List<MainCostToGo> tree;
    private final Resolution resolution;
    private final double changePenalty;
    private final Runnable poll;
    private final Map<MainCostToGo, BeamSearch> searches = new HashMap<>();

    /**
     * @param tree lists a main before those that it feeds
     * @param changePenalty what a change of pipe must save to be made
     */
    public TreeSearch(List<MainCostToGo> tree, Resolution resolution, double changePenalty, Runnable poll) {
        this.tree = tree;
        this.resolution = resolution;
        this.changePenalty = changePenalty;
        this.poll = poll;
        for (int i = tree.size() - 1; i >= 0; i--) {
            MainCostToGo main = tree.get(i);
            searches.put(main, newSearch(main, shortlist(main.branch), usualBeam(main.branch)));
        }
    }

    /** Throws {@link NoPlanException} if no label gets through some main. */
    public Found run() {
        Map<Branch, Label> outlets = new HashMap<>();
        Map<String, MainDesign> mains = new LinkedHashMap<>();
        for (MainCostToGo costToGo : tree) {
            Branch branch = costToGo.branch;
            Label inlet = branch.parent == null
                    ? new Label(branch.openLevelM(), branch.openLevelM())
                    : Objects.requireNonNull(outlets.get(branch.parent));
            Label outlet = bestOutlet(costToGo, outlets(costToGo, inlet));
            outlets.put(branch, outlet);
            mains.put(branch.main.id(), DesignAssembler.of(branch, outlet, inlet.runningLevelM, inlet.restingLevelM));
        }
        return new Found(mains);
    }

    /** After a run: the steps of a main where the bound takes a tank to cost at most so much more than the best choice. */
    public BitSet likelyTanks(MainCostToGo main, double regret) {
        double[] regrets = search(main).tankRegrets();
        BitSet steps = new BitSet();
        IntStream.range(0, regrets.length)
                .filter(step -> regrets[step] <= regret)
                .forEach(steps::set);
        return steps;
    }

    private List<Label> outlets(MainCostToGo main, Label inlet) {
        Branch branch = main.branch;
        int outlet = main.steps.count + 1;
        List<Label> labels = search(main).run(inlet, outlet, poll);
        Beam wide = new Beam(
                MOST_LINEAGES, Double.POSITIVE_INFINITY, branch.pricing.rules().minReachM());
        if (labels.isEmpty()) {
            labels = newSearch(main, shortlist(branch), wide).run(inlet, outlet, poll);
        }
        if (labels.isEmpty()) {
            labels = newSearch(main, Shortlist.safest(branch), wide).run(inlet, outlet, poll);
        }
        if (labels.isEmpty()) {
            // If this gets through, the obstacle lies beyond, and is named when the search comes to it.
            labels = new BeamSearch(main, Double.NEGATIVE_INFINITY, Shortlist.safest(branch), wide, changePenalty)
                    .run(inlet, outlet, poll);
        }
        if (labels.isEmpty()) {
            throw new NoPlanException(new Obstacle(branch, main.steps).explain(inlet.runningLevelM));
        }
        return labels;
    }

    /** With its last station closed. The bound is at its most hopeful about the first reaches beyond, so those are laid on trial. */
    private Label bestOutlet(MainCostToGo main, List<Label> labels) {
        List<Label> trials = new ArrayList<>();
        for (Label label : labels) {
            for (double otherM : label == labels.get(0) ? OTHER_LIFTS_M : new double[] {0}) {
                Label closed = label.copy();
                closed.closeStation(
                        Math.max(0, Math.min(label.spareLiftM, label.bestSpareLiftM + otherM)),
                        main.branch.stationCost);
                if (trials.size() < OUTLETS && trials.stream().noneMatch(closed::hasLevelsOf)) {
                    trials.add(closed);
                }
            }
        }
        Label best = trials.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (Label trial : main.children.isEmpty() || trials.size() == 1 ? List.<Label>of() : trials) {
            // No trial can do better than its score.
            if (trial.score < least) {
                double score = trial.cost
                        + trial.penalty
                        + main.children.stream()
                                .mapToDouble(child -> lookAhead(child, trial))
                                .sum();
                best = score < least ? trial : best;
                least = Math.min(least, score);
            }
        }
        return best;
    }

    private double lookAhead(MainCostToGo main, Label inlet) {
        double aheadM =
                LOOK_AHEAD_REACHES * Math.max(main.branch.pricing.rules().minReachM(), Sites.APART_M);
        int point = 1;
        while (point <= main.steps.count && main.steps.distancesM[point] < aheadM) {
            point++;
        }
        List<Label> labels = search(main).run(inlet, point, poll);
        return labels.isEmpty() ? Double.POSITIVE_INFINITY : labels.get(0).score;
    }

    private BeamSearch search(MainCostToGo main) {
        return Objects.requireNonNull(searches.get(main));
    }

    private BeamSearch newSearch(MainCostToGo main, List<Pipe> pipes, Beam beam) {
        double beyondM = main.children.stream()
                .mapToDouble(child -> search(child).leastInletLevelM())
                .reduce(Double.NEGATIVE_INFINITY, Math::max);
        return new BeamSearch(main, beyondM, pipes, beam, changePenalty);
    }

    private Beam usualBeam(Branch branch) {
        double minReachM = branch.pricing.rules().minReachM();
        return new Beam(
                resolution.lineages(),
                MARGIN_REACHES
                                * Math.max(minReachM, Sites.APART_M)
                                * branch.usualStrongPipe().costPerM()
                        + 2 * changePenalty,
                minReachM);
    }

    private List<Pipe> shortlist(Branch branch) {
        return Shortlist.of(branch, resolution.headPriceFactor() * branch.stationCost.dearHeadPricePerM());
    }
}
