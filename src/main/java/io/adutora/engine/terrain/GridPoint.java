package io.adutora.engine.terrain;

/** A position in cells. The centre of the cell in column c and row r is at x = c, y = r. */
public record GridPoint(double x, double y) {
    public int column() {
        return (int) Math.floor(x + 0.5);
    }

    public int row() {
        return (int) Math.floor(y + 0.5);
    }

    public double cellsTo(GridPoint other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    public GridPoint towards(GridPoint other, double share) {
        return new GridPoint(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** The distance from the line through two other points. */
    public double cellsFromLine(GridPoint from, GridPoint to) {
        return Math.abs((to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x)) / from.cellsTo(to);
    }
}
