package io.adutora.engine.buildable.internal.bound;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A piecewise-linear cost by running level. Levels never fall from one vertex to the next, and two vertices at one level
 * make a jump. Outside its levels the cost is infinite.
 */
public final class Polyline {
    /** Stands for infinity between two feasible ranges, so that arithmetic needs no special case. */
    public static final double INFEASIBLE = 1e30;

    /** Levels this close together are one. */
    static final double SAME_LEVEL_M = 1e-9;

    /** The two slopes of a straight cost differ by rounding, and one end of a piece with that slope must still count. */
    private static final double SLOPE_MARGIN = 1e-6;

    static final Polyline EMPTY = new Polyline(new double[0], new double[0]);

    final double[] levelsM;
    final double[] costs;

    Polyline(double[] levelsM, double[] costs) {
        this.levelsM = levelsM;
        this.costs = costs;
    }

    static Polyline line(double fromM, double fromCost, double toM, double toCost) {
        return fromM < toM ? new Polyline(new double[] {fromM, toM}, new double[] {fromCost, toCost}) : EMPTY;
    }

    public int size() {
        return levelsM.length;
    }

    public double levelM(int vertex) {
        return levelsM[vertex];
    }

    public double cost(int vertex) {
        return costs[vertex];
    }

    /** Of the piece that ends at a vertex. A jump's is infinite. */
    public double slope(int vertex) {
        return (costs[vertex] - costs[vertex - 1]) / (levelsM[vertex] - levelsM[vertex - 1]);
    }

    /** At a jump, the lower side. */
    public double at(double levelM) {
        int next = firstAbove(levelM - SAME_LEVEL_M);
        if (next == size() || (next == 0 && levelsM[0] > levelM + SAME_LEVEL_M)) {
            return INFEASIBLE;
        }
        double least = next == 0 || levelsM[next] <= levelM ? costs[next] : within(next, levelM);
        for (int i = next; i < size() && levelsM[i] <= levelM + SAME_LEVEL_M; i++) {
            least = Math.min(least, costs[i]);
        }
        return least;
    }

    /**
     * Whether the sum of this cost and a concave one can be least at a vertex.
     *
     * @param leastSlope of that concave cost, per metre
     */
    public boolean mayBeBestTarget(int vertex, double leastSlope, double mostSlope) {
        boolean fallsTo = vertex == 0
                || costs[vertex]
                                - costs[vertex - 1]
                                + (1 - SLOPE_MARGIN) * leastSlope * (levelsM[vertex] - levelsM[vertex - 1])
                        <= 0;
        return fallsTo
                && (vertex + 1 == size()
                        || costs[vertex + 1]
                                        - costs[vertex]
                                        + (1 + SLOPE_MARGIN) * mostSlope * (levelsM[vertex + 1] - levelsM[vertex])
                                >= 0);
    }

    /** The index of the first vertex above a level; the size if there is none. */
    public int firstAbove(double levelM) {
        return firstAbove(levelsM, size(), levelM);
    }

    private static int firstAbove(double[] levelsM, int size, double levelM) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (levelsM[middle] > levelM) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** On the piece that ends at a vertex. */
    double within(int vertex, double levelM) {
        return interpolate(levelsM, costs, vertex, levelM);
    }

    static double interpolate(double[] levelsM, double[] costs, int vertex, double levelM) {
        return levelM == levelsM[vertex]
                ? costs[vertex]
                : costs[vertex - 1]
                        + (costs[vertex] - costs[vertex - 1])
                                * ((levelM - levelsM[vertex - 1]) / (levelsM[vertex] - levelsM[vertex - 1]));
    }

    Polyline between(double lowM, double highM) {
        return size() > 0 && lowM <= levelsM[0] && highM >= levelsM[size() - 1]
                ? this
                : between(levelsM, costs, size(), lowM, highM);
    }

