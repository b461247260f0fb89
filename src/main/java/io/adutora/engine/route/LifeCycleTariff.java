package io.adutora.engine.route;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;

/** Pipe, station and discounted energy, with a grade line that must clear the ground all the way. */
record LifeCycleTariff(MainPricing pricing, double flowM3s, PipeOption pipe) implements Tariff {
    @Override
    public double pipePerM() {
        return pipe.pricePerM();
    }

    @Override
    public double runningPerM() {
        return 0;
    }

    @Override
    public double capitalFactor() {
        return 1;
    }

    @Override
    public double frictionMPerM() {
        return pipe.frictionMPerM();
    }

    @Override
    public double needGradientMPerM() {
        return pipe.frictionMPerM();
    }

    @Override
    public double deliveryPressureM() {
        return pricing.hydraulics().deliveryPressureM();
    }

    @Override
    public double needCost(double needM) {
        double powerKw = powerKw(needM);
        return pricing.stationCost(powerKw) + pricing.energyCost(powerKw);
    }

    @Override
    public double steepestNeedCost(double needM, double needCost) {
        double exponent = pricing.prices().stationByCv().exponent();
        // The cost jumps where gravity ends. Beyond that, a concave curve is steepest where it starts.
        if (needM <= 0 || exponent > 1) {
            return Double.POSITIVE_INFINITY;
        }
        double energyCost = pricing.energyCost(powerKw(needM));
        return (energyCost + exponent * (needCost - energyCost))
                / pricing.hydraulics().pumpHeadM(needM);
    }

    @Override
    public Bill bill(Stretch whole, double needM) {
        double powerKw = powerKw(needM);
        RouteCosts costs = new RouteCosts(
                pipePerM() * whole.pricedLengthM(),
                pricing.stationCost(powerKw),
                pricing.energyCost(powerKw),
                whole.crossingCost());
        return new Bill(costs, pricing.hydraulics().pumpHeadM(needM), needM);
    }

    private double powerKw(double needM) {
        return pricing.hydraulics().powerKw(flowM3s, pricing.hydraulics().pumpHeadM(needM));
    }
}
