package io.adutora.engine.economics;

/**
 * What the buildable model prices and the published ones leave out.
 *
 * @param stationFixedCost of any pumping station, on top of its price by power
 * @param tankCost of a break-pressure tank
 * @param pipeUpkeepRate a year, as a fraction of the price of the pipes
 * @param worksUpkeepRate a year, as a fraction of the price of the stations and tanks
 */
public record WorksPrices(double stationFixedCost, double tankCost, double pipeUpkeepRate, double worksUpkeepRate) {
    /** Planning assumptions, in Brazilian reais of October 2023. */
    public static final WorksPrices DEFAULTS = new WorksPrices(250_000, 200_000, 0.005, 0.02);
}
