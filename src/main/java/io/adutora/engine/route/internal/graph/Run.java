package io.adutora.engine.route.internal.graph;

import io.adutora.engine.design.internal.RequiredHead;
import io.adutora.engine.route.internal.cost.Stretch;
import io.adutora.engine.route.internal.water.LevelWater;
import io.adutora.engine.route.internal.zones.ZonePatch;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.Terrain;
import java.util.Arrays;

/**
 * A straight piece of route, with the ground sampled wherever it crosses a row or column of cell centres. Between two
 * neighbouring centres it is exactly an arc of the graph.
 */
public final class Run {
    /** Intersections this close together are one: the run passes through a centre or a corner. */
    private static final double SAME_PLACE_CELLS = 1e-9;

    /** Points at a quarter and three quarters of a step. Its middle may be the corner of four cells. */
    private static final double[] WATER_SAMPLE_SHARES = {0.25, 0.75};

    // Offsets of the lines through cell centres, and of those between cells.
    private static final double CENTRE_LINES = 0;
    private static final double EDGE_LINES = 0.5;

    private final GridPoint from;
    private final GridPoint to;
    private final double[] shares;
    private final double[] distancesM;
    private final double[] heightsM;
    private final double[] costFactors;
    private double pricedLengthM;
    private double crossingCost;
    private boolean clear;
    private boolean tooSteep;

    public Run(Ground ground, GridPoint from, GridPoint to) {
        this.from = from;
        this.to = to;
        shares = gridIntersections(CENTRE_LINES);
        distancesM = new double[shares.length];
        heightsM = new double[shares.length];
        costFactors = new double[shares.length];
        clear = crossesOnlyOpenCells(ground);
        if (clear) {
            sample(ground);
        }
    }

    /** Whether a pipe may be laid here. If not, the run's figures mean nothing. */
    public boolean isAllowed() {
        return clear && !tooSteep;
    }

    /** Whether it keeps off voids, high ground and forbidden zones, however steep it is. */
    public boolean isClear() {
        return clear;
    }

    public GridPoint from() {
        return from;
    }

    public GridPoint to() {
        return to;
    }

    public int samples() {
        return shares.length;
    }

    public GridPoint pointAt(int sample) {
        return sample == shares.length - 1 ? to : from.towards(to, shares[sample]);
    }

    public double distanceM(int sample) {
        return distancesM[sample];
    }

    public double heightM(int sample) {
        return heightsM[sample];
    }

    /** What zones multiply the price of pipe by, on the step that ends at a sample. */
    public double costFactor(int sample) {
        return costFactors[sample];
    }

    public double lengthM() {
        return distancesM[shares.length - 1];
    }

    public double crossingCost() {
        return crossingCost;
    }

    public Stretch stretch(double gradientMPerM) {
        double peakM = Double.NEGATIVE_INFINITY;
        for (int i = 1; i < shares.length; i++) {
            peakM = Math.max(peakM, RequiredHead.upstreamLevelM(heightsM[i], distancesM[i], gradientMPerM));
        }
        return new Stretch(lengthM(), pricedLengthM, crossingCost, peakM);
    }

    /** The length that lies on water. */
    public double lengthOnM(LevelWater water) {
        double crossedM = 0;
        for (int i = 1; i < samples(); i++) {
            for (double share : WATER_SAMPLE_SHARES) {
                GridPoint point = pointAt(i - 1).towards(pointAt(i), share);
                crossedM += water.covers(point.column(), point.row()) ? (distanceM(i) - distanceM(i - 1)) / 2 : 0;
            }
        }
        return crossedM;
    }

    private void sample(Ground ground) {
        Terrain terrain = ground.terrain();
        GridPoint last = from;
        heightsM[0] = terrain.interpolatedHeightM(from.x(), from.y());
        for (int i = 1; i < shares.length && clear; i++) {
            GridPoint here = pointAt(i);
            heightsM[i] = terrain.interpolatedHeightM(snapped(here.x()), snapped(here.y()));
            double dx = here.x() - last.x();
            double dy = here.y() - last.y();
            double levelSquaredM2 =
                    ground.grid().metric().squaredLengthM2(last.x() + dx / 2, last.y() + dy / 2, dx, dy);
            double riseM = heightsM[i] - heightsM[i - 1];
            double lengthM = Math.sqrt(levelSquaredM2 + riseM * riseM);
            ZonePatch.MoveCost moveCost =
                    ground.zonesAt(last.column(), last.row()).moveCost(last.x(), last.y(), here.x(), here.y());
            distancesM[i] = distancesM[i - 1] + lengthM;
            costFactors[i] = moveCost.factor();
            pricedLengthM += lengthM * moveCost.factor();
            crossingCost += moveCost.crossingCost();
            clear = lengthM >= 0 && heightsM[i] <= ground.ceilingM() && !moveCost.isForbidden();
            tooSteep |= ground.isTooSteep(riseM, levelSquaredM2);
            last = here;
        }
    }

    private static double snapped(double cells) {
        double whole = Math.rint(cells);
        return Math.abs(cells - whole) < SAME_PLACE_CELLS ? whole : cells;
    }

    private boolean crossesOnlyOpenCells(Ground ground) {
        double[] edges = gridIntersections(EDGE_LINES);
        int column = from.column();
        int row = from.row();
        for (int i = 1; i < edges.length; i++) {
            GridPoint inside = from.towards(to, (edges[i - 1] + edges[i]) / 2);
            if (ground.blocks(inside.column(), inside.row())) {
                return false;
            }
            boolean throughCorner = inside.column() != column && inside.row() != row;
            if (throughCorner && ground.blocks(inside.column(), row) && ground.blocks(column, inside.row())) {
                return false;
            }
            column = inside.column();
            row = inside.row();
        }
        return !ground.blocks(from.column(), from.row()) && !ground.blocks(to.column(), to.row());
    }

    /** The shares of the way, from 0 to 1, at which x or y passes a whole number plus {@code offset}. */
    private double[] gridIntersections(double offset) {
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double cells = Math.abs(dx) + Math.abs(dy);
        if (cells == 0) {
            return new double[] {0};
        }
        double[] found = new double[(int) cells + 4];
        int count = 1;
        double same = SAME_PLACE_CELLS / cells;
        double lineX = firstLine(from.x(), dx, offset);
        double lineY = firstLine(from.y(), dy, offset);
        while (true) {
            double shareX = dx == 0 ? 1 : (lineX - from.x()) / dx;
            double shareY = dy == 0 ? 1 : (lineY - from.y()) / dy;
            double share = Math.min(shareX, shareY);
            if (share >= 1 - same) {
                break;
            }
            if (share > found[count - 1] + same) {
                found[count++] = share;
            }
            if (shareX <= shareY) {
                lineX += Math.signum(dx);
            } else {
                lineY += Math.signum(dy);
            }
        }
        found[count++] = 1;
        return Arrays.copyOf(found, count);
    }

    private static double firstLine(double start, double change, double offset) {
        return offset + (change > 0 ? Math.floor(start - offset) + 1 : Math.ceil(start - offset) - 1);
    }
}
