package io.adutora.formats.collection;

import io.adutora.formats.table.Table;
import java.util.regex.Pattern;

/**
 * A figure as a table prints it, without its footnote mark and the spaces between its thousands.
 *
 * @param fitsPoint whether it is a number if the decimal mark is a point
 * @param fitsComma whether it is one if the mark is a comma
 */
record FigureText(String digits, boolean fitsPoint, boolean fitsComma, boolean hasFootnote) {

    private static final Pattern POINT_DECIMAL =
            Pattern.compile("[+-]?((\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?|[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?)");
    private static final Pattern COMMA_DECIMAL =
            Pattern.compile("[+-]?((\\d+(,\\d*)?|,\\d+)([eE][+-]?\\d+)?|[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d*)?)");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d)[\\h'](?=\\d{3}(\\D|$))");
    private static final String MARK = "([(\\[](\\d{1,2}|\\*{1,3}|[a-z])[)\\]]|\\*{1,3}|⁽?[¹²³⁰⁴-⁹]{1,2}⁾?|[†‡])";
    private static final Pattern FOOTNOTE =
            Pattern.compile("^" + MARK + "\\h*(?=-?\\d)|(?<=\\d)(\\h*" + MARK + "){1,3}$");
    private static final Pattern NO_FIGURE =
            Pattern.compile("(?i)\\.{2,4}|…|[-–—−]{1,3}|x|n[./]?[ad]\\.?|s[./][di]\\.?|null|nan|sem dados?");
    private static final Pattern STARTS_AS_FIGURE = Pattern.compile("(?is)[NSEWLO]?\\h?[-+−–]?[.,]?\\d.*");

    static FigureText of(String cell) {
        int digits = 0;
        int marks = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char letter = cell.charAt(i);
            if (letter >= '0' && letter <= '9') {
                digits++;
            } else {
                marks += letter == '.' || letter == ',' ? 1 : 2;
            }
        }
        if (digits == 0 || marks > 1) {
            return ofMarked(cell);
        }
        // Nearly every cell is digits with one mark at most, and patterns would take most of a large upload's time.
        int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
        int first = cell.startsWith("-") ? 1 : 0;
        boolean fitsBoth = mark < 0
                || (cell.length() - mark == 4 && mark > first && mark - first <= 3 && cell.charAt(first) != '0');
        return new FigureText(cell, fitsBoth || cell.charAt(mark) == '.', fitsBoth || cell.charAt(mark) == ',', false);
    }

    private static FigureText ofMarked(String cell) {
        String bare = FOOTNOTE.matcher(cell).replaceAll("");
        String digits = GROUPING_SPACE.matcher(bare.replace('\u2212', '-')).replaceAll("");
        return new FigureText(
                digits,
                POINT_DECIMAL.matcher(digits).matches(),
                COMMA_DECIMAL.matcher(digits).matches(),
                !bare.equals(cell));
    }

    /** Whether the cell is one of the signs by which statistical tables say that there is no figure. */
    static boolean isNoFigure(Object cell) {
        return cell instanceof String text
                && !Character.isDigit(text.charAt(text.length() - 1))
                && NO_FIGURE.matcher(text).matches();
    }

    boolean isNumber() {
        return fitsPoint || fitsComma;
    }

    /** As 8.920 is, which has three decimals or is in thousands. */
    boolean isAmbiguous() {
        return fitsPoint && fitsComma && (digits.indexOf('.') >= 0 || digits.indexOf(',') >= 0);
    }

    /** The one mark of an ambiguous figure. */
    char mark() {
        return digits.contains(".") ? '.' : ',';
    }

    double value(boolean hasDecimalPoint) {
        return Double.parseDouble(
                hasDecimalPoint
                        ? digits.replace(",", "")
                        : digits.replace(".", "").replace(',', '.'));
    }

    /** Whether any cell of a column looks like a figure: loosely, so that a formula or an angle counts. */
    static boolean isIn(Table table, String header) {
        return table.rows().stream()
                .map(row -> row.cells().get(header))
                .anyMatch(cell -> cell instanceof Number
                        || (cell instanceof String text
                                && (text.startsWith("=")
                                        || STARTS_AS_FIGURE.matcher(text).matches())));
    }
}
