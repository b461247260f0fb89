package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;

/**
 * Carries a cost to go back over one step of pipe: the least, over the head lost, of the pipe and the cost that follows.
 *
 * <p>The class of pipe is set by the higher of the resting level and the running level at the step's end. Without a tank,
 * the true levels are nowhere lower. The share of the step in each band is linear in that level between a few breaks. So
 * a straight piece of the cost that follows becomes the convex hull of two copies of the pipes' hull, one at each of its
 * ends. For each slope of the hull, one end is the better. An edge is drawn where an end is better than both of its
 * neighbours, and a bridge where the better end changes.
 */
final class PipeStep {
    /** Level ground is taken to rise by this, so that the class changes steeply and not at once. */
    private static final double LEAST_RISE_M = 1e-6;

    /** The pipes' hull over a step, laid at one vertex of the cost that follows. */
    private final class Fan {
        private final double[] mixedFrictions = new double[edges + 1];
        private final double[] mixedCosts = new double[edges + 1];
        double[] frictionsMPerM = mixedFrictions;
        double[] costsPerM = mixedCosts;
        double endLevelM;
        double costBeyond;

        double levelM(int vertex) {
            return endLevelM + lengthM * frictionsMPerM[vertex];
        }

        double cost(int vertex) {
            return costBeyond + pricedLengthM * costsPerM[vertex];
        }

        /** Takes the mean of the bands' hulls, by the share of the step that lies in each under a level. */
        void mixFor(double levelM) {
            int band = 0;
            while (band + 1 < bands.length && shareOver(band, levelM) == 1) {
                band++;
            }
            frictionsMPerM = bands[band].frictionsMPerM();
            costsPerM = bands[band].costsPerM();
            for (; band + 1 < bands.length && shareOver(band, levelM) > 0; band++) {
                double share = shareOver(band, levelM);
                PipeHulls.Band weak = bands[band];
                PipeHulls.Band strong = bands[band + 1];
                for (int i = 0; i <= edges; i++) {
                    mixedFrictions[i] =
                            frictionsMPerM[i] + share * (strong.frictionsMPerM()[i] - weak.frictionsMPerM()[i]);
                    mixedCosts[i] = costsPerM[i] + share * (strong.costsPerM()[i] - weak.costsPerM()[i]);
                }
                frictionsMPerM = mixedFrictions;
                costsPerM = mixedCosts;
            }
        }
    }

    private final Steps steps;
    private final PipeHulls.Band[] bands;
    private final double[] headPricesPerM;
    private final double cheapestFrictionMPerM;
    private final int edges;
    private final long allBits;
    private final double[] breaksM;
    private final Fan atRest;
    private final LowerEnvelope envelope = new LowerEnvelope();
    private Fan last;
    private Fan next;
    private double lengthM;
    private double pricedLengthM;
    private double costFactor;
    private double lowGroundM;
    private double highGroundM;

    /** The edges, from bit 1 on, for which the last vertex is better than the one before it. */
    private long lastIsBetter;

    PipeStep(Steps steps, PipeHulls hulls) {
        this.steps = steps;
        bands = hulls.bands.toArray(PipeHulls.Band[]::new);
        headPricesPerM = hulls.headPricesPerM;
        cheapestFrictionMPerM = hulls.cheapestFrictionMPerM;
        edges = headPricesPerM.length;
        allBits = (1L << (edges + 2)) - 1;
        breaksM = new double[2 * bands.length - 1];
        atRest = new Fan();
        last = new Fan();
        next = new Fan();
    }

    /** Up to this pressure, the class costs nothing. */
    double lowestBandM() {
        return bands[0].allowableM();
    }

    double allowableM() {
        return bands[bands.length - 1].allowableM();
    }

    double cheapestFrictionMPerM() {
        return cheapestFrictionMPerM;
    }

    /**
     * Takes the costs that follow the step, with no station in it and with one.
     *
     * @param wantedUpToM no higher running level is of interest
     */
    Polyline before(int step, double restingLevelM, double wantedUpToM, Polyline flowing, Polyline pumping) {
        begin(step);
        double highestM = lowGroundM + allowableM() + MainCostToGo.SLACK_M;
        if (restingLevelM > highestM) {
            return Polyline.EMPTY;
        }
        for (int band = 0; band + 1 < bands.length; band++) {
            breaksM[2 * band] = lowGroundM + bands[band].allowableM();
            breaksM[2 * band + 1] = highGroundM + bands[band].allowableM();
        }
        double setsClassFromM = Math.max(restingLevelM, lowGroundM + bands[0].allowableM());
        breaksM[breaksM.length - 1] = setsClassFromM;
        Arrays.sort(breaksM);
        atRest.mixFor(restingLevelM);
        return sweep(
                envelope.add(pumping)
                        .add(flowing)
                        .buildBetween(Double.NEGATIVE_INFINITY, Math.min(highestM, wantedUpToM)),
                setsClassFromM);
    }

