package io.adutora.engine.economics;

/**
 * A row of a price book: a pipe that runs part full.
 *
 * @param pricePerM of the material alone
 */
public record SewerPipe(
        String id, String material, String pipeClass, double diameterMm, double innerMm, double pricePerM) {}
