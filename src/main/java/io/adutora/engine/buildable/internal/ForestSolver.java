package io.adutora.engine.buildable.internal;

import io.adutora.engine.Clock;
import io.adutora.engine.Crew;
import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Designs several trees side by side, and gives further passes to those that hold up the gap. The sizes of the passes decide
 * when to stop, so the answer is the same on every machine, unless the time runs out.
 */
public final class ForestSolver {
    /** The simplest design may cost a little more, and is then still within 0.5%. */
    private static final double WANTED_GAP_PERCENT = 0.5 - 100 * TreeSolver.SIMPLER_WITHIN;

    // Sizes of passes. A million takes a second or two.
    /** Made for any tree that is not proven optimal. */
    private static final double SLIGHT_SIZE = 1e4;

    /** Made for any tree over the wanted gap, however little it weighs in the whole. */
    private static final double SMALL_SIZE = 3e5;

    /** Up to this, the last pass is searched again for a simpler design. */
    private static final double SIMPLIFYING_SIZE = 1e6;

    private static final double GREATEST_SIZE = 1e6;
    private static final double GREATEST_SIZE_PER_M = 300;

    /** A gap this wide is worth a pass that is this many times greater still. */
    private static final double WIDE_GAP_PERCENT = 0.9;

    private static final double WIDE_GAP_FACTOR = 8;

    /** What a pass keeps in memory, for each cost that it works out. */
    private static final int BYTES_PER_COST = 30;

    /** The bound gives up this share for the rounding of its arithmetic. */
    private static final double ROUNDING = 1e-8;

    /** The share of the progress bar that is left after each round of passes. */
    private static final double LEFT_AFTER_ROUND = 0.7;

    private final List<TreeSolver> trees;
    private final Effort effort;
    private final Progress progress;
    private double progressLeft = 1;

    /** The designs by the ids of their mains, and a bound on their total. */
    public record Solved(Map<String, MainDesign> mains, double lowerBound) {}

    public ForestSolver(List<List<Branch>> trees, Effort effort, Progress progress) {
        // The longest goes first, so that the threads end together.
        this.trees = trees.stream()
                .map(TreeSolver::new)
                .sorted(Comparator.comparingDouble(tree -> -tree.lengthM))
                .toList();
        this.effort = effort;
        this.progress = progress;
    }

    public Solved solve() {
        try (Crew crew = new Crew()) {
            Clock clock = new Clock(effort.timeLimit(), crew);
            run(crew, trees, tree -> tree.designFirst(stopWhen(crew::isDismissed)));
            for (List<TreeSolver> open = toRefine(crew); !open.isEmpty() && !clock.isUp(); open = toRefine(crew)) {
                run(crew, open, tree -> tree.refine(stopWhen(clock::isUp)));
            }
            run(
                    crew,
                    trees.stream()
                            .filter(tree -> tree.lastSize() <= SIMPLIFYING_SIZE)
                            .toList(),
                    tree -> tree.simplify(stopWhen(clock::isUp)));
        }
        Map<String, MainDesign> mains = new HashMap<>();
        trees.forEach(tree -> mains.putAll(tree.simplest().mains()));
        return new Solved(mains, Math.max(0, (1 - ROUNDING) * whole().lowerBound() - ROUNDING));
    }

    private List<TreeSolver> toRefine(Crew crew) {
        double gapPercent = whole().gapPercent();
        double factor = gapPercent > WIDE_GAP_PERCENT ? WIDE_GAP_FACTOR : 1;
        double byMemory = (double) effort.memoryBytes() / BYTES_PER_COST / Math.min(crew.size, trees.size());
        return trees.stream()
                .filter(tree -> {
                    double size = gapPercent <= WANTED_GAP_PERCENT
                            ? SMALL_SIZE
                            : Math.min(byMemory, factor * (GREATEST_SIZE + GREATEST_SIZE_PER_M * tree.lengthM));
                    Proof proof = tree.proof();
                    return !proof.isOptimal()
                            && tree.nextSize() <= (proof.gapPercent() > WANTED_GAP_PERCENT ? size : SLIGHT_SIZE);
                })
                .toList();
    }

    private Proof whole() {
        List<Proof> proofs = trees.stream().map(TreeSolver::proof).toList();
        return new Proof(
                proofs.stream().mapToDouble(Proof::objective).sum(),
                proofs.stream().mapToDouble(Proof::lowerBound).sum());
    }

    /** Throws the failure of the longest tree that has no design. */
    private void run(Crew crew, List<TreeSolver> some, Consumer<TreeSolver> work) {
        double allM = some.stream().mapToDouble(tree -> tree.lengthM).sum();
        DoubleAdder doneM = new DoubleAdder();
        Message stage = Messages.of("design.stage");
        List<Callable<Optional<NoPlanException>>> tasks = some.stream()
                .<Callable<Optional<NoPlanException>>>map(tree -> () -> {
                    try {
                        work.accept(tree);
                    } catch (NoPlanException noDesign) {
                        return Optional.of(noDesign);
                    } catch (CancellationException stopped) {
                        // The time is up and the tree keeps what it had, or the caller has gone.
                    }
                    doneM.add(tree.lengthM);
                    return Optional.empty();
                })
                .toList();
        crew
                .run(
                        tasks,
                        () -> progress.report(
                                1 - progressLeft * (1 - (1 - LEFT_AFTER_ROUND) * doneM.sum() / Math.max(1, allM)),
                                stage))
                .stream()
                .flatMap(Optional::stream)
                .findFirst()
                .ifPresent(noDesign -> {
                    throw noDesign;
                });
        progressLeft *= LEFT_AFTER_ROUND;
    }

    private static Runnable stopWhen(BooleanSupplier isTime) {
        return () -> {
            if (isTime.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }
}
