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
}
