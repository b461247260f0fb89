package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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
            "summit_m",
            "roughness_mm");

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
        if (kind == Kind.PIPES) {
            PipeDoubts.ofBook(columns, items, remarks);
        }
        if (kind == Kind.LINKS) {
            PipeDoubts.ofUnits(those(link -> link.isYes("existing")), remarks);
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
                        those(item -> item.numberOrZero(column) == 0),
                        names -> Messages.of(
                                column.equals("quote") ? "collection.zeroQuotes" : "collection.shapefileZeros",
                                names,
                                column));
            }
        }
    }

    private void fractionalPeople() {
        List<String> counts = columns.stream()
                .filter(column -> column.equals(Kind.POPULATION.name()) || Column.isCensus(column))
                .toList();
        Function<Item, Optional<String>> fractional = item -> counts.stream()
                .filter(column -> item.numberOrZero(column) % 1 != 0)
                .findFirst();
        remarks.warnOf(
                those(item -> fractional.apply(item).isPresent()),
                item -> Messages.of(
                        "collection.withFigure",
                        item.shownName(),
                        item.numberOrZero(fractional.apply(item).orElseThrow())),
                names -> Messages.of("collection.fractionalPopulations", names));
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
                    bySuspicion.getOrDefault(true, List.of()),
                    item -> Messages.of("collection.withHeight", item.shownName(), item.numberOrZero("elevation_m")),
                    names -> Messages.of("collection.heightsInThousands", names));
        }
    }

    private void speltTwice(PlaceColumns places) {
        Map<String, Item> byName = new HashMap<>();
        List<Remarks.ItemPair> twice = new ArrayList<>();
        for (Item item : items) {
            Map<String, Object> cells = item.properties();
            Item first = byName.putIfAbsent(PlaceName.of(item.label()).key(), item);
            if (first != null
                    && places.name(cells).mayBe(places.name(first.properties()))
                    && PlaceName.agree(places.municipality(cells), places.municipality(first.properties()))) {
                twice.add(new Remarks.ItemPair(first, item));
            }
        }
        remarks.warnOfPairs(twice, names -> Messages.of("collection.speltTwice", names));
    }

    private void sharedPositions() {
        Map<LonLat, Item> byPosition = new HashMap<>();
        List<Remarks.ItemPair> twice = new ArrayList<>();
        for (Item item : items) {
            LonLat position = item.position();
            Item first = position == null ? null : byPosition.putIfAbsent(position, item);
            if (first != null) {
                twice.add(new Remarks.ItemPair(first, item));
            }
        }
        remarks.warnOfPairs(twice, names -> Messages.of("collection.samePosition", names));
    }

    private void outsideTheirCountry(PlaceColumns places) {
        remarks.warnOf(
                those(item -> item.geometry() != null
                        && !BRAZIL.intersects(item.geometry().getEnvelopeInternal())
                        && places.isInBrazil(item.properties())),
                names -> Messages.of("collection.outsideBrazil", names));
    }

    private List<Item> those(Predicate<Item> test) {
        return items.stream().filter(test).toList();
    }
}
