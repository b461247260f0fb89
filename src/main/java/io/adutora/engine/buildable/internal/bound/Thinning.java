package io.adutora.engine.buildable.internal.bound;

/**
 * Replaces a polyline by one with fewer vertices that is nowhere above it, by the cone intersection method of Sklansky and
 * Gonzalez (1980).
 */
final class Thinning {
    /** Each thinning loses a little of the bound, so a polyline may first grow to this many times its wanted size. */
    private static final int GROWTH = 2;

    /** The first tolerance to try is this share of the mean change of cost from one vertex to the next. */
    private static final double FIRST_TOLERANCE = 1.0 / 256;

    private final int wantedSize;
    private final PolylineBuilder thinned = new PolylineBuilder();

    Thinning(int wantedSize) {
        this.wantedSize = wantedSize;
    }

    Polyline of(Polyline line) {
        if (line.size() <= GROWTH * wantedSize) {
            return line;
        }
        double change = 1;
        for (int i = 1; i < line.size(); i++) {
            double own = Math.abs(line.costs[i] - line.costs[i - 1]);
            change += own < Polyline.INFEASIBLE / 2 ? own : 0;
        }
        double tolerance = FIRST_TOLERANCE * change / line.size();
        for (thin(line, tolerance); thinned.size > wantedSize; thin(line, tolerance)) {
            tolerance *= 2;
        }
        return thinned.build();
    }

    private void thin(Polyline line, double tolerance) {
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
