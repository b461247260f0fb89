package io.adutora.engine.economics;

/**
 * One way to carry a flow: {@code lines} equal pipes side by side.
 *
 * @param pricePerM for all the lines together
 */
public record PipeOption(double diameterMm, int lines, double pricePerM, double velocityMps, double frictionMPerM) {}
