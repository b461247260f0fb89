package io.adutora.engine.buildable;

import io.adutora.engine.Clock;
import io.adutora.engine.Crew;
import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.internal.TreeSolver;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.search.Obstacle;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.DoubleAdder;

/**
 * Designs trees of mains on given routes: the pipe of each reach, where stations and break-pressure tanks stand, and each
 * station's head. Head is carried from one main into the next. The lower bound holds for these routes and this layout,
 * wherever works and changes of pipe are put.
 */
public final class TreeDesigner {
    /** The bound gives up this share for the rounding of its arithmetic. */
    private static final double ROUNDING = 1e-8;

    private TreeDesigner() {}

    /**
     * Takes the mains of any number of trees, in any order. Throws {@link NoPlanException} with the place and the cure if
     * one cannot be built. The time limit stops only the narrowing of the gap: there is always a design.
     */
    public static TreeDesign design(List<TreeMain> mains, BuildablePricing pricing, Effort effort, Progress progress) {
        List<List<Branch>> trees = new ArrayList<>(Branch.trees(mains, pricing));
        trees.stream()
                .flatMap(List::stream)
                .filter(branch -> branch.pipes.isEmpty())
                .findFirst()
                .ifPresent(branch -> {
                    throw new NoPlanException(Obstacle.ofNoPipe(branch));
                });
        // The longest goes first, so that the threads end together.
        trees.sort(Comparator.comparingDouble(tree -> -lengthM(tree)));
        double allM = trees.stream().mapToDouble(TreeDesigner::lengthM).sum();
        DoubleAdder doneM = new DoubleAdder();
        Message stage = Messages.of("design.stage");
        List<TreeSolver.Solved> solved;
        try (Crew crew = new Crew()) {
            Clock clock = new Clock(effort.timeLimit(), crew);
            Runnable poll = () -> {
                if (crew.isDismissed()) {
                    throw new CancellationException();
                }
            };
            solved = crew.run(
                    trees.stream()
                            .<Callable<TreeSolver.Solved>>map(tree -> () -> {
                                TreeSolver.Solved own = new TreeSolver(tree, clock, poll).solve();
                                doneM.add(lengthM(tree));
                                return own;
                            })
                            .toList(),
                    () -> progress.report(doneM.sum() / Math.max(1, allM), stage));
        } catch (IllegalStateException failed) {
            throw failed.getCause() instanceof ExecutionException inWorker
                            && inWorker.getCause() instanceof NoPlanException noPlan
                    ? noPlan
                    : failed;
        }
        Map<String, MainDesign> byId = new HashMap<>();
        solved.forEach(tree -> byId.putAll(tree.design().mains()));
        Map<String, MainDesign> inOrder = new LinkedHashMap<>();
        mains.forEach(main -> inOrder.put(main.id(), Objects.requireNonNull(byId.get(main.id()))));
        return new TreeDesign(
                Collections.unmodifiableMap(inOrder),
                new Proof(
                        inOrder.values().stream()
                                .mapToDouble(main -> main.costs().total())
                                .sum(),
                        (1 - ROUNDING)
                                * solved.stream()
                                        .mapToDouble(TreeSolver.Solved::lowerBound)
                                        .sum()));
    }

    private static double lengthM(List<Branch> tree) {
        return tree.stream().mapToDouble(branch -> branch.profile().lengthM()).sum();
    }
}
