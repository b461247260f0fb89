package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.Fault;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Gathers what was done to shapes, as one warning for each change that counts and names its items. */
final class ShapeNotes {
    /** Each text takes the count with its noun, and then the names. */
    enum Change {
        SKIPPED_ZONE("Skipped %s with no polygon or line of any size: %s. Buffer a point to make it a polygon."),
        SKIPPED_LINK("Skipped %s with no line, and no from or to: %s."),
        SKIPPED_PLACE("Skipped %s drawn as a line, with no figures: %s."),
        CLOSED("Closed an open ring of %s with a straight edge: %s."),
        REPAIRED("Repaired the invalid outline of %s: %s. Check the shapes on the map."),
        HOLE_ASSUMED(
                "Took an inner ring of %s as a hole, though it is wound like its outer ring: %s. Check the shapes on the map."),
        TRIMMED("Left out stray parts of %s, which are of another type or have no size: %s."),
        SPLIT("Divided %s into one zone of polygons and one of lines: %s."),
        NO_CROSSING_COST("Left out the crossing_cost of %s drawn as a polygon, because only a line has one: %s."),
        JOINED("Joined the parts of %s into one line: %s."),
        TURNED(
                "Joined the parts of %s, some of them drawn the other way: %s. The line runs as most of its length does."),
        UNDRAWN("Kept %s without a line, because the shape is empty or of another type: %s."),
        INNER_POINT("Placed %s at a point inside the polygon, or inside the largest of several: %s."
                + " That may be far from where the water is wanted, so give lon and lat where you know them."),
        BY_POINT("Placed %s at the point that is drawn with its line or polygon: %s."),
        BY_COLUMNS("Placed %s by lon and lat, taken as WGS 84, because the shape is not a point: %s."),
        FAR_COLUMNS("Passed over the lon and lat of %s, which are far from the shape: %s."),
        UNPLACED("Kept %s without a position, because the shape is empty, a line or several points: %s."
                + " Give lon and lat where a plan needs them.");

        private final String text;

        Change(String text) {
            this.text = text;
        }
    }

    private final Kind kind;
    private final List<Fault> faults;
    private final Map<Change, List<String>> names = new EnumMap<>(Change.class);

    ShapeNotes(Kind kind, List<Fault> faults) {
        this.kind = kind;
        this.faults = faults;
    }

    void add(Change change, Item item) {
        // The ids of zones and links need not differ.
        boolean needsRow = !kind.isPlaces() && item.text("id") != null;
        names.computeIfAbsent(change, unused -> new ArrayList<>())
                .add(item.label() + (needsRow ? " (row " + item.row() + ")" : ""));
    }

    void fault(Item item, String field, String message) {
        faults.add(new Fault(field, item.row(), message));
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        names.forEach((change, items) -> {
            String noun = items.size() == 1 ? kind.wireName().replaceFirst("s$", "") : kind.wireName();
            warnings.add(change.text.formatted(items.size() + " " + noun, Words.list(items)));
        });
        return warnings;
    }
}
