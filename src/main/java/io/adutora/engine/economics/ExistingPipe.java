package io.adutora.engine.economics;

/**
 * A main that is already in the ground.
 *
 * @param diameterMm its bore
 * @param maxPressureM its rating, which must cover surge too
 */
public record ExistingPipe(double diameterMm, double maxPressureM, double roughnessMm) {}
