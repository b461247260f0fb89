package io.adutora.engine.design;

/**
 * An open tank on a main, from which the grade line starts again.
 *
 * @param levelM its water, above the ground at the start of the main
 * @param cost to build it
 */
public record BreakPressureTank(Profile.Point at, double levelM, double cost) {}
