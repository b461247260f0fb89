package io.adutora.engine.equity;

/**
 * An upright cylinder, full when each manifold opens and not refilled while it is open.
 *
 * @param groundM the height of its floor
 */
public record Tank(double groundM, double waterDepthM, double diameterM) {
    public double areaM2() {
        return Math.PI * diameterM * diameterM / 4;
    }
}
