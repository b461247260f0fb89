package io.adutora.engine.hydraulics;

/**
 * The physical constants and design rules of a main.
 *
 * @param localLossesM added to the head of every pumping station
 * @param deliveryPressureM the pressure wanted at the far end
 * @param maxLines the most equal pipes that may be laid side by side
 * @param bresseCoefficient K in D = K·√Q, with D in m and Q in m³/s
 * @param maxPumpHeadM the most for one station, its local losses included; infinite for one station a main
 * @param waveSpeedMps of a surge along the pipe
 */
public record Hydraulics(
        double roughnessMm,
        double viscosityM2PerS,
        double hazenWilliamsC,
        double localLossesM,
        double deliveryPressureM,
        double pumpEfficiency,
        double pumpingHoursPerDay,
        double maxVelocityMps,
        int maxLines,
        double bresseCoefficient,
        double maxPumpHeadM,
        double waveSpeedMps) {

    /** The values of Oliveira (2023). The Hazen-Williams C is the usual one for lined ductile iron. */
    public static final Hydraulics DEFAULTS = new Hydraulics(0.125, 1e-6, 130, 5.86, 0, 0.70, 20, 3, 4, 0.96);

    public static final double GRAVITY_MPS2 = 9.81;
    private static final double LAMINAR_BELOW_REYNOLDS = 2000;

    /** Hagen-Poiseuille: f = 64 / Re. */
    private static final double POISEUILLE_NUMBER = 64;

    // Swamee and Jain (1976): f = 0.25 / log10(ε / 3.7 D + 5.74 / Re^0.9)².
    private static final double SWAMEE_JAIN_NUMERATOR = 0.25;
    private static final double SWAMEE_JAIN_ROUGH = 3.7;
    private static final double SWAMEE_JAIN_VISCOUS = 5.74;
    private static final double SWAMEE_JAIN_EXPONENT = 0.9;

    // Hazen-Williams in SI units: J = 10.643 (Q / C)^1.85 / D^4.87.
    private static final double HAZEN_WILLIAMS_FACTOR = 10.643;
    private static final double HAZEN_WILLIAMS_FLOW_EXPONENT = 1.85;
    private static final double HAZEN_WILLIAMS_DIAMETER_EXPONENT = 4.87;

    private static final double IRON_WAVE_SPEED_MPS = 1000;
    private static final int DAYS_PER_YEAR = 365;

    /** A head that is a whole number of full stations must not round up to one more. */
    private static final double JUST_UNDER = 1 - 1e-12;

    /** With one station a main, and the wave speed of an iron pipe. */
    public Hydraulics(
            double roughnessMm,
            double viscosityM2PerS,
            double hazenWilliamsC,
            double localLossesM,
            double deliveryPressureM,
            double pumpEfficiency,
            double pumpingHoursPerDay,
            double maxVelocityMps,
            int maxLines,
            double bresseCoefficient) {
        this(
                roughnessMm,
                viscosityM2PerS,
                hazenWilliamsC,
                localLossesM,
                deliveryPressureM,
                pumpEfficiency,
                pumpingHoursPerDay,
                maxVelocityMps,
                maxLines,
                bresseCoefficient,
                Double.POSITIVE_INFINITY,
                IRON_WAVE_SPEED_MPS);
    }

    public Hydraulics withMaxLines(int lines) {
        return new Hydraulics(
                roughnessMm,
                viscosityM2PerS,
                hazenWilliamsC,
                localLossesM,
                deliveryPressureM,
                pumpEfficiency,
                pumpingHoursPerDay,
                maxVelocityMps,
                lines,
                bresseCoefficient,
                maxPumpHeadM,
                waveSpeedMps);
    }

    public Hydraulics withPumpingHoursPerDay(double hours) {
        return new Hydraulics(
                roughnessMm,
                viscosityM2PerS,
                hazenWilliamsC,
                localLossesM,
                deliveryPressureM,
                pumpEfficiency,
                hours,
                maxVelocityMps,
                maxLines,
                bresseCoefficient,
                maxPumpHeadM,
                waveSpeedMps);
    }

    public Hydraulics withMaxPumpHeadM(double headM) {
        return new Hydraulics(
                roughnessMm,
                viscosityM2PerS,
                hazenWilliamsC,
                localLossesM,
                deliveryPressureM,
                pumpEfficiency,
                pumpingHoursPerDay,
                maxVelocityMps,
                maxLines,
                bresseCoefficient,
                headM,
                waveSpeedMps);
    }

    public boolean isLaminar(double flowM3s, double diameterM) {
        return reynolds(flowM3s, diameterM) < LAMINAR_BELOW_REYNOLDS;
    }

    private double reynolds(double flowM3s, double diameterM) {
        return velocityMps(flowM3s, diameterM) * diameterM / viscosityM2PerS;
    }

    /** How many stations in series it takes to give a required head. */
    public int stations(double requiredHeadM) {
        return requiredHeadM > 0 ? fewestOf(requiredHeadM, maxPumpHeadM - localLossesM) : 0;
    }

    /** How many stations share a head that includes their local losses. */
    public int stationsSharing(double pumpHeadM) {
        return pumpHeadM > 0 ? fewestOf(pumpHeadM * JUST_UNDER, maxPumpHeadM) : 0;
    }

    private static int fewestOf(double allM, double eachM) {
        return eachM == Double.POSITIVE_INFINITY ? 1 : (int) Math.max(1, Math.ceil(allM / eachM));
    }

    public static double velocityMps(double flowM3s, double diameterM) {
        return flowM3s / (Math.PI * diameterM * diameterM / 4);
    }

    /** Head lost per metre by Darcy-Weisbach, with the Swamee-Jain friction factor. */
    public double darcyFrictionMPerM(double flowM3s, double diameterM) {
        return darcyFrictionMPerM(flowM3s, diameterM, roughnessMm);
    }

    /** The same, in a pipe with a roughness of its own. */
    public double darcyFrictionMPerM(double flowM3s, double diameterM, double wallRoughnessMm) {
        if (flowM3s == 0) {
            return 0;
        }
        double velocityMps = velocityMps(flowM3s, diameterM);
        double reynolds = reynolds(flowM3s, diameterM);
        double log = Math.log10(wallRoughnessMm / 1000 / (SWAMEE_JAIN_ROUGH * diameterM)
                + SWAMEE_JAIN_VISCOUS / Math.pow(reynolds, SWAMEE_JAIN_EXPONENT));
        double factor =
                isLaminar(flowM3s, diameterM) ? POISEUILLE_NUMBER / reynolds : SWAMEE_JAIN_NUMERATOR / (log * log);
        return factor * velocityMps * velocityMps / (2 * GRAVITY_MPS2 * diameterM);
    }

    /** Head lost per metre by Hazen-Williams. */
    public double hazenWilliamsFrictionMPerM(double flowM3s, double diameterM) {
        return HAZEN_WILLIAMS_FACTOR
                * Math.pow(flowM3s / hazenWilliamsC, HAZEN_WILLIAMS_FLOW_EXPONENT)
                / Math.pow(diameterM, HAZEN_WILLIAMS_DIAMETER_EXPONENT);
    }

    /** The head of all its pumps for a required head; 0 for a gravity main. */
    public double pumpHeadM(double requiredHeadM) {
        return requiredHeadM > 0 ? requiredHeadM + stations(requiredHeadM) * localLossesM : 0;
    }

    public double powerKw(double flowM3s, double headM) {
        return GRAVITY_MPS2 * flowM3s * headM / pumpEfficiency;
    }

    public double pumpingHoursPerYear() {
        return pumpingHoursPerDay * DAYS_PER_YEAR;
    }
}
