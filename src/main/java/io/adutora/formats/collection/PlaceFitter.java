package io.adutora.formats.collection;

import io.adutora.formats.collection.ShapeNotes.Change;
import io.adutora.formats.table.GeoJsonGeometry;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Gives a town, source, plant or house one point, or none. A place keeps its figures whatever its shape. */
final class PlaceFitter {
    /** About 11 km: an intake may be off its reservoir, but a lost sign or a zero for no value is much farther. */
    private static final double NEAR_DEGREES = 0.1;

    private final PolygonRepair repair = new PolygonRepair();
    private final Kind kind;
    private final ShapeNotes notes;

    PlaceFitter(Kind kind, ShapeNotes notes) {
        this.kind = kind;
        this.notes = notes;
    }

    static boolean canPlace(Item place, Parts parts) {
        return onlyPoint(parts).isPresent()
                || !parts.polygons().isEmpty()
                || columns(place).isPresent();
    }

    List<Item> fit(Item place) {
        Geometry shape = place.geometry();
        if (shape == null || (shape instanceof Point && !shape.isEmpty())) {
            return List.of(place);
        }
        Parts parts = Parts.of(shape);
        Optional<Coordinate> marked = onlyPoint(parts);
        if (marked.isPresent() && shape.getDimension() > 0) {
            notes.add(Change.BY_POINT, place);
        }
        Optional<Coordinate> position =
                marked.or(() -> columnsNear(place, shape)).or(() -> innerPoint(place, parts));
        if (position.isEmpty()) {
            boolean isStray = !parts.lines().isEmpty() && !hasFigures(place);
            notes.add(isStray ? Change.SKIPPED_PLACE : Change.UNPLACED, place);
            return isStray ? List.of() : at(place, null);
        }
        return at(place, GeoJsonGeometry.WGS84.createPoint(position.get()));
    }

    private static List<Item> at(Item place, @Nullable Point position) {
        return List.of(new Item(place.row(), place.properties(), position));
    }

    private static Optional<Coordinate> onlyPoint(Parts parts) {
        return parts.points().stream()
                .findFirst()
                .filter(first -> parts.points().stream().allMatch(first::equals2D));
    }

    private static Optional<Coordinate> columns(Item place) {
        Double lon = place.number("lon");
        Double lat = place.number("lat");
        return lon == null || lat == null || Math.abs(lon) > 180 || Math.abs(lat) > 90 || (lon == 0 && lat == 0)
                ? Optional.empty()
                : Optional.of(new Coordinate(lon, lat));
    }

    /** The seat of a municipality is a better position than any point taken from its outline. */
    private Optional<Coordinate> columnsNear(Item place, Geometry shape) {
        Envelope near = shape.getEnvelopeInternal();
        near.expandBy(NEAR_DEGREES);
        Optional<Coordinate> given = columns(place);
        Optional<Coordinate> taken = given.filter(position -> shape.isEmpty() || near.covers(position));
        if (given.isPresent()) {
            notes.add(taken.isPresent() ? Change.BY_COLUMNS : Change.FAR_COLUMNS, place);
        }
        return taken;
    }

    private Optional<Coordinate> innerPoint(Item place, Parts parts) {
        Geometry drawn = GeoJsonGeometry.WGS84.buildGeometry(parts.polygons());
        Optional<Coordinate> inside = Parts.of(drawn.isValid() ? drawn : repair.of(drawn)).polygons().stream()
                .max(Comparator.comparingDouble(Geometry::getArea))
                .map(largest -> largest.getInteriorPoint().getCoordinate());
        inside.ifPresent(unused -> notes.add(Change.INNER_POINT, place));
        return inside;
    }

    private boolean hasFigures(Item place) {
        return place.properties().keySet().stream().anyMatch(Column::isCensus)
                || place.isYes("required")
                || kind.columns().stream()
                        .anyMatch(column -> !column.isPosition() && place.number(column.name()) != null);
    }
}
