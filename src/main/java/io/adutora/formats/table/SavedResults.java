package io.adutora.formats.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells a formula's result from the 0 or the empty text that a program which cannot calculate saves in its place. A
 * formula with no true result is given as "=FORMULA", which no number column takes.
 */
final class SavedResults {
    /** A spreadsheet rounds a difference this small to 0. */
    private static final double ROUNDING = 1e-7;

    /** A cell whose saved result may be a placeholder. */
    record Doubt(Object saved, Formula formula) {}

    private final Set<Integer> calculatedColumns = new HashSet<>();
    private boolean hasDoubts;
    private boolean hasPlaceholders;

    static boolean mayBePlaceholder(Object saved) {
        return saved.equals(0L) || saved.equals("");
    }

    Object cell(int column, @Nullable Object saved, Formula formula) {
        if (saved == null) {
            return "=" + formula.text();
        }
        if (mayBePlaceholder(saved)) {
            hasDoubts = true;
            return new Doubt(saved, formula);
        }
        calculatedColumns.add(column);
        return saved;
    }

    void settle(SheetGrid grid) {
        if (!hasDoubts) {
            return;
        }
        Arithmetic arithmetic = new Arithmetic(grid);
        // Twice, for the formulas that refer to later ones.
        for (int pass = 0; pass < 2; pass++) {
            replaceDoubts(grid, (column, doubt) -> checked(doubt, arithmetic.result(doubt.formula)));
        }
        replaceDoubts(grid, (column, doubt) -> isTrusted(column, doubt) ? doubt.saved : "=" + doubt.formula.text());
    }

    private Object checked(Doubt doubt, Object result) {
        if (result.equals(Arithmetic.UNKNOWN)) {
            return doubt;
        }
        if (result instanceof Double number && Math.abs(number) < ROUNDING) {
            return 0L;
        }
        if (result.equals("")) {
            return "";
        }
        hasPlaceholders = true;
        return "=" + doubt.formula.text();
    }

    private boolean isTrusted(int column, Doubt doubt) {
        return !hasPlaceholders && (!doubt.formula.isSuspect() || calculatedColumns.contains(column));
    }

    private static void replaceDoubts(SheetGrid grid, BiFunction<Integer, Doubt, Object> replacement) {
        for (List<@Nullable Object> cells : grid.lines(0, Integer.MAX_VALUE).values()) {
            for (int column = 0; column < cells.size(); column++) {
                if (cells.get(column) instanceof Doubt doubt) {
                    cells.set(column, replacement.apply(column, doubt));
                }
            }
        }
    }
}
