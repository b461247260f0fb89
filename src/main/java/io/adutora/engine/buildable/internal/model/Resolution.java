package io.adutora.engine.buildable.internal.model;

import java.util.List;

/**
 * How finely one pass works. The steps at which a tank may well stand are also cut finer after each pass.
 *
 * @param reachParts the bound keeps to the shortest reach to within one of this many parts of it. With 0 it ignores it
 * @param levelStepM what the resting level of pumped water is rounded down to a multiple of
 * @param vertices what a cost to go is thinned to
 * @param headPriceFactor pipes are told apart up to this many times a dear price of head
 * @param lineages how many different places for the last tank or station the search follows at once
 * @param byPipe whether the bound keeps to the shortest reach between single pipes, and not only between weak and strong
 */
public record Resolution(
        int reachParts, double levelStepM, int vertices, double headPriceFactor, int lineages, boolean byPipe) {
    public static final List<Resolution> PASSES = List.of(
            new Resolution(0, 32, 64, 4, 4),
            new Resolution(3, 32, 96, 8, 10),
            new Resolution(8, 16, 128, 16, 16),
            new Resolution(12, 16, 192, 32, 20),
            new Resolution(20, 8, 256, 64, 24));

    private static final double LONGEST_STEP_M = 400;

    /** The steps of a main that has no shortest reach, or a very short one, are cut as if it were this. */
    private static final double LEAST_REACH_M = 100;

    private static final int LEAST_STEPS = 8;
    private static final double CHORD_M = 48;

    private Resolution(int reachParts, double levelStepM, int vertices, double headPriceFactor, int lineages) {
        this(reachParts, levelStepM, vertices, headPriceFactor, lineages, false);
    }

    public Resolution withSinglePipes() {
        return new Resolution(reachParts, levelStepM, vertices, headPriceFactor, lineages, true);
    }

    double maxStepM(double lengthM, double minReachM) {
        double byReachM = reachParts == 0 ? LONGEST_STEP_M : Math.max(minReachM, LEAST_REACH_M) / reachParts;
        return Math.min(Math.min(LONGEST_STEP_M, byReachM), lengthM / (LEAST_STEPS + 2 * reachParts));
    }

    /** The suction levels over which one straight line stands for the cost of a station. */
    public double chordM() {
        return CHORD_M / (2 + reachParts);
    }
}