    /** As if any pipe would bear any pressure. */
    Polyline beforeInAnyClass(int step, Polyline beyond) {
        begin(step);
        atRest.mixFor(Double.NEGATIVE_INFINITY);
        return sweep(beyond, Double.POSITIVE_INFINITY);
    }

    private void begin(int step) {
        lengthM = steps.lengthM(step);
        costFactor = steps.costFactor(step);
        pricedLengthM = costFactor * lengthM;
        lowGroundM = steps.lowGroundM(step);
        highGroundM = Math.max(steps.highGroundM(step), lowGroundM + LEAST_RISE_M);
    }

    /** The share of the step in which a level is more than a band bears. */
    private double shareOver(int band, double levelM) {
        double fromM = lowGroundM + bands[band].allowableM();
        double toM = highGroundM + bands[band].allowableM();
        return levelM <= fromM ? 0 : levelM >= toM ? 1 : (levelM - fromM) / (toM - fromM);
    }

    private Polyline sweep(Polyline beyond, double setsClassFromM) {
        if (beyond.size() == 0) {
            return beyond;
        }
        place(last, beyond.levelsM[0], beyond.costs[0], setsClassFromM);
        lastIsBetter = allBits;
        int nextBreak = 0;
        for (int vertex = 1; vertex < beyond.size(); vertex++) {
            for (; nextBreak < breaksM.length && breaksM[nextBreak] < beyond.levelsM[vertex]; nextBreak++) {
                double breakM = breaksM[nextBreak];
                if (breakM > last.endLevelM && breakM >= setsClassFromM) {
                    advanceTo(breakM, beyond.within(vertex, breakM), setsClassFromM);
                }
            }
            advanceTo(beyond.levelsM[vertex], beyond.costs[vertex], setsClassFromM);
        }
        drawEdges(lastIsBetter);
        return envelope.build();
    }

    private void place(Fan fan, double levelM, double costBeyond, double setsClassFromM) {
        fan.endLevelM = levelM;
        fan.costBeyond = costBeyond;
        if (levelM <= setsClassFromM) {
            fan.frictionsMPerM = atRest.frictionsMPerM;
            fan.costsPerM = atRest.costsPerM;
        } else {
            fan.mixFor(levelM);
        }
    }

    private void advanceTo(double levelM, double costBeyond, double setsClassFromM) {
        place(next, levelM, costBeyond, setsClassFromM);
        long nextIsBetter = last.frictionsMPerM == next.frictionsMPerM ? compareAlike() : compareMixed();
        drawEdges(lastIsBetter & ~nextIsBetter);
        for (long changes = (nextIsBetter ^ (nextIsBetter >> 1)) & (allBits >> 1);
                changes != 0;
                changes &= changes - 1) {
            int vertex = Long.numberOfTrailingZeros(changes);
            Fan from = (nextIsBetter >> vertex & 1) == 0 ? last : next;
            Fan to = from == last ? next : last;
            envelope.add(from.levelM(vertex), from.cost(vertex), to.levelM(vertex), to.cost(vertex));
        }
        lastIsBetter = nextIsBetter;
        Fan spare = last;
        last = next;
        next = spare;
    }

    /** Bit 0 is for the hull's end of least friction, one bit follows for each edge, and the last is for its other end. */
    private long compareAlike() {
        double riseM = next.endLevelM - last.endLevelM;
        double saving = last.costBeyond - next.costBeyond;
        if (riseM == 0) {
            return saving > 0 ? allBits : 0;
        }
        int low = 0;
        int high = edges;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (costFactor * headPricesPerM[middle] * riseM < saving) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return allBits & (allBits << (low + 1));
    }

    private long compareMixed() {
        long better =
                next.levelM(0) < last.levelM(0) || (next.levelM(0) == last.levelM(0) && next.cost(0) < last.cost(0))
                        ? 1
                        : 0;
        for (int edge = 0; edge < edges; edge++) {
            if (costFactor * headPricesPerM[edge] * (next.levelM(edge) - last.levelM(edge))
                    < last.cost(edge) - next.cost(edge)) {
                better |= 2L << edge;
            }
        }
        boolean reachesHigher = next.levelM(edges) > last.levelM(edges)
                || (next.levelM(edges) == last.levelM(edges) && next.cost(edges) < last.cost(edges));
        return reachesHigher ? better | (2L << edges) : better;
    }

    private void drawEdges(long bits) {
        for (long left = (bits >> 1) & (allBits >> 2); left != 0; left &= left - 1) {
            int edge = Long.numberOfTrailingZeros(left);
            envelope.add(last.levelM(edge), last.cost(edge), last.levelM(edge + 1), last.cost(edge + 1));
        }
    }
}
