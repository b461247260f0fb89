package io.adutora.formats.table;

import java.util.ArrayList;
import java.util.List;

/** Finds the table in a grid. Its header is the early row with the most known column names. */
final class GridTable {
    private static final int ROWS_SEARCHED_FOR_HEADER = 20;

    private final Grid grid;
    private List<String> columns = List.of();
    private int headerLine;

    /** Reads only the first lines. */
    GridTable(Grid grid, Sought sought) {
        this.grid = grid;
        List<Grid.Line> first = new ArrayList<>();
        grid.scan(line -> first.add(line) && first.size() < ROWS_SEARCHED_FOR_HEADER);
        for (Grid.Line line : first) {
            List<String> names = line.cells().stream()
                    .map(cell -> cell == null ? "" : Rows.clean(cell.toString()))
                    .toList();
            if (!names.stream().allMatch(String::isEmpty)
                    && (headerLine == 0 || sought.countKnown(names) > sought.countKnown(columns))) {
                columns = names;
                headerLine = line.number();
            }
        }
    }

    List<String> columns() {
        return columns;
    }

    /** The last line of the header, or 0 if the grid is empty. */
    int headerLine() {
        return headerLine;
    }

    Rows rows(Tally tally) {
        Rows rows = new Rows(tally);
        rows.declare(columns, headerLine);
        grid.scan(line -> {
            if (line.number() > headerLine) {
                rows.addLine(line.number(), columns, line.cells());
            }
            return true;
        });
        return rows;
    }
}
