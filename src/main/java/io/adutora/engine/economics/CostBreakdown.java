package io.adutora.engine.economics;

/**
 * What one main costs, or several: present values under the life-cycle model, and sums a year under annual expense. A
 * quote counts as pipe. Only the buildable model has tanks and upkeep.
 */
public record CostBreakdown(
        double pipe, double stations, double energy, double crossings, double tanks, double upkeep) {
    public static final CostBreakdown NONE = new CostBreakdown(0, 0, 0, 0);

    /** Under a published model. */
    public CostBreakdown(double pipe, double stations, double energy, double crossings) {
        this(pipe, stations, energy, crossings, 0, 0);
    }

    public double total() {
        return pipe + stations + energy + crossings + tanks + upkeep;
    }

    public CostBreakdown plus(CostBreakdown other) {
        return new CostBreakdown(
                pipe + other.pipe,
                stations + other.stations,
                energy + other.energy,
                crossings + other.crossings,
                tanks + other.tanks,
                upkeep + other.upkeep);
    }

    public CostBreakdown times(double share) {
        return new CostBreakdown(
                share * pipe, share * stations, share * energy, share * crossings, share * tanks, share * upkeep);
    }
}
