package io.adutora.engine.region;

/** What one main costs, or several. A quote counts as pipe. */
public record MainCosts(double pipe, double stations, double energy, double crossings) {
    public static final MainCosts NONE = new MainCosts(0, 0, 0, 0);

    public double total() {
        return pipe + stations + energy + crossings;
    }

    public MainCosts plus(MainCosts other) {
        return new MainCosts(
                pipe + other.pipe, stations + other.stations, energy + other.energy, crossings + other.crossings);
    }

    public MainCosts times(double share) {
        return new MainCosts(share * pipe, share * stations, share * energy, share * crossings);
    }
}
