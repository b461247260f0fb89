package io.adutora.formats.export.sheet;

import java.util.Arrays;

/** How many decimal places the figures of a column show. */
enum Precision {
    /** The smaller its values, the more places. */
    BY_SIZE,
    /** Likewise, with four places for any value under 100. */
    FINE,
    /** Small sums show their cents. */
    MONEY,
    /** Two places at any size, so that a quantity times its price gives the cost shown. */
    HUNDREDTHS,
    DEGREES,
    /** Figures of every size, which a workbook shows as they are. */
    AS_GIVEN;

    int decimals(double[] values) {
        if (this == DEGREES) {
            return 6;
        }
        if (this == HUNDREDTHS) {
            return 2;
        }
        double greatest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        if (this == MONEY) {
            return greatest >= 100_000 ? 0 : 2;
        }
        if (greatest >= 2000 || Arrays.stream(values).allMatch(value -> value == Math.rint(value))) {
            return 0;
        }
        if (greatest >= 100) {
            return 1;
        }
        return greatest < 0.1 || this == FINE ? 4 : 2;
    }
}
