package io.adutora.engine.hydraulics;

/**
 * Uniform flow in a part-full circular pipe, by Colebrook-White on the hydraulic radius, in the explicit form of
 * Machado, Porto and Kaviski (2012).
 *
 * @param slope the fall per metre, above 0
 */
public record OpenChannel(Hydraulics hydraulics, double diameterM, double slope) {
    private static final int HALVINGS = 50;

    /** The flow at a depth, given as a share of the diameter. */
    public double flowM3s(double depthRatio) {
        double areaM2 = areaM2(depthRatio);
        double radiusM = 2 * areaM2 / (diameterM * angle(depthRatio));
        double alpha = areaM2 * Math.sqrt(8 * Hydraulics.GRAVITY_MPS2 * radiusM * slope);
        double rough = hydraulics.roughnessMm() / 1000 / (14.83 * radiusM);
        double viscous = 0.63 * hydraulics.viscosityM2PerS() * areaM2 / (radiusM * alpha);
        return Math.max(0, -0.8686 * alpha * Math.log(rough + viscous));
    }

    /** The depth at which a flow runs. Flow rises with depth up to about 0.94, and the answer is no deeper. */
    public double depthRatio(double flowM3s) {
        double low = 0;
        double high = 0.94;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (flowM3s(middle) < flowM3s) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    public double areaM2(double depthRatio) {
        double angle = angle(depthRatio);
        return diameterM * diameterM * (angle - Math.sin(angle)) / 8;
    }

    private static double angle(double depthRatio) {
        return 2 * Math.acos(1 - 2 * depthRatio);
    }
}
