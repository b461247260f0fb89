package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What must hold of a collection's items, beyond their cells and shapes. Checks across collections are the planners'. */
final class ItemRules {
    private ItemRules() {}

    static boolean isWater(String column) {
        return column.endsWith("_lps") || column.equals(Kind.POPULATION.name()) || Column.isCensus(column);
    }

    /** Called once stray shapes, which have no names, are skipped. Zones may share a name. */
    static void checkIds(Kind kind, List<Item> items, List<Fault> faults) {
        Map<Object, Item> byId = new HashMap<>();
        Set<String> known = kind.columns().stream().map(Column::name).collect(Collectors.toSet());
        for (Item item : kind == Kind.ZONES ? List.<Item>of() : items) {
            Object id = item.properties().get("id");
            if (id == null && kind.isPlaces()) {
                faults.add(new Fault("id", item.row(), explainEmpty("id", false)));
            }
            Item earlier = id == null ? null : byId.putIfAbsent(id, item);
            if (earlier != null) {
                faults.add(new Fault(
                        "id",
                        item.row(),
                        "'" + id + "' is also the id of row " + earlier.row() + ". " + cure(earlier, item, known)));
            }
        }
    }

    static String explainEmpty(String column, boolean isNumber) {
        return "The cell is empty. Fill it in, or "
                + (isNumber
                        ? "add set=" + column + ":VALUE."
                        : "add where=" + column + ":not: to leave such rows out.");
    }

    /** A published table often has a row for each sex, age or year of each place. */
    private static String cure(Item first, Item second, Set<String> known) {
        return first.properties().entrySet().stream()
                .filter(cell -> !known.contains(cell.getKey())
                        && !Column.isCensus(cell.getKey())
                        && !cell.getValue().equals(second.properties().get(cell.getKey())))
                .findFirst()
                .map(cell -> "They differ in '" + cell.getKey() + "': keep one, as with where="
                        + Choices.typeable(cell.getKey()) + ":" + Choices.typeable(CellValues.text(cell.getValue()))
                        + ", or name them by it with columns=id:" + Choices.typeable(cell.getKey()) + ".")
                .orElse("Give each its own, or name another column with columns=id:HEADER.");
    }

    /** Warns of items that lack what would make a planner take note of them, and refuses zones if all do. */
    static void checkEffect(Kind kind, Draft draft, Remarks remarks) {
        List<String> idle = draft.items().stream()
                .filter(item -> isIdle(kind, item))
                .map(Item::label)
                .toList();
        if (kind != Kind.ZONES) {
            String column = kind == Kind.TOWNS ? "population" : "yield_lps";
            remarks.warnOf(
                    "These " + kind.wireName() + " have no flow, yield or population",
                    idle,
                    idle.size() == draft.items().size()
                            ? "Name the column with columns=" + column
                                    + ":HEADER, or add a table that has it with merge=true."
                            : "To plan without them, add set=" + column + ":0.");
        } else if (idle.size() == draft.items().size() && !draft.columns().contains("forbidden")) {
            throw new BadInputException(
                    "No zone has an effect. Add set=forbidden:true, set=cost_factor:2 or, for lines, set=crossing_cost:50000, with your own figures;"
                            + " or name a column, as with columns=forbidden:HEADER."
                            + (draft.columns().isEmpty() ? "" : " The file has: " + Words.list(draft.columns()) + "."));
        } else {
            remarks.warnOf("These zones are not forbidden and have no cost, so have no effect", idle, "");
        }
    }

    private static boolean isIdle(Kind kind, Item item) {
        return switch (kind) {
            case ZONES ->
                !item.isYes("forbidden") && item.number("cost_factor") == null && item.number("crossing_cost") == null;
            case TOWNS, SOURCES ->
                item.properties().entrySet().stream()
                        .noneMatch(cell -> isWater(cell.getKey()) && cell.getValue() instanceof Number);
            case PLANTS, LINKS, HOUSES -> false;
        };
    }
}