    /** Copies the part of some vertices that lies between two levels. */
    static Polyline between(double[] levelsM, double[] costs, int size, double lowM, double highM) {
        if (size < 2 || Math.max(lowM, levelsM[0]) >= Math.min(highM, levelsM[size - 1])) {
            return EMPTY;
        }
        double fromM = Math.max(lowM, levelsM[0]);
        double toM = Math.min(highM, levelsM[size - 1]);
        int first = firstAbove(levelsM, size, fromM);
        int last = firstAbove(levelsM, size, Math.nextDown(toM));
        double[] ownLevelsM = Arrays.copyOfRange(levelsM, first - 1, last + 1);
        double[] ownCosts = Arrays.copyOfRange(costs, first - 1, last + 1);
        ownLevelsM[0] = fromM;
        ownCosts[0] = interpolate(levelsM, costs, first, fromM);
        ownLevelsM[ownLevelsM.length - 1] = toM;
        ownCosts[ownCosts.length - 1] = interpolate(levelsM, costs, last, toM);
        return new Polyline(ownLevelsM, ownCosts);
    }

    Polyline moved(double byM, double byCost) {
        double[] ownLevelsM = levelsM.clone();
        double[] ownCosts = costs.clone();
        for (int i = 0; i < size(); i++) {
            ownLevelsM[i] += byM;
            ownCosts[i] += byCost;
        }
        return new Polyline(ownLevelsM, ownCosts);
    }

    Polyline plus(Polyline other) {
        if (size() == 0 || other.size() == 0) {
            return EMPTY;
        }
        PolylineBuilder sum = new PolylineBuilder();
        double endM = Math.min(levelsM[size() - 1], other.levelsM[other.size() - 1]);
        for (double fromM = Math.max(levelsM[0], other.levelsM[0]); fromM < endM; ) {
            int own = firstAbove(fromM);
            int its = other.firstAbove(fromM);
            double toM = Math.min(levelsM[own], other.levelsM[its]);
            sum.append(fromM, within(own, fromM) + other.within(its, fromM));
            sum.append(toM, within(own, toM) + other.within(its, toM));
            fromM = toM;
        }
        return sum.build();
    }

    /** The least cost at or under each level, as far as a level at or above its own last. */
    Polyline runningMinimum(double toM) {
        if (size() == 0) {
            return EMPTY;
        }
        PolylineBuilder least = new PolylineBuilder();
        double best = costs[0];
        least.append(levelsM[0], best);
        for (int i = 1; i < size(); i++) {
            if (costs[i] < best) {
                double share = (costs[i - 1] - best) / (costs[i - 1] - costs[i]);
                least.append(Math.min(levelsM[i], levelsM[i - 1] + share * (levelsM[i] - levelsM[i - 1])), best);
                best = costs[i];
                least.append(levelsM[i], best);
            }
        }
        least.append(toM, best);
        return least.build();
    }

    /** This, and then another above a level at or above its own last. */
    Polyline thenFrom(double levelM, Polyline upper) {
        int next = upper.firstAbove(levelM);
        if (next == upper.size()) {
            return this;
        }
        if (next == 0 || size() == 0 || levelsM[size() - 1] < levelM) {
            return new LowerEnvelope()
                    .add(this)
                    .add(upper.between(levelM, Double.POSITIVE_INFINITY))
                    .build();
        }
        PolylineBuilder joined = new PolylineBuilder(size() + 1 + upper.size() - next);
        joined.pushAll(levelsM, costs, 0, size());
        joined.append(levelM, upper.within(next, levelM));
        joined.append(upper.levelsM[next], upper.costs[next]);
        joined.pushAll(upper.levelsM, upper.costs, next + 1, upper.size());
        return joined.build();
    }

    boolean isSameAs(Polyline other) {
        return this == other || (Arrays.equals(costs, other.costs) && Arrays.equals(levelsM, other.levelsM));
    }

    static boolean areSame(Polyline[] some, Polyline[] others) {
        return IntStream.range(0, some.length).allMatch(i -> some[i].isSameAs(others[i]));
    }
}
