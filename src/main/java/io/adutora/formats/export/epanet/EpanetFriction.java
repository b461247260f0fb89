package io.adutora.formats.export.epanet;

import io.adutora.engine.hydraulics.Hydraulics;

/**
 * What EPANET's Darcy-Weisbach loss falls short of the plan's. It has two causes, and no other difference is made up:
 *
 * <ul>
 *   <li>EPANET's g is 32.2 ft/s², so it loses 0.046% less: 0.9 m in 2,000 m of friction.
 *   <li>Between Reynolds numbers of 2,000 and 4,000 the plan takes the flow as turbulent. EPANET joins the laminar and
 *       turbulent factors by a cubic (Dunlop, 1991), and at 2,000 loses about two fifths less.
 * </ul>
 */
final class EpanetFriction {
    private static final double EPANET_GRAVITY_MPS2 = 32.2 * 0.3048;
    private static final double LAMINAR_REYNOLDS = 2000;
    private static final double TURBULENT_REYNOLDS = 4000;
    private static final double LAMINAR_FACTOR = 64 / LAMINAR_REYNOLDS;

    /** A flow that is shared with an existing main may settle on the jump from laminar flow, and round to below it. */
    private static final double JUST_OVER = 1 + 1e-6;

    /** A step for a slope by differences, as a share of the flow. */
    private static final double STEP = 1e-4;

    private final Hydraulics hydraulics;
    private final double diameterM;
    private final double roughnessMm;

    EpanetFriction(Hydraulics hydraulics, double diameterMm, double roughnessMm) {
        this.hydraulics = hydraulics;
        this.diameterM = diameterMm / 1000;
        this.roughnessMm = roughnessMm;
    }

    /**
     * The minor loss coefficient that makes it up, for each metre of one line.
     *
     * @param plannedMPerM the reach's friction. It counts only on the jump from laminar flow, where the formula has two values
     */
    double minorLossPerM(double flowM3s, double plannedMPerM) {
        if (flowM3s <= 0) {
            return 0;
        }
        double gravityRatio = EPANET_GRAVITY_MPS2 / Hydraulics.GRAVITY_MPS2;
        double reynolds = flowM3s / flowM3s(1);
        if (reynolds * JUST_OVER < LAMINAR_REYNOLDS || reynolds >= TURBULENT_REYNOLDS) {
            return factor(flowM3s) * (gravityRatio - 1) / diameterM;
        }
        double planned = reynolds > LAMINAR_REYNOLDS * JUST_OVER ? factor(flowM3s) : factor(flowM3s, plannedMPerM);
        return Math.max(0, planned * gravityRatio - transitionFactor(reynolds)) / diameterM;
    }

    /** The cubic that meets each of the two laws with its value and its slope. */
    private double transitionFactor(double reynolds) {
        double turbulentM3s = flowM3s(TURBULENT_REYNOLDS);
        double end = factor(turbulentM3s);
        // Slopes are by t, which runs from 0 to 1. Re is 2,000 (1 + t).
        double startSlope = -LAMINAR_FACTOR;
        double endSlope = (factor(turbulentM3s * (1 + STEP)) - end) / (2 * STEP);
        double t = reynolds / LAMINAR_REYNOLDS - 1;
        return LAMINAR_FACTOR
                + (end - LAMINAR_FACTOR) * t * t * (3 - 2 * t)
                + t * (1 - t) * (startSlope * (1 - t) - endSlope * t);
    }

    private double flowM3s(double reynolds) {
        return reynolds * hydraulics.viscosityM2PerS() * Math.PI * diameterM / 4;
    }

    private double factor(double flowM3s) {
        return factor(flowM3s, hydraulics.darcyFrictionMPerM(flowM3s, diameterM, roughnessMm));
    }

    private double factor(double flowM3s, double frictionMPerM) {
        double velocityMps = Hydraulics.velocityMps(flowM3s, diameterM);
        return frictionMPerM * 2 * Hydraulics.GRAVITY_MPS2 * diameterM / (velocityMps * velocityMps);
    }
}
