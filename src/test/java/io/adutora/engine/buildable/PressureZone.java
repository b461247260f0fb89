package io.adutora.engine.buildable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * The pipes from one station or open surface to the next ones. Its one unknown is its <em>boost</em>: the sum of the lifts
 * since the open surface. The rules bound each boost, and the difference between a boost and the one before it. A concave
 * price is least at a vertex of those bounds, where each boost is some zone's bound plus or less a number of full lifts.
 */
final class PressureZone {
    /** The zones of the stations that draw from it. */
    final List<PressureZone> next = new ArrayList<>();

    /** Of the station that starts it, by its lift. */
    private final DoubleUnaryOperator price;

    /** One more boost to try, since a convex price may be least between vertices. */
    private final double trialM;

    double leastM;
    double mostM;

    /** The boosts last tried, and for each the least price of the stations beyond. */
    private double[] boostsM = {};

    private double[] pricesBeyond = {};

    private PressureZone(DoubleUnaryOperator price, double trialM, double leastM, double mostM) {
        this.price = price;
        this.trialM = trialM;
        this.leastM = leastM;
        this.mostM = mostM;
    }

    static PressureZone ofOpenSurface() {
        return new PressureZone(liftM -> 0, 0, 0, 0);
    }

    /** The caller adds it to {@link #next}. */
    PressureZone behindStation(DoubleUnaryOperator stationPrice, double maxLiftM, double trialBoostM) {
        return new PressureZone(stationPrice, trialBoostM, leastM, mostM + maxLiftM);
    }

    boolean isEmpty() {
        return leastM > mostM + Checker.SLACK_M / 4;
    }

    /** Of all the stations behind an open surface. Infinite if no lifts will do. */
    double leastPrice(double maxLiftM) {
        if (next.isEmpty()) {
            return 0;
        }
        DoubleStream.Builder bounds = DoubleStream.builder();
        int zones = addBounds(bounds);
        tabulate(bounds.build().toArray(), Double.isFinite(maxLiftM) ? zones - 1 : 0, maxLiftM, true);
        return pricesBeyond[0];
    }

    private int addBounds(DoubleStream.Builder bounds) {
        bounds.add(leastM).add(mostM).add(trialM);
        int zones = 1;
        for (PressureZone zone : next) {
            zones += zone.addBounds(bounds);
        }
        return zones;
    }

    private void tabulate(double[] boundsM, int mostLifts, double maxLiftM, boolean isOpen) {
        DoubleStream.Builder tried = DoubleStream.builder().add(isOpen ? 0 : leastM);
        for (int lifts = -mostLifts; lifts <= mostLifts && !isOpen; lifts++) {
            for (double boundM : boundsM) {
                double boostM = lifts == 0 ? boundM : boundM + lifts * maxLiftM;
                if (leastM < boostM && boostM <= mostM + Checker.SLACK_M / 4 && Double.isFinite(boostM)) {
                    tried.add(boostM);
                }
            }
        }
        boostsM = tried.build().sorted().distinct().toArray();
        pricesBeyond = new double[boostsM.length];
        for (PressureZone zone : next) {
            zone.tabulate(boundsM, mostLifts, maxLiftM, false);
            for (int i = 0; i < boostsM.length; i++) {
                pricesBeyond[i] += zone.priceAt(zone.cheapest(boostsM[i], maxLiftM), boostsM[i], maxLiftM);
            }
        }
    }

    /** The boost that gave the last {@link #leastPrice}, if the zone before it has the given one. */
    double boostM(double beforeM, double maxLiftM) {
        return boostsM[cheapest(beforeM, maxLiftM)];
    }

    private int cheapest(double beforeM, double maxLiftM) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < boostsM.length; i++) {
            double all = pricesBeyond[i] < least ? priceAt(i, beforeM, maxLiftM) : least;
            if (all < least) {
                least = all;
                best = i;
            }
        }
        return best;
    }

    private double priceAt(int i, double beforeM, double maxLiftM) {
        double liftM = boostsM[i] - beforeM;
        return liftM < 0 || liftM > maxLiftM + Checker.SLACK_M / 4
                ? Double.POSITIVE_INFINITY
                : price.applyAsDouble(liftM) + pricesBeyond[i];
    }
}
