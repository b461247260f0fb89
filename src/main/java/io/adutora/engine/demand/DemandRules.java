package io.adutora.engine.demand;

import org.jspecify.annotations.Nullable;

/**
 * How people become a flow.
 *
 * @param perCapitaLpd litres a person a day; null to go by the size of the town
 */
public record DemandRules(@Nullable Double perCapitaLpd) {
    public static final double PEAK_DAY_FACTOR = 1.2;
    public static final double RETURN_FACTOR = 0.8;

    private static final double SECONDS_PER_DAY = 86_400;

    public double perCapitaLpd(double population) {
        return perCapitaLpd != null ? perCapitaLpd : population < 1000 ? 100 : population <= 5000 ? 120 : 150;
    }

    /** The flow while pumping that delivers the water of the busiest day. */
    public double supplyLps(double population, double peakDayFactor, double pumpingHoursPerDay) {
        return meanLps(population) * peakDayFactor * 24 / pumpingHoursPerDay;
    }

    /** The mean flow of sewage, given the share of the water that returns. */
    public double sewageLps(double population, double returnFactor) {
        return meanLps(population) * returnFactor;
    }

    private double meanLps(double population) {
        return population * perCapitaLpd(population) / SECONDS_PER_DAY;
    }
}
