package io.adutora.engine.terrain;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * Level distances on the WGS 84 ellipsoid between nearby grid positions, whatever the projection.
 *
 * <p>A move of (dx, dy) cells has the squared length E·dx² + 2F·dx·dy + G·dy². The three terms change slowly, so each
 * is fitted as a plane over blocks of about 25 km, which is right to about one part in 100,000.
 */
public final class GroundMetric {
    private static final double EQUATOR_RADIUS_M = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 6.69437999014e-3;
    private static final double BLOCK_SIDE_M = 25_000;
    private static final int MAX_BLOCKS = 16_384;

    /** A value that changes linearly across a block. */
    private record Plane(double atOrigin, double perColumn, double perRow) {
        double at(double x, double y) {
            return atOrigin + perColumn * x + perRow * y;
        }
    }

    private record Block(Plane e, Plane f, Plane g) {}

    private record Terms(double e, double f, double g) {}

    private final Georeference georeference;
    private final int blockShift;
    private final int blocksAcross;
    private final Block[] blocks;
    private double leastE = Double.POSITIVE_INFINITY;
    private double leastG = Double.POSITIVE_INFINITY;
    private double greatestShear;

    GroundMetric(int columns, int rows, Georeference georeference) {
        this.georeference = georeference;
        Terms middle = measure((columns - 1) / 2.0, (rows - 1) / 2.0, 0.5);
        double cellM = Math.sqrt(Math.max(middle.e(), middle.g()));
        int shift = 0;
        while (shift < 16
                && ((2 << shift) * cellM <= BLOCK_SIDE_M
                        || ((columns >> shift) + 1L) * ((rows >> shift) + 1) > MAX_BLOCKS)) {
            shift++;
        }
        blockShift = shift;
        blocksAcross = ((columns - 1) >> shift) + 1;
        blocks = new Block[blocksAcross * (((rows - 1) >> shift) + 1)];
        for (int i = 0; i < blocks.length; i++) {
            int column = (i % blocksAcross) << shift;
            int row = (i / blocksAcross) << shift;
            blocks[i] = fit(
                    column - 0.5, row - 0.5, Math.min(1 << shift, columns - column), Math.min(1 << shift, rows - row));
        }
    }

    /** The squared length of a short move whose middle is at (x, y) on the grid; NaN where it is not on the Earth. */
    public double squaredLengthM2(double x, double y, double dx, double dy) {
        Block block = blocks[((int) (y + 0.5) >> blockShift) * blocksAcross + ((int) (x + 0.5) >> blockShift)];
        return block.e.at(x, y) * dx * dx + 2 * block.f.at(x, y) * dx * dy + block.g.at(x, y) * dy * dy;
    }

    /** The longer side of the cell at a point. */
    public double cellSideM(GridPoint point) {
        return Math.sqrt(
                Math.max(squaredLengthM2(point.x(), point.y(), 1, 0), squaredLengthM2(point.x(), point.y(), 0, 1)));
    }

    /** With {@link #leastCellHeightM}, a rectangular cell on which no move is longer than it is anywhere on the grid. */
    public double leastCellWidthM() {
        return Math.sqrt(leastE * Math.max(0, 1 - greatestShear));
    }

    public double leastCellHeightM() {
        return Math.sqrt(leastG * Math.max(0, 1 - greatestShear));
    }

    private Block fit(double left, double top, int width, int height) {
        double x = left + width / 2.0;
        double y = top + height / 2.0;
        // Gauss points: the plane through them has no mean error on a curved term.
        double dx = width / Math.sqrt(12);
        double dy = height / Math.sqrt(12);
        double reach = Math.min(width, height) / 8.0;
        Terms[] samples = {
            measure(x - dx, y - dy, reach),
            measure(x + dx, y - dy, reach),
            measure(x - dx, y + dy, reach),
            measure(x + dx, y + dy, reach)
        };
        Block block = new Block(
                plane(samples, Terms::e, x, y, dx, dy),
                plane(samples, Terms::f, x, y, dx, dy),
                plane(samples, Terms::g, x, y, dx, dy));
        double e = Double.POSITIVE_INFINITY;
        double g = Double.POSITIVE_INFINITY;
        double f = 0;
        for (int corner = 0; corner < 4; corner++) {
            double cornerX = left + (corner & 1) * width;
            double cornerY = top + (corner >> 1) * height;
            e = Math.min(e, block.e.at(cornerX, cornerY));
            g = Math.min(g, block.g.at(cornerX, cornerY));
            f = Math.max(f, Math.abs(block.f.at(cornerX, cornerY)));
        }
        if (!(e > 0 && g > 0 && f * f < e * g)) {
            // Beside a pole, or off the projection: closed, since no length here could be trusted.
            Plane undefined = new Plane(Double.NaN, 0, 0);
            return new Block(undefined, undefined, undefined);
        }
        leastE = Math.min(leastE, e);
        leastG = Math.min(leastG, g);
        greatestShear = Math.max(greatestShear, f / Math.sqrt(e * g));
        return block;
    }

    private static Plane plane(
            Terms[] samples, ToDoubleFunction<Terms> term, double x, double y, double dx, double dy) {
        double[] v = Arrays.stream(samples).mapToDouble(term).toArray();
        double perColumn = (v[1] - v[0] + v[3] - v[2]) / (4 * dx);
        double perRow = (v[2] - v[0] + v[3] - v[1]) / (4 * dy);
        return new Plane((v[0] + v[1] + v[2] + v[3]) / 4 - perColumn * x - perRow * y, perColumn, perRow);
    }

    private Terms measure(double x, double y, double reachCells) {
        double[] west = geocentricM(x - reachCells, y);
        double[] east = geocentricM(x + reachCells, y);
        double[] north = geocentricM(x, y - reachCells);
        double[] south = geocentricM(x, y + reachCells);
        double e = 0;
        double f = 0;
        double g = 0;
        for (int axis = 0; axis < 3; axis++) {
            double perColumn = (east[axis] - west[axis]) / (2 * reachCells);
            double perRow = (south[axis] - north[axis]) / (2 * reachCells);
            e += perColumn * perColumn;
            f += perColumn * perRow;
            g += perRow * perRow;
        }
        return new Terms(e, f, g);
    }

    private double[] geocentricM(double x, double y) {
        LonLat position = georeference.toLonLat(new GridPoint(x, y));
        double lon = Math.toRadians(position.lon());
        double lat = Math.toRadians(position.lat());
        double sinLat = Math.sin(lat);
        double normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sinLat * sinLat);
        return new double[] {
            normalM * Math.cos(lat) * Math.cos(lon),
            normalM * Math.cos(lat) * Math.sin(lon),
            normalM * (1 - ECCENTRICITY_SQUARED) * sinLat
        };
    }
}
