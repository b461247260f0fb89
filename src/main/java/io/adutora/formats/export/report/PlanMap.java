package io.adutora.formats.export.report;

import io.adutora.engine.Words;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.export.RouteAlternatives;
import io.adutora.formats.result.feature.HouseProperties;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.PlantProperties;
import io.adutora.formats.result.feature.ReachProperties;
import io.adutora.formats.result.feature.SourceProperties;
import io.adutora.formats.result.feature.StationProperties;
import io.adutora.formats.result.feature.TankProperties;
import io.adutora.formats.result.feature.TownProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The report's map: north up, true to scale at its middle, with no backdrop so that it needs no network. */
final class PlanMap {

    private static final int MARGIN = 46;
    private static final int TALLEST = 620;
    /** The names and marks of more towns than this would hide the colours of a buildable plan's pipes. */
    private static final int MOST_NAMED_TOWNS = 60;

    private static final int TALLEST_WHEN_CROWDED = 900;

    private static final String PLAIN_PLACE = "#0b4f7c";
    private static final double M_PER_DEGREE = 111_000;

    private final PlanDocument plan;
    private final double firstLon;
    private final Envelope degrees = new Envelope();
    private final double narrowing;
    private final double pixelsPerDegree;
    private final int height;
    private final Svg svg;
    private final List<String> hubs;
    private final List<Envelope> labelled = new ArrayList<>();

    private PlanMap(PlanDocument plan, List<LonLat> positions) {
        this.plan = plan;
        firstLon = positions.get(0).lon();
        positions.forEach(position -> degrees.expandToInclude(lon(position), position.lat()));
        degrees.expandBy(1e-4);
        narrowing = Math.cos(Math.toRadians(degrees.centre().y));
        pixelsPerDegree = Math.min(
                (Svg.WIDTH - 2.0 * MARGIN) / (narrowing * degrees.getWidth()),
                ((isCrowded(plan) ? TALLEST_WHEN_CROWDED : TALLEST) - 2.0 * MARGIN) / degrees.getHeight());
        height = (int) (pixelsPerDegree * degrees.getHeight()) + 2 * MARGIN;
        svg = new Svg(height, plan.text(Messages.of("report.map.description")));
        hubs = Stream.of(SourceProperties.class, PlantProperties.class)
                .flatMap(kind -> plan.propertiesOf(kind).stream())
                .map(PlanProperties::id)
                .toList();
    }

    /** Empty if nothing has a position. */
    static Optional<String> of(PlanDocument plan) {
        List<LonLat> positions = RouteAlternatives.withThePlan(plan.result()).stream()
                .flatMap(feature -> feature.positions().stream())
                .toList();
        return positions.isEmpty() ? Optional.empty() : Optional.of(new PlanMap(plan, positions).draw());
    }

    /** Whether its map is taller, with smaller marks and no names of towns. */
    private static boolean isCrowded(PlanDocument plan) {
        return plan.isBuildable() && plan.propertiesOf(TownProperties.class).size() > MOST_NAMED_TOWNS;
    }

    private String draw() {
        for (PlanFeature<PlanProperties> other :
                RouteAlternatives.features(plan.result()).features()) {
            List<Svg.Spot> line = spots(other.positions());
            svg.line(line, "class=\"alternative\"");
            label(
                    line.get(line.size() / 2),
                    plan.text(plan.nameOf(other.properties().id())));
        }
        if (plan.isBuildable()) {
            drawReaches();
        } else {
            drawPipes();
        }
        drawPoints();
        drawScale();
        return svg.markup();
    }

    private void drawPipes() {
        double widestMm = plan.propertiesOf(PipeProperties.class).stream()
                .mapToDouble(pipe -> boreMm(pipe.diameterMm(), pipe.lines()))
                .reduce(1, Math::max);
        for (PlannedMain main : plan.mains()) {
            PipeProperties pipe = main.pipe();
            double width = 1 + 3.5 * boreMm(pipe.diameterMm(), pipe.lines()) / widestMm;
            svg.line(spots(main.line()), stroke(hubColour(pipe.source(), pipe.plant()), width));
        }
    }

