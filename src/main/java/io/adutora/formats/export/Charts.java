package io.adutora.formats.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import tools.jackson.databind.JsonNode;

/** The report's profiles and graphs. */
final class Charts {
    static final String PROFILE_KEY =
            "Brown: the ground. Blue: the grade line, or a sewer's slope. ■ station, ▲ air valve, ▼ drain, ● break-pressure or control valve.";

    private Charts() {}

    static String profile(String name, JsonNode main, List<JsonNode> stations, List<JsonNode> valves) {
        List<JsonNode> points = main.path("profile").valueStream().toList();
        Envelope data = new Envelope();
        points.forEach(point -> Stream.of("elevationM", "gradeLineM")
                .forEach(height ->
                        data.expandToInclude(km(point), point.path(height).asDouble())));
        Chart chart = new Chart(190, "Profile of " + name, data, "km", "m");
        Function<JsonNode, Svg.Spot> onGround = point -> chart.at(
                km(point),
                point.path("elevationM")
                        .asDouble(points.get(0).path("elevationM").asDouble()));
        List<Svg.Spot> ground = points.stream().map(onGround).toList();
        chart.svg.area(
                Stream.concat(ground.stream(), Stream.of(chart.onAxis(data.getMaxX()), chart.onAxis(0)))
                        .toList(),
                "class=\"earth\"");
        chart.svg.line(ground, "class=\"ground\"");
        chart.svg.line(
                Stream.concat(
                                Stream.of(ground.get(0)),
                                points.stream()
                                        .map(point -> chart.at(
                                                km(point),
                                                point.path("gradeLineM").asDouble())))
                        .toList(),
                "class=\"grade\"");
        for (JsonNode valve : valves) {
            switch (valve.path("type").asString()) {
                case "air" -> chart.svg.triangle(onGround.apply(valve), 3, "class=\"mark\"");
                case "drain" -> chart.svg.triangle(onGround.apply(valve), -3, "class=\"mark\"");
                default -> chart.svg.dot(onGround.apply(valve), 4, "class=\"alert\"");
            }
        }
        stations.forEach(station -> chart.svg.square(onGround.apply(station), 4, "class=\"mark\""));
        return chart.svg.markup();
    }

    static String staircase(JsonNode steps, String currency) {
        double unit = steps.path(0).path("cost").asDouble() >= 1e6 ? 1e6 : 1;
        double topAlpha = Math.max(1, steps.path(0).path("minAlpha").asDouble());
        Envelope data = new Envelope(
                topAlpha,
                topAlpha,
                steps.path(0).path("cost").asDouble() / unit,
                steps.path(0).path("cost").asDouble() / unit);
        steps.forEach(step -> data.expandToInclude(
                step.path("minAlpha").asDouble(), step.path("cost").asDouble() / unit));
        Chart chart = new Chart(
                230,
                "Cost against water security",
                data,
                "alpha: the share of its yield that a source may give",
                currency + (unit > 1 ? " millions" : ""));
        List<Svg.Spot> stairs = new ArrayList<>();
        double alpha = topAlpha;
        for (JsonNode step : steps) {
            double cost = step.path("cost").asDouble() / unit;
            stairs.add(chart.at(alpha, cost));
            alpha = step.path("minAlpha").asDouble();
            stairs.add(chart.at(alpha, cost));
            chart.svg.dot(chart.at(alpha, cost), 4, "class=\"mark\"");
        }
        chart.svg.line(stairs, "class=\"grade\"");
        return chart.svg.markup();
    }

    static String pressures(List<JsonNode> houses) {
        Envelope data = new Envelope();
        for (JsonNode house : houses) {
            DoubleStream.of(
                            0,
                            house.path("endPressureM").asDouble(),
                            house.path("endPressureBeforeM").asDouble(0))
                    .forEach(metres ->
                            data.expandToInclude(house.path("elevationM").asDouble(), metres));
        }
        data.expandBy(0.5, 0);
        Chart chart =
                new Chart(260, "Pressure at each house", data, "height of the house, m", "pressure at closing, m");
        for (JsonNode house : houses) {
            double elevationM = house.path("elevationM").asDouble();
            if (house.hasNonNull("endPressureBeforeM")) {
                chart.svg.dot(
                        chart.at(elevationM, house.path("endPressureBeforeM").asDouble()), 3.5, "class=\"hollow\"");
            }
            chart.svg.dot(
                    chart.at(elevationM, house.path("endPressureM").asDouble()),
                    4,
                    "fill=\"" + Svg.colour(house.path("manifold").asInt() - 1) + "\"");
        }
        return chart.svg.markup();
    }

    private static double km(JsonNode point) {
        return point.path("distanceM").asDouble(0) / 1000;
    }
}
