package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Gathers what was done to shapes, as one warning for each change that counts and names its items. */
final class ShapeNotes {
    enum Change {
        SKIPPED_ZONE,
        SKIPPED_LINK,
        SKIPPED_PLACE,
        CLOSED,
        REPAIRED,
        HOLE_ASSUMED,
        TRIMMED,
        SPLIT,
        NO_CROSSING_COST,
        JOINED,
        TURNED,
        UNDRAWN,
        INNER_POINT,
        BY_POINT,
        BY_COLUMNS,
        FAR_COLUMNS,
        UNPLACED,
        SHAPE_DROPPED
    }

    private final Kind kind;
    private final List<Fault> faults;
    private final Map<Change, List<Item>> changed = new EnumMap<>(Change.class);

    ShapeNotes(Kind kind, List<Fault> faults) {
        this.kind = kind;
        this.faults = faults;
    }

    void add(Change change, Item item) {
        changed.computeIfAbsent(change, unused -> new ArrayList<>()).add(item);
    }

    void fault(Item item, String field, Message message) {
        faults.add(new Fault(field, item.row(), message));
    }

    void report(Remarks remarks) {
        changed.forEach(
                (change, items) -> remarks.warnOf(items, this::shown, names -> warning(change, items.size(), names)));
    }

    /** The ids of zones and links need not differ. */
    private Object shown(Item item) {
        return !kind.isPlaces() && item.text("id") != null
                ? Messages.of("collection.withRow", item.label(), item.row())
                : item.shownName();
    }

    private Message warning(Change change, int count, Object names) {
        return switch (change) {
            case SKIPPED_ZONE -> Messages.of("layer.zonesSkipped", count, names);
            case SKIPPED_LINK -> Messages.of("layer.linksSkipped", count, names);
            case SKIPPED_PLACE -> Messages.of("layer.placesSkipped", counted(count), names);
            case CLOSED -> Messages.of("layer.ringsClosed", count, names);
            case REPAIRED -> Messages.of("layer.outlinesRepaired", count, names);
            case HOLE_ASSUMED -> Messages.of("layer.holesAssumed", count, names);
            case TRIMMED -> Messages.of("layer.strayPartsLeftOut", counted(count), names);
            case SPLIT -> Messages.of("layer.zonesSplit", count, names);
            case NO_CROSSING_COST -> Messages.of("layer.crossingCostLeftOut", count, names);
            case JOINED -> Messages.of("layer.partsJoined", count, names);
            case TURNED -> Messages.of("layer.partsTurned", count, names);
            case UNDRAWN -> Messages.of("layer.linksUndrawn", count, names);
            case INNER_POINT -> Messages.of("layer.placedInsidePolygon", counted(count), names);
            case BY_POINT -> Messages.of("layer.placedByPoint", counted(count), names);
            case BY_COLUMNS -> Messages.of("layer.placedByColumns", counted(count), names);
            case FAR_COLUMNS -> Messages.of("layer.columnsFarFromShape", counted(count), names);
            case SHAPE_DROPPED -> Messages.of("book.shapesDropped", counted(count), names);
            case UNPLACED -> Messages.of("layer.placesWithoutPosition", counted(count), names);
        };
    }

    /** For the changes that several kinds can undergo. */
    private Message counted(int count) {
        return switch (kind) {
            case PIPES -> Messages.of("collection.pipes", count);
            case TOWNS -> Messages.of("collection.towns", count);
            case SOURCES -> Messages.of("collection.sources", count);
            case PLANTS -> Messages.of("collection.plants", count);
            case LINKS -> Messages.of("collection.links", count);
            case ZONES -> Messages.of("collection.zones", count);
            case HOUSES -> Messages.of("collection.houses", count);
        };
    }
}
