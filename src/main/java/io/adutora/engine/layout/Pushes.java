package io.adutora.engine.layout;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Chooses how much flow to push round a traced cycle, and which edge then leaves the tree. */
final class Pushes {
    double amount;
    int leaving;

    private final Graph graph;
    private final CostTable[] tables;
    private final Basis basis;
    private final SplittableRandom random;

    Pushes(Graph graph, CostTable[] tables, Basis basis, SplittableRandom random) {
        this.graph = graph;
        this.tables = tables;
        this.basis = basis;
        this.random = random;
    }

    /** False if the cycle offers no move. */
    boolean choose() {
        if (!graph.split) {
            return moveBranch();
        }
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> moveBranch();
            case 3, 4 -> pushUntilBlocked();
            case 5, 6 -> pushToAStep();
            default -> nudge();
        };
    }

    /** Empties an edge above the entering one's end. All beyond it gets the new feed, and the edges between turn round. */
    private boolean moveBranch() {
        int candidates = basis.entering;
        if (!graph.split && candidates > 0 && basis.cycle[candidates - 1] >= graph.links) {
            candidates--;
        }
        if (candidates == 0) {
            return false;
        }
        leaving = random.nextBoolean() ? 0 : random.nextInt(candidates);
        amount = -flowAlong(leaving);
        return amount >= 0;
    }

    /** As far as the first edge that empties or fills. One that is there already leaves the tree at no cost. */
    private boolean pushUntilBlocked() {
        amount = Double.POSITIVE_INFINITY;
        int first = random.nextInt(basis.cycleSize);
        for (int i = 0; i < basis.cycleSize; i++) {
            int place = (first + i) % basis.cycleSize;
            double flow = flowAlong(place);
            int arc = basis.arcOf(basis.cycle[place], basis.direction[place]);
            double room = flow < 0 ? -flow : arc == Graph.NONE ? 0 : Math.max(0, graph.most[arc] - flow);
            if (room < amount) {
                amount = room;
                leaving = place;
            }
        }
        return true;
    }

    /** Until one edge rests at a limit, or beside a jump in its cost. */
    private boolean pushToAStep() {
        leaving = random.nextInt(basis.cycleSize);
        double flow = flowAlong(leaving);
        int arc = basis.arcOf(basis.cycle[leaving], flow < 0 ? -basis.direction[leaving] : basis.direction[leaving]);
        if (arc == Graph.NONE) {
            return false;
        }
        double[] steps = tables[arc].steps;
        int found = Arrays.binarySearch(steps, Math.abs(flow));
        int next = found >= 0 ? found + (flow < 0 ? -1 : 1) * random.nextInt(2) : -found - (flow < 0 ? 2 : 1);
        double target = next >= 0 && next < steps.length && random.nextInt(4) > 0
                ? graph.exact(steps[next])
                : random.nextBoolean() ? graph.least[arc] : graph.most[arc];
        amount = flow < 0 ? -flow - target : target - flow;
        return amount >= 0;
    }

    /** By any amount, for the balance that rising unit costs strike between limits. */
    private boolean nudge() {
        leaving = basis.entering;
        double flow = Math.abs(flowAlong(random.nextInt(basis.cycleSize)));
        amount = graph.exact(Math.scalb(flow * random.nextDouble(), -random.nextInt(10)));
        return amount > 0;
    }

    private double flowAlong(int place) {
        return basis.direction[place] * basis.flow[basis.cycle[place]];
    }
}
