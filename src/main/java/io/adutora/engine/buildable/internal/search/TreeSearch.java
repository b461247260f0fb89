package io.adutora.engine.buildable.internal.search;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.buildable.internal.bound.MainCostToGo;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.design.MainDesign;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Designs the mains of one tree from its source outwards. Each starts from the levels that the one before it leaves. */
public final class TreeSearch {
    private static final int WIDTH = 12;
    private static final int WIDTH_PER_PIPE = 2;

    /** A main that the usual beam cannot get through is tried with one this many times as wide. */
    private static final int WIDENING = 8;

    /** A label may trail the best by what a dear pipe costs over this many shortest reaches. */
    private static final double MARGIN_REACHES = 2;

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
    }

    private final List<MainCostToGo> tree;
    private final Resolution resolution;
    private final Runnable poll;

    /** @param tree lists a main before those that it feeds */
    public TreeSearch(List<MainCostToGo> tree, Resolution resolution, Runnable poll) {
        this.tree = tree;
        this.resolution = resolution;
        this.poll = poll;
    }

    /**
     * Throws {@link NoPlanException} if no label gets through some main.
     *
     * @param changePenalty what a change of pipe must save to be made
     */
    public Found run(double changePenalty) {
        Map<Branch, Label> outlets = new HashMap<>();
        Map<String, MainDesign> mains = new LinkedHashMap<>();
        for (MainCostToGo costToGo : tree) {
            Branch branch = costToGo.branch;
            Label inlet = branch.parent == null
                    ? new Label(branch.openLevelM(), branch.openLevelM())
                    : Objects.requireNonNull(outlets.get(branch.parent));
            Label outlet = search(costToGo, inlet, changePenalty);
            outlets.put(branch, outlet);
            mains.put(branch.main.id(), DesignAssembler.of(branch, outlet, inlet.runningLevelM, inlet.restingLevelM));
        }
        return new Found(mains);
    }

    private Label search(MainCostToGo costToGo, Label inlet, double changePenalty) {
        Branch branch = costToGo.branch;
        double minReachM = branch.pricing.rules().minReachM();
        double dearHeadPricePerM = branch.stationCost.dearHeadPricePerM();
        List<Pipe> pipes = Shortlist.of(branch, 2 * resolution.headPriceFactor() * dearHeadPricePerM);
        double strongPerM = Pipe.hull(branch.pipes, branch.allowableM).stream()
                .min(Comparator.comparingDouble(pipe -> pipe.costPerM(dearHeadPricePerM)))
                .orElseThrow()
                .costPerM();
        double margin = MARGIN_REACHES * Math.max(minReachM, Sites.APART_M) * strongPerM + 2 * changePenalty;
        Beam wide = new Beam(
                WIDENING * WIDTH, WIDENING * WIDTH_PER_PIPE, Double.POSITIVE_INFINITY, pipes.size(), minReachM);

        for (BeamSearch search : List.of(
                new BeamSearch(
                        costToGo,
                        pipes,
                        new Beam(WIDTH, WIDTH_PER_PIPE, margin, pipes.size(), minReachM),
                        changePenalty),
                new BeamSearch(costToGo, pipes, wide, changePenalty),
                new BeamSearch(costToGo, Shortlist.safest(branch), wide, changePenalty))) {
            Optional<Label> outlet = search.run(inlet.runningLevelM, inlet.restingLevelM, poll);
            if (outlet.isPresent()) {
                return outlet.get();
            }
        }
        throw new NoPlanException(new Obstacle(branch, costToGo.steps).explain(inlet.runningLevelM));
    }
}
