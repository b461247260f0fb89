package io.adutora.engine;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.stream.Collectors;

/** Figures and names as messages show them, the same under every locale. */
public final class Words {
    private static final int MOST_NAMES_SHOWN = 10;

    private Words() {}

    /** The value to at most {@code decimals} places, with no trailing zeros. */
    public static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The first few names, and how many more there are. */
    public static String list(Collection<String> names) {
        String shown = names.stream().limit(MOST_NAMES_SHOWN).collect(Collectors.joining(", "));
        int hidden = names.size() - MOST_NAMES_SHOWN;
        return hidden > 0 ? shown + " and " + hidden + " more" : shown;
    }
}
