package io.adutora.service.process;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.RoutePlan;
import io.adutora.engine.route.RoutePlanner;
import io.adutora.engine.route.RouteProblem;
import io.adutora.engine.route.Zone;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.result.RouteResult;
import io.adutora.service.Settings;
import io.adutora.service.upload.Upload;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** The cheapest route for one main. */
@Component
class RouteProcess implements PlanningProcess<RouteInputs> {
    private static final int MAX_VIA_POINTS = 50;
    private static final double DEFAULT_TIME_LIMIT_S = 120;

    private final NamedUploads uploads;
    private final Settings settings;

    RouteProcess(NamedUploads uploads, Settings settings) {

        this.uploads = uploads;
        this.settings = settings;
    }

    @Override
    public String id() {
        return "route";
    }

    @Override
    public Message displayName() {
        return Messages.of("process.route");
    }

    @Override
    public String description() {
        return "Finds the least-cost route and diameter of a pumped main between two points of a DEM, with a proof. Under the buildable cost model it designs its pipe classes, stations and tanks.";
    }

    @Override
    public Class<RouteInputs> inputType() {
        return RouteInputs.class;
    }

    @Override
    public String exampleInputs() {
        return """
                {"dem": "generated-terrain", "from": [-39.185, -5.075], "to": [-39.045, -5.045], "flowLps": 100,
                 "zones": "zones", "alternatives": 2}""";
    }

    @Override
    public Set<ResultFile> files() {
        return ResultFile.usualAnd(ResultFile.COSTS, ResultFile.PROFILE, ResultFile.MODEL, ResultFile.ALTERNATIVES);
    }

    @Override
    public Solver prepare(RouteInputs inputs, JobContext context) {
        List<Fault> faults = new ArrayList<>();
        List<Message> warnings = new ArrayList<>();
        Map<String, LonLat> points = points(inputs, faults);
        boolean pointsAreWellFormed = faults.isEmpty();
        Optional<Upload> dem = uploads.dem(inputs.dem(), context, faults);
        List<Zone> zones = uploads.zones(inputs.zones(), context, faults, warnings);
        RoutePricing pricing = inputs.isBuildable()
                ? new BuildableRoutePricing(inputs, uploads, context, faults)
                : new PublishedRoutePricing(inputs, faults);
        Terrain terrain = dem.map(uploads::terrains).map(Supplier::get).orElse(null);
        double maxElevationM = Objects.requireNonNullElse(inputs.maxElevationM(), Double.POSITIVE_INFINITY);
        List<LonLat> positions = List.copyOf(points.values());
        if (terrain != null && pointsAreWellFormed) {
            List<String> fields = List.copyOf(points.keySet());
            RoutePlanner.pointFaults(terrain, positions, zones, maxElevationM)
                    .forEach(fault -> faults.add(Fault.in(fields.get(fault.index()), fault.explanation())));
        }
        BadInputException.throwIfAny(faults);

        RouteProblem problem = new RouteProblem(
                        Objects.requireNonNull(terrain), positions, Objects.requireNonNull(pricing.costModel()))
                .zones(zones)
                .levelsM(inputs.fromElevationM(), inputs.toElevationM())
                .avoidLevelWater(Objects.requireNonNullElse(inputs.avoidLevelWater(), inputs.isBuildable()))
                .maxElevationM(maxElevationM)
                .maxSlopePercent(Objects.requireNonNullElse(inputs.maxSlopePercent(), Double.POSITIVE_INFINITY))
                .straighten(Objects.requireNonNullElse(inputs.straighten(), true))
                .alternatives(Objects.requireNonNullElse(inputs.alternatives(), 0))
                .timeLimit(Efforts.timeLimit(inputs.timeLimitS(), DEFAULT_TIME_LIMIT_S, settings))
                .memoryLimitBytes(settings.jobMemoryBytes());
        double destinyWeight = Objects.requireNonNullElse(inputs.destinyWeight(), 1.0);
        if ("mapr".equals(inputs.method())) {
            problem.mapr(destinyWeight);
        } else if (destinyWeight != 1) {
            warnings.add(Messages.of("input.destinyWeightIgnored"));
        }
        return progress -> {
            long startedNanos = System.nanoTime();
            RoutePlan plan = RoutePlanner.plan(problem, progress);
            Duration time = Duration.ofNanos(System.nanoTime() - startedNanos);
            List<Message> all = Stream.of(
                            plan.notices().all(),
                            warnings,
                            levelWarnings(inputs, plan.route()),
                            uploads.demWarnings(dem.orElseThrow()),
                            pricing.warnings(context.currency(), plan.route()))
                    .flatMap(List::stream)
                    .toList();
            return new RouteReport(inputs, pricing, context.currency()).of(plan, time, all);
        };
    }

    private static List<Message> levelWarnings(RouteInputs inputs, Route route) {
        List<Route.ProfilePoint> profile = route.profile();
        return Stream.of(
                        levelWarning("fromElevationM", inputs.fromElevationM(), profile.get(0)),
                        levelWarning("toElevationM", inputs.toElevationM(), profile.get(profile.size() - 1)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Message> levelWarning(String input, @Nullable Double givenM, Route.ProfilePoint end) {
        return Optional.ofNullable(givenM)
                .flatMap(levelM -> GivenLevels.surprisingHeightM(levelM, end.groundM()))
                .map(heightM -> Messages.of(
                        heightM > 0 ? "input.levelAboveGround" : "input.levelBelowGround",
                        input,
                        Arguments.number(Math.abs(heightM), 0)))
                .map(warning -> Messages.about(List.of(RouteResult.MAIN_ID), warning));
    }

    /** In order, by the name of the input that gave each. */
    private static Map<String, LonLat> points(RouteInputs inputs, List<Fault> faults) {
        Map<String, List<Double>> given = new LinkedHashMap<>(Map.of("from", inputs.from()));
        List<List<Double>> via = Objects.requireNonNullElse(inputs.via(), List.of());
        if (via.size() > MAX_VIA_POINTS) {
            faults.add(Fault.in("via", Messages.of("input.tooManyViaPoints", MAX_VIA_POINTS)));
        }
        IntStream.range(0, via.size()).forEach(i -> given.put("via[" + i + "]", via.get(i)));
        given.put("to", inputs.to());
        Map<String, LonLat> points = new LinkedHashMap<>();
        given.forEach((field, numbers) -> {
            if (numbers.size() == 2) {
                points.put(field, new LonLat(numbers.get(0), numbers.get(1)));
            } else {
                faults.add(Fault.in(field, Messages.of("input.badPosition")));
            }
        });
        return points;
    }
}
