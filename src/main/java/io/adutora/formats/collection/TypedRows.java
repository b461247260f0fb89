package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.table.BadValueException;
import io.adutora.formats.table.CellLayout;
import io.adutora.formats.table.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a table's cells their meaning: known columns typed and under our names, the others as they came. */
final class TypedRows {
    /** Rows with a cell that could not be read. It is absent from the item, which would be reported a second time. */
    final Set<Integer> rowsWithBadCells = new HashSet<>();

    /** What is wrong with the cells of lenient columns. */
    private final Map<Match, List<Fault>> keptAsTyped = new LinkedHashMap<>();

    private final CellLayout layout = new CellLayout();
    private final Kind kind;
    private final Table table;
    private final Headers headers;
    private final Predicate<Column> isGivenElsewhere;
    private final Remarks remarks;

    private final boolean isLayer;

    /** A required column need not be in the file if it {@code isGivenElsewhere}. */
    TypedRows(Kind kind, Table table, Headers headers, Predicate<Column> isGivenElsewhere, Remarks remarks) {
        this.kind = kind;
        this.table = table;
        this.headers = headers;
        this.isGivenElsewhere = isGivenElsewhere;
        this.remarks = remarks;
        isLayer = table.rows().stream().anyMatch(row -> row.geometry() != null);
    }

    void checkColumns() {

        for (Column column : kind.columns()) {
            if (isRequired(column) && !headers.has(column.name()) && headers.faults.isEmpty()) {
                remarks.faults.add(Fault.in(
                        column.name(),
                        Messages.joined(
                                Messages.of(
                                        column.type().isNumber() ? "column.missingFigures" : "column.missing",
                                        kind.wireName(),
                                        column.name()),
                                Messages.of("collection.fileHas", Arguments.list(table.columns())))));
            }
        }
        if (table.rows().isEmpty()) {
            remarks.faults.add(Fault.of(Messages.of("collection.noRows")));
        }
        BadInputException.throwIfAny(remarks.faults);
    }

    Draft read(List<Table.Row> rows, @Nullable Character decimalMark) {
        CellValues values = new CellValues(table, headers.matches, decimalMark);
        List<Companions> companions = headers.matches.stream()
                .map(match -> new Companions(table, match))
                .toList();
        Draft draft = new Draft(
                Stream.concat(
                                headers.matches.stream()
                                        .map(match -> match.column().name()),
                                headers.others.values().stream())
                        .toList(),
                rows.stream().map(row -> item(row, values, companions)).toList());
        remarks.readAs.addAll(values.readAs());
        remarks.warnings.addAll(values.warnings());
        keptAsTyped.forEach((match, cells) -> remarks.warnings.add(Messages.joined(
                Messages.of(
                        "column.keptAsTyped",
                        match.header(),
                        cells.size(),
                        match.column().name()),
                cells.get(0).located())));
        headers.matches.stream()
                .filter(match -> !match.header().equals(match.column().name()) || match.factor() != 1)
                .forEach(match -> remarks.readAs.add(match.describe()));
        companions.stream()
                .filter(each -> !each.headers().isEmpty())
                .map(each -> Messages.of("column.readTogether", Arguments.list(each.headers()), each.match.header()))
                .distinct()
                .forEach(remarks.readAs::add);
        return kind.isPlaces() ? withStates(draft) : draft;
    }

    private Item item(Table.Row row, CellValues values, List<Companions> matches) {
        Map<String, Object> properties = layout.newRow();
        for (Companions companions : matches) {
            Match match = companions.match;
            Column column = match.column();
            Object cell = companions.cell(row);
            try {
                Object value = cell == null
                        ? null
                        : values.read(cell, FigureText.isNoFigure(cell) ? match : companions.withUnitOf(row));
                if (value != null) {
                    properties.put(column.name(), value);
                } else if (isRequired(column) && !column.name().equals("id")) {
                    throw new BadValueException(
                            ItemRules.explainEmpty(column.name(), column.type().isNumber()));
                }
            } catch (IllegalArgumentException e) {
                if (cell != null && column.isLenient() && !headers.chosenColumns.contains(column.name())) {
                    properties.put(column.name(), cell);
                    keptAsTyped
                            .computeIfAbsent(match, first -> new ArrayList<>())
                            .add(new Fault(match.header(), row.number(), BadValueException.explain(e)));
                    continue;
                }
                remarks.faults.add(new Fault(match.header(), row.number(), BadValueException.explain(e)));
                rowsWithBadCells.add(row.number());
            }
        }
        row.cells().forEach((header, cell) -> {
            String keptAs = headers.others.get(header);
            if (keptAs != null) {
                properties.put(keptAs, cell);
            }
        });
        return new Item(row.number(), properties, row.geometry());
    }

    /** A drawn link may leave its ends to its line. */
    private boolean isRequired(Column column) {
        return column.required() && !(kind == Kind.LINKS && isLayer) && !isGivenElsewhere.test(column);
    }

    /** A name's ending such as "(CE)" is the column uf, unless the file has its own. */
    private static Draft withStates(Draft draft) {
        if (draft.columns().stream().anyMatch(PlaceColumns.STATE_COLUMN::equalsIgnoreCase)) {
            return draft;
        }
        List<Item> items = draft.items().stream()
                .map(item -> {
                    String state = PlaceName.stateIn(item.label());
                    return state == null ? item : item.with(PlaceColumns.STATE_COLUMN, state);
                })
                .toList();
        boolean hasAny = items.stream().anyMatch(item -> item.text(PlaceColumns.STATE_COLUMN) != null);
        return hasAny ? draft.withItems(items).withColumns(List.of(PlaceColumns.STATE_COLUMN)) : draft;
    }
}
