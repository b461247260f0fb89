package io.adutora.service.process;

import io.adutora.engine.Words;
import java.util.Optional;

/** Checks a water level that the user gave against the DEM's ground at the same place. */
public final class GivenLevels {
    /** More than most intakes are deep or tanks are high, and than a DEM's usual error. */
    private static final double SURPRISING_DIFFERENCE_M = 20;

    private GivenLevels() {}

    /** The difference in words, if it is large enough to be a mistake. */
    public static Optional<String> surprise(double levelM, double groundM) {
        double differenceM = Math.abs(levelM - groundM);
        return differenceM > SURPRISING_DIFFERENCE_M
                ? Optional.of(
                        Words.number(differenceM, 0) + " m " + (levelM > groundM ? "above" : "below") + " the ground")
                : Optional.empty();
    }
}
