package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.table.BadValueException;
import io.adutora.formats.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygonal;

/** The values of the set parameter, for the rows that lack one. */
final class Defaults {
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Kind kind;

    Defaults(Kind kind, List<Choices.Pair> set, @Nullable Character decimalMark) {
        this.kind = kind;
        for (Choices.Pair pair : set) {
            Match match = pair.name().equalsIgnoreCase(PlaceColumns.STATE_COLUMN)
                    ? new Match(Column.of(PlaceColumns.STATE_COLUMN, Column.Type.TEXT), pair.name(), null)
                    : Match.named(kind, pair.name(), pair.name())
                            .orElseThrow(() -> new BadInputException("set", Match.explainUnknown(kind, pair.name())));
            if (match.column().isPosition()) {
                throw new BadInputException("set", Messages.of("collection.positionSet"));
            }
            if (values.put(match.column().name(), value(pair, match, decimalMark)) != null) {
                throw new BadInputException(
                        "set", Messages.of("column.givenTwice", match.column().name()));
            }
        }
    }

    private static Object value(Choices.Pair pair, Match match, @Nullable Character decimalMark) {
        // A factor of 1.125 cannot be in thousands, as a cost of 50.000 can.
        Character mark = decimalMark == null && match.column().name().equals("cost_factor")
                ? Character.valueOf('.')
                : decimalMark;
        Table none =
                new Table(List.of(), List.of(), List.of(), new Table.Habits(null, false), null, List.of(), List.of());
        try {
            Object value =
                    pair.value().isEmpty() ? null : new CellValues(none, List.of(), mark).read(pair.value(), match);
            if (value == null) {
                throw new BadValueException(Messages.of("collection.noValue"));
            }
            return value;
        } catch (BadValueException e) {
            throw new BadInputException(
                    "set", Fault.in(pair.name(), BadValueException.explain(e)).located());
        }
    }

    boolean has(String column) {
        return values.containsKey(column);
    }

    /** An empty cell of a yes-or-no column is then no, unless the column holds other things too. */
    Draft fill(Draft draft, Remarks remarks) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        kind.columns().stream()
                .filter(column ->
                        column.type() == Column.Type.YES_NO && draft.columns().contains(column.name()))
                .filter(column -> !column.isLenient()
                        || draft.items().stream()
                                .allMatch(item ->
                                        item.properties().getOrDefault(column.name(), false) instanceof Boolean))
                .forEach(column -> all.putIfAbsent(column.name(), false));
        List<Item> items = new ArrayList<>(draft.items());
        all.forEach((column, value) -> {
            long lacking = items.stream().filter(item -> lacks(item, column)).count();
            items.replaceAll(item -> lacks(item, column) ? item.with(column, value) : item);
            if (has(column)) {
                remarks.readAs.add(Messages.of(
                        "collection.readWithDefault",
                        column,
                        value instanceof Double number ? Arguments.number(number, 9) : value,
                        lacking,
                        items.size()));
                if (lacking == 0) {
                    remarks.warnings.add(Messages.of("collection.setChangedNothing", column));
                }
            }
        });
        return draft.withItems(items).withColumns(values.keySet());
    }

    /** A census series stands for a population, and a polygon has nothing to cross. */
    private static boolean lacks(Item item, String column) {
        return !item.properties().containsKey(column)
                && !(column.equals(Kind.POPULATION.name()) && item.latestCount() != null)
                && !(column.equals("crossing_cost") && item.geometry() instanceof Polygonal);
    }
}
