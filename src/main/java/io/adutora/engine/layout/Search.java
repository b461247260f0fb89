package io.adutora.engine.layout;

import io.adutora.engine.Clock;
import io.adutora.engine.Crew;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs annealing and the branch and bound side by side, in rounds. A round's tasks have fixed amounts of work and are
 * merged in a fixed order, so the clock decides only when to stop.
 */
final class Search {
    /** Work is counted in rough nanoseconds. */
    private static final long FIRST_ROUND_WORK = 1_000_000;

    private static final long GREATEST_ROUND_WORK = 100_000_000;

    private static final int BRANCHES_DEALT = 8;
    private static final int BYTES_PER_BRANCH = 400;

    private final Graph graph;
    private final CostTable[] tables;
    private final Crew crew;
    private final Clock clock;
    private final Progress progress;
    private final long memoryBytes;
    private final SplittableRandom random;
    private final Improver improver;
    private final Goal goal;
    private final List<Prover> provers = new ArrayList<>();
    private final List<Explorer> explorers;
    private final Queue<Branch> open = new PriorityQueue<>(Prover.BY_BOUND);
    private double droppedBound = Double.POSITIVE_INFINITY;
    private Plan best;

    Search(Graph graph, CostTable[] tables, Crew crew, Clock clock, long seed, long memoryBytes, Progress progress) {
        this.graph = graph;
        this.tables = tables;
        this.crew = crew;
        this.clock = clock;
        this.progress = progress;
        this.memoryBytes = memoryBytes;
        random = new SplittableRandom(seed);
        improver = new Improver(graph, tables, clock);
        goal = new Goal(tables, graph.split);
        explorers = Stream.generate(() -> new Explorer(improver, random.split()))
                .limit(2L * crew.size)
                .toList();
        best = alone(() -> improver.first(random));
    }

    Plan best() {
        return best;
    }

    void consider(double[] flows) {
        best = best.mergedWith(Plan.of(graph, flows, best));
    }

    /** Returns the lower bound, which is infinite if no plan exists. */
    double run() {
        long proverCount = Math.min(crew.size, memoryBytes / 2 / Math.max(1, Ascent.bytes(graph)));
        for (int i = 0; i < proverCount; i++) {
            provers.add(new Prover(graph, tables, improver, goal, clock, random.split()));
        }
        open.add(Branch.whole(cheapestFeeds()));
        double exactWork = SubsetProgram.work(graph, memoryBytes / 2);
        double spent = 0;
        double spentUntilProof = Double.POSITIVE_INFINITY;
        double spentAtLastGain = 0;
        for (long work = FIRST_ROUND_WORK; !clock.isUp(); work = Math.min(GREATEST_ROUND_WORK, work * 3 / 2)) {
            if (exactWork < Double.POSITIVE_INFINITY && (SubsetProgram.isQuick(graph) || spent > exactWork / 4)) {
                return solveExactly();
            }
            Plan before = best;
            round(work, 1 - (spentAtLastGain + 1) / (spent + 1));
            spent += work;
            spentAtLastGain = best.isBetterThan(before) ? spent : spentAtLastGain;
            if (best.isFeasible() && new Proof(best.cost, bound()).isOptimal()) {
                spentUntilProof = Math.min(spentUntilProof, spent);
            }
            // Within the gap that counts as optimal there may still be a cheaper plan, which is worth as long again.
            if (isExhausted() || spent > 2 * spentUntilProof + 20 * FIRST_ROUND_WORK) {
                break;
            }
        }
        return bound();
    }

    private double solveExactly() {
        SubsetProgram program = new SubsetProgram(graph);
        if (!alone(() -> program.fill(clock))) {
            return bound();
        }
        program.bestFlows().ifPresent(this::consider);
        return best.isFeasible() ? best.cost : Double.POSITIVE_INFINITY;
    }

    /** The longer annealing has found nothing, the more of it starts afresh, and the more work the proof gets. */
    private void round(long work, double spentSinceGain) {
        for (int i = 0; i < BRANCHES_DEALT * provers.size() && !open.isEmpty(); i++) {
            provers.get(i % provers.size()).waiting.add(open.remove());
        }
        Plan known = best;
        List<Callable<Plan>> tasks = new ArrayList<>();
        List<Prover> busy = provers.stream().filter(Prover::isBusy).toList();
        busy.forEach(prover -> tasks.add(() -> prover.work(known, busy.size() < crew.size ? 2 * work : work)));
        int annealers = busy.size() < crew.size ? 2 * (crew.size - busy.size()) : crew.size;
        long each = spentSinceGain > 0.9 && busy.size() == crew.size ? work / 2 : work;
        double[] shares = provers.isEmpty() ? new double[0] : provers.get(0).lastShares();
        for (int i = 0; i < annealers; i++) {
            SplittableRandom own = random.split();
            Explorer explorer = explorers.get(i);
            boolean explores = spentSinceGain > (i == 0 ? 0.6 : 0.1);
            tasks.add(() -> explores ? explorer.work(each, shares) : improver.improve(known, each, own));
        }
        for (Plan found : crew.run(tasks, this::report)) {
            best = best.mergedWith(found);
        }
        for (Prover prover : provers) {
            open.addAll(prover.waiting);
            prover.waiting.clear();
        }
        fitInMemory();
    }

    /** The branches that will wait longest lose their tolls, and if need be are given up with their bound. */
    private void fitInMemory() {
        long tollBytes = 4L * graph.origin * graph.towns;
        long mostWithTolls = Math.max(2, memoryBytes / 4 / tollBytes);
        long mostBranches = Math.max(2, memoryBytes / 8 / (BYTES_PER_BRANCH + graph.arcs / 4));
        if (open.size() <= Math.min(mostWithTolls, mostBranches)) {
            return;
        }
        long withTolls = open.stream().map(Branch::tolls).distinct().count();
        if (withTolls > mostWithTolls || open.size() > mostBranches) {
            List<Branch> sorted = open.stream().sorted(Prover.BY_BOUND).toList();
            open.clear();
            for (Branch branch : sorted) {
                if (sorted.size() > mostBranches && open.size() >= mostBranches / 2) {
                    droppedBound = Math.min(droppedBound, branch.bound());
                } else {
                    open.add(
                            open.size() < mostWithTolls / 2
                                    ? branch
                                    : branch.startingFrom(sorted.get(0).tolls()));
                }
            }
        }
    }

    private boolean isExhausted() {
        return leastOpenBound() >= goal.cutoff(best);
    }

    private double leastOpenBound() {
        double least = Math.min(
                droppedBound,
                open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound());
        return provers.stream().mapToDouble(Prover::bound).reduce(least, Math::min);
    }

    private double bound() {
        return isExhausted() && !best.isFeasible()
                ? Double.POSITIVE_INFINITY
                : goal.provenBound(leastOpenBound(), best);
    }

    /** The bound that needs no search: each town with a demand has at least one feed. */
    private double cheapestFeeds() {
        return IntStream.range(0, graph.towns)
                .filter(town -> graph.demand[town] > 0)
                .mapToDouble(town -> Arrays.stream(graph.feeds[town])
                        .mapToDouble(arc -> tables[arc].floorAt(0))
                        .min()
                        .orElse(0))
                .sum();
    }

    private <T> T alone(Callable<T> task) {
        return crew.runOne(task, this::report);
    }

    private void report() {
        progress.report(clock.shareUsed(), "Searching for the cheapest layout");
    }
}
