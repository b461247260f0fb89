package io.adutora.engine.region;

/**
 * When a link may be an open-channel sewer.
 *
 * @param maxTrenchM the most that the ground may stand above the straight line between the link's ends
 * @param maxDepthRatio the deepest flow, as a share of the diameter
 */
public record SewerRules(double maxTrenchM, double maxDepthRatio) {
    /** The values of Machado, Porto and Kaviski (2012). */
    public static final SewerRules DEFAULTS = new SewerRules(6, 0.8);
}
