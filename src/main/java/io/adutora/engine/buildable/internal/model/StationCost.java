package io.adutora.engine.buildable.internal.model;

import io.adutora.engine.economics.BuildablePricing;
import java.util.Arrays;

/** What a station on one main costs by its lift, with its energy and upkeep, and a concave floor under that cost. */
public final class StationCost {
    /** More than from the lowest level that we accept to the highest. */
    private static final double HIGHEST_LIFT_M = 25_000;

    private static final int INTERVALS = 512;

    /** A lift at which the fixed part of the cost still counts. */
    private static final double SMALL_LIFT_M = 10;

    private static final double USUAL_LIFT_M = 120;

    public final double maxLiftM;

    private final BuildablePricing pricing;
    private final double flowM3s;

    /** At lifts that grow with the square of the index, because the cost bends most where it starts. */
    private final double[] costs = new double[INTERVALS + 1];

    private final double[] floors;

    public StationCost(BuildablePricing pricing, double flowM3s) {
        this.pricing = pricing;
        this.flowM3s = flowM3s;
        maxLiftM = Math.min(
                HIGHEST_LIFT_M,
                pricing.hydraulics().maxPumpHeadM() - pricing.hydraulics().localLossesM());
        Arrays.setAll(costs, i -> exact(liftM(i)));
        floors = pricing.prices().stationByCv().exponent() <= 1 ? costs : lineUnderConvexCost();
    }

    public double exact(double liftM) {
        return pricing.station(flowM3s, liftM + pricing.hydraulics().localLossesM())
                .total();
    }

    /** Read from a table, for comparing choices. */
    public double about(double liftM) {
        return read(costs, liftM);
    }

    /** Concave and not negative, so stations that share a lift cost no less than the floor of the whole lift. */
    public double floor(double liftM) {
        return read(floors, liftM);
    }

    public double leastFloorSlope() {
        return (floors[INTERVALS] - floors[INTERVALS - 1]) / (maxLiftM - liftM(INTERVALS - 1));
    }

    public double mostFloorSlope() {
        return (floors[1] - floors[0]) / liftM(1);
    }

    /** What a metre of head costs where a station must be built for little. Wider pipe is seldom worth much more. */
    public double dearHeadPricePerM() {
        return exact(SMALL_LIFT_M) / SMALL_LIFT_M;
    }

    /** A convex cost lies above its tangents. This is the last, up to a usual lift, that is not negative at no lift. */
    private double[] lineUnderConvexCost() {
        double slope = 0;
        double atNoLift = costs[0];
        for (int i = 1; i <= INTERVALS && liftM(i) <= USUAL_LIFT_M; i++) {
            double powerKw = pricing.hydraulics()
                    .powerKw(flowM3s, liftM(i) + pricing.hydraulics().localLossesM());
            double energy = pricing.forSearch().energyCost(powerKw);
            double byPower = costs[i] - energy - pricing.station(flowM3s, 0).total();
            double ownSlope = (energy + pricing.prices().stationByCv().exponent() * byPower)
                    / (liftM(i) + pricing.hydraulics().localLossesM());
            if (costs[i] >= ownSlope * liftM(i)) {
                slope = ownSlope;
                atNoLift = costs[i] - ownSlope * liftM(i);
            }
        }
        double[] line = new double[INTERVALS + 1];
        for (int i = 0; i <= INTERVALS; i++) {
            line[i] = atNoLift + slope * liftM(i);
        }
        return line;
    }

    private double read(double[] table, double liftM) {
        double place = Math.max(0, liftM) / maxLiftM * INTERVALS * INTERVALS;
        int i = Math.min(INTERVALS - 1, (int) Math.sqrt(place));
        return table[i] + (table[i + 1] - table[i]) * (place - i * i) / (2 * i + 1);
    }

    private double liftM(int index) {
        return maxLiftM * index * index / (INTERVALS * INTERVALS);
    }
}
