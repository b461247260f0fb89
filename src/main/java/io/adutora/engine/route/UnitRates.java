package io.adutora.engine.route;

import org.jspecify.annotations.Nullable;

/**
 * The rates of Duarte's annual expense. One that is null is derived from the flow, the pipe and the prices.
 *
 * @param pipePerM the yearly cost of a metre of main
 * @param headPerM the yearly cost of a metre of pump head
 */
public record UnitRates(
        @Nullable Double pipePerM,
        @Nullable Double headPerM,
        @Nullable Double frictionMPerM) {
    public static final UnitRates DERIVED = new UnitRates(null, null, null);

    /** Whether a rate is given that holds for only one diameter and number of lines. */
    public boolean describeOnePipe() {
        return pipePerM != null || frictionMPerM != null;
    }
}
