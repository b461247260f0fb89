package io.adutora.formats.collection;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.Fault;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** Holds each item's geometry to what its kind needs. */
final class ItemShapes {
    private final Kind kind;
    private final List<Fault> faults;

    private ItemShapes(Kind kind, List<Fault> faults) {
        this.kind = kind;
        this.faults = faults;
    }

    /** The items are in WGS 84. Those returned have a geometry that suits the kind, or a fault. */
    static List<Item> fit(Kind kind, List<Item> items, List<Fault> faults, List<String> warnings) {
        items.forEach(new ItemShapes(kind, faults)::check);
        return items;
    }

    private void check(Item item) {
        Geometry geometry = item.geometry();
        if (kind == Kind.ZONES) {
            checkZone(item, geometry);
        } else if (geometry != null
                && !(kind == Kind.LINKS ? geometry instanceof LineString : geometry instanceof Point)) {
            fault(
                    item,
                    "geometry",
                    "This is a " + geometry.getGeometryType() + ", and each of the " + kind.wireName() + " is one "
                            + (kind == Kind.LINKS ? "line" : "point") + ". Redraw it, or check the collection's kind.");
        }
    }

    private void checkZone(Item zone, @Nullable Geometry geometry) {
        if (geometry == null || geometry instanceof Puntal) {
            fault(
                    zone,
                    "geometry",
                    "A zone is a polygon or a line, in a vector file. Buffer a point to make it a polygon.");
            return;
        }
        TopologyValidationError error = new IsValidOp(geometry).getValidationError();
        if (error != null) {
            fault(
                    zone,
                    "geometry",
                    "The shape is invalid: " + error.getMessage().toLowerCase(Locale.ROOT) + " at "
                            + new LonLat(error.getCoordinate().x, error.getCoordinate().y)
                            + ". Repair it, as with QGIS's Fix Geometries.");
        }
        if (geometry instanceof Polygonal && zone.numberOrZero("crossing_cost") > 0) {
            fault(
                    zone,
                    "crossing_cost",
                    "Only a line has a crossing cost. Give the polygon a cost_factor, or draw it as a line.");
        }
        if (geometry instanceof Lineal && zone.number("cost_factor") != null && zone.numberOrZero("width_m") == 0) {
            fault(zone, "width_m", "A line's cost_factor holds within a strip. Give the strip's width.");
        }
    }

    private void fault(Item item, String field, String message) {
        faults.add(new Fault(field, item.row(), message));
    }
}
