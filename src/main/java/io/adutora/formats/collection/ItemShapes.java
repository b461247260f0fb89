package io.adutora.formats.collection;

import io.adutora.formats.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Makes each item's geometry what its kind needs, and says what that took. */
final class ItemShapes {
    private ItemShapes() {}

    /**
     * The items are in WGS 84. Those returned have a geometry that suits the kind, or a fault. Stray features are left out,
     * and a zone of both polygons and lines becomes two.
     */
    static List<Item> fit(Kind kind, List<Item> items, List<Fault> faults, List<String> warnings) {
        Set<Integer> rowsOffTheEarth = faults.stream()
                .filter(fault -> "geometry".equals(fault.field()))
                .map(Fault::row)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (rowsOffTheEarth.isEmpty() && isWrongFile(kind, items)) {
            faults.add(wrongFile(kind, items));
            return items;
        }
        ShapeNotes notes = new ShapeNotes(kind, faults);
        Function<Item, List<Item>> fitter = switch (kind) {
            case ZONES -> new ZoneFitter(items, notes)::fit;
            case LINKS -> new LinkFitter(notes)::fit;
            case TOWNS, SOURCES, PLANTS, HOUSES -> new PlaceFitter(kind, notes)::fit;
        };
        List<Item> fitted = new ArrayList<>();
        for (Item item : items) {
            try {
                fitted.addAll(rowsOffTheEarth.contains(item.row()) ? List.of(item) : fitter.apply(item));
            } catch (IllegalArgumentException e) {
                notes.fault(item, "geometry", e.getMessage() + ". Repair the feature in a GIS.");
                fitted.add(item);
            }
        }
        if (fitted.isEmpty() && !items.isEmpty()) {
            faults.add(Fault.in("geometry", "Every shape is empty, or has no area or length. Export the layer again."));
            return items;
        }
        warnings.addAll(notes.warnings());
        return fitted;
    }

    /** Only zones need a shape, but any layer that has shapes needs one of the right type. */
    private static boolean isWrongFile(Kind kind, List<Item> items) {
        boolean hasShapes = false;
        for (Item item : items) {
            Parts parts = Parts.of(item);
            boolean suits = switch (kind) {
                case ZONES -> !parts.polygons().isEmpty() || !parts.lines().isEmpty();
                case LINKS -> !parts.lines().isEmpty();
                case TOWNS, SOURCES, PLANTS, HOUSES -> PlaceFitter.canPlace(item, parts);
            };
            if (suits) {
                return false;
            }
            hasShapes |= !parts.isEmpty();
        }
        return hasShapes || (kind == Kind.ZONES && !items.isEmpty());
    }

    private static Fault wrongFile(Kind kind, List<Item> items) {
        Set<String> types = items.stream()
                .map(Item::geometry)
                .filter(shape -> shape != null && !shape.isEmpty())
                .map(shape -> Objects.requireNonNull(shape).getGeometryType())
                .collect(Collectors.toCollection(TreeSet::new));
        String need = switch (kind) {
            case ZONES ->
                "A zone is a polygon or a line, in a vector file or a WKT column. Buffer a point to make it a polygon";
            case LINKS -> "Each of the links is one line. Redraw them";
            case TOWNS, SOURCES, PLANTS, HOUSES ->
                "Each of the " + kind.wireName() + " is one point or a polygon. Redraw them";
        };
        return Fault.in(
                "geometry",
                (types.isEmpty()
                                ? "The file has no shapes. "
                                : "Every shape is a " + String.join(" or a ", types) + ". ")
                        + need + ", or check the kind and layer parameters.");
    }
}
