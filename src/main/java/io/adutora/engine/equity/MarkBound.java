package io.adutora.engine.equity;

import io.adutora.engine.Clock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * A true lower bound, by halving boxes of marks. In a box each house takes its least score on any manifold, and the tank's
 * limit on each manifold is relaxed by a Lagrange multiplier. Across the village the marks also set a least draw, for
 * which the multiplier is negative.
 */
final class MarkBound {
    /** One manifold's ranges of marks, and the least that each house scores there. */
    private final class Side {
        final double plainLowM;
        final double plainHighM;
        final double boostedLowM;
        final double boostedHighM;
        final double[] scores = new double[model.houses];

        Side(double plainLowM, double plainHighM, double boostedLowM, double boostedHighM) {
            this.plainLowM = Math.max(plainLowM, boostedLowM);
            this.plainHighM = Math.min(plainHighM, boostedHighM + model.maxHeadM);
            this.boostedLowM = Math.max(boostedLowM, plainLowM - model.maxHeadM);
            this.boostedHighM = Math.min(boostedHighM, plainHighM);
            for (int house = 0; house < scores.length; house++) {
                scores[house] =
                        model.least(house, this.plainLowM, this.plainHighM, this.boostedLowM, this.boostedHighM);
            }
        }

        double widthM() {
            return Math.max(plainHighM - plainLowM, boostedHighM - boostedLowM);
        }

        List<Side> halves() {
            double plainM = (plainLowM + plainHighM) / 2;
            double boostedM = (boostedLowM + boostedHighM) / 2;
            return plainHighM - plainLowM >= boostedHighM - boostedLowM
                    ? List.of(
                            new Side(plainLowM, plainM, boostedLowM, boostedHighM),
                            new Side(plainM, plainHighM, boostedLowM, boostedHighM))
                    : List.of(
                            new Side(plainLowM, plainHighM, boostedLowM, boostedM),
                            new Side(plainLowM, plainHighM, boostedM, boostedHighM));
        }
    }

    private record Box(List<Side> sides, double bound) {}

    private static final double NARROWEST_M = 1e-7;
    private static final double ROUNDING_M = 1e-10;
    private static final int BYTES_PER_HALVING = 400;

    private final Scores model;
    /** Many boxes share a side, so each is halved once. */
    private final Map<Side, List<Side>> halves = new HashMap<>();

    private final double allDrawM;

    MarkBound(Scores model) {
        this.model = model;
        allDrawM = Arrays.stream(model.drawM).sum();
    }

    /** No design scores less than the result, which is at most {@code known}. */
    double raise(double known, int halvings, long memoryBytes, Clock clock) {
        long mostHalved = memoryBytes / (2L * Double.BYTES * model.houses + BYTES_PER_HALVING);
        double highestM =
                Math.max(model.lowestMarkM, Arrays.stream(model.bareM).max().orElseThrow() + model.maxHeadM);
        Side whole = new Side(model.lowestMarkM, highestM, model.lowestMarkM - model.maxHeadM, highestM);
        Queue<Box> open = new PriorityQueue<>(Comparator.comparingDouble(Box::bound));
        open.add(new Box(Collections.nCopies(model.manifolds, whole), 0));
        for (int i = 0;
                i < halvings && halves.size() < mostHalved && !open.isEmpty() && !(i % 64 == 63 && clock.isUp());
                i++) {
            Box box = open.element();
            int widest = 0;
            for (int manifold = 1; manifold < model.manifolds; manifold++) {
                widest = box.sides().get(manifold).widthM()
                                > box.sides().get(widest).widthM()
                        ? manifold
                        : widest;
            }
            if (box.sides().get(widest).widthM() < NARROWEST_M || box.bound() > known * (1 - 1e-6)) {
                break;
            }
            open.remove();
            for (Side half : halves.computeIfAbsent(box.sides().get(widest), Side::halves)) {
                List<Side> sides = new ArrayList<>(box.sides());
                sides.set(widest, half);
                double bound = Math.max(box.bound(), bound(sides));
                if (bound < known) {
                    open.add(new Box(sides, bound));
                }
            }
        }
        return (open.isEmpty() ? known : Math.min(known, open.element().bound())) * (1 - 1e-9);
    }

