package io.adutora.engine.hydraulics;

/**
 * What a main must keep to under the buildable model.
 *
 * @param minPressureM the least running pressure, and the height of an open tank's water above the ground
 * @param surgeFactor a pipe's rating must cover this times its pressure. It is a margin for surge, and no analysis of it
 * @param minReachM the shortest length of one pipe, unless it is the whole main
 */
public record PressureRules(double minPressureM, double surgeFactor, double minReachM) {
    public static final PressureRules DEFAULTS = new PressureRules(5, 1.2, 200);
}
