package io.adutora.engine.route;

import io.adutora.engine.economics.PipeOption;
import org.jspecify.annotations.Nullable;

/**
 * The cost of a route in one kind of pipe, split as a search needs it: a sum along the way, plus a rising function of
 * the <em>need</em>, the height above the source's water at which the grade line must begin.
 */
interface Tariff {
    /** Null when only rates were given. */
    @Nullable
    PipeOption pipe();

    /** The part of a metre's cost that zones multiply. */
    double pipePerM();

    /** The part of a metre's cost that zones leave alone. */
    double runningPerM();

    /** What a capital sum of 1, such as a crossing, counts for. */
    double capitalFactor();

    double frictionMPerM();

    /** The friction that enters the need; 0 where it is charged by the metre instead. */
    double needGradientMPerM();

    double deliveryPressureM();

    double needCost(double needM);

    /** A slope that {@link #needCost} never exceeds from {@code needM} upwards; infinite if there is none. */
    double steepestNeedCost(double needM, double needCost);

    Bill bill(Stretch whole, double needM);

    /** The summed part of a stretch's cost. */
    default double summedCost(double lengthM, double pricedLengthM, double crossingCost) {
        return pipePerM() * pricedLengthM + runningPerM() * lengthM + capitalFactor() * crossingCost;
    }

    default double needM(Stretch whole, EndLevels levels) {
        double deliveryM = levels.endM() + deliveryPressureM() + needGradientMPerM() * whole.lengthM();
        return Math.max(levels.leastNeedM(), Math.max(whole.peakM(), deliveryM) - levels.startM());
    }

    default double cost(Stretch whole, EndLevels levels) {
        return summedCost(whole.lengthM(), whole.pricedLengthM(), whole.crossingCost())
                + needCost(needM(whole, levels));
    }

    /** The costs and heads of a whole route. The grade line starts {@code gradeLineRiseM} above the source's water. */
    record Bill(RouteCosts costs, double pumpHeadM, double gradeLineRiseM) {}
}
