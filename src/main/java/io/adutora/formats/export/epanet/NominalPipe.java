package io.adutora.formats.export.epanet;

import io.adutora.engine.hydraulics.internal.Flows;

/**
 * A short, wide pipe that joins two nodes and loses next to nothing. With no loss at all, EPANET's equations are
 * ill-conditioned.
 */
final class NominalPipe {
    static final double LENGTH_M = 1;

    private static final double VELOCITY_MPS = 0.3;
    private static final double LEAST_DIAMETER_MM = 50;

    private NominalPipe() {}

    static double diameterMm(double flowLps) {
        double slowMm = 1000 * Math.sqrt(4 * Flows.toM3s(flowLps) / (Math.PI * VELOCITY_MPS));
        return Math.ceil(Math.max(LEAST_DIAMETER_MM, slowMm));
    }
}
