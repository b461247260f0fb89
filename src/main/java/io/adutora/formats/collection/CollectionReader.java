package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.table.Table;
import io.adutora.formats.table.TableFiles;
import io.adutora.formats.table.TableLimits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a file as a collection of one kind, and reports every fault in it at once. */
public final class CollectionReader {
    /**
     * What was read.
     *
     * @param readAs the format, encoding and header names that were detected
     */
    public record Contents(List<String> columns, List<Item> items, List<String> readAs, List<String> warnings) {}

    private final Kind kind;
    private final Table table;
    private final Headers headers;
    private final CellValues values;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<Integer> rowsWithBadCells = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    private CollectionReader(Kind kind, Table table) {
        this.kind = kind;
        this.table = table;
        this.headers = new Headers(kind, table.columns(), table.habits().cutsNames());
        this.values = new CellValues(
                table,
                headers.matches.stream()
                        .filter(match -> match.column().type().isNumber())
                        .map(Headers.Match::header)
                        .toList());
    }

    /** Of a file with several sheets or layers, {@code layer} names one. {@code crs} overrides the file's; with neither, positions are WGS 84. */
    public record Hints(
            Kind kind, @Nullable String layer, @Nullable Crs crs) {}

    public static Contents read(Path file, Hints hints, TableLimits limits, ScratchFolder scratch) throws IOException {
        Kind kind = hints.kind();
        Crs crs = hints.crs();
        Table table = TableFiles.read(file, Headers.sought(kind, hints.layer()), limits, scratch);
        String named = table.crs();
        return new CollectionReader(kind, table).contents(crs != null || named == null ? crs : Crs.parse(named));
    }

    private Contents contents(@Nullable Crs crs) {
        checkColumns();
        List<Item> typed = table.rows().stream().map(this::typed).toList();
        List<Fault> wholeItemFaults = new ArrayList<>();
        List<Item> placed = Positions.resolve(typed, crs, wholeItemFaults, warnings);
        List<Item> items = ItemShapes.fit(kind, placed, wholeItemFaults, warnings);
        items.forEach(new ItemRules(kind, wholeItemFaults)::check);
        // A cell that could not be read is absent, which would be reported a second time.
        wholeItemFaults.stream()
                .filter(fault -> !rowsWithBadCells.contains(fault.row()) || "id".equals(fault.field()))
                .forEach(faults::add);
        faults.sort(Comparator.comparing(fault -> Objects.requireNonNullElse(fault.row(), 0)));
        BadInputException.throwIfAny(faults);
        warnings.addAll(table.warnings());
        warnings.addAll(values.warnings());
        warnings.addAll(headers.likelyMistakes());
        warnOfIdleItems(items);
        List<String> columns = Stream.concat(
                        headers.matches.stream().map(match -> match.column().name()), headers.others.stream())
                .toList();
        return new Contents(columns, items, readAs(crs), warnings);
    }

    private void checkColumns() {
        faults.addAll(headers.faults);
        boolean allDrawn = table.rows().stream().allMatch(row -> row.geometry() != null);
        for (Column column : kind.columns()) {
            if (isRequired(column, allDrawn) && !headers.has(column.name()) && headers.faults.isEmpty()) {
                faults.add(Fault.in(
                        column.name(),
                        "A collection of " + kind.wireName() + " needs this column. The file has: "
                                + Words.list(table.columns()) + "."));
            }
        }
        if (table.rows().isEmpty()) {
            faults.add(Fault.of("The file has no rows or features. Add some, or delete the collection."));
        }
        BadInputException.throwIfAny(faults);
    }

    /** A drawn link may leave its ends to its line. */
    private boolean isRequired(Column column, boolean drawn) {
        return column.required() && !(kind == Kind.LINKS && drawn);
    }

    private Item typed(Table.Row row) {
        Map<String, Object> properties = new LinkedHashMap<>();
        for (Headers.Match match : headers.matches) {
            Column column = match.column();
            Object cell = row.cells().get(match.header());
            try {
                if (cell != null) {
                    properties.put(column.name(), values.read(cell, column.type(), match.header()));
                } else if (isRequired(column, row.geometry() != null)) {
                    throw new IllegalArgumentException("The cell is empty. Fill it in, or remove the row.");
                } else if (column.type() == Column.Type.YES_NO) {
                    properties.put(column.name(), false);
                }
            } catch (IllegalArgumentException e) {
                faults.add(new Fault(match.header(), row.number(), String.valueOf(e.getMessage())));
                rowsWithBadCells.add(row.number());
            }
        }
        headers.others.stream()
                .filter(row.cells()::containsKey)
                .forEach(header -> properties.put(header, row.cells().get(header)));
        return new Item(row.number(), properties, row.geometry());
    }

    private void warnOfIdleItems(List<Item> items) {
        List<String> idle = items.stream()
                .filter(item -> ItemRules.isIdle(kind, item))
                .map(Item::label)
                .toList();
        if (kind == Kind.ZONES && idle.size() == items.size() && !headers.has("forbidden")) {
            throw new BadInputException(
                    "No zone has an effect. Give each the property forbidden, cost_factor or crossing_cost."
                            + (table.columns().isEmpty() ? "" : " The file has: " + Words.list(table.columns()) + "."));
        }
        if (!idle.isEmpty()) {
            String lack = kind == Kind.ZONES
                    ? " are not forbidden and have no cost, so have no effect: "
                    : " have no flow, yield or population: ";
            warnings.add("These " + kind.wireName() + lack + Words.list(idle) + ".");
        }
    }

    private List<String> readAs(@Nullable Crs crs) {
        List<String> notes = new ArrayList<>(table.readAs());
        if (values.hasDecimalCommas()) {
            notes.add("Decimal commas");
        }
        if (values.hasSexagesimals()) {
            notes.add("Degrees, minutes and seconds");
        }
        if (crs != null) {
            notes.add("Positions in " + crs.label());
        }
        headers.matches.stream()
                .filter(match -> !match.header().equals(match.column().name()))
                .forEach(match -> notes.add(
                        "'" + match.header() + "' as " + match.column().name()));
        return notes;
    }
}