    private void drawReaches() {
        PipeLegend legend = new PipeLegend(plan);
        double widestMm = plan.reaches().stream()
                .mapToDouble(reach -> boreMm(
                        reach.properties().diameterMm(), reach.properties().lines()))
                .reduce(1, Math::max);
        for (PlanFeature<ReachProperties> feature : plan.reaches()) {
            ReachProperties reach = feature.properties();
            double width = 1.5 + 3 * boreMm(reach.diameterMm(), reach.lines()) / widestMm;
            List<Svg.Spot> line = spots(feature.positions());
            if (reach.pipe() != null && reach.existingDiameterMm() != null) {
                svg.line(line, stroke(PipeLegend.EXISTING.colour(), width + 4));
            }
            svg.line(line, stroke(legend.of(reach).colour(), width));
        }
        // A route has no town or source to show which way it runs.
        for (PlannedMain main : plan.isRoute() ? plan.mains() : List.<PlannedMain>of()) {
            label(spot(main.line().get(0)), plan.text(plan.nameOf(main.pipe().from())));
            label(
                    spot(main.line().get(main.line().size() - 1)),
                    plan.text(plan.nameOf(main.pipe().to())));
        }
    }

    private static String stroke(String colour, double width) {
        return "class=\"pipe\" stroke=\"" + colour + "\" stroke-width=\"" + Words.number(width, 1) + "\"";
    }

    private List<Svg.Spot> spots(List<LonLat> line) {
        return line.stream().map(this::spot).toList();
    }

    private void drawPoints() {
        double scale = isCrowded(plan) ? 0.6 : 1;
        eachPoint(
                TankProperties.class,
                (tank, at) -> svg.diamond(at, scale * (tank.distanceM() > 0 ? 5 : 8), "class=\"tank\""));
        // A station at a place is drawn large enough to show round it.
        eachPoint(
                StationProperties.class,
                (station, at) -> svg.square(at, scale * (station.distanceM() > 0 ? 3 : 5.5), "class=\"mark\""));
        eachPoint(
                TownProperties.class,
                (town, at) -> svg.dot(at, scale * 4, place(hubColour(town.source(), town.plant()))));
        eachPoint(HouseProperties.class, (house, at) -> svg.dot(at, 4, place(Svg.colour(house.manifold() - 1))));
        eachPoint(
                SourceProperties.class,
                (source, at) -> svg.triangle(at, scale * 8, place(hubColour(source.id(), null))));
        eachPoint(PlantProperties.class, (plant, at) -> svg.triangle(at, 8, place(hubColour(null, plant.id()))));
        Stream.of(SourceProperties.class, PlantProperties.class, TownProperties.class, HouseProperties.class)
                .filter(kind -> kind != TownProperties.class || !isCrowded(plan))
                .forEach(kind -> eachPoint(kind, (place, at) -> label(at, place.id())));
    }

    private void drawScale() {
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
                plan.text(Messages.of(
                        "report.map.centre", new LonLat(degrees.centre().x, degrees.centre().y).around(0))));
    }

    /** Above or below the point; left out where it would cover another. */
    private void label(Svg.Spot at, String name) {
        String shown = name.codePointCount(0, name.length()) > 28
                ? name.substring(0, name.offsetByCodePoints(0, 27)) + "…"
                : name;
        double half = Svg.LETTER_WIDTH * shown.length() / 2;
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

    private <K extends PlanProperties> void eachPoint(Class<K> kind, BiConsumer<K, Svg.Spot> draw) {
        for (PlanFeature<K> feature : plan.result().features().ofKind(kind)) {
            feature.positions().forEach(position -> draw.accept(feature.properties(), spot(position)));
        }
    }

    /** The first colour, where there is neither. On a buildable plan, colour is kept for the pipes. */
    private String hubColour(@Nullable String source, @Nullable String plant) {
        if (plan.isBuildable()) {
            return PLAIN_PLACE;
        }
        String hub = source != null ? source : plant;
        return Svg.colour(hub == null ? 0 : Math.max(0, hubs.indexOf(hub)));
    }

    private static String place(String colour) {
        return "class=\"place\" fill=\"" + colour + "\"";
    }

    /** That of one pipe with the area of all its lines. */
    private static double boreMm(@Nullable Double diameterMm, @Nullable Integer lines) {
        return Objects.requireNonNullElse(diameterMm, 0.0) * Math.sqrt(Objects.requireNonNullElse(lines, 1));
    }

    private Svg.Spot spot(LonLat position) {
        return new Svg.Spot(
                Svg.WIDTH / 2.0 + (lon(position) - degrees.centre().x) * narrowing * pixelsPerDegree,
                height / 2.0 - (position.lat() - degrees.centre().y) * pixelsPerDegree);
    }

    private double lon(LonLat position) {
        return position.around(firstLon).lon();
    }
}
