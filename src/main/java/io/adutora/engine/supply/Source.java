package io.adutora.engine.supply;

/**
 * A reservoir or an intake.
 *
 * @param yieldLps at the level of security that the plan is for
 * @param quote paid if it is in use
 */
public record Source(String id, double yieldLps, double quote) {}
