package io.adutora.formats.table;

import io.adutora.formats.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** One placemark, gathered from the elements inside it. */
final class KmlPlacemark {
    private static final Pattern TUPLE =
            Pattern.compile("([^\\s,]++)(?:\\s*+,\\s*+([^\\s,]++))?(?:\\s*+,\\s*+[^\\s,]++)?");
    private static final Pattern SPACES = Pattern.compile("\\s++");

    private final @Nullable String id;
    private final Tally tally;
    private final Map<String, String> data = new LinkedHashMap<>();
    private final List<Geometry> parts = new ArrayList<>();
    private final List<LinearRing> rings = new ArrayList<>();
    private final List<Coordinate> track = new ArrayList<>();
    private boolean joinsTracks;
    private String dataName = "";
    private boolean isInPolygon;
    private boolean isInShell;
    private @Nullable IllegalArgumentException fault;

    KmlPlacemark(@Nullable String id, Tally tally) {
        this.id = id;
        this.tally = tally;
    }

    void enter(String element, @Nullable String name) {
        switch (element) {
            case "Data", "SimpleData" -> dataName = Objects.requireNonNullElse(name, "");
            case "Polygon" -> isInPolygon = true;
            case "outerBoundaryIs", "innerBoundaryIs" -> isInShell = element.startsWith("outer");
            default -> {}
        }
    }

    void leave(String element, String parent, String text) {
        try {
            if (element.equals("SimpleData") || (element.equals("value") && parent.equals("Data"))) {
                tally.addValue();
                data.put(dataName, text);
            } else if (parent.equals("Placemark") && element.matches("name|description") && !text.isBlank()) {
                data.putIfAbsent(element, text);
            } else if (element.equals("coordinates")) {
                tally.addValue();
                addShape(parent, vertices(text));
            } else if (element.equals("Polygon")) {
                tally.addValue();
                parts.add(Shapes.polygon(List.copyOf(rings)));
                rings.clear();
                isInPolygon = false;
            } else {
                followTrack(element, parent, text.strip());
            }
        } catch (IllegalArgumentException e) {
            fault = e;
        }
    }

    /** All values are text in KML, unless a schema calls their field a number. */
    Map<String, Object> cells(Set<String> numberFields) {
        Map<String, Object> cells = new LinkedHashMap<>();
        data.forEach((name, text) -> cells.put(
                name,
                numberFields.contains(name)
                                && Rows.PLAIN_NUMBER.matcher(text.strip()).matches()
                        ? Rows.number(Double.parseDouble(text))
                        : text));
        if (cells.keySet().stream().anyMatch(name -> !name.equals("name") && name.equalsIgnoreCase("name"))) {
            // Exports repeat the attribute that they label with.
            cells.remove("name");
        }
        addDescribedFields(cells);
        if (id != null && !data.containsKey("id") && !data.containsKey("name")) {
            cells.put("feature_id", id);
        }
        return cells;
    }

    @Nullable
    Geometry geometry() {
        if (fault != null) {
            throw fault;
        }
        return parts.isEmpty() ? null : Shapes.whole(parts);
    }

    private void addDescribedFields(Map<String, Object> cells) {
        Set<String> taken = cells.keySet().stream().map(Names::fold).collect(Collectors.toSet());
        KmlDescription.fields(data.getOrDefault("description", ""), tally).forEach((name, text) -> {
            String folded = Names.fold(name);
            if (!taken.contains(folded)) {
                // ArcGIS gives a new layer a field Id, full of zeros, which would displace the placemark's name.
                cells.put(folded.equals("id") && taken.contains("name") ? "description_id" : name, text);
            }
        });
    }

    /** The tracks of a MultiTrack are one line if it says to interpolate between them. */
    private void followTrack(String element, String parent, String text) {
        if (element.equals("coord") && parent.equals("Track") && !text.isEmpty()) {
            tally.addVertices(1);
            String[] ordinates = SPACES.split(text, 3);
            track.add(Shapes.vertex(number(ordinates[0]), number(ordinates.length > 1 ? ordinates[1] : null)));
        } else if (element.equals("interpolate") && parent.equals("MultiTrack")) {
            joinsTracks = text.matches("1|true");
        } else if (element.equals("MultiTrack") || (element.equals("Track") && !joinsTracks)) {
            tally.addValue();
            parts.add(Shapes.line(track));
            track.clear();
            joinsTracks = false;
        }
    }

    private void addShape(String type, List<Coordinate> vertices) {
        switch (type) {
            case "Point" -> vertices.forEach(vertex -> parts.add(Shapes.FACTORY.createPoint(vertex)));
            case "LineString" -> parts.add(Shapes.line(vertices));
            case "LinearRing" -> {
                // Google Earth draws an open ring as closed, so it is no flaw here.
                if (!vertices.isEmpty() && !vertices.get(0).equals2D(vertices.get(vertices.size() - 1))) {
                    vertices.add(vertices.get(0).copy());
                }
                if (isInPolygon) {
                    rings.add(isInShell ? 0 : rings.size(), Shapes.ring(vertices));
                } else {
                    parts.add(Shapes.polygon(List.of(Shapes.ring(vertices))));
                }
            }
            default -> {}
        }
    }

    private List<Coordinate> vertices(String text) {
        List<Coordinate> vertices = new ArrayList<>();
        Matcher tuple = TUPLE.matcher(text);
        while (tuple.find()) {
            tally.addVertices(1);
            // More than three numbers in a row come from decimal commas.
            boolean runsOn = text.startsWith(",", tuple.end());
            vertices.add(Shapes.vertex(number(tuple.group(1)), runsOn ? Double.NaN : number(tuple.group(2))));
        }
        return vertices;
    }

    private static double number(@Nullable String text) {
        return text != null && Rows.PLAIN_NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    }
}
