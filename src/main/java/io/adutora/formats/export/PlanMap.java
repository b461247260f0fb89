package io.adutora.formats.export;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.databind.JsonNode;

/** The report's map: north up, true to scale at its middle, with no backdrop so that it needs no network. */
final class PlanMap {
    static final String KEY =
            "Width shows the diameter, and colour the source or plant. ▲ source or plant, ● town or house, ■ pumping station.";

    private static final int MARGIN = 46;
    private static final int TALLEST = 620;
    private static final double M_PER_DEGREE = 111_000;
    private static final double LETTER_WIDTH = 6;

    private final PlanDocument plan;
    private final double firstLon;
    private final Envelope degrees = new Envelope();
    private final double narrowing;
    private final double pixelsPerDegree;
    private final int height;
    private final Svg svg;
    private final List<String> hubs;
    private final List<Envelope> labelled = new ArrayList<>();

    private PlanMap(PlanDocument plan, List<JsonNode> positions) {
        this.plan = plan;
        firstLon = positions.get(0).path(0).asDouble();
        positions.forEach(position ->
                degrees.expandToInclude(lon(position), position.path(1).asDouble()));
        degrees.expandBy(1e-4);
        narrowing = Math.cos(Math.toRadians(degrees.centre().y));
        pixelsPerDegree = Math.min(
                (Svg.WIDTH - 2.0 * MARGIN) / (narrowing * degrees.getWidth()),
                (TALLEST - 2.0 * MARGIN) / degrees.getHeight());
        height = (int) (pixelsPerDegree * degrees.getHeight()) + 2 * MARGIN;
        svg = new Svg(height, "Map of the plan");
        hubs = Stream.of("source", "plant")
                .flatMap(kind -> plan.properties(kind).stream())
                .map(hub -> hub.path("id").asString())
                .toList();
    }

    /** Empty if nothing has a position. */
    static Optional<String> of(PlanDocument plan) {
        List<JsonNode> positions = Stream.concat(
                        plan.json().at("/features/features").valueStream(), RouteAlternatives.features(plan).stream())
                .flatMap(PlanMap::positions)
                .toList();
        return positions.isEmpty() ? Optional.empty() : Optional.of(new PlanMap(plan, positions).draw());
    }

    private String draw() {
        double widestMm =
                plan.properties("pipe").stream().mapToDouble(PlanMap::boreMm).reduce(1, Math::max);
        for (JsonNode other : RouteAlternatives.features(plan)) {
            List<Svg.Spot> line = positions(other).map(this::spot).toList();
            svg.line(line, "class=\"alternative\"");
            label(line.get(line.size() / 2), other.at("/properties/id").asString());
        }
        for (JsonNode pipe : plan.features("pipe")) {
            double width = 1 + 3.5 * boreMm(pipe.path("properties")) / widestMm;
            svg.line(
                    positions(pipe).map(this::spot).toList(),
                    "class=\"pipe\" stroke=\"" + colour(pipe) + "\" stroke-width=\"" + Words.number(width, 1) + "\"");
        }
        // A station at a place is drawn large enough to show round it.
        eachPoint(
                (feature, at) ->
                        svg.square(at, feature.at("/properties/distanceM").asDouble(0) > 0 ? 3 : 5.5, "class=\"mark\""),
                "station");
        eachPoint((feature, at) -> svg.dot(at, 4, "class=\"place\" fill=\"" + colour(feature) + "\""), "town", "house");
        eachPoint(
                (feature, at) -> svg.triangle(at, 8, "class=\"place\" fill=\"" + colour(feature) + "\""),
                "source",
                "plant");
        eachPoint(
                (feature, at) -> label(at, feature.at("/properties/id").asString()),
                "source",
                "plant",
                "town",
                "house");
        double barM = Svg.roundStep(M_PER_DEGREE * Svg.WIDTH / 5 / pixelsPerDegree);
        double barEnd = 12 + barM / M_PER_DEGREE * pixelsPerDegree;
        svg.line(
                List.of(
                        new Svg.Spot(12, height - 14),
                        new Svg.Spot(12, height - 8),
                        new Svg.Spot(barEnd, height - 8),
                        new Svg.Spot(barEnd, height - 14)),
                "class=\"bar\"");
        svg.text(
                barEnd + 6,
                height - 7,
                "start",
                barM >= 1000 ? Words.number(barM / 1000, 0) + " km" : Words.number(barM, 0) + " m");
        svg.text(
                Svg.WIDTH - 8,
                height - 7,
                "end",
                "North is up. Centre " + new LonLat(degrees.centre().x, degrees.centre().y).around(0));
        return svg.markup();
    }

    /** Above or below the point; left out where it would cover another. */
    private void label(Svg.Spot at, String name) {
        String shown = name.codePointCount(0, name.length()) > 28
                ? name.substring(0, name.offsetByCodePoints(0, 27)) + "…"
                : name;
        double half = LETTER_WIDTH * shown.length() / 2;
        double x = Math.max(half + 2, Math.min(Svg.WIDTH - half - 2, at.x()));
        for (double y : new double[] {at.y() - 10, at.y() + 18}) {
            Envelope box = new Envelope(x - half, x + half, y - 10, y + 2);
            if (labelled.stream().noneMatch(box::intersects)) {
                labelled.add(box);
                svg.text(x, y, "middle", shown);
                return;
            }
        }
    }

    private void eachPoint(BiConsumer<JsonNode, Svg.Spot> draw, String... kinds) {
        Arrays.stream(kinds)
                .flatMap(kind -> plan.features(kind).stream())
                .forEach(feature -> positions(feature).forEach(position -> draw.accept(feature, spot(position))));
    }

    private String colour(JsonNode feature) {
        JsonNode own = feature.path("properties");
        String hub = own.path("source")
                .asString(own.path("plant").asString(own.path("id").asString()));
        return Svg.colour(own.has("manifold") ? own.path("manifold").asInt() - 1 : Math.max(0, hubs.indexOf(hub)));
    }

    private static double boreMm(JsonNode pipe) {
        return pipe.path("diameterMm").asDouble(0)
                * Math.sqrt(pipe.path("lines").asInt(1));
    }

    private Svg.Spot spot(JsonNode position) {
        return new Svg.Spot(
                Svg.WIDTH / 2.0 + (lon(position) - degrees.centre().x) * narrowing * pixelsPerDegree,
                height / 2.0 - (position.path(1).asDouble() - degrees.centre().y) * pixelsPerDegree);
    }

    private double lon(JsonNode position) {
        return new LonLat(position.path(0).asDouble(), 0).around(firstLon).lon();
    }

    private static Stream<JsonNode> positions(JsonNode feature) {
        JsonNode coordinates = feature.at("/geometry/coordinates");
        return coordinates.path(0).isNumber() ? Stream.of(coordinates) : coordinates.valueStream();
    }
}
