package io.adutora.engine.buildable.internal.model;

/**
 * How finely one pass works.
 *
 * @param levelStepM a tank's level is rounded down to a multiple of this, and no step falls further
 * @param vertices what a cost to go is thinned to
 * @param headPriceFactor pipes are told apart up to this many times a dear price of head
 * @param reachParts the bound keeps to the shortest reach to within one of this many parts of it. With 0 it ignores it
 */
public record Resolution(
        double maxStepM, int leastSteps, double levelStepM, int vertices, double headPriceFactor, int reachParts) {
    public static final Resolution COARSEST = new Resolution(200, 8, 8, 64, 3, 0);
    public static final int WORK_GROWTH = 4;

    public Resolution finer() {
        return new Resolution(
                maxStepM / 2, 2 * leastSteps, levelStepM / 2, vertices * 3 / 2, 2 * headPriceFactor, reachParts);
    }
}
