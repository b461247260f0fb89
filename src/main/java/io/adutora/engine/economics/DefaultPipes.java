package io.adutora.engine.economics;

import java.util.List;

/**
 * The default price book, in reais of October 2023. Materials are from table 028 of SEINFRA-CE. Pressure pipes add the
 * services of table 9 of Oliveira (2023), which are extrapolated below 100 mm and above 700 mm. The ratings of iron are
 * derived from its wall thickness and capped at 400 m for fittings.
 */
final class DefaultPipes {
    private static final double PVC_RATING_M = 100;
    private static final double PVC_ROUGHNESS_MM = 0.06;
    private static final double IRON_ROUGHNESS_MM = 0.125;

    static final List<PressurePipe> PRESSURE = List.of(
            pba(50, 135.03),
            pba(75, 162.11),
            iron("K9", 80, 400, 462.61),
            defofo(100, 157.86),
            iron("K9", 100, 400, 483.23),
            defofo(150, 273.87),
            iron("K7", 150, 400, 575.76),
            defofo(200, 384.46),
            iron("K7", 200, 400, 723.47),
            defofo(250, 523.4),
            iron("K7", 250, 380, 888.41),
            iron("K9", 250, 400, 978.44),
            defofo(300, 694.04),
            iron("K7", 300, 350, 1059.48),
            iron("K9", 300, 400, 1174.68),
            defofo(350, 887.39),
            iron("K7", 350, 320, 1221.94),
            iron("K9", 350, 400, 1366.88),
            iron("K7", 400, 300, 1395.16),
            iron("K9", 400, 400, 1565.02),
            iron("K7", 450, 290, 1634.16),
            iron("K9", 450, 400, 1874.72),
            iron("K7", 500, 280, 1854.74),
            iron("K9", 500, 380, 2130.08),
            iron("K7", 600, 260, 2383.33),
            iron("K9", 600, 360, 2761.56),
            iron("K7", 700, 240, 3055.14),
            iron("K9", 700, 340, 3429.17),
            iron("K7", 800, 230, 3698.7),
            iron("K9", 800, 320, 4269.83),
            iron("K7", 900, 230, 4140.79),
            iron("K9", 900, 310, 4819.43),
            iron("K7", 1000, 220, 4883.25),
            iron("K9", 1000, 300, 5663.59),
            iron("K7", 1200, 210, 6421.81),
            iron("K9", 1200, 290, 7384.91));

    static final List<SewerPipe> SEWER = List.of(
            pvcSewer(150, 76.16),
            pvcSewer(200, 129.35),
            pvcSewer(250, 202.59),
            pvcSewer(300, 311.83),
            pvcSewer(350, 440.68),
            pvcSewer(400, 513.23),
            peSewer(500, 533.33),
            peSewer(600, 781.67),
            peSewer(800, 1183.33),
            peSewer(1000, 1870.0),
            peSewer(1200, 2771.67));

    private DefaultPipes() {}

    private static PressurePipe pba(int mm, double pricePerM) {
        return new PressurePipe("PBA-CL20-" + mm, "PVC PBA", "CL20", mm, mm, PVC_RATING_M, PVC_ROUGHNESS_MM, pricePerM);
    }

    private static PressurePipe defofo(int mm, double pricePerM) {
        return new PressurePipe(
                "DEFoFo-" + mm, "PVC DEFoFo", "1 MPa", mm, mm, PVC_RATING_M, PVC_ROUGHNESS_MM, pricePerM);
    }

    private static PressurePipe iron(String pipeClass, int mm, double ratingM, double pricePerM) {
        return new PressurePipe(
                pipeClass + "-" + mm, "ductile iron", pipeClass, mm, mm, ratingM, IRON_ROUGHNESS_MM, pricePerM);
    }

    private static SewerPipe pvcSewer(int mm, double pricePerM) {
        return new SewerPipe("PVC-sewer-" + mm, "PVC", "JEI", mm, mm, pricePerM);
    }

    private static SewerPipe peSewer(int mm, double pricePerM) {
        return new SewerPipe("PE-sewer-" + mm, "corrugated PE", "SN4", mm, mm, pricePerM);
    }
}
