package io.adutora.engine.route;

/** The parts of a route's cost: present values under the life-cycle model, sums a year under annual expense. */
public record RouteCosts(double pipe, double stations, double energy, double crossings) {
    public double total() {
        return pipe + stations + energy + crossings;
    }
}
