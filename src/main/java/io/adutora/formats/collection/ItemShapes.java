package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import io.adutora.formats.table.BadValueException;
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
    static List<Item> fit(Kind kind, List<Item> items, List<Fault> faults, Remarks remarks) {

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
            case PIPES -> item -> List.of(withoutShape(item, notes));
            case TOWNS, SOURCES, PLANTS, HOUSES -> new PlaceFitter(kind, notes)::fit;
        };
        List<Item> fitted = new ArrayList<>();
        for (Item item : items) {
            try {
                fitted.addAll(rowsOffTheEarth.contains(item.row()) ? List.of(item) : fitter.apply(item));
            } catch (IllegalArgumentException e) {
                notes.fault(item, "geometry", BadValueException.explainShape(e));
                fitted.add(item);
            }
        }
        if (fitted.isEmpty() && !items.isEmpty()) {
            faults.add(Fault.in("geometry", Messages.of("layer.onlyEmptyShapes")));
            return items;
        }
        notes.report(remarks);
        return fitted;
    }

    private static Item withoutShape(Item item, ShapeNotes notes) {
        if (!Parts.of(item).isEmpty()) {
            notes.add(ShapeNotes.Change.SHAPE_DROPPED, item);
        }
        return new Item(item.row(), item.properties(), null);
    }

    /** Only zones need a shape, but any layer that has shapes needs one of the right type. */
    private static boolean isWrongFile(Kind kind, List<Item> items) {
        boolean hasShapes = false;
        for (Item item : items) {
            Parts parts = Parts.of(item);
            boolean suits = switch (kind) {
                case ZONES -> !parts.polygons().isEmpty() || !parts.lines().isEmpty();
                case LINKS -> !parts.lines().isEmpty();
                case PIPES -> true;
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
        Message need = switch (kind) {
            case ZONES -> Messages.of("layer.shapeOfZones");
            case LINKS -> Messages.of("layer.shapeOfLinks");
            default -> Messages.of("layer.shapeOfPlaces", kind.wireName());
        };
        Message found = types.stream()
                .<Object>map(type -> type)
                .reduce((some, next) -> Messages.of("layer.eitherType", some, next))
                .map(all -> Messages.of("layer.wrongShapes", all))
                .orElseGet(() -> Messages.of("layer.noShapes"));
        return Fault.in("geometry", Messages.joined(found, need));
    }
}
