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
                1000);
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

    public boolean isLaminar(double flowM3s, double diameterM) {
        return velocityMps(flowM3s, diameterM) * diameterM / viscosityM2PerS < LAMINAR_BELOW_REYNOLDS;
    }

    /** How many stations in series it takes to start the grade line {@code needM} above the intake. */
    public int stations(double needM) {
        return needM > 0 ? fewestOf(needM, maxPumpHeadM - localLossesM) : 0;
    }

    /** How many stations share a head that includes their local losses. */
    public int stationsSharing(double pumpHeadM) {
        return pumpHeadM > 0 ? fewestOf(pumpHeadM * (1 - 1e-12), maxPumpHeadM) : 0;
    }

    private static int fewestOf(double allM, double eachM) {
        return eachM == Double.POSITIVE_INFINITY ? 1 : (int) Math.max(1, Math.ceil(allM / eachM));
    }

    public static double velocityMps(double flowM3s, double diameterM) {
        return flowM3s / (Math.PI * diameterM * diameterM / 4);
    }

    /** Head lost per metre by Darcy-Weisbach, with the Swamee-Jain friction factor. */
    public double darcyFrictionMPerM(double flowM3s, double diameterM) {
        if (flowM3s == 0) {
            return 0;
        }
        double velocityMps = velocityMps(flowM3s, diameterM);
        double reynolds = velocityMps * diameterM / viscosityM2PerS;
        double log = Math.log10(roughnessMm / 1000 / (3.7 * diameterM) + 5.74 / Math.pow(reynolds, 0.9));
        double factor = reynolds < LAMINAR_BELOW_REYNOLDS ? 64 / reynolds : 0.25 / (log * log);
        return factor * velocityMps * velocityMps / (2 * GRAVITY_MPS2 * diameterM);
    }

    /** Head lost per metre by Hazen-Williams. */
    public double hazenWilliamsFrictionMPerM(double flowM3s, double diameterM) {
        return 10.643 * Math.pow(flowM3s / hazenWilliamsC, 1.85) / Math.pow(diameterM, 4.87);
    }

    /** The head of all its pumps when the grade line must start {@code needM} above the intake; 0 for a gravity main. */
    public double pumpHeadM(double needM) {
        return needM > 0 ? needM + stations(needM) * localLossesM : 0;
    }

    public double powerKw(double flowM3s, double headM) {
        return GRAVITY_MPS2 * flowM3s * headM / pumpEfficiency;
    }

    public double pumpingHoursPerYear() {
        return pumpingHoursPerDay * 365;
    }
}
