package io.adutora.formats.collection;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.Puntal;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** What each kind demands of an item beyond the types of its cells. Checks across collections are the planners'. */
final class ItemRules {
    private static final Set<String> SUMS =
            Set.of("total", "totals", "totais", "totalgeral", "subtotal", "grandtotal", "sum");
    private static final Pattern WATER_COLUMN = Pattern.compile(".*_lps|population|pop_\\d{4}");

    private final Kind kind;
    private final Map<Object, Integer> rowsById = new HashMap<>();
    private final List<Fault> faults;

    ItemRules(Kind kind, List<Fault> faults) {
        this.kind = kind;
        this.faults = faults;
    }

    /** Whether it lacks the figures that would make a planner take note of it, as a footnote under a table does. */
    static boolean isIdle(Kind kind, Item item) {
        return switch (kind) {
            case ZONES ->
                !item.isYes("forbidden") && item.number("cost_factor") == null && item.number("crossing_cost") == null;
            case TOWNS, SOURCES -> item.properties().keySet().stream().noneMatch(WATER_COLUMN.asMatchPredicate());
            case PLANTS, LINKS, HOUSES -> false;
        };
    }

    void check(Item item) {
        Object id = item.properties().get("id");
        Integer earlier = id == null || kind == Kind.ZONES ? null : rowsById.putIfAbsent(id, item.row());
        if (earlier != null) {
            fault(item, "id", "'" + id + "' is also the id of row " + earlier + ". Give each its own.");
        }
        if (id != null && SUMS.contains(Names.fold(id.toString()))) {
            fault(
                    item,
                    "id",
                    "'" + id
                            + "' looks like a row of sums, which would be planned for as well. Remove the row, or rename it.");
        }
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
