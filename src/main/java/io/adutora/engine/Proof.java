package io.adutora.engine;

/**
 * How far a plan can be from the best possible one.
 *
 * @param lowerBound no plan has a smaller objective
 */
public record Proof(double objective, double lowerBound) {
    private static final double OPTIMAL_GAP_PERCENT = 0.01;

    public double gapPercent() {
        return objective > 0 ? 100 * (objective - lowerBound) / objective : 0;
    }

    public boolean isOptimal() {
        return gapPercent() <= OPTIMAL_GAP_PERCENT;
    }
}
