package io.adutora.engine.route;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.design.Profile;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.internal.bounds.BottleneckBounds;
import io.adutora.engine.route.internal.cost.Stretch;
import io.adutora.engine.route.internal.graph.Budget;
import io.adutora.engine.route.internal.graph.Ground;
import io.adutora.engine.route.internal.graph.Itinerary;
import io.adutora.engine.route.internal.graph.PointCheck;
import io.adutora.engine.route.internal.graph.Run;
import io.adutora.engine.route.internal.graph.Waypoint;
import io.adutora.engine.route.internal.straightening.RouteDrawer;
import io.adutora.engine.route.internal.water.LevelWater;
import io.adutora.engine.route.internal.zones.ZoneMap;
import io.adutora.engine.route.internal.zones.ZoneShapes;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads a terrain under its zones, for lines that are already drawn and points that are yet to be joined. For one thread. */
public final class Surveyor {
    private static final double SAME_PLACE_CELLS = 1e-3;

    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /**
     * The ground along a line.
     *
     * @param pricedLengthM the length with each metre counted by its zone's cost factor
     * @param levelWaterM the length across exactly level surfaces, as seas and lakes are in a DEM
     */
    public record Survey(
            Profile profile, double startM, double pricedLengthM, double crossingCost, double levelWaterM) {
        public Survey(Profile profile, double startM, double pricedLengthM, double crossingCost) {
            this(profile, startM, pricedLengthM, crossingCost, 0);
        }
    }

    private final Ground ground;
    private final PointCheck check;
    private final LevelWater water;

    public Surveyor(Terrain terrain, List<Zone> zones) {
        ZoneShapes shapes = new ZoneShapes(terrain.grid(), zones, Progress.NONE);
        ground = new Ground(
                terrain,
                zones.isEmpty() ? null : new ZoneMap(terrain.grid(), shapes, Progress.NONE),
                NO_LIMIT,
                NO_LIMIT);
        check = new PointCheck(terrain, shapes, NO_LIMIT);
        water = new LevelWater(terrain);
    }

    /** What should be checked of the zones. */
    public Notices notices() {
        return new Notices(check.zones().notices());
    }

    /** The notices, in English. */
    public List<String> warnings() {
        return notices().texts();
    }

    /** Why no main could start or end at a position. */
    public Optional<Message> objection(LonLat position) {
        return check.faults(List.of(position)).stream()
                .map(PointFault::explanation)
                .findFirst();
    }

    /** The objection, in English. */
    public Optional<String> fault(LonLat position) {
        return objection(position).map(Message::text);
    }

    /** Empty outside the terrain or on a void. */
    public Optional<Double> heightM(LonLat position) {
        return locate(position)
                .map(point -> ground.terrain().interpolatedHeightM(point.x(), point.y()))
                .filter(Double::isFinite);
    }

    /** Whether two sound positions are one on the grid, so that there is nothing to route. */
    public boolean isSamePlace(LonLat one, LonLat other) {
        return locate(one).orElseThrow().cellsTo(locate(other).orElseThrow()) < SAME_PLACE_CELLS;
    }

    /** False if voids or forbidden zones close every way between two sound positions. */
    public boolean mayBeJoined(LonLat one, LonLat other, long memoryBytes, Progress progress) {
        Budget budget = new Budget(ground, Duration.ofNanos(Long.MAX_VALUE), memoryBytes);
        return isSamePlace(one, other)
                || new BottleneckBounds(new Itinerary(ground, List.of(one, other)), budget, progress).likelyM()
                        < BottleneckBounds.NO_WAY;
    }

    /** Throws {@link NoPlanException} if the line leaves the terrain, or crosses a void or a forbidden zone. */
    public Survey survey(List<LonLat> line) {
        line.stream().map(this::objection).flatMap(Optional::stream).findFirst().ifPresent(fault -> {
            throw new NoPlanException(fault);
        });
        double startM = heightM(line.get(0)).orElseThrow();
        List<Profile.Point> points = new ArrayList<>(List.of(new Profile.Point(0, 0, line.get(0))));
        List<Double> costFactors = new ArrayList<>();
        Stretch whole = Stretch.NONE;
        double levelWaterM = 0;
        for (int i = 1; i < line.size(); i++) {
            for (Run run : runs(line.get(i - 1), line.get(i))) {
                for (int sample = 1; sample < run.samples(); sample++) {
                    points.add(new Profile.Point(
                            whole.lengthM() + run.distanceM(sample),
                            run.heightM(sample) - startM,
                            ground.grid().toLonLat(run.pointAt(sample))));
                    costFactors.add(run.costFactor(sample));
                }
                whole = whole.then(run.stretch(0), 0);
                levelWaterM += run.lengthOnM(water);
            }
        }
        if (points.size() == 1) {
            points.add(points.get(0));
            costFactors.add(1.0);
        }
        return new Survey(
                new Profile(points).withCostFactors(costFactors),
                startM,
                whole.pricedLengthM(),
                whole.crossingCost(),
                levelWaterM);
    }

    /** A line that is straight in degrees bows on a projected grid. A slight bow is ignored, as when a route is drawn. */
    private List<Run> runs(LonLat from, LonLat to) {
        List<GridPoint> bow = ground.grid().chords(from, to.around(from.lon())).stream()
                .map(Waypoint::snap)
                .toList();
        GridPoint start = bow.get(0);
        GridPoint end = bow.get(bow.size() - 1);
        Run straight = new Run(ground, start, end);
        if (straight.isClear()
                && (bow.size() == 2
                        || bow.stream()
                                .allMatch(point -> point.cellsFromLine(start, end) <= RouteDrawer.MOST_DRIFT_CELLS))) {
            return List.of(straight);
        }
        List<Run> runs = IntStream.range(1, bow.size())
                .mapToObj(i -> new Run(ground, bow.get(i - 1), bow.get(i)))
                .toList();
        if (!runs.stream().allMatch(Run::isClear)) {
            throw new NoPlanException(Messages.of("route.lineBlocked", from.toString(), to.toString()));
        }
        return runs;
    }

    private Optional<GridPoint> locate(LonLat position) {
        return ground.grid().locate(position).map(Waypoint::snap);
    }
}
