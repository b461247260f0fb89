package io.adutora.formats.collection;

import io.adutora.formats.table.Table;
import java.util.List;

/** Tells a {@link Column.Need#LENIENT} column from another of a like name, such as a "reservatório" that names each town's source. */
final class LenientColumns {
    private LenientColumns() {}

    /** At most one of headers that are spelt alike: the column's very name, or else the first that suits it. */
    static List<String> choose(Column column, List<String> headers, Table table) {
        return headers.contains(column.name())
                ? List.of(column.name())
                : headers.stream()
                        .filter(header -> suits(column, header, table))
                        .limit(1)
                        .toList();
    }

    /** Whether at least half of the filled cells are of the column's type. */
    static boolean suits(Column column, String header, Table table) {
        if (isPressureOfAPlan(header, table)) {
            return false;
        }
        int balance = 0;
        for (Table.Row row : table.rows()) {
            Object cell = row.cells().get(header);
            if (cell != null && !FigureText.isNoFigure(cell)) {
                balance += isOfType(column, cell) ? 1 : -1;
            }
        }
        return balance >= 0;
    }

    /** In a plan's own file, maxPressureM is the pressure that a main reaches, and not its rating. */
    static boolean isPressureOfAPlan(String header, Table table) {
        return header.equals("maxPressureM") && table.columns().contains("pipeCost");
    }

    private static boolean isOfType(Column column, Object cell) {
        return column.type() == Column.Type.YES_NO
                ? CellValues.isYesOrNo(cell)
                : cell instanceof Number || column.figureIn(cell.toString()).isNumber();
    }
}
