package io.adutora.engine.layout;

import io.adutora.engine.Clock;
import io.adutora.engine.Crew;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Finds the cheapest layout, and a true lower bound. It stops at a proof or at the time limit, and uses every core. With
 * the same seed and number of cores it repeats itself, unless the time limit cuts in.
 *
 * <p>A solver keeps its cost tables, so that the same arcs can be solved again under tighter limits. It serves one thread.
 */
public final class LayoutSolver {
    /** Enough for a first plan, where the dynamic programme will price every flow exactly. */
    private static final double ROUGH_TOLERANCE = 0.05;

    private final LayoutProblem problem;
    private final long seed;
    private final long memoryBytes;
    private final Map<Boolean, CostTable[]> tablesBySplit = new HashMap<>();

    public LayoutSolver(LayoutProblem problem, long seed, long memoryBytes) {
        this.problem = problem;
        this.seed = seed;
        this.memoryBytes = memoryBytes;
    }

    public Outcome solve(Duration timeLimit, Progress progress) {
        return solve(1, List.of(), timeLimit, progress);
    }

    /**
     * Solves with each root's most cut to a share of what the problem gives it.
     *
     * @param known layouts of the same problem to start from
     */
    public Outcome solve(double rootShare, List<Layout> known, Duration timeLimit, Progress progress) {
        Graph graph = graph(rootShare, problem.splitFlows());
        if (graph.totalDemand == 0) {
            double[] none = new double[graph.arcs];
            return outcome(
                    graph,
                    Plan.of(graph, none, null),
                    problem.roots().stream().anyMatch(LayoutProblem.Root::required)
                                    || !problem.required().isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : 0);
        }
        List<Outcome.Shortage> shortages = Throughput.shortages(graph);
        if (!shortages.isEmpty()) {
            return new Outcome.Lacking(shortages);
        }
        try (Crew crew = new Crew()) {
            Clock clock = new Clock(timeLimit, crew);
            List<double[]> starts =
                    new ArrayList<>(known.stream().map(LayoutSolver::flowsOf).toList());
            CostTable[] tables = tables(graph.split, crew, clock, progress);
            if (graph.split) {
                // Starting from the best undivided plan, dividing can only gain.
                Clock half = new Clock(timeLimit.dividedBy(2), crew);
                Search undivided = new Search(
                        graph(rootShare, false),
                        tables(false, crew, clock, progress),
                        crew,
                        half,
                        seed,
                        memoryBytes,
                        progress.part(0, 0.5));
                undivided.run();
                starts.add(undivided.best().flows.clone());
            }
            Search search = new Search(graph, tables, crew, clock, seed, memoryBytes, progress);
            starts.forEach(search::consider);
            double bound = search.run();
            return outcome(graph, search.best(), bound);
        }
    }

    /** The least share of the roots' limits at which the demands could be met if flows divided freely. */
    public double leastRootShare() {
        double low = 0;
        double high = 1;
        while (high - low > 1e-9 * high && high > Double.MIN_NORMAL) {
            double middle = (low + high) / 2;
            if (!Throughput.shortages(graph(middle, true)).isEmpty()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    private Graph graph(double rootShare, boolean split) {
        if (!(rootShare > 0 && rootShare <= 1)) {
            throw new IllegalArgumentException("The share must be above 0 and at most 1");
        }
        List<LayoutProblem.Root> roots = problem.roots().stream()
                .map(root ->
                        new LayoutProblem.Root(root.least(), root.most() * rootShare, root.required(), root.cost()))
                .toList();
        return new Graph(new LayoutProblem(problem.demands(), roots, problem.arcs(), split, problem.required()));
    }

    private CostTable[] tables(boolean split, Crew crew, Clock clock, Progress progress) {
        return tablesBySplit.computeIfAbsent(split, unused -> tabulate(graph(1, split), crew, clock, progress));
    }

    /** Small problems get tables fine enough for a proof. Large ones have gaps that dwarf a coarser table's. */
    private static CostTable[] tabulate(Graph graph, Crew crew, Clock clock, Progress progress) {
        double tolerance =
                SubsetProgram.isQuick(graph) ? ROUGH_TOLERANCE : Math.max(4e-5, Math.min(0.02, 4e-7 * graph.arcs));
        CostTable[] tables = new CostTable[graph.arcs];
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> worker = () -> {
            for (int arc = next.getAndIncrement();
                    arc < graph.arcs && !crew.isDismissed();
                    arc = next.getAndIncrement()) {
                tables[arc] =
                        Tabulator.tabulate(graph, arc, tolerance, () -> clock.shareUsed() > 0.5 || crew.isDismissed());
            }
            return true;
        };
        crew.run(Collections.nCopies(crew.size, worker), () -> progress.report(clock.shareUsed(), "Pricing the links"));
        return tables;
    }

    private static double[] flowsOf(Layout layout) {
        return Stream.concat(layout.arcFlows().stream(), layout.rootFlows().stream())
                .mapToDouble(flow -> flow)
                .toArray();
    }

    private static Outcome outcome(Graph graph, Plan plan, double bound) {
        List<Double> arcFlows =
                Arrays.stream(plan.flows, 0, graph.links).boxed().toList();
        List<Double> rootFlows =
                Arrays.stream(plan.flows, graph.links, graph.arcs).boxed().toList();
        return plan.isFeasible() && bound < Double.POSITIVE_INFINITY
                ? new Outcome.Found(new Layout(arcFlows, rootFlows, new Proof(plan.cost, Math.min(plan.cost, bound))))
                : new Outcome.Missed(bound == Double.POSITIVE_INFINITY, arcFlows, rootFlows);
    }
}
