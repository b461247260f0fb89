package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import io.adutora.formats.table.Years;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns a table with a column of years, and a row for each town in each year, into a census series for each town. */
final class YearRows {

    private static final Pattern YEAR = Pattern.compile(Years.IN_CELL);
    private static final String POPULATION = Kind.POPULATION.name();

    private final String yearHeader;
    private final Remarks remarks;
    private final Set<String> varying = new LinkedHashSet<>();
    private final Set<String> series = new TreeSet<>();

    private YearRows(String yearHeader, Remarks remarks) {
        this.yearHeader = yearHeader;
        this.remarks = remarks;
    }

    /** A table of one year keeps its population, and is given the same count under that year. */
    static Draft gather(Draft towns, Remarks remarks) {
        String yearHeader = header(towns).orElse(null);
        if (yearHeader == null
                || !towns.columns().contains(POPULATION)
                || !towns.items().stream()
                        .allMatch(row -> YEAR.matcher(String.valueOf(row.text(yearHeader)))
                                .matches())) {
            return towns;
        }
        return new YearRows(yearHeader, remarks).gather(towns);
    }

    static Optional<String> header(Draft towns) {
        return towns.columns().contains("year")
                ? Optional.of("year")
                : Vocabulary.find(Vocabulary.YEAR, towns.columns());
    }

    private Draft gather(Draft towns) {
        if (towns.items().stream().map(this::census).distinct().count() == 1) {
            // With its year, the count can join a series that other uploads are merged into.
            String census = census(towns.items().get(0));
            return towns.columns().contains(census)
                    ? towns
                    : towns.withColumns(List.of(census))
                            .withItems(towns.items().stream()
                                    .map(row -> Optional.ofNullable(
                                                    row.properties().get(POPULATION))
                                            .map(count -> row.with(census, count))
                                            .orElse(row))
                                    .toList());
        }
        if (towns.items().stream().map(Item::label).distinct().count()
                == towns.items().size()) {
            return towns;
        }
        PlaceColumns places = new PlaceColumns(Kind.TOWNS, towns.columns(), "id");
        Map<List<String>, List<Item>> byTown = new LinkedHashMap<>();
        for (Item row : towns.items()) {
            Map<String, Object> cells = row.properties();
            List<String> town = Stream.of(
                            row.label(), places.name(cells).state(), places.municipality(cells), places.code(cells))
                    .map(String::valueOf)
                    .toList();
            byTown.computeIfAbsent(town, unused -> new ArrayList<>()).add(row);
        }
        boolean repeatsAYear = byTown.values().stream()
                .anyMatch(rows -> rows.stream().map(this::census).distinct().count() < rows.size());
        if (byTown.size() == towns.items().size() || repeatsAYear) {
            return towns;
        }
        byTown.values().forEach(this::findVarying);
        List<Item> items = byTown.values().stream().map(this::town).toList();
        refuseVaryingFigures(towns.items().get(0));
        remarks.readAs.add(Messages.of("collection.readByYear", yearHeader, Arguments.list(series)));
        Set<String> columns = new LinkedHashSet<>(towns.columns());
        columns.removeIf(column -> column.equals(POPULATION) || column.equals(yearHeader) || varying.contains(column));
        columns.addAll(series);
        items.forEach(item -> columns.addAll(item.properties().keySet()));
        return new Draft(List.copyOf(columns), items);
    }

    private void findVarying(List<Item> rows) {
        Map<String, Object> first = new HashMap<>();
        rows.forEach(row -> row.properties().forEach((column, value) -> {
            if (!first.computeIfAbsent(column, unused -> value).equals(value)
                    && !column.equals(POPULATION)
                    && !column.equals(yearHeader)) {
                varying.add(column);
            }
        }));
    }

    /** Other columns that change with the year are kept for each year. */
    private Item town(List<Item> rows) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Item row : rows) {
            series.add(census(row));
            row.properties().forEach((column, value) -> {
                if (!column.equals(yearHeader)) {
                    cells.put(
                            column.equals(POPULATION)
                                    ? census(row)
                                    : varying.contains(column) ? column + " " + row.text(yearHeader) : column,
                            value);
                }
            });
        }
        return new Item(
                rows.get(0).row(),
                cells,
                rows.stream()
                        .map(Item::geometry)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
    }

    private void refuseVaryingFigures(Item example) {
        Kind.TOWNS.columns().stream()
                .filter(column -> !column.isLenient())
                .map(Column::name)
                .filter(varying::contains)
                .forEach(column -> remarks.faults.add(Fault.in(
                        column,
                        Messages.of(
                                "column.variesByYear",
                                Choices.typeable(yearHeader),
                                String.valueOf(example.text(yearHeader)),
                                column))));
    }

    private String census(Item row) {
        return "pop_" + row.text(yearHeader);
    }
}
