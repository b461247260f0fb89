package io.adutora.formats.export.report;

import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.ProfileLevel;
import io.adutora.formats.result.feature.HouseProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The report's profiles and graphs. */
final class Charts {
    private static final double MILLION = 1e6;

    private final PlanDocument plan;

    Charts(PlanDocument plan) {
        this.plan = plan;
    }

    String profile(
            String id,
            List<? extends ProfileLevel> points,
            List<MainResult.Station> stations,
            List<ValveProperties> valves) {
        Envelope data = new Envelope();
        for (ProfileLevel point : points) {
            data.expandToInclude(km(point.distanceM()), point.elevationM());
            data.expandToInclude(km(point.distanceM()), point.gradeLineM());
        }
        Chart chart = new Chart(plan, 190, Messages.of("report.profile.description", plan.nameOf(id)), data, "km", "m");
        List<Svg.Spot> ground = drawGround(chart, points);
        Stream<Svg.Spot> gradeLine = points.stream().map(point -> chart.at(km(point.distanceM()), point.gradeLineM()));
        chart.svg.line(Stream.concat(Stream.of(ground.get(0)), gradeLine).toList(), "class=\"grade\"");
        drawValves(chart, valves, 3, "class=\"mark\"");
        for (MainResult.Station station : stations) {
            double groundM = ProfileLevel.nearest(points, station.atM()).elevationM();
            chart.svg.square(chart.at(km(station.atM()), groundM), 4, "class=\"mark\"");
        }
        return chart.svg.markup();
    }

    /** Gives its line. */
    static List<Svg.Spot> drawGround(Chart chart, List<? extends ProfileLevel> points) {
        List<Svg.Spot> ground = points.stream()
                .map(point -> chart.at(km(point.distanceM()), point.elevationM()))
                .toList();
        double endKm = km(points.get(points.size() - 1).distanceM());
        chart.svg.area(
                Stream.concat(
                                ground.stream(),
                                Stream.of(
                                        chart.onAxis(endKm),
                                        chart.onAxis(km(points.get(0).distanceM()))))
                        .toList(),
                "class=\"earth\"");
        chart.svg.line(ground, "class=\"ground\"");
        return ground;
    }

    /** {@code size} and {@code style} are those of air valves and drains. */
    static void drawValves(Chart chart, List<ValveProperties> valves, double size, String style) {
        for (ValveProperties valve : valves) {
            Svg.Spot at = chart.at(km(valve.distanceM()), valve.elevationM());
            switch (valve.type()) {
                case AIR -> chart.svg.triangle(at, size, style);
                case DRAIN -> chart.svg.triangle(at, -size, style);
                case BREAK_PRESSURE, CONTROL -> chart.svg.dot(at, 4, "class=\"alert\"");
            }
        }
    }

    /** Takes one step or more. */
    String staircase(List<NetworkResult.TradeOffStep> steps) {
        NetworkResult.TradeOffStep first = steps.get(0);
        double unit = first.cost() >= MILLION ? MILLION : 1;
        double topAlpha = Math.max(1, first.minAlpha());
        Envelope data = new Envelope(topAlpha, topAlpha, first.cost() / unit, first.cost() / unit);
        steps.forEach(step -> data.expandToInclude(step.minAlpha(), step.cost() / unit));
        String currency = plan.result().costs().currency();
        Chart chart = new Chart(
                plan,
                230,
                Messages.of("report.security.description"),
                data,
                plan.text(Messages.of("report.security.alphaAxis")),
                unit > 1 ? plan.text(Messages.of("report.security.millionsAxis", currency)) : currency);
        List<Svg.Spot> stairs = new ArrayList<>();
        double alpha = topAlpha;
        for (NetworkResult.TradeOffStep step : steps) {
            double cost = step.cost() / unit;
            stairs.add(chart.at(alpha, cost));
            alpha = step.minAlpha();
            stairs.add(chart.at(alpha, cost));
            chart.svg.dot(chart.at(alpha, cost), 4, "class=\"mark\"");
        }
        chart.svg.line(stairs, "class=\"grade\"");
        return chart.svg.markup();
    }

    String pressures() {
        List<HouseProperties> houses = plan.propertiesOf(HouseProperties.class);
        Envelope data = new Envelope();
        for (HouseProperties house : houses) {
            DoubleStream.of(0, house.endPressureM(), Objects.requireNonNullElse(house.endPressureBeforeM(), 0.0))
                    .forEach(metres -> data.expandToInclude(house.elevationM(), metres));
        }
        data.expandBy(0.5, 0);
        Chart chart = new Chart(
                plan,
                260,
                Messages.of("report.pressures.description"),
                data,
                plan.text(Messages.of("report.pressures.heightAxis")),
                plan.text(Messages.of("report.pressures.pressureAxis")));
        for (HouseProperties house : houses) {
            Double beforeM = house.endPressureBeforeM();
            if (beforeM != null) {
                chart.svg.dot(chart.at(house.elevationM(), beforeM), 3.5, "class=\"hollow\"");
            }
            chart.svg.dot(
                    chart.at(house.elevationM(), house.endPressureM()),
                    4,
                    "fill=\"" + Svg.colour(house.manifold() - 1) + "\"");
        }
        return chart.svg.markup();
    }

    static double km(double distanceM) {
        return distanceM / 1000;
    }
}
