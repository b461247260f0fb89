package io.adutora.formats.table;

import io.adutora.engine.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** A sheet's merged cells. A range's value fills its first column, and never goes across, as titles are merged so. */
final class MergedRanges {
    private static final Pattern FIGURE = Pattern.compile("\\h*+[+-]?\\d[\\d.,\\h]*+(\\(\\d++\\))?");
    private static final int NAMED = 5;

    /** Only ranges that overlap can visit a cell more often. */
    private static final int VISITS_PER_CELL = 40;

    private final List<CellRangeAddress> ranges = new ArrayList<>();

    void add(CellRangeAddress range) {
        ranges.add(range);
    }

    /** A row with nothing of its own stays empty, so a record that is two rows tall is still one record. */
    void fill(SheetGrid grid, Tally tally) {
        ranges.removeIf(range -> value(grid, range) == null);
        ranges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow)
                .thenComparingInt(CellRangeAddress::getFirstColumn));
        long visits = 0;
        for (CellRangeAddress range : ranges) {
            Object value = value(grid, range);
            int column = range.getFirstColumn();
            for (Map.Entry<Integer, List<@Nullable Object>> line :
                    grid.lines(range.getFirstRow(), range.getLastRow()).entrySet()) {
                if (line.getKey() > range.getFirstRow()) {
                    grid.put(line.getKey(), column, value);
                }
                // Some spreadsheets keep what the covered cells held, though nobody can see it.
                int end = Math.min(range.getLastColumn() + 1, line.getValue().size());
                if (column + 1 < end) {
                    Collections.fill(line.getValue().subList(column + 1, end), null);
                }
                visits += Math.max(1, end - column);
                if (visits / VISITS_PER_CELL > tally.limits.maxCells()) {
                    throw tally.tooManyCells();
                }
            }
        }
    }

    List<String> warnings(SheetGrid grid, int headerLine) {
        List<String> warnings = new ArrayList<>();
        warn(
                warnings,
                range -> range.getFirstRow() >= headerLine && range.getLastRow() > range.getFirstRow(),
                "Cells are merged over several rows in ",
                "Each row was given the range's value. If a figure is the sum of its rows, unmerge it and give each"
                        + " row its own.");
        warn(
                warnings,
                range -> range.getFirstRow() >= headerLine
                        && range.getLastColumn() > range.getFirstColumn()
                        && isFigure(value(grid, range)),
                "A figure is merged across columns in ",
                "Only the first column was given it. If it belongs to another, or is their sum, unmerge it.");
        return warnings;
    }

    private void warn(List<String> warnings, Predicate<CellRangeAddress> isDoubtful, String what, String cure) {
        List<CellRangeAddress> found = ranges.stream().filter(isDoubtful).toList();
        if (!found.isEmpty()) {
            List<String> first = found.stream()
                    .limit(NAMED)
                    .map(CellRangeAddress::formatAsString)
                    .toList();
            warnings.add(what + found.size() + (found.size() == 1 ? " range" : " ranges")
                    + (found.size() > NAMED ? ", beginning with " : ": ") + Words.list(first) + ". " + cure);
        }
    }

    private static boolean isFigure(@Nullable Object value) {
        return value instanceof Number
                || (value instanceof String text && FIGURE.matcher(text).matches());
    }

    private static @Nullable Object value(SheetGrid grid, CellRangeAddress range) {
        return grid.get(range.getFirstRow(), range.getFirstColumn());
    }
}
