package io.adutora.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import tools.jackson.databind.JsonNode;

/** Between GeoJSON geometries and JTS. Heights in coordinates are dropped: they come from the DEM or a column. */
public final class GeoJsonGeometry {
    public static final GeometryFactory WGS84 = new GeometryFactory(new PrecisionModel(), 4326);

    private GeoJsonGeometry() {}

    /** Throws {@link IllegalArgumentException} if the geometry is malformed. */
    static Geometry read(JsonNode geometry) {
        String type = geometry.path("type").asString("");
        JsonNode parts = geometry.path("coordinates");
        Geometry read = switch (type) {
            case "Point" -> point(parts);
            case "LineString" -> line(parts);
            case "Polygon" -> polygon(parts);
            case "MultiPoint" -> WGS84.buildGeometry(each(parts, GeoJsonGeometry::point));
            case "MultiLineString" -> WGS84.buildGeometry(each(parts, GeoJsonGeometry::line));
            case "MultiPolygon" -> WGS84.buildGeometry(each(parts, GeoJsonGeometry::polygon));
            default ->
                throw new IllegalArgumentException("A geometry is a point, a line or a polygon, not '" + type + "'");
        };
        if (read.isEmpty()) {
            throw new IllegalArgumentException("The geometry is empty");
        }
        return read;
    }

    /** The {@code coordinates} member. The {@code type} member is the geometry's own type name. */
    public static List<?> coordinates(Geometry geometry) {
        if (geometry instanceof Point point) {
            return List.of(point.getX(), point.getY());
        }
        if (geometry instanceof LineString line) {
            return Arrays.stream(line.getCoordinates())
                    .map(vertex -> List.of(vertex.x, vertex.y))
                    .toList();
        }
        if (geometry instanceof Polygon polygon) {
            return IntStream.rangeClosed(0, polygon.getNumInteriorRing())
                    .mapToObj(i -> coordinates(i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1)))
                    .toList();
        }
        return IntStream.range(0, geometry.getNumGeometries())
                .mapToObj(i -> coordinates(geometry.getGeometryN(i)))
                .toList();
    }

    private static Point point(JsonNode position) {
        return WGS84.createPoint(vertex(position));
    }

    private static LineString line(JsonNode positions) {
        return WGS84.createLineString(each(positions, GeoJsonGeometry::vertex).toArray(Coordinate[]::new));
    }

    private static Polygon polygon(JsonNode rings) {
        List<LinearRing> all =
                each(rings, ring -> WGS84.createLinearRing(line(ring).getCoordinates()));
        return all.isEmpty()
                ? WGS84.createPolygon()
                : WGS84.createPolygon(all.get(0), all.stream().skip(1).toArray(LinearRing[]::new));
    }

    private static Coordinate vertex(JsonNode position) {
        double x = position.path(0).isNumber() ? position.path(0).asDouble(Double.NaN) : Double.NaN;
        double y = position.path(1).isNumber() ? position.path(1).asDouble(Double.NaN) : Double.NaN;
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("A position is two numbers, [lon, lat]");
        }
        return new Coordinate(x, y);
    }

    private static <T> List<T> each(JsonNode array, Function<JsonNode, T> reader) {
        if (!array.isArray()) {
            throw new IllegalArgumentException("The coordinates are not nested as the geometry's type requires");
        }
        return array.valueStream().map(reader).toList();
    }
}