    private double bound(List<Side> sides) {
        double lowestM = Double.NEGATIVE_INFINITY;
        for (Side side : sides) {
            // Manifolds are alike, so only one order of their marks is needed.
            lowestM = Math.max(lowestM, side.plainLowM);
            if (lowestM > side.plainHighM) {
                return Double.POSITIVE_INFINITY;
            }
        }
        double[] leastDrawM = new double[model.manifolds];
        double[] mostDrawM = new double[model.manifolds];
        double roomM = 0;
        double neededM = 0;
        for (int manifold = 0; manifold < model.manifolds; manifold++) {
            mostDrawM[manifold] = model.roomM(sides.get(manifold).plainHighM);
            if (model.acrossVillage) {
                narrowDraws(sides, manifold, leastDrawM, mostDrawM);
            }
            if (leastDrawM[manifold] > mostDrawM[manifold]) {
                return Double.POSITIVE_INFINITY;
            }
            roomM += mostDrawM[manifold];
            neededM += leastDrawM[manifold];
        }
        if (roomM < allDrawM || neededM > allDrawM) {
            return Double.POSITIVE_INFINITY;
        }
        double[] tolls = new double[model.manifolds];
        double sum = 0;
        for (int manifold = 0; manifold < tolls.length; manifold++) {
            tolls[manifold] = toll(sides, manifold, tolls, mostDrawM[manifold]);
            if (tolls[manifold] == 0 && leastDrawM[manifold] > 0) {
                tolls[manifold] = -rebate(sides, manifold, tolls, leastDrawM[manifold]);
            }
            sum -= tolls[manifold] * (tolls[manifold] < 0 ? leastDrawM[manifold] : mostDrawM[manifold]);
        }
        for (int house = 0; house < model.houses; house++) {
            sum += leastElsewhere(sides, house, -1, tolls);
        }
        return sum;
    }

    /** The draws add up to a known sum, so each is the mean draw plus how far its plain mark is above their mean. */
    private void narrowDraws(List<Side> sides, int manifold, double[] leastDrawM, double[] mostDrawM) {
        Side own = sides.get(manifold);
        double leastM = allDrawM;
        double mostM = allDrawM;
        for (int other = 0; other < sides.size(); other++) {
            if (other != manifold) {
                leastM += own.plainLowM - sides.get(other).plainHighM;
                mostM += own.plainHighM - sides.get(other).plainLowM;
            }
        }
        leastM = Math.max(0, leastM / sides.size()) - ROUNDING_M;
        mostM = Math.min(mostDrawM[manifold], mostM / sides.size()) + ROUNDING_M;
        double unitM = model.drawUnitM;
        leastDrawM[manifold] = unitM > 0 ? unitM * Math.ceil(leastM / unitM) - ROUNDING_M : leastM;
        mostDrawM[manifold] = unitM > 0 ? unitM * Math.floor(mostM / unitM) + ROUNDING_M : mostM;
    }

    /** The price on a manifold's draw at which enough houses would rather leave it. */
    private double toll(List<Side> sides, int manifold, double[] tolls, double mostDrawM) {
        double[] own = sides.get(manifold).scores;
        double overM = -mostDrawM;
        if (overM + allDrawM <= 0 || sides.size() == 1) {
            return 0;
        }
        Ranking stayers = new Ranking(model.houses);
        for (int house = 0; house < own.length; house++) {
            double gain = leastElsewhere(sides, house, manifold, tolls) - own[house];
            if (gain > 0 && model.drawM[house] > 0) {
                stayers.add(house, gain / model.drawM[house]);
                overM += model.drawM[house];
            }
        }
        for (int house : overM > 0 ? stayers.leastFirst() : new int[0]) {
            overM -= model.drawM[house];
            if (overM <= 0) {
                return (leastElsewhere(sides, house, manifold, tolls) - own[house]) / model.drawM[house];
            }
        }
        return 0;
    }

    /** The rebate on a manifold's draw at which enough houses would rather join it. */
    private double rebate(List<Side> sides, int manifold, double[] tolls, double leastDrawM) {
        double[] own = sides.get(manifold).scores;
        double lackM = leastDrawM;
        Ranking joiners = new Ranking(model.houses);
        for (int house = 0; house < own.length; house++) {
            double loss = own[house] - leastElsewhere(sides, house, manifold, tolls);
            if (loss <= 0) {
                lackM -= model.drawM[house];
            } else if (model.drawM[house] > 0) {
                joiners.add(house, loss / model.drawM[house]);
            }
        }
        for (int house : lackM > 0 ? joiners.leastFirst() : new int[0]) {
            lackM -= model.drawM[house];
            if (lackM <= 0) {
                return (own[house] - leastElsewhere(sides, house, manifold, tolls)) / model.drawM[house];
            }
        }
        return 0;
    }

    private double leastElsewhere(List<Side> sides, int house, int barred, double[] tolls) {
        double least = Double.POSITIVE_INFINITY;
        for (int manifold = 0; manifold < tolls.length; manifold++) {
            double score = sides.get(manifold).scores[house] + tolls[manifold] * model.drawM[house];
            least = manifold != barred && score < least ? score : least;
        }
        return least;
    }
}
