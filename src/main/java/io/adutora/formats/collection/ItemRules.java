package io.adutora.formats.collection;

import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** What each kind demands of an item beyond the types of its cells. Checks across collections are the planners'. */
final class ItemRules {
    private static final Set<String> SUMS =
            Set.of("total", "totals", "totais", "totalgeral", "subtotal", "grandtotal", "sum");
    private static final Pattern WATER_COLUMN = Pattern.compile(".*_lps|population|pop_\\d{4}");

    private final Kind kind;
    private final Map<Object, Integer> rowsById = new HashMap<>();
    private final List<Fault> faults;

    ItemRules(Kind kind, List<Fault> faults) {
        this.kind = kind;
        this.faults = faults;
    }

    /** Whether it lacks the figures that would make a planner take note of it, as a footnote under a table does. */
    static boolean isIdle(Kind kind, Item item) {
        return switch (kind) {
            case ZONES ->
                !item.isYes("forbidden") && item.number("cost_factor") == null && item.number("crossing_cost") == null;
            case TOWNS, SOURCES -> item.properties().keySet().stream().noneMatch(WATER_COLUMN.asMatchPredicate());
            case PLANTS, LINKS, HOUSES -> false;
        };
    }

    void check(Item item) {
        Object id = item.properties().get("id");
        Integer earlier = id == null || kind == Kind.ZONES ? null : rowsById.putIfAbsent(id, item.row());
        if (earlier != null) {
            fault(item, "id", "'" + id + "' is also the id of row " + earlier + ". Give each its own.");
        }
        if (id != null && SUMS.contains(Names.fold(id.toString()))) {
            fault(
                    item,
                    "id",
                    "'" + id
                            + "' looks like a row of sums, which would be planned for as well. Remove the row, or rename it.");
        }
    }

    private void fault(Item item, String field, String message) {
        faults.add(new Fault(field, item.row(), message));
    }
}
