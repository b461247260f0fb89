package io.adutora.engine.buildable.internal.bound;

/**
 * Replaces a polyline by one with fewer vertices that is nowhere above it, by the cone intersection method of Sklansky and
 * Gonzalez (1980).
 */
final class Thinning {
    /** Each thinning loses a little of the bound, so a polyline may first grow to this many times its wanted size. */
    private static final int GROWTH = 2;

    /** The first tolerance is this share of the polyline's least cost. */
    private static final double FIRST_TOLERANCE = 1e-9;

    private final int wantedSize;
    private final PolylineBuilder thinned = new PolylineBuilder();

    /** The last that was enough. Neighbouring polylines need much the same. */
    private double tolerance;

    Thinning(int wantedSize) {
        this.wantedSize = wantedSize;
    }

    Polyline of(Polyline line) {
        if (line.size() <= GROWTH * wantedSize) {
            return line;
        }
        tolerance = Math.max(
                tolerance / 4, FIRST_TOLERANCE * (1 + Math.abs(Math.min(line.costs[0], line.costs[line.size() - 1]))));
        for (thin(line); thinned.size > wantedSize; thin(line)) {
            tolerance *= 2;
        }
        return thinned.build();
    }

    private void thin(Polyline line) {
        double fromM = line.levelsM[0];
        double fromCost = line.costs[0];
        thinned.size = 0;
        thinned.push(fromM, fromCost);
        double leastSlope = Double.NEGATIVE_INFINITY;
        double mostSlope = Double.POSITIVE_INFINITY;
        int next = 1;
        while (next < line.size()) {
            double spanM = line.levelsM[next] - fromM;
            double rise = line.costs[next] - fromCost;
            if (spanM == 0) {
                if (rise < 0 || rise > tolerance) {
                    fromCost = line.costs[next];
                    thinned.append(fromM, fromCost);
                }
                next++;
                continue;
            }
            double most = Math.min(mostSlope, rise / spanM);
            double least = Math.max(leastSlope, (rise - tolerance) / spanM);
            if (least <= most) {
                mostSlope = most;
                leastSlope = least;
                next++;
            } else {
                fromCost = Math.min(line.costs[next - 1], fromCost + mostSlope * (line.levelsM[next - 1] - fromM));
                fromM = line.levelsM[next - 1];
                thinned.append(fromM, fromCost);
                leastSlope = Double.NEGATIVE_INFINITY;
                mostSlope = Double.POSITIVE_INFINITY;
            }
        }
        double endM = line.levelsM[line.size() - 1];
        if (endM > fromM) {
            thinned.append(endM, Math.min(line.costs[line.size() - 1], fromCost + mostSlope * (endM - fromM)));
        }
    }
}
