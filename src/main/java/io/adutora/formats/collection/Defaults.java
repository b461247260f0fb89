package io.adutora.formats.collection;

import io.adutora.formats.BadInputException;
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
                throw new BadInputException(
                        "set", "Each place has a position of its own. Merge a file that gives them, with merge=true.");
            }
            if (values.put(match.column().name(), value(pair, match, decimalMark)) != null) {
                throw new BadInputException("set", match.column().name() + " is given twice. Keep one.");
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
                throw new IllegalArgumentException("Give a value after the colon.");
            }
            return value;
        } catch (IllegalArgumentException e) {
            throw new BadInputException("set", pair.name() + ": " + e.getMessage());
        }
    }

    boolean has(String column) {
        return values.containsKey(column);
    }

    /** An empty cell of a yes-or-no column is then no. */
    Draft fill(Draft draft, Remarks remarks) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        kind.columns().stream()
                .filter(column ->
                        column.type() == Column.Type.YES_NO && draft.columns().contains(column.name()))
                .forEach(column -> all.putIfAbsent(column.name(), false));
        List<Item> items = new ArrayList<>(draft.items());
        all.forEach((column, value) -> {
            long lacking = items.stream().filter(item -> lacks(item, column)).count();
            items.replaceAll(item -> lacks(item, column) ? item.with(column, value) : item);
            if (has(column)) {
                remarks.readAs.add(column + " set to " + CellValues.text(value) + " in " + lacking + " of "
                        + items.size() + " rows");
                if (lacking == 0) {
                    remarks.warnings.add("No row lacks " + column + ", so the set parameter changed nothing in it.");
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
