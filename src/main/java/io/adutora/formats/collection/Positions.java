package io.adutora.formats.collection;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.Fault;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.crs.Projection;
import io.adutora.formats.table.GeoJsonGeometry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Gives rows their geometry in WGS 84, from the feature itself or from a pair of columns. */
final class Positions {
    private Positions() {}

    /** With a projected CRS, x and y come before lon and lat. */
    static List<Item> resolve(List<Item> items, @Nullable Crs crs, List<Fault> faults, List<String> warnings) {
        List<Item> placed =
                items.stream().map(item -> fromColumns(item, crs, faults)).toList();
        Envelope extent = Item.extent(placed);
        Projection projection = crs == null || extent.isNull() ? null : crs.toWgs84(extent);
        if (projection != null) {
            warnings.addAll(projection.warnings());
        }
        if (crs != null && !crs.isGeographic() && new Envelope(-180, 180, -90, 90).covers(extent)) {
            faults.add(Fault.in(
                    "crs",
                    "The positions look like degrees, and " + crs.label()
                            + " is projected. Leave crs out for WGS 84."));
        } else if (crs != null && !crs.isGeographic()) {
            for (Item item : items) {
                if (item.geometry() == null
                        && item.number("x") == null
                        && item.number("lon") != null
                        && Math.abs(item.numberOrZero("lon")) <= 180
                        && Math.abs(item.numberOrZero("lat")) <= 90) {
                    faults.add(new Fault(
                            "lon",
                            item.row(),
                            "This row is in degrees, and the others in " + crs.label()
                                    + ". Give all positions in one system."));
                }
            }
        }
        placed.forEach(item -> convert(item, projection, faults));
        return placed;
    }

    private static Item fromColumns(Item item, @Nullable Crs crs, List<Fault> faults) {
        boolean hasXy = item.number("x") != null || item.number("y") != null;
        boolean hasLonLat = item.number("lon") != null || item.number("lat") != null;
        if (item.geometry() != null || !(hasXy || hasLonLat)) {
            return item;
        }
        boolean useXy = hasXy && (!hasLonLat || (crs != null && !crs.isGeographic()));
        String first = useXy ? "x" : "lon";
        String second = useXy ? "y" : "lat";
        Double x = item.number(first);
        Double y = item.number(second);
        if (x == null || y == null) {
            faults.add(new Fault(
                    x == null ? first : second, item.row(), "A position needs both " + first + " and " + second + "."));
            return item;
        }
        return new Item(item.row(), item.properties(), GeoJsonGeometry.WGS84.createPoint(new Coordinate(x, y)));
    }

    private static void convert(Item item, @Nullable Projection projection, List<Fault> faults) {
        Geometry geometry = item.geometry();
        if (geometry == null) {
            return;
        }
        for (Coordinate vertex : geometry.getCoordinates()) {
            LonLat given = new LonLat(vertex.x, vertex.y);
            LonLat position = projection == null ? given : projection.toLonLat(vertex.x, vertex.y);
            if (!(Math.abs(position.lon()) <= 180 && Math.abs(position.lat()) <= 90)) {
                faults.add(new Fault(
                        "geometry",
                        item.row(),
                        given + " is not a position on the Earth. Positions are [lon, lat] in degrees;"
                                + " for projected ones, give their CRS as the crs parameter."));
                return;
            }
            vertex.x = position.lon();
            vertex.y = position.lat();
        }
        geometry.geometryChanged();
    }
}
