package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One arc's cost as two broken lines over the same flows: an estimate through true samples, for finding plans, and a
 * floor that never falls and is never above the cost, for bounds.
 */
final class CostTable {
    /** Sixteen bins to each doubling, read from the bits of a flow. */
    private static final int BIN_SHIFT = 48;

    private static final int COST = 1;
    private static final int FLOOR = 2;
    private static final int STRIDE = 3;

    /** The flows on the cheap side of each jump in cost, where a divided flow tends to rest. */
    final double[] steps;
    /** The index of the last point. */
    final int last;

    /** Flow, cost and floor of each point side by side, for the search spends most of its time waiting for them. */
    private final double[] points;

    /** The floor before it was kept from falling; empty if the cost never falls. */
    private final double[] closeFloors;

    private final double firstFlow;
    private final double firstCost;
    private final double firstFloor;
    private final double lastFlow;
    private final int firstBin;
    private final int[] pointByBin;

    CostTable(double[] flows, double[] costs, double[] closeFloors, double[] steps) {
        double[] floors = closeFloors.clone();
        for (int i = floors.length - 2; i >= 0; i--) {
            floors[i] = Math.min(floors[i], floors[i + 1]);
        }
        this.closeFloors =
                IntStream.range(1, costs.length).anyMatch(i -> costs[i] < costs[i - 1]) ? closeFloors : new double[0];
        this.steps = steps;
        last = flows.length - 1;
        points = new double[STRIDE * flows.length];
        for (int i = 0; i <= last; i++) {
            points[STRIDE * i] = flows[i];
            points[STRIDE * i + COST] = costs[i];
            points[STRIDE * i + FLOOR] = floors[i];
        }
        boolean level = last == 1 && costs[0] == costs[1] && floors[0] == floors[1];
        firstFlow = flows[level ? 1 : 0];
        firstCost = costs[0];
        firstFloor = floors[0];
        lastFlow = flows[last];
        firstBin = bin(flows[1]);
        pointByBin = new int[bin(lastFlow) - firstBin + 1];
        int point = 0;
        for (int i = 0; i < pointByBin.length; i++) {
            while (bin(flows[point + 1]) < firstBin + i) {
                point++;
            }
            pointByBin[i] = point;
        }
    }

    /** For flows up to a limit, where the floor need not allow for a fall in cost beyond it. */
    CostTable upTo(double limit) {
        if (closeFloors.length == 0 || limit == 0 || limit >= lastFlow) {
            return this;
        }
        int size = pointBelow(limit) + 2;
        return new CostTable(
                IntStream.range(0, size).mapToDouble(this::flowAt).toArray(),
                IntStream.range(0, size)
                        .mapToDouble(point -> points[STRIDE * point + COST])
                        .toArray(),
                Arrays.copyOf(closeFloors, size),
                steps);
    }

    /** Beyond the table, where only an overloaded plan goes, the cost grows with the flow. */
    double estimate(double flow) {
        if (flow <= firstFlow) {
            return firstCost;
        }
        return flow > lastFlow ? points[STRIDE * last + COST] * (1 + flow / lastFlow) / 2 : read(COST, flow);
    }

    double floor(double flow) {
        if (flow <= firstFlow) {
            return firstFloor;
        }
        return flow > lastFlow ? floorAt(last) : read(FLOOR, flow);
    }

    double flowAt(int point) {
        return points[STRIDE * point];
    }

    double floorAt(int point) {
        return points[STRIDE * point + FLOOR];
    }

    /** The index of the last point below the flow; the first if there is none. */
    int pointBelow(double flow) {
        if (flow > lastFlow) {
            return last;
        }
        int point = pointByBin[Math.max(0, bin(flow) - firstBin)];
        while (flowAt(point + 1) < flow) {
            point++;
        }
        return point;
    }

    double greatestCost() {
        return IntStream.rangeClosed(0, last)
                .mapToDouble(point -> points[STRIDE * point + COST])
                .max()
                .orElseThrow();
    }

    boolean isOneWholeNumber() {
        return firstFlow == lastFlow && firstFloor == firstCost && firstCost == Math.rint(firstCost);
    }

    private double read(int column, double flow) {
        int at = STRIDE * pointBelow(flow);
        double share = (flow - points[at]) / (points[at + STRIDE] - points[at]);
        return points[at + column] + share * (points[at + STRIDE + column] - points[at + column]);
    }

    private static int bin(double flow) {
        return (int) (Double.doubleToRawLongBits(flow) >> BIN_SHIFT);
    }
}
