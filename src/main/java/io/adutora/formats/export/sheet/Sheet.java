package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.formats.result.ResultJson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table to export. */
public record Sheet(Message name, List<Column> columns, List<List<Cell>> rows) {
    /** Takes a value from a row's record. Null is an empty cell. */
    @FunctionalInterface
    public interface Accessor<R, V> {
        @Nullable
        V of(R row);
    }

    /** Adds one column after another to a sheet that has a row for each record. */
    public static final class Builder<R> {
        private final Message name;
        private final List<R> records;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<R, Cell>> cells = new ArrayList<>();

        private Builder(Message name, List<R> records) {
            this.name = name;
            this.records = records;
        }

        public Builder<R> figure(Column column, Accessor<R, Number> value) {
            return cell(column, row -> Cell.of(value.of(row)));
        }

        public Builder<R> text(Column column, Accessor<R, String> value) {
            return cell(column, row -> Cell.of(value.of(row)));
        }

        /** Words of ours, which are translated for people. */
        public Builder<R> words(Column column, Accessor<R, Message> value) {
            return cell(column, row -> {
                Message words = value.of(row);
                return words == null ? Cell.empty() : Cell.of(words);
            });
        }

        public Builder<R> flag(Column column, Predicate<R> value) {
            return cell(column, row -> new Cell.Flag(value.test(row)));
        }

        /** One of the API's values, which is translated for people. */
        public <E extends Enum<E>> Builder<R> term(Column column, Accessor<R, E> value, Function<E, Message> words) {
            return cell(column, row -> {
                E term = value.of(row);
                return term == null ? Cell.empty() : new Cell.Term(ResultJson.nameOf(term), words.apply(term));
            });
        }

        public Builder<R> cell(Column column, Function<R, Cell> cell) {
            columns.add(column);
            cells.add(cell);
            return this;
        }

        public Sheet build() {
            return new Sheet(
                    name,
                    List.copyOf(columns),
                    records.stream()
                            .map(row ->
                                    cells.stream().map(cell -> cell.apply(row)).toList())
                            .toList());
        }
    }

    public static <R> Builder<R> of(Message name, List<R> records) {
        return new Builder<>(name, records);
    }

    /** Those that have rows, each without its empty columns. */
    static List<Sheet> withoutEmpty(Sheet... sheets) {
        return Arrays.stream(sheets)
                .filter(sheet -> !sheet.rows().isEmpty())
                .map(Sheet::withoutEmptyColumns)
                .toList();
    }

    public boolean hasFigures(int column) {
        return figures(column).length > 0;
    }

    /** The places to show in a column. */
    public int decimals(int column) {
        return columns.get(column).precision.decimals(figures(column));
    }

    private double[] figures(int column) {
        return rows.stream()
                .map(row -> row.get(column))
                .filter(Cell.Figure.class::isInstance)
                .mapToDouble(cell -> ((Cell.Figure) cell).value())
                .toArray();
    }

    Sheet withoutEmptyColumns() {
        return with(column -> rows.stream().anyMatch(row -> !row.get(column).equals(Cell.empty())));
    }

    /** For a page that has no room for these. */
    Sheet without(Column... dropped) {
        return with(column -> !List.of(dropped).contains(columns.get(column)));
    }

    private Sheet with(IntPredicate isKept) {
        int[] kept = IntStream.range(0, columns.size()).filter(isKept).toArray();
        return new Sheet(
                name,
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }
}
