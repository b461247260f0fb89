package io.adutora.engine.economics;

/**
 * A row of a price book: a pipe that runs full.
 *
 * @param diameterMm the nominal one, by which it is ordered
 * @param innerMm its bore, which sets velocity and friction
 * @param maxPressureM its rating, which must cover surge too
 * @param pricePerM laid, with its share of valves and their chambers
 */
public record PressurePipe(
        String id,
        String material,
        String pipeClass,
        double diameterMm,
        double innerMm,
        double maxPressureM,
        double roughnessMm,
        double pricePerM) {}
