package io.adutora.formats.export.report;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.sheet.Sheet;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ProfileLevel;
import io.adutora.formats.result.feature.ReachProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** The profile of a buildable main: its running, resting and allowable levels, its stations and tanks, and its reaches as a band. */
final class DesignChart {
    /** A main with more is drawn in several lengths, so that its reaches can be told apart. */
    private static final int MOST_REACHES = 35;

    private static final int HEIGHT = 270;
    private static final int BAND_HEIGHT = 18;
    private static final double LEGEND_Y = 11;
    private static final double DIGIT_WIDTH = 7;

    private final PlanDocument plan;
    private final double fromM;
    private final double toM;
    private final List<MainResult.Level> profile;
    private final Chart chart;

    private DesignChart(PlanDocument plan, MainResult design, double fromM, double toM) {
        this.plan = plan;
        this.fromM = fromM;
        this.toM = toM;
        profile = shown(design.profile(), MainResult.Level::distanceM);
        chart = new Chart(
                plan,
                HEIGHT,
                Messages.of("report.profile.description", plan.nameOf(design.id())),
                extent(profile),
                "km",
                "m",
                BAND_HEIGHT);
    }

    /** One drawing or more, each of about as many reaches. */
    static String of(
            PlanDocument plan,
            MainResult design,
            List<ValveProperties> valves,
            List<ReachProperties> reaches,
            PipeLegend legend) {
        int count = (reaches.size() + MOST_REACHES - 1) / MOST_REACHES;
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < count; i++) {
            List<ReachProperties> part = reaches.subList(i * reaches.size() / count, (i + 1) * reaches.size() / count);
            DesignChart drawing = new DesignChart(
                    plan, design, part.get(0).fromM(), part.get(part.size() - 1).toM());
            Charts.drawGround(drawing.chart, drawing.profile);
            drawing.drawLevels();
            Charts.drawValves(drawing.chart, drawing.shown(valves, ValveProperties::distanceM), 2.2, "class=\"valve\"");
            drawing.drawWorks(design);
            part.forEach(reach -> drawing.drawReach(reach, legend));
            markup.append(drawing.chart.svg.markup());
        }
        return markup.toString();
    }

    private <T> List<T> shown(List<T> items, ToDoubleFunction<T> distanceM) {
        return items.stream()
                .filter(item -> fromM <= distanceM.applyAsDouble(item) && distanceM.applyAsDouble(item) <= toM)
                .toList();
    }

    /** Iron may bear 300 m over flat ground, so the allowable level gets at most as much height again as the rest need. */
    private static Envelope extent(List<MainResult.Level> profile) {
        Envelope data = new Envelope();
        for (MainResult.Level point : profile) {
            Stream.of(point.elevationM(), point.gradeLineM(), point.restingLevelM())
                    .filter(Objects::nonNull)
                    .forEach(levelM -> data.expandToInclude(Charts.km(point.distanceM()), levelM));
        }
        double highestM = data.getMaxY() + data.getHeight();
        allowableLevels(profile)
                .filter(levelM -> levelM <= highestM)
                .forEach(levelM -> data.expandToInclude(data.getMinX(), levelM));
        return data;
    }

    private static DoubleStream allowableLevels(List<MainResult.Level> profile) {
        return profile.stream()
                .map(MainResult.Level::allowableLevelM)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue);
    }

    private void drawLevels() {
        String allowable = "class=\"allowable\"";
        String resting = "class=\"resting\"";
        String running = "class=\"grade\"";
        drawBelowTop(spots(MainResult.Level::allowableLevelM), allowable);
        chart.svg.line(spots(MainResult.Level::restingLevelM), resting);
        chart.svg.line(spots(MainResult.Level::gradeLineM), running);
        double x = drawKey(at(fromM, 0).x(), running, Messages.of("report.level.running"));
        x = drawKey(x, resting, Messages.of("report.level.resting"));
        drawKey(x, allowable, allowableName());
    }

    private Message allowableName() {
        double lowestM = allowableLevels(profile).min().orElse(0);
        double highestM = allowableLevels(profile).max().orElse(0);
        if (highestM <= chart.top()) {
            return Messages.of("report.level.allowable");
        }
        return lowestM >= chart.top()
                ? Messages.of("report.level.allowableAbove", Arguments.grouped(Math.floor(lowestM), 0))
                : Messages.of("report.level.allowablePartlyAbove");
    }

    /** Gives the place of the next. */
    private double drawKey(double x, String style, Message name) {
        String text = plan.text(name);
        chart.svg.line(List.of(new Svg.Spot(x, LEGEND_Y - 4), new Svg.Spot(x + 20, LEGEND_Y - 4)), style);
        chart.svg.text(x + 25, LEGEND_Y, "start", text);
        return x + 40 + Svg.LETTER_WIDTH * text.length();
    }

    /** The parts of a line that are on the chart. Drawn along its top edge, the rest would read as a level. */
    private void drawBelowTop(List<Svg.Spot> line, String style) {
        double topY = at(0, chart.top()).y();
        List<Svg.Spot> part = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Svg.Spot here = line.get(i);
            Svg.Spot before = line.get(Math.max(0, i - 1));
            boolean isShown = here.y() >= topY;
            if (isShown != (before.y() >= topY)) {
                double share = (topY - before.y()) / (here.y() - before.y());
                part.add(new Svg.Spot(before.x() + share * (here.x() - before.x()), topY));
            }
            if (isShown) {
                part.add(here);
            }
            if (!part.isEmpty() && (!isShown || i == line.size() - 1)) {
                chart.svg.line(part, style);
                part.clear();
            }
        }
    }

    private void drawWorks(MainResult design) {
        shown(design.tanks(), MainResult.Tank::atM)
                .forEach(tank -> chart.svg.diamond(at(tank.atM(), tank.levelM()), 6, "class=\"tank\""));
        for (MainResult.Station station : shown(design.stations(), MainResult.Station::atM)) {
            double groundM = ProfileLevel.nearest(profile, station.atM()).elevationM();
            chart.svg.square(at(station.atM(), groundM), 3.5, "class=\"mark\"");
        }
    }

    /** With the longest of its labels that fits. */
    private void drawReach(ReachProperties reach, PipeLegend legend) {
        Svg.Spot start = chart.onAxis(Charts.km(reach.fromM()));
        double endX = chart.onAxis(Charts.km(reach.toM())).x();
        chart.svg.box(
                new Svg.Spot(start.x(), start.y() + 2),
                new Svg.Spot(endX, start.y() + BAND_HEIGHT),
                "class=\"reach\" fill=\"" + legend.of(reach).colour() + "\"");
        labels(reach).stream()
                .map(plan::text)
                .filter(label -> DIGIT_WIDTH * label.length() + 2 <= endX - start.x())
                .findFirst()
                .ifPresent(
                        label -> chart.svg.text((start.x() + endX) / 2, start.y() + BAND_HEIGHT - 4, "middle", label));
    }

    /** The longest first. */
    private static List<Message> labels(ReachProperties reach) {
        Object diameter = Arguments.number(Objects.requireNonNull(reach.diameterMm()), 0);
        if (reach.pipe() == null) {
            return List.of(Messages.of("report.band.existing", diameter), Messages.of("report.band.line", diameter));
        }
        Message size = reach.lines() > 1
                ? Messages.of("report.band.lines", reach.lines(), diameter)
                : Messages.of("report.band.line", diameter);
        Message named = Messages.of("report.band.named", size, PipeLegend.nameOf(reach.material(), reach.pipeClass()));
        Double existingMm = reach.existingDiameterMm();
        if (existingMm == null) {
            return List.of(named, size);
        }
        Object existing = Arguments.number(existingMm, 0);
        return List.of(
                Messages.of("report.band.besideExisting", named, existing),
                Messages.of("report.band.besideExisting", size, existing),
                Messages.of("report.band.added", size));
    }

    /** Leaves out the points that lack the level. */
    private List<Svg.Spot> spots(Sheet.Accessor<MainResult.Level, Double> level) {
        List<Svg.Spot> spots = new ArrayList<>();
        for (MainResult.Level point : profile) {
            Double levelM = level.of(point);
            if (levelM != null) {
                spots.add(at(point.distanceM(), levelM));
            }
        }
        return spots;
    }

    private Svg.Spot at(double distanceM, double levelM) {
        return chart.at(Charts.km(distanceM), levelM);
    }
}
