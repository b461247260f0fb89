package io.adutora.engine.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.algorithm.locate.PointOnGeometryLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Location;

/** The zones about one small square of cells, and the toll on each move that starts there. */
final class ZoneBlock {
    /** @param factor the mean cost factor along the move; infinite if any of it is forbidden */
    record Toll(double factor, double crossingCost) {
        static final Toll NONE = new Toll(1, 0);

        boolean isForbidden() {
            return factor == Double.POSITIVE_INFINITY;
        }
    }

    record Area(String id, PointOnGeometryLocator locator, double factor) {
        boolean covers(double x, double y) {
            return locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
        }
    }

    /** A piece of an area's outline, or of a line that costs {@code crossingCost} to cross. */
    record Edge(Coordinate from, Coordinate to, double crossingCost) {
        boolean meets(Envelope box) {
            return new RectangleLineIntersector(box).intersects(from, to);
        }
    }

    static final ZoneBlock OPEN = uniform(1.0);

    private final int side;
    private final List<Edge> edges;
    private final List<Area> areas;
    private final Toll plainToll;
    private final @Nullable Toll[] stepTolls;
    private final @Nullable Boolean[] forbiddenCentres;

    private ZoneBlock(int side, List<Edge> edges, List<Area> areas, Toll plainToll) {
        this.side = side;
        this.edges = edges;
        this.areas = areas;
        this.plainToll = plainToll;
        this.stepTolls = new Toll[side * side * Cells.DIRECTIONS];
        this.forbiddenCentres = new Boolean[side * side];
    }

    static ZoneBlock uniform(Double factor) {
        return new ZoneBlock(0, List.of(), List.of(), new Toll(factor, 0));
    }

    static ZoneBlock mixed(int side, List<Edge> edges, List<Area> areas) {
        return new ZoneBlock(side, edges, areas, Toll.NONE);
    }

    /** The highest factor among the areas that cover a point, or 1 if none does. */
    static double factorAt(List<Area> areas, double x, double y) {
        double highest = 0;
        for (Area area : areas) {
            if (area.factor() > highest && area.covers(x, y)) {
                highest = area.factor();
            }
        }
        return highest > 0 ? highest : 1;
    }

    /** An allowance, counting a toll of its own for every other step. */
    long bytes() {
        return stepTolls.length * 20L;
    }

    /** True only if that holds for the cells beside the block too. */
    boolean forbidsNothing() {
        return side == 0 && !plainToll.isForbidden();
    }

    boolean forbidsCentre(int column, int row) {
        if (side == 0) {
            return plainToll.isForbidden();
        }
        int index = cellIndex(column, row);
        Boolean forbidden = forbiddenCentres[index];
        if (forbidden == null) {
            forbidden = factorAt(areas, column, row) == Double.POSITIVE_INFINITY;
            forbiddenCentres[index] = forbidden;
        }
        return forbidden;
    }

    /** The toll from a cell's centre to its neighbour's. */
    Toll stepToll(int column, int row, int direction) {
        if (side == 0) {
            return plainToll;
        }
        int index = cellIndex(column, row) * Cells.DIRECTIONS + direction;
        Toll toll = stepTolls[index];
        if (toll == null) {
            toll = toll(column, row, column + Cells.dx(direction), row + Cells.dy(direction));
            stepTolls[index] = toll;
        }
        return toll;
    }

    Toll toll(double fromX, double fromY, double toX, double toY) {
        if (side == 0) {
            return plainToll;
        }
        Coordinate from = new Coordinate(fromX, fromY);
        Coordinate to = new Coordinate(toX, toY);
        List<Double> cuts = new ArrayList<>(List.of(1.0));
        double crossingCost = 0;
        for (Edge edge : edges) {
            if (Envelope.intersects(from, to, edge.from(), edge.to()) && crosses(from, to, edge)) {
                crossingCost += edge.crossingCost();
                cuts.add(shareToEdge(from, to, edge));
            }
        }
        Collections.sort(cuts);
        double factor = 0;
        double done = 0;
        for (double cut : cuts) {
            if (cut > done) {
                double middle = (done + cut) / 2;
                factor +=
                        (cut - done) * factorAt(areas, fromX + (toX - fromX) * middle, fromY + (toY - fromY) * middle);
                done = cut;
            }
        }
        return factor == 1 && crossingCost == 0 ? Toll.NONE : new Toll(factor, crossingCost);
    }

    private int cellIndex(int column, int row) {
        return (row & (side - 1)) * side + (column & (side - 1));
    }

    /**
     * Ties are settled as if the whole route were shifted by a hair. So a path that stops on a line, runs along it or
     * passes through one of its vertices pays exactly once when it ends up on the other side.
     */
    private static boolean crosses(Coordinate from, Coordinate to, Edge edge) {
        return sideOf(edge.from(), edge.to(), from, 1) != sideOf(edge.from(), edge.to(), to, 1)
                && sideOf(from, to, edge.from(), -1) != sideOf(from, to, edge.to(), -1);
    }

    private static int sideOf(Coordinate a, Coordinate b, Coordinate point, int shift) {
        int side = Orientation.index(a, b, point);
        return side != 0 ? side : shift * (int) Math.signum(a.y != b.y ? a.y - b.y : b.x - a.x);
    }

    private static double shareToEdge(Coordinate from, Coordinate to, Edge edge) {
        double edgeX = edge.to().x - edge.from().x;
        double edgeY = edge.to().y - edge.from().y;
        double share = ((edge.from().x - from.x) * edgeY - (edge.from().y - from.y) * edgeX)
                / ((to.x - from.x) * edgeY - (to.y - from.y) * edgeX);
        return share > 0 ? Math.min(share, 1) : 0;
    }
}
