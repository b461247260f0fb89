package io.adutora.engine.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;

/** Samples a cost, halving each range until its floor is close. All arcs halve at the same flows, so pricing can cache. */
final class Tabulator {
    /** A cost that rises faster than this power of the flow is taken to jump. */
    private static final double STEEPEST_EXPONENT = 10;

    /** When it is late, ranges stay about this wide. The floor is still true. */
    private static final double HASTY_WIDTH = 0.25;

    private static final int MOST_NODES_SEARCHED = 40;

    private final FlowCost cost;
    private final double from;
    private final double to;
    private final double tolerance;
    private final BooleanSupplier isLate;
    /** Below these, flows and costs matter too little to be followed as closely. */
    private final double smallFlow;

    private final double smallCost;
    private final DoubleStream.Builder steps = DoubleStream.builder();
    private double[] flows = new double[16];
    private double[] costs = new double[16];
    private double[] floors = new double[16];
    private int size;

    private Tabulator(
            FlowCost cost, double from, double to, double usualFlow, double tolerance, BooleanSupplier isLate) {
        this.isLate = isLate;
        this.smallFlow = Math.min(to, usualFlow) / 16;
        this.cost = cost;
        this.from = from;
        this.to = to;
        this.tolerance = tolerance;
        this.smallCost = cost.at(Math.max(from, smallFlow));
    }

    /** Covers every flow that the arc can carry in a plan, to within {@code tolerance} as a share of the cost, until it is late. */
    static CostTable tabulate(Graph graph, int arc, double tolerance, BooleanSupplier isLate) {
        double leastFlow = graph.split ? 0 : Math.max(graph.demand[graph.head[arc]], graph.leastDemand);
        double to = graph.above(Math.min(graph.most[arc], demandBeyond(graph, arc)));
        if (to <= leastFlow) {
            // It is never laid, but a search may pass through a plan that overloads it.
            return new CostTable(new double[] {0, graph.totalDemand}, new double[2], new double[2], new double[0]);
        }
        return new Tabulator(graph.cost[arc], leastFlow, to, graph.totalDemand / graph.towns, tolerance, isLate)
                .table();
    }

    /** No more can flow on an arc. It spares a thin network most of its tables, and is not worth a long search. */
    private static double demandBeyond(Graph graph, int arc) {
        Set<Integer> reached = new HashSet<>(List.of(graph.tail[arc], graph.head[arc]));
        Deque<Integer> open = new ArrayDeque<>(List.of(graph.head[arc]));
        double demand = 0;
        while (!open.isEmpty() && reached.size() < MOST_NODES_SEARCHED) {
            int node = open.remove();
            demand += graph.demand[node];
            Arrays.stream(graph.outlets[node])
                    .map(next -> graph.head[next])
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return open.isEmpty() ? demand : graph.totalDemand;
    }

    private CostTable table() {
        double start = from > 0 ? from : to * 0x1p-24;
        double startCost = cost.at(start);
        FlowCost.Line whole = cost.floor(from, to);
        if (whole.atStart() == startCost && whole.atEnd() == startCost && cost.at(to) == startCost) {
            addPiece(from, to, startCost, startCost, whole);
        } else {
            if (from == 0) {
                addPiece(0, start, startCost, startCost, cost.floor(0, start));
            }
            for (double low = Math.scalb(1.0, Math.getExponent(start)); low < to; low *= 2) {
                double endCost = cost.at(Math.min(2 * low, to));
                cover(low, 2 * low, Math.max(low, start), startCost, endCost);
                startCost = endCost;
            }
        }

        return new CostTable(
                Arrays.copyOf(flows, size),
                Arrays.copyOf(costs, size),
                Arrays.copyOf(floors, size),
                steps.build().toArray());
    }

    /** Covers the part of a binary cell that lies from {@code start} to the table's end. */
    private void cover(double low, double high, double start, double startCost, double endCost) {
        double end = Math.min(high, to);
        double middle = (low + high) / 2;
        if (middle <= start) {
            cover(middle, high, start, startCost, endCost);
            return;
        }
        if (middle >= end) {
            cover(low, middle, start, startCost, endCost);
            return;
        }
        FlowCost.Line floor = cost.floor(start, end);
        double centre = (start + end) / 2;
        double centreCost = cost.at(centre);
        double centreFloor = (floor.atStart() + floor.atEnd()) / 2;
        double miss =
                Math.max(centreCost - centreFloor, Math.max(startCost - floor.atStart(), endCost - floor.atEnd()));
        double scale = Math.max(smallCost, Math.max(startCost, endCost));
        double width = (end - start) / Math.max(end, smallFlow);
        boolean jumps = Math.abs(endCost - startCost) > STEEPEST_EXPONENT * (end - start) / end * scale;

        if (miss > tolerance * scale
                && width > (jumps ? tolerance / 8 : Math.sqrt(tolerance) / 8)
                && (width > HASTY_WIDTH || !isLate.getAsBoolean())) {
            double middleCost = centre == middle ? centreCost : cost.at(middle);
            cover(low, middle, start, startCost, middleCost);
            cover(middle, high, middle, middleCost, endCost);
            return;
        }
        if (jumps && Math.abs(endCost - startCost) > tolerance * scale) {
            steps.add(endCost > startCost ? start : end);
        }
        addPiece(start, end, startCost, endCost, floor);
    }

    private void addPiece(double start, double end, double startCost, double endCost, FlowCost.Line floor) {
        if (size == 0 || Math.abs(floor.atStart() - floors[size - 1]) > 4 * tolerance * startCost) {
            addPoint(start, startCost, floor.atStart());
        } else {
            floors[size - 1] = Math.min(floors[size - 1], floor.atStart());
        }
        boolean staysLevel = size > 1
                && costs[size - 2] == endCost
                && costs[size - 1] == endCost
                && floors[size - 2] == floor.atEnd()
                && floors[size - 1] == floor.atEnd();
        if (staysLevel) {
            size--;
        }
        addPoint(end, endCost, floor.atEnd());
    }

    private void addPoint(double flow, double sample, double floor) {
        if (size == flows.length) {
            flows = Arrays.copyOf(flows, 2 * size);
            costs = Arrays.copyOf(costs, 2 * size);
            floors = Arrays.copyOf(floors, 2 * size);
        }
        flows[size] = flow;
        costs[size] = sample;
        floors[size++] = floor;
    }
}
