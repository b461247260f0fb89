package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.BadInputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;

/** Adds a file's columns to a collection. The collection keeps its rows' ids and positions. */
final class Merge {
    private static final String POPULATION = Kind.POPULATION.name();

    private final Set<String> positional;
    private final Map<String, Integer> replaced = new LinkedHashMap<>();
    private int unmoved;

    private int withLaterCount;

    /** Those of the file that would be untrue of the merged rows, such as the year of its count. */
    private final Set<String> leftOut = new HashSet<>();

    private Merge(Kind kind) {
        positional = kind.columns().stream()
                .filter(Column::isPosition)
                .map(Column::name)
                .collect(Collectors.toSet());
    }

    static Draft into(Kind kind, Draft current, Draft file, boolean matchedOnly, Remarks remarks) {
        RowPairs pairs = new RowPairs(kind, current, file);
        if (pairs.methods.isEmpty()) {
            throw new BadInputException(
                    "merge",
                    "No row of the file matches one of the collection, by code or by name and state. The collection has "
                            + Words.list(examples(kind, current)) + "; the file has "
                            + Words.list(examples(kind, file))
                            + ". Say which column matches, as in columns=id:HEADER or columns=code:HEADER.");
        }
        Merge merge = new Merge(kind);
        if (file.columns().stream().anyMatch(Column::isCensus)) {
            YearRows.header(file).ifPresent(merge.leftOut::add);
        }
        List<Item> items = new ArrayList<>();
        List<Item> unmatched = new ArrayList<>();
        for (int i = 0; i < current.items().size(); i++) {
            Item item = current.items().get(i);
            if (pairs.rowOf[i] >= 0) {
                items.add(merge.join(item, file.items().get(pairs.rowOf[i])));
                continue;
            }
            unmatched.add(item);
            if (!matchedOnly) {
                items.add(item);
            }
        }
        List<String> unused = labels(IntStream.range(0, file.items().size())
                .filter(row -> !pairs.isPaired(row))
                .mapToObj(file.items()::get));
        remarks.readAs.add("Merged by " + String.join(" and ", pairs.methods) + " into "
                + (current.items().size() - unmatched.size()) + " of "
                + current.items().size() + " rows");
        remarks.warnOf(
                "The file has no one row for " + unmatched.size() + " of the collection's, which "
                        + (matchedOnly ? "were left out" : "stay as they were"),
                labels(unmatched.stream()),
                matchedOnly
                        ? ""
                        : "To leave them out, add matchedOnly=true. If the file has several of one name, narrow it, as with where=uf:CE.");
        remarks.warnOf(
                "The collection has no one row for " + unused.size() + " of the file's, which were not added",
                unused,
                "");
        remarks.warnOf("These were matched, though their names differ", pairs.renamed, "");
        remarks.warnOf(
                "The file's values replaced others in these columns",
                merge.replaced.entrySet().stream()
                        .map(column -> column.getKey() + " (" + column.getValue() + " rows)")
                        .toList(),
                "");
        if (merge.withLaterCount > 0) {
            remarks.warnings.add(
                    merge.withLaterCount
                            + " rows already have a later count, which stays their population. The file's is kept under its year.");
        }
        if (merge.unmoved > 0) {
            remarks.warnings.add("The file has other positions or shapes for " + merge.unmoved
                    + " rows, which keep their own. To use the file's, upload it first, and merge the other into it.");
        }
        Set<String> filled = new HashSet<>();
        items.forEach(item -> filled.addAll(item.properties().keySet()));
        return new Draft(current.columns(), items)
                .withColumns(file.columns().stream().filter(filled::contains).toList());
    }

    private Item join(Item item, Item row) {
        Map<String, Object> cells = new LinkedHashMap<>(item.properties());
        Geometry own = item.geometry();
        boolean followsCensus = isDated(item) && isDated(row);
        row.properties().forEach((column, value) -> {
            if (leftOut.contains(column) || (own != null && positional.contains(column))) {
                return;
            }
            boolean isName = column.equals("id") || column.equals("from") || column.equals("to");
            Object earlier = isName ? cells.putIfAbsent(column, value) : cells.put(column, value);
            if (earlier != null
                    && !isName
                    && !CellValues.text(earlier).equals(CellValues.text(value))
                    && !(followsCensus && column.equals(POPULATION))) {
                replaced.merge(column, 1, Integer::sum);
            }
        });
        if (own != null && row.geometry() != null && !own.equalsExact(row.geometry())) {
            unmoved++;
        }
        Item joined = new Item(item.row(), cells, own != null ? own : row.geometry());
        Object latest = joined.latestCount();
        if (!followsCensus || latest == null || !cells.containsKey(POPULATION)) {
            return joined;
        }
        if (row.latestCount() != null && !CellValues.text(latest).equals(CellValues.text(row.latestCount()))) {
            withLaterCount++;
        }
        return joined.with(POPULATION, latest);
    }

    /** A population that is just the latest count must stay so, in whichever order the censuses are merged. */
    private static boolean isDated(Item item) {
        Double population = item.number(POPULATION);
        return population == null || (item.latestCount() instanceof Number count && count.doubleValue() == population);
    }

    /** With the state that a column gives, which may be all that keeps two names apart. */
    private static List<String> examples(Kind kind, Draft draft) {
        PlaceColumns places = new PlaceColumns(kind, draft.columns(), "id");
        return draft.items().stream()
                .map(item -> {
                    String state = places.name(item.properties()).state();
                    return state == null || PlaceName.stateIn(item.label()) != null
                            ? item.label()
                            : item.label() + " in " + state;
                })
                .toList();
    }

    private static List<String> labels(Stream<Item> items) {
        return items.map(Item::label).toList();
    }
}
