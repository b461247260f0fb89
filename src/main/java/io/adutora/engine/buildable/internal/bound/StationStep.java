package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.StationCost;

/**
 * Carries a cost to go back over a station: the least, over its lift, of the station and the cost that follows. The floor
 * of a station's cost is concave, so the best lift is the greatest, or ends at a vertex of the cost that follows.
 */
final class StationStep {
    private final StationCost cost;
    final double maxLiftM;
    private final double leastSlope;
    private final double mostSlope;
    private final LowerEnvelope envelope = new LowerEnvelope();

    /** The suction levels over which one chord stands for the floor. */
    private final double chordM;

    StationStep(StationCost cost, double maxLiftM, double chordM) {
        this.maxLiftM = maxLiftM;
        this.cost = cost;
        this.chordM = chordM;
        leastSlope = cost.leastFloorSlope();
        mostSlope = cost.mostFloorSlope();
    }

    /** With one station, for suction levels in a range. */
    Polyline beforeOne(Polyline beyond, double lowM, double highM) {
        int chords = (int) Math.ceil((highM - lowM) / chordM);
        for (int chord = 0; chord < chords; chord++) {
            addLifts(
                    beyond,
                    lowM + (highM - lowM) * chord / chords,
                    chord + 1 == chords ? highM : lowM + (highM - lowM) * (chord + 1) / chords);
        }
        return envelope.add(beyond.between(lowM + maxLiftM, highM + maxLiftM).moved(-maxLiftM, cost.floor(maxLiftM)))
                .build();
    }

    /** With one station or more, each of which draws from a level in the range. */
    Polyline beforeAny(Polyline beyond, double lowM, double highM) {
        Polyline several = beforeMoreThan(1, beyond, lowM, highM, highM + maxLiftM);
        Polyline one = beforeOne(beyond, lowM, highM);
        return several.size() == 0 ? one : envelope.add(one).add(several).build();
    }

    /**
     * Under the cost of lifting further than some stations can, to a level no higher than {@code topM}. That takes those at
     * their greatest lift and one more, and the rest of the lift costs at least the floor's least slope.
     */
    Polyline beforeMoreThan(int stations, Polyline beyond, double lowM, double highM, double topM) {
        double fullLiftM = stations * maxLiftM;
        Polyline targets = beyond.between(lowM + fullLiftM, topM);
        if (targets.size() == 0) {
            return targets;
        }
        // By vertex: the best of it and all above it, from the level that the full stations would reach.
        double[] least = new double[targets.size()];
        least[targets.size() - 1] = targets.costs[targets.size() - 1];
        for (int i = targets.size() - 2; i >= 0; i--) {
            least[i] = Math.min(
                    targets.costs[i], least[i + 1] + leastSlope * (targets.levelsM[i + 1] - targets.levelsM[i]));
        }
        double works = stations * cost.floor(maxLiftM) + cost.floor(0);
        double fromM = lowM;
        for (int i = 0; i < targets.size(); i++) {
            double toM = targets.levelsM[i] - fullLiftM;
            envelope.add(fromM, works + least[i] + leastSlope * (toM - fromM), toM, works + least[i]);
            fromM = Math.max(fromM, toM);
        }
        return envelope.buildBetween(lowM, highM);
    }

    private void addLifts(Polyline beyond, double lowM, double highM) {
        double bestAtLow = Polyline.INFEASIBLE;
        double bestAtHigh = Polyline.INFEASIBLE;
        for (int i = beyond.firstAbove(lowM); i < beyond.size() && beyond.levelsM[i] < highM + maxLiftM; i++) {
            if (beyond.mayBeBestTarget(i, leastSlope, mostSlope)) {
                double targetM = beyond.levelsM[i];
                double fromM = Math.max(lowM, targetM - maxLiftM);
                double toM = Math.min(highM, targetM);
                double atFrom = beyond.costs[i] + cost.floor(targetM - fromM);
                double atTo = beyond.costs[i] + cost.floor(targetM - toM);
                double slope = (bestAtHigh - bestAtLow) / (highM - lowM);
                if (atFrom < bestAtLow + slope * (fromM - lowM) || atTo < bestAtLow + slope * (toM - lowM)) {
                    envelope.add(fromM, atFrom, toM, atTo);
                    if (fromM == lowM && toM == highM && atFrom + atTo < bestAtLow + bestAtHigh) {
                        bestAtLow = atFrom;
                        bestAtHigh = atTo;
                    }
                }
            }
        }
    }
}
