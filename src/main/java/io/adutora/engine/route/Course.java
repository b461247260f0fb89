package io.adutora.engine.route;

import java.util.List;

/**
 * What is known of a route before any search: its points, a height that it must reach, and the least length left from
 * each cell. None of it depends on the pipe, so the searches for all diameters share it.
 */
final class Course {
    private final Ground ground;
    private final List<Waypoint> waypoints;
    private final double passM;
    private final double widthM;
    private final double heightM;
    private final double diagonalM;
    private final double[] targetX;
    private final double[] targetY;
    private final double[] leastLegM;

    /** @param passM no higher than the highest cell of any path */
    Course(Ground ground, List<Waypoint> waypoints, double passM) {
        this.ground = ground;
        this.waypoints = waypoints;
        this.passM = passM;
        widthM = ground.grid().metric().leastCellWidthM();
        heightM = ground.grid().metric().leastCellHeightM();
        diagonalM = Math.hypot(widthM, heightM);
        targetX = waypoints.stream().skip(1).mapToDouble(to -> to.point().x()).toArray();
        targetY = waypoints.stream().skip(1).mapToDouble(to -> to.point().y()).toArray();
        leastLegM = new double[legs()];
        for (int leg = 0; leg < legs(); leg++) {
            leastLegM[leg] = Double.POSITIVE_INFINITY;
            for (Waypoint.Anchor anchor : waypoints.get(leg).anchors()) {
                double throughM = anchor.fromWaypoint().lengthM() + leastLeftM(leg, anchor.cell());
                leastLegM[leg] = Math.min(leastLegM[leg], throughM);
            }
        }
    }

    Ground ground() {
        return ground;
    }

    List<Waypoint> waypoints() {
        return waypoints;
    }

    int legs() {
        return targetX.length;
    }

    double passM() {
        return passM;
    }

    double leastLegM(int leg) {
        return leastLegM[leg];
    }

    /** No path from the cell to the end of its leg is shorter: the level eight-direction distance to its anchors. */
    double leastLeftM(int leg, int cell) {
        double across = Math.floor(Math.abs(Cells.column(cell) - targetX[leg]));
        double down = Math.floor(Math.abs(Cells.row(cell) - targetY[leg]));
        return across > down
                ? down * diagonalM + (across - down) * widthM
                : across * diagonalM + (down - across) * heightM;
    }
}
