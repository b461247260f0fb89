package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Names;
import io.adutora.formats.table.BadValueException;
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

    List<Message> readAs() {
        List<Message> notes = new ArrayList<>();
        if (marks.hasCommas()) {
            notes.add(Messages.of("column.readWithDecimalCommas"));
        }
        if (!headersWithSides.isEmpty() || !headersWithoutSides.isEmpty()) {
            notes.add(Messages.of("column.readAsSexagesimal"));
        }
        return notes;
    }

    List<Message> warnings() {
        List<Message> warnings = new ArrayList<>(marks.warnings());
        // Tables of one country often leave the hemisphere to be understood.
        headersWithoutSides.forEach(header -> warnings.add(Messages.of("column.anglesWithoutHemisphere", header)));
        signsUnderHemispheres.forEach((header, signs) -> {
            if (signs.size() > 1) {
                warnings.add(Messages.of("column.mixedSigns", header));
            }
        });
        if (!headersWithSigns.isEmpty()) {
            warnings.add(Messages.of("column.signsAsNoFigure", Arguments.list(headersWithSigns)));
        }
        if (!headersWithFootnotes.isEmpty()) {
            warnings.add(Messages.of("column.footnotesDropped", Arguments.list(headersWithFootnotes)));
        }
        if (!headersWithZeros.isEmpty()) {
            warnings.add(Messages.of("column.zerosAsNoFigure", Arguments.list(headersWithZeros)));
        }
        return warnings;
    }

    /**
     * Null if the cell says that it has no value. Throws {@link BadValueException} if it is not of the column's type.
     */
    @Nullable
    Object read(Object cell, Match match) {
        Column.Type type = match.column().type();
        if (type == Column.Type.TEXT || type == Column.Type.GROUP) {
            String text = text(cell);
            return type == Column.Type.TEXT ? text : firstSpellings.computeIfAbsent(Names.loose(text), unused -> text);
        }
        if (type == Column.Type.PIPE_USE) {
            return PipeUse.of(text(cell)).wireName();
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
            throw new BadValueException(Messages.of("column.tooLarge", cell.toString()));
        }
        if (type.isPositive() && value == 0 && isShapefile && cell instanceof Number) {
            headersWithZeros.add(match.header());
            return null;
        }
        if (type.isPositive() && value <= 0) {
            throw new BadValueException(Messages.of("column.notPositive", cell.toString()));
        }
        if ((type == Column.Type.NOT_NEGATIVE || type == Column.Type.PEOPLE) && value < 0) {
            throw new BadValueException(Messages.of("column.negative", cell.toString()));
        }
        return Rows.number(value);
    }

    static String text(Object cell) {
        return cell instanceof Double number ? Arguments.number(number, 9).toString() : cell.toString();
    }

    static boolean yesOrNo(Object cell) {
        if (!isYesOrNo(cell)) {
            throw new BadValueException(Messages.of("column.notYesOrNo", cell.toString()));
        }
        return YES.contains(word(cell));
    }

    static boolean isYesOrNo(Object cell) {
        String word = word(cell);
        return YES.contains(word) || NO.contains(word);
    }

    private static String word(Object cell) {
        String text = text(cell);
        return text.startsWith("-")
                ? text
                : Names.fold(text.replaceFirst("[.,]0+$", "").replaceAll("[.,](?=\\d)", "p"));
    }

    private double parse(String cell, Match match) {
        FigureText figure = match.column().figureIn(cell);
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
        throw new BadValueException(
                cell.startsWith("=")
                        ? Messages.of("column.uncalculatedFormula", cell)
                        : Messages.of("column.notANumber", cell, match.column().name()));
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
