package io.adutora.engine.region;

/**
 * When a link may be an open-channel sewer.
 *
 * @param maxTrenchM the most that the ground's heights above and below the straight line between the link's ends may span
 * @param maxDepthRatio the deepest flow, as a share of the diameter
 * @param peakFactor the peak flow over the mean. It sizes nothing, and a sewer that it would overfill gets a warning
 */
public record SewerRules(double maxTrenchM, double maxDepthRatio, double peakFactor) {
    private static final double USUAL_PEAK_FACTOR = 1.8;

    /** The values of Machado, Porto and Kaviski (2012). */
    public static final SewerRules DEFAULTS = new SewerRules(6, 0.8);

    public SewerRules(double maxTrenchM, double maxDepthRatio) {
        this(maxTrenchM, maxDepthRatio, USUAL_PEAK_FACTOR);
    }
}
