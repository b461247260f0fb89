package io.adutora.formats.table;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Builds geometries alike for every format: flat, and with a single part as itself. Faults are {@link IllegalArgumentException}s. */
final class Shapes {
    static final GeometryFactory FACTORY = GeoJsonGeometry.WGS84;

    private Shapes() {}

    static Coordinate vertex(double x, double y) {
        if (!Double.isFinite(x + y)) {
            throw new IllegalArgumentException("A position is two numbers, [lon, lat]");
        }
        return new Coordinate(x, y);
    }

    static LineString line(List<Coordinate> vertices) {
        return FACTORY.createLineString(vertices.toArray(Coordinate[]::new));
    }

    static LinearRing ring(List<Coordinate> vertices) {
        return FACTORY.createLinearRing(vertices.toArray(Coordinate[]::new));
    }

    /** The first ring is the shell. */
    static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    static Geometry whole(List<? extends Geometry> parts) {
        Geometry whole = FACTORY.buildGeometry(
                parts.stream().filter(part -> !part.isEmpty()).toList());
        if (whole.isEmpty()) {
            throw new IllegalArgumentException("The geometry is empty");
        }
        if (whole.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            throw new IllegalArgumentException("The geometry mixes points, lines or polygons");
        }
        return whole;
    }
}
