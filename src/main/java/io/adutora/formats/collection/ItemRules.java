package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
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
            if (id == null && kind != Kind.LINKS) {
                faults.add(new Fault("id", item.row(), explainEmpty("id", false)));
            }
            Item earlier = id == null ? null : byId.putIfAbsent(id, item);
            if (earlier != null) {
                faults.add(new Fault(
                        "id",
                        item.row(),
                        Messages.joined(
                                Messages.of("collection.duplicateId", Arguments.feature(item.label()), earlier.row()),
                                cure(earlier, item, known))));
            }
        }
    }

    static Message explainEmpty(String column, boolean isNumber) {
        return Messages.of(isNumber ? "column.emptyFigure" : "column.emptyCell", column);
    }

    /** A published table often has a row for each sex, age or year of each place. */
    private static Message cure(Item first, Item second, Set<String> known) {
        return first.properties().entrySet().stream()
                .filter(cell -> !known.contains(cell.getKey())
                        && !Column.isCensus(cell.getKey())
                        && !cell.getValue().equals(second.properties().get(cell.getKey())))
                .findFirst()
                .map(cell -> Messages.of(
                        "collection.keepOneRow",
                        cell.getKey(),
                        Choices.typeable(cell.getKey()),
                        Choices.typeable(CellValues.text(cell.getValue()))))
                .orElse(Messages.of("collection.giveOwnIds"));
    }

    /** Warns of items that lack what would make a planner take note of them, and refuses zones if all do. */
    static void checkEffect(Kind kind, Draft draft, Remarks remarks) {
        List<Item> idle =
                draft.items().stream().filter(item -> isIdle(kind, item)).toList();
        if (kind != Kind.ZONES) {
            String column = kind == Kind.TOWNS ? "population" : "yield_lps";
            Message cure = Messages.of(
                    idle.size() == draft.items().size() ? "collection.nameTheColumn" : "collection.planWithout",
                    column);
            remarks.warnOf(
                    idle,
                    names -> Messages.joined(
                            Messages.of(
                                    kind == Kind.TOWNS
                                            ? "collection.townsWithoutDemand"
                                            : "collection.sourcesWithoutYield",
                                    names),
                            cure));
        } else if (idle.size() == draft.items().size() && !draft.columns().contains("forbidden")) {
            Message noEffect = Messages.of("collection.noZoneHasEffect");
            throw new BadInputException(
                    draft.columns().isEmpty()
                            ? noEffect
                            : Messages.joined(
                                    noEffect, Messages.of("collection.fileHas", Arguments.list(draft.columns()))));
        } else {
            remarks.warnOf(idle, names -> Messages.of("collection.zonesWithoutEffect", names));
        }
    }

    private static boolean isIdle(Kind kind, Item item) {
        return switch (kind) {
            case ZONES ->
                !item.isYes("forbidden") && item.number("cost_factor") == null && item.number("crossing_cost") == null;
            case TOWNS, SOURCES ->
                item.properties().entrySet().stream()
                        .noneMatch(cell -> isWater(cell.getKey()) && cell.getValue() instanceof Number);
            case PLANTS, LINKS, HOUSES, PIPES -> false;
        };
    }
}
