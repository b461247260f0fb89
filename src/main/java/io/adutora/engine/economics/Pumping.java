package io.adutora.engine.economics;

/**
 * The pumping that one main needs: equal stations in series, or none. Head, power and costs are those of all together.
 */
public record Pumping(int stations, double headM, double powerKw, double stationCost, double energyCost) {
    public static final Pumping NONE = new Pumping(0, 0, 0, 0, 0);

    public double cost() {
        return stationCost + energyCost;
    }
}
