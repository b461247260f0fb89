package io.adutora.engine.route;

import io.adutora.engine.terrain.GroundMetric;
import io.adutora.engine.terrain.TileSource;

/** The steps out of one cell. It is reused from cell to cell, so that a search allocates nothing as it goes. */
final class Steps {
    private static final int SIDE = TileSource.SIDE;

    private final Ground ground;
    private final GroundMetric metric;
    private final float[] neighbourM = new float[Cells.DIRECTIONS];
    private int column;
    private int row;
    private float hereM;
    private ZonePatch zones = ZonePatch.OPEN;
    private double lengthM;
    private ZonePatch.Toll toll = ZonePatch.Toll.NONE;

    Steps(Ground ground) {
        this.ground = ground;
        this.metric = ground.grid().metric();
    }

    void standOn(int cell) {
        column = Cells.column(cell);
        row = Cells.row(cell);
        hereM = ground.terrain().heightM(column, row);
        zones = ground.zonesAt(column, row);
        int x = column % SIDE;
        int y = row % SIDE;
        if (zones.forbidsNothing() && x > 0 && y > 0 && x < SIDE - 1 && y < SIDE - 1) {
            // The usual case, and much the quickest: all eight neighbours are in one tile.
            float[] tile = ground.terrain().tileAt(column, row);
            for (int direction = 0; direction < Cells.DIRECTIONS; direction++) {
                float heightM = tile[(y + Cells.dy(direction)) * SIDE + x + Cells.dx(direction)];
                neighbourM[direction] = heightM <= ground.ceilingM() ? heightM : Float.NaN;
            }
        } else {
            for (int direction = 0; direction < Cells.DIRECTIONS; direction++) {
                neighbourM[direction] = ground.openHeightM(column + Cells.dx(direction), row + Cells.dy(direction));
            }
        }
    }

    /** Whether the neighbour is open, and not reached by squeezing between two closed cells. */
    boolean leadsToOpenCell(int direction) {
        return !Float.isNaN(neighbourM[direction])
                && ((direction & 1) == 0
                        || !Float.isNaN(neighbourM[direction - 1])
                        || !Float.isNaN(neighbourM[(direction + 1) & 7]));
    }

    /** Measures the step to an open cell, for {@link #lengthM} and {@link #summedCost}; false if it is not allowed. */
    boolean take(int direction) {
        int dx = Cells.dx(direction);
        int dy = Cells.dy(direction);
        double levelSquaredM2 = metric.squaredLengthM2(column + dx * 0.5, row + dy * 0.5, dx, dy);
        double riseM = (double) neighbourM[direction] - hereM;
        lengthM = Math.sqrt(levelSquaredM2 + riseM * riseM);
        toll = zones.stepToll(column, row, direction);
        return lengthM > 0 && !toll.isForbidden() && !ground.isTooSteep(riseM, levelSquaredM2);
    }

    float heightM(int direction) {
        return neighbourM[direction];
    }

    double lengthM() {
        return lengthM;
    }

    double summedCost(Tariff tariff) {
        return tariff.summedCost(lengthM, lengthM * toll.factor(), toll.crossingCost());
    }
}
