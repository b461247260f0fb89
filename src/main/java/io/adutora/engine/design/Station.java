package io.adutora.engine.design;

/**
 * A pumping station on a main.
 *
 * @param liftM how far it raises the grade line
 * @param pumpHeadM that, with its local losses
 * @param powerKw 0 under annual expense, which prices head and not power
 * @param cost to build it
 */
public record Station(Profile.Point at, double liftM, double pumpHeadM, double powerKw, double cost) {}
