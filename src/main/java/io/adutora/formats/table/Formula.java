package io.adutora.formats.table;

import java.util.function.Supplier;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.ss.formula.FormulaType;
import org.apache.poi.ss.formula.ptg.Ptg;

/**
 * A cell's formula.
 *
 * @param text without its "="
 * @param tokens in reverse Polish order; none, or an unchecked exception, if it cannot be parsed
 * @param isSuspect whether the file hints that its writer did not calculate
 * @param rowShift how far the cell is below the one that the formula was written for
 */
record Formula(String text, Supplier<Ptg[]> tokens, boolean isSuspect, int rowShift, int columnShift) {
    /** The parser recurses once for each bracket. */
    private static final int LONGEST_PARSED = 300;

    /** In Excel's A1 notation. */
    static Formula of(String text, boolean isSuspect) {
        return text.length() > LONGEST_PARSED
                ? opaque(text, isSuspect)
                : new Formula(text, () -> FormulaParser.parse(text, null, FormulaType.CELL, 0), isSuspect, 0, 0);
    }

    static Formula opaque(String text, boolean isSuspect) {
        return new Formula(text, () -> new Ptg[0], isSuspect, 0, 0);
    }

    Formula shifted(int rows, int columns) {
        return new Formula(text, tokens, isSuspect, rows, columns);
    }
}
