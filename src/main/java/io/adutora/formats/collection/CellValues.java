package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.Names;
import io.adutora.formats.table.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads cells as numbers and as yes or no, in the spellings of English and Portuguese. */
final class CellValues {
    private static final Set<String> YES = Set.of("yes", "y", "true", "t", "1", "sim", "s", "verdadeiro", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "f", "0", "nao", "falso");

    private static final Pattern EITHER_WAY = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern DOT_DECIMAL =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}(,\\d{3}){1,6})(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern COMMA_DECIMAL =
            Pattern.compile("[+-]?((\\d+|[1-9]\\d{0,2}(\\.\\d{3}){1,6})(,\\d*)?|,\\d+)([eE][+-]?\\d+)?");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d)[\\h'](?=\\d{3}(\\D|$))");

    private final @Nullable Character customaryMark;
    private final Set<String> headersWithSides = new HashSet<>();
    private final Set<String> headersWithoutSides = new LinkedHashSet<>();
    /** For each header, the decimal marks of the values that can be read in only one way. */
    private final Map<String, Set<Character>> marksByHeader = new HashMap<>();

    private final Set<Character> marksInFile = new HashSet<>();
    private final Map<String, String> firstSpellings = new HashMap<>();

    CellValues(Table table, Collection<String> numericHeaders) {
        customaryMark = table.habits().decimalMark();
        for (String header : numericHeaders) {
            Set<Character> marks = new HashSet<>();
            for (Table.Row row : table.rows()) {
                if (row.cells().get(header) instanceof String cell) {
                    boolean dot = DOT_DECIMAL.matcher(tidy(cell)).matches();
                    if (dot != COMMA_DECIMAL.matcher(tidy(cell)).matches()) {
                        marks.add(dot ? '.' : ',');
                    }
                }
            }
            marksByHeader.put(header, marks);
            marksInFile.addAll(marks);
        }
    }

    boolean hasSexagesimals() {
        return !headersWithSides.isEmpty() || !headersWithoutSides.isEmpty();
    }

    /** Tables of one country often leave the hemisphere to be understood. */
    List<String> warnings() {
        return headersWithoutSides.stream()
                .map(
                        header -> "'" + header
                                + "' has angles with no sign or hemisphere, which were read as north or east. Add S or W where that is wrong.")
                .toList();
    }

    boolean hasDecimalCommas() {
        return marksInFile.contains(',');
    }

    /** Throws {@link IllegalArgumentException}, with a message for the user, if the cell is not of the type. */
    Object read(Object cell, Column.Type type, String header) {
        if (type == Column.Type.TEXT || type == Column.Type.GROUP) {
            String text = cell instanceof Double number ? Words.number(number, 9) : cell.toString();
            return type == Column.Type.TEXT ? text : firstSpellings.computeIfAbsent(Names.loose(text), unused -> text);
        }
        if (type == Column.Type.YES_NO) {
            return yesOrNo(cell);
        }
        double value = cell instanceof Number number ? number.doubleValue() : parse(cell.toString(), type, header);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("'" + cell + "' is too large. Correct it.");
        }
        if (type == Column.Type.POSITIVE && value <= 0) {
            throw new IllegalArgumentException("'" + cell + "' must be above 0. Correct it.");
        }
        if ((type == Column.Type.NOT_NEGATIVE || type == Column.Type.PEOPLE) && value < 0) {
            throw new IllegalArgumentException("'" + cell + "' cannot be negative. Correct it.");
        }
        return value == (long) value ? (Object) (long) value : (Object) value;
    }

    static boolean yesOrNo(Object cell) {
        String word = cell instanceof Number number ? Words.number(number.doubleValue(), 9) : cell.toString();
        word = word.startsWith("-")
                ? word
                : Names.fold(word.replaceFirst("[.,]0+$", "").replaceAll("[.,](?=\\d)", "p"));
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new IllegalArgumentException(
                    "'" + cell + "' is neither yes nor no. Write yes or no, sim or não, 1 or 0.");
        }
        return YES.contains(word);
    }

    private double parse(String cell, Column.Type type, String header) {
        String text = tidy(cell);
        boolean dot = DOT_DECIMAL.matcher(text).matches();
        if (!dot && !COMMA_DECIMAL.matcher(text).matches()) {
            Optional<Sexagesimal.Angle> angle =
                    type.isAngle() ? Sexagesimal.parse(cell, type == Column.Type.LATITUDE) : Optional.empty();
            if (angle.isPresent()) {
                (angle.get().hasSide() ? headersWithSides : headersWithoutSides).add(header);
                return angle.get().degrees();
            }
            throw new IllegalArgumentException(
                    "'" + cell + "' is not a number. Write the figure alone, with no unit, or leave the cell empty.");
        }
        if (EITHER_WAY.matcher(text).matches()) {
            dot = isDecimalMark(text, type, header) == text.contains(".");
        }
        return Double.parseDouble(
                dot ? text.replace(",", "") : text.replace(".", "").replace(',', '.'));
    }

    /** Whether the one mark in a value such as 8.920 is a decimal mark, by the nearest evidence. */
    private boolean isDecimalMark(String text, Column.Type type, String header) {
        char mark = text.contains(".") ? '.' : ',';
        Set<Character> inColumn = marksByHeader.getOrDefault(header, Set.of());
        if (type.isAngle()) {
            return true;
        }
        if (inColumn.size() == 1) {
            return inColumn.contains(mark);
        }
        if (type == Column.Type.PEOPLE) {
            return false;
        }
        if (marksInFile.size() == 1) {
            return marksInFile.contains(mark);
        }
        if (marksInFile.isEmpty() && Objects.equals(customaryMark, mark)) {
            return true;
        }
        throw new IllegalArgumentException(
                "'" + text + "' could have three decimals or be in thousands, and the file does not show"
                        + " which. Write it as " + text.replace(String.valueOf(mark), "") + " or as " + text + "0.");
    }

    private static String tidy(String cell) {
        return GROUPING_SPACE.matcher(cell.replace('\u2212', '-')).replaceAll("");
    }
}
