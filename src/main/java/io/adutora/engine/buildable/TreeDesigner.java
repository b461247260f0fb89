package io.adutora.engine.buildable;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.internal.ForestSolver;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.search.Obstacle;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.BuildablePricing;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Designs trees of mains on given routes: the pipe of each reach, where stations and break-pressure tanks stand, and each
 * station's head. Head is carried from one main into the next. The lower bound holds for these routes and this layout,
 * wherever works and changes of pipe are put.
 */
public final class TreeDesigner {
    private TreeDesigner() {}

    /**
     * Takes the mains of any number of trees, in any order. Throws {@link NoPlanException} with the place and the cure if
     * one cannot be built. The time limit stops only the narrowing of the gap: the first, coarse design is always made.
     */
    public static TreeDesign design(List<TreeMain> mains, BuildablePricing pricing, Effort effort, Progress progress) {
        List<List<Branch>> trees = Branch.trees(mains, pricing);
        trees.stream()
                .flatMap(List::stream)
                .filter(branch -> branch.pipes.isEmpty())
                .findFirst()
                .ifPresent(branch -> {
                    throw new NoPlanException(Obstacle.ofNoPipe(branch));
                });
        ForestSolver.Solved solved = new ForestSolver(trees, effort, progress).solve();
        Map<String, MainDesign> inOrder = new LinkedHashMap<>();
        mains.forEach(main ->
                inOrder.put(main.id(), Objects.requireNonNull(solved.mains().get(main.id()))));
        double cost = inOrder.values().stream()
                .mapToDouble(main -> main.costs().total())
                .sum();
        return new TreeDesign(Collections.unmodifiableMap(inOrder), new Proof(cost, solved.lowerBound()));
    }
}
