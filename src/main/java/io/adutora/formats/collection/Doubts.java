package io.adutora.formats.collection;

import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;

/** Warns of figures that can be stored and planned with, and are likely to be wrong. */
final class Doubts {
    /** With its islands in the Atlantic. */
    private static final Envelope BRAZIL = new Envelope(-74.1, -28.5, -34, 5.4);

    static final double HIGHEST_GROUND_M = 9000;

    /** The lowest of the other places, where one of a few metres is hard to believe. */
    private static final double UPLAND_M = 100;

    /** In these, an empty cell and 0 give different plans. */
    private static final Set<String> ZERO_IS_NOT_EMPTY = Set.of(
            "quote",
            "population",
            "capacity_lps",
            "max_lps",
            "demand_lps",
            "flow_lps",
            "yield_lps",
            "q90_lps",
            "q95_lps",
            "q98_lps",
            "elevation_m",
            "length_m",
            "rise_m",
            "summit_m");

    private final Kind kind;
    private final List<String> columns;
    private final List<Item> items;
    private final Remarks remarks;

    Doubts(Kind kind, Draft draft, Remarks remarks) {
        this.kind = kind;
        this.columns = draft.columns();
        this.items = draft.items();
        this.remarks = remarks;
    }

    void warn() {
        if (kind == Kind.TOWNS) {
            fractionalPeople();
            sharedPositions();
        }
        if (kind.isPlaces()) {
            PlaceColumns places = new PlaceColumns(kind, columns, "id");
            speltTwice(places);
            outsideTheirCountry(places);
            heightsInThousands();
        }
    }

    /** ArcGIS writes an empty number as 0. A column that has empty cells too was not written so. */
    void warnOfShapefileZeros() {
        for (String column : columns) {
            if (ZERO_IS_NOT_EMPTY.contains(column) && items.stream().allMatch(item -> item.number(column) != null)) {
                remarks.warnOf(
                        "A Shapefile often stores an empty cell as 0, and these have a " + column + " of 0"
                                + (column.equals("quote") ? ", which makes them free to build" : ""),
                        labels(item -> item.numberOrZero(column) == 0),
                        "If they were empty, add columns=" + column
                                + ": to leave the column unread, or send the layer as a GeoPackage.");
            }
        }
    }

    private void fractionalPeople() {
        List<String> counts = columns.stream()
                .filter(column -> column.equals(Kind.POPULATION.name()) || Column.isCensus(column))
                .toList();
        remarks.warnOf(
                "These populations are not whole numbers, as when a spreadsheet takes the mark between thousands for a decimal one",
                items.stream()
                        .flatMap(item -> counts.stream()
                                .filter(column -> item.numberOrZero(column) % 1 != 0)
                                .limit(1)
                                .map(column -> item.label() + " (" + item.text(column) + ")"))
                        .toList(),
                "If the whole column is in thousands, name it as population_thousands in the columns parameter. Otherwise correct them.");
    }

    /** A height of 1.05 among others of about a thousand was typed as 1.050. */
    private void heightsInThousands() {
        Map<Boolean, List<Item>> bySuspicion = items.stream()
                .filter(item -> item.number("elevation_m") != null)
                .collect(Collectors.partitioningBy(item -> {
                    double heightM = item.numberOrZero("elevation_m");
                    return heightM % 1 != 0 && heightM > 1 && 1000 * heightM < HIGHEST_GROUND_M;
                }));
        List<Item> others = bySuspicion.getOrDefault(false, List.of());
        if (!others.isEmpty() && others.stream().allMatch(item -> item.numberOrZero("elevation_m") > UPLAND_M)) {
            remarks.warnOf(
                    "These are far lower than the rest, as when a height such as 1.050 is read with three decimals",
                    bySuspicion.getOrDefault(true, List.of()).stream()
                            .map(item -> item.label() + " (" + item.text("elevation_m") + " m)")
                            .toList(),
                    "Check them.");
        }
    }

    private void speltTwice(PlaceColumns places) {
        Map<String, Item> byName = new HashMap<>();
        List<String> twice = new ArrayList<>();
        for (Item item : items) {
            Map<String, Object> cells = item.properties();
            Item first = byName.putIfAbsent(PlaceName.of(item.label()).key(), item);
            if (first != null
                    && places.name(cells).mayBe(places.name(first.properties()))
                    && PlaceName.agree(places.municipality(cells), places.municipality(first.properties()))) {
                twice.add(first.label() + " and " + item.label());
            }
        }
        remarks.warnOf(
                "These look like one place spelt in two ways, which would be planned for twice",
                twice,
                "To leave one out, add where=id:not:NAME.");
    }

    private void sharedPositions() {
        Map<LonLat, Item> byPosition = new HashMap<>();
        List<String> twice = new ArrayList<>();
        for (Item item : items) {
            LonLat position = item.position();
            Item first = position == null ? null : byPosition.putIfAbsent(position, item);
            if (first != null) {
                twice.add(first.label() + " and " + item.label());
            }
        }
        remarks.warnOf(
                "These have the same position, and may be one town under two names",
                twice,
                "To leave one out, add where=id:not:NAME.");
    }

    private void outsideTheirCountry(PlaceColumns places) {
        remarks.warnOf(
                "These are in a state of Brazil, and their positions are not",
                labels(item -> item.geometry() != null
                        && !BRAZIL.intersects(item.geometry().getEnvelopeInternal())
                        && places.isInBrazil(item.properties())),
                "If minus signs were left out, add columns=lat_south:HEADER,lon_west:HEADER. Check too that the two are not swapped.");
    }

    private List<String> labels(Predicate<Item> test) {
        return items.stream().filter(test).map(Item::label).toList();
    }
}
