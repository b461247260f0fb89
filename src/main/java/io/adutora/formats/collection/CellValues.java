package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.Names;
import io.adutora.formats.table.Rows;
import io.adutora.formats.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads cells as numbers in the column's unit, and as yes or no, in the spellings of English and Portuguese. */
final class CellValues {
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "sim", "s", "verdadeiro", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "nao", "falso");

    /** So that 90 m³/h is 25 L/s, and not a hair more. */
    private static final MathContext CONVERTED_DIGITS = new MathContext(12);

    private final DecimalMarks marks;
    private final boolean isShapefile;
    private final Set<String> headersWithSides = new HashSet<>();
    private final Set<String> headersWithoutSides = new LinkedHashSet<>();
    private final Set<String> headersWithFootnotes = new LinkedHashSet<>();
    private final Set<String> headersWithSigns = new LinkedHashSet<>();
    private final Set<String> headersWithZeros = new LinkedHashSet<>();
    private final Map<String, Set<Boolean>> signsUnderHemispheres = new LinkedHashMap<>();
    private final Map<String, String> firstSpellings = new HashMap<>();

    CellValues(Table table, List<Match> matches, @Nullable Character decimalMark) {
        marks = new DecimalMarks(table, matches, decimalMark);
        isShapefile = table.habits().equals(Table.Habits.SHAPEFILE);
    }

    List<String> readAs() {
        List<String> notes = new ArrayList<>();
        if (marks.hasCommas()) {
            notes.add("Decimal commas");
        }
        if (!headersWithSides.isEmpty() || !headersWithoutSides.isEmpty()) {
            notes.add("Degrees, minutes and seconds");
        }
        return notes;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(marks.warnings());
        // Tables of one country often leave the hemisphere to be understood.
        headersWithoutSides.forEach(
                header -> warnings.add(
                        "'" + header
                                + "' has angles with no sign or hemisphere, which were read as north or east. Where that is wrong, name the column as lat_south or lon_west in the columns parameter."));
        signsUnderHemispheres.forEach((header, signs) -> {
            if (signs.size() > 1) {
                warnings.add(
                        "'" + header
                                + "' has angles both with and without a minus sign. All were put in the hemisphere that it names.");
            }
        });
        if (!headersWithSigns.isEmpty()) {
            warnings.add("Signs such as '...', '-' and 'X' were read as no figure, and not as 0, in "
                    + Words.list(headersWithSigns) + ".");
        }
        if (!headersWithFootnotes.isEmpty()) {
            warnings.add("Footnote marks were dropped from figures in " + Words.list(headersWithFootnotes)
                    + ". Read the file's notes.");
        }
        if (!headersWithZeros.isEmpty()) {
            warnings.add("A Shapefile often stores an empty cell as 0, so 0 was read as no figure in "
                    + Words.list(headersWithZeros) + ", which cannot be 0.");
        }
        return warnings;
    }

    /**
     * Null if the cell says that it has no value. Throws {@link IllegalArgumentException}, with a message for the user,
     * if it is not of the column's type.
     */
    @Nullable
    Object read(Object cell, Match match) {
        Column.Type type = match.column().type();
        if (type == Column.Type.TEXT || type == Column.Type.GROUP) {
            String text = text(cell);
            return type == Column.Type.TEXT ? text : firstSpellings.computeIfAbsent(Names.loose(text), unused -> text);
        }
        if (FigureText.isNoFigure(cell)
                && !(type == Column.Type.YES_NO && cell.toString().equalsIgnoreCase("x"))) {
            headersWithSigns.add(match.header());
            return null;
        }
        if (type == Column.Type.YES_NO) {
            return yesOrNo(cell);
        }
        double value =
                cell instanceof Number number ? converted(number.doubleValue(), match) : parse(cell.toString(), match);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("'" + cell + "' is too large. Correct it.");
        }
        if (type == Column.Type.POSITIVE && value == 0 && isShapefile && cell instanceof Number) {
            headersWithZeros.add(match.header());
            return null;
        }
        if (type == Column.Type.POSITIVE && value <= 0) {
            throw new IllegalArgumentException("'" + cell + "' must be above 0. Correct it.");
        }
        if ((type == Column.Type.NOT_NEGATIVE || type == Column.Type.PEOPLE) && value < 0) {
            throw new IllegalArgumentException("'" + cell + "' cannot be negative. Correct it.");
        }
        return Rows.number(value);
    }

    static String text(Object cell) {
        return cell instanceof Double number ? Words.number(number, 9) : cell.toString();
    }

    static boolean yesOrNo(Object cell) {
        String word = text(cell);
        word = word.startsWith("-")
                ? word
                : Names.fold(word.replaceFirst("[.,]0+$", "").replaceAll("[.,](?=\\d)", "p"));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new IllegalArgumentException(
                    "'" + cell + "' is neither yes nor no. Write yes or no, sim or não, 1 or 0.");
        }
        return YES.contains(word);
    }

    private double parse(String cell, Match match) {
        FigureText figure = FigureText.of(cell);
        if (figure.isNumber()) {
            if (figure.hasFootnote()) {
                headersWithFootnotes.add(match.header());
            }
            return converted(marks.read(figure, match), match);
        }
        Column.Type type = match.column().type();
        Sexagesimal.Angle angle = type.isAngle()
                ? Sexagesimal.parse(cell, type == Column.Type.LATITUDE).orElse(null)
                : null;
        if (angle != null) {
            (angle.hasSide() || match.factor() < 0 ? headersWithSides : headersWithoutSides).add(match.header());
            return angle.hasSide() ? angle.degrees() : converted(angle.degrees(), match);
        }
        throw new IllegalArgumentException(
                cell.startsWith("=")
                        ? "The formula '" + cell
                                + "' was never calculated. Open the workbook in a spreadsheet, recalculate it and save it, or paste the column as values."
                        : "'" + cell
                                + "' is not a number. Write the figure alone, with no unit, or leave the cell empty. Or add where=id:not:NAME to leave the row out, or columns="
                                + match.column().name() + ": to leave the column unread.");
    }

    private double converted(double value, Match match) {
        double factor = match.factor();
        if (factor < 0) {
            // Under "Latitude (S)", tables write the south both with and without its minus sign.
            if (value != 0) {
                signsUnderHemispheres
                        .computeIfAbsent(match.header(), unused -> new HashSet<>())
                        .add(value < 0);
            }
            return -Math.abs(value);
        }
        return factor == 1 || !Double.isFinite(value * factor)
                ? value * factor
                : BigDecimal.valueOf(value * factor).round(CONVERTED_DIGITS).doubleValue();
    }
}
