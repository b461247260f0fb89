package io.adutora.engine.route.internal.straightening;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.internal.cost.AnnualTariff;
import io.adutora.engine.route.internal.cost.EndLevels;
import io.adutora.engine.route.internal.cost.Stretch;
import io.adutora.engine.route.internal.cost.Tariff;
import io.adutora.engine.route.internal.graph.Alignment;
import io.adutora.engine.route.internal.graph.Ground;
import io.adutora.engine.route.internal.graph.Run;
import io.adutora.engine.route.internal.graph.Waypoint;
import io.adutora.engine.route.internal.water.LevelWater;
import io.adutora.engine.terrain.Grid;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import java.util.ArrayList;
import java.util.List;

/** Turns an alignment on the grid into a priced route in longitude and latitude. */
public final class RouteDrawer {
    public static final double MOST_DRIFT_CELLS = 0.25;

    private record Sample(double distanceM, double heightM, LonLat position) {}

    private final Ground ground;
    private final Grid grid;
    private final Hydraulics hydraulics;
    private final LevelWater water;

    public RouteDrawer(Ground ground, LevelWater water, Hydraulics hydraulics) {
        this.water = water;
        this.hydraulics = hydraulics;
        this.ground = ground;
        this.grid = ground.grid();
    }

    public Route draw(Alignment alignment, Tariff tariff) {
        EndLevels levels = alignment.levels();
        double startGroundM = levels.startGroundM();
        LonLat start = alignment.waypoints().get(0).position();
        List<LonLat> line = new ArrayList<>(List.of(start));
        List<Sample> samples = new ArrayList<>(List.of(new Sample(0, startGroundM, start)));
        List<Double> costFactors = new ArrayList<>();
        double doneM = 0;
        for (int leg = 0; leg < alignment.legs().size(); leg++) {
            Waypoint legEnd = alignment.waypoints().get(leg + 1);
            for (Run run : alignment.legs().get(leg)) {
                LonLat end = run.to().equals(legEnd.point()) ? legEnd.position() : grid.toLonLat(run.to());
                addVerticesWithin(run, line);
                line.add(end);
                for (int i = 1; i < run.samples(); i++) {
                    samples.add(new Sample(
                            doneM + run.distanceM(i),
                            run.heightM(i),
                            i == run.samples() - 1 ? end : grid.toLonLat(run.pointAt(i))));
                    costFactors.add(run.costFactor(i));
                }
                doneM += run.lengthM();
            }
        }
        Profile profile = new Profile(samples.stream()
                        .map(each ->
                                new Profile.Point(each.distanceM(), each.heightM() - startGroundM, each.position()))
                        .toList())
                .withCostFactors(costFactors)
                .withLevels(levels.startM() - startGroundM, levels.endM() - startGroundM);
        Stretch whole = alignment.stretch(0);
        MainDesign design =
                tariff.design(new RightOfWay(profile, true, whole.pricedLengthM(), whole.crossingCost()), hydraulics);
        return new Route(
                List.copyOf(line),
                samples.stream()
                        .map(each -> new Route.ProfilePoint(
                                each.distanceM(),
                                each.heightM(),
                                startGroundM + design.gradeLine().riseM(each.distanceM()),
                                each.position()))
                        .toList(),
                design,
                tariff instanceof AnnualTariff annual ? annual.rates() : null,
                alignment.runs().stream()
                        .mapToDouble(run -> run.lengthOnM(water))
                        .sum());
    }

    /**
     * GeoJSON joins vertices straight in degrees, which bows away from a run that is straight on a projected grid. A
     * vertex is added wherever the bow would be wide, or would touch anything that the run avoids.
     */
    private void addVerticesWithin(Run run, List<LonLat> line) {
        if (run.samples() <= 2) {
            return;
        }
        LonLat from = grid.toLonLat(run.from());
        List<GridPoint> bow = grid.chords(from, grid.toLonLat(run.to()).around(from.lon()));
        if (bow.size() > 2 && !isHarmless(bow, run)) {
            GridPoint middle = run.from().towards(run.to(), 0.5);
            addVerticesWithin(new Run(ground, run.from(), middle), line);
            line.add(grid.toLonLat(middle));
            addVerticesWithin(new Run(ground, middle, run.to()), line);
        }
    }

    private boolean isHarmless(List<GridPoint> bow, Run run) {
        GridPoint from = run.from();
        GridPoint to = run.to();
        double crossingCost = 0;
        for (int i = 1; i < bow.size(); i++) {
            GridPoint point = bow.get(i);
            if (!(point.cellsFromLine(from, to) <= MOST_DRIFT_CELLS)) {
                return false;
            }
            Run chord = new Run(ground, i == 1 ? from : bow.get(i - 1), i == bow.size() - 1 ? to : point);
            if (!chord.isClear()) {
                return false;
            }
            crossingCost += chord.crossingCost();
        }
        return crossingCost <= run.crossingCost();
    }
}
