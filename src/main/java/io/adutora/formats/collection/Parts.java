package io.adutora.formats.collection;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** The single geometries that make up an item's shape, without the empty ones. */
record Parts(List<Coordinate> points, List<LineString> lines, List<Polygon> polygons) {
    static Parts of(Item item) {
        Geometry geometry = item.geometry();
        return geometry == null ? new Parts(List.of(), List.of(), List.of()) : of(geometry);
    }

    static Parts of(Geometry geometry) {
        Parts parts = new Parts(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        geometry.apply((GeometryFilter) part -> {
            if (part.isEmpty()) {
                return;
            }
            if (part instanceof Point point) {
                parts.points.add(point.getCoordinate());
            } else if (part instanceof LineString line) {
                parts.lines.add(line);
            } else if (part instanceof Polygon polygon) {
                parts.polygons.add(polygon);
            }
        });
        return parts;
    }

    boolean isEmpty() {
        return points.isEmpty() && lines.isEmpty() && polygons.isEmpty();
    }

    List<LineString> linesWithLength() {
        return lines.stream().filter(line -> line.getLength() > 0).toList();
    }

    /** Points, and lines of no length. One point amid the lines and polygons is only where their label goes. */
    boolean hasSpecks() {
        Envelope drawn = new Envelope();
        Stream.concat(lines.stream(), polygons.stream())
                .forEach(part -> drawn.expandToInclude(part.getEnvelopeInternal()));
        return points.size() > 1
                || !points.stream().allMatch(drawn::covers)
                || linesWithLength().size() < lines.size();
    }
}
