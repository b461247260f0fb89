package io.adutora.engine.survey;

import io.adutora.engine.Crew;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.region.Course;
import io.adutora.engine.route.CostModel;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.RoutePlanner;
import io.adutora.engine.route.RouteProblem;
import io.adutora.engine.route.Surveyor;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;

/** Routes many links at once, one on each core. */
final class LinkRouter {
    /** A candidate needs a good route more than a proven one. */
    private static final Duration TIME_FOR_EACH = Duration.ofSeconds(5);

    record Request(LonLat from, LonLat to, double flowLps) {}

    private final Landscape landscape;
    private final MainPricing pricing;
    private final long memoryBytes;

    LinkRouter(Landscape landscape, MainPricing pricing, long memoryBytes) {
        this.landscape = landscape;
        this.pricing = pricing;
        this.memoryBytes = memoryBytes;
    }

    /** In order; empty where there is no way. */
    List<Optional<Course>> route(List<Request> requests, String stage, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        try (Crew crew = new Crew()) {
            List<Callable<Optional<Course>>> tasks = new ArrayList<>();
            for (Request request : requests) {
                tasks.add(() -> {
                    Optional<Course> course = route(request, crew);
                    done.incrementAndGet();
                    return course;
                });
            }
            return crew.run(
                    tasks,
                    () -> progress.report(
                            (double) done.get() / requests.size(), stage + ": " + done + " of " + requests.size()));
        }
    }

    private Optional<Course> route(Request request, Crew crew) {
        Terrain terrain = landscape.terrains().get();
        List<LonLat> ends = List.of(request.from(), request.to());
        Surveyor bare = new Surveyor(terrain, List.of());
        if (bare.isSamePlace(request.from(), request.to())) {
            return Optional.of(Course.of(bare.survey(ends), ends));
        }
        double flowM3s = request.flowLps() / 1000;
        while (pricing.options(flowM3s).isEmpty()) {
            flowM3s /= 2;
        }
        RouteProblem problem = new RouteProblem(terrain, ends, CostModel.lifeCycle(pricing, flowM3s))
                .zones(landscape.zones())
                .timeLimit(TIME_FOR_EACH)
                .memoryLimitBytes(memoryBytes / crew.size);
        try {
            Route route = RoutePlanner.plan(problem, (fraction, stage) -> {
                        if (crew.isDismissed()) {
                            throw new CancellationException();
                        }
                    })
                    .route();
            double pricedLengthM =
                    route.costs().pipe() / Objects.requireNonNull(route.pipe()).pricePerM();
            return Optional.of(new Course(
                    route.ground(),
                    route.line(),
                    pricedLengthM,
                    route.costs().crossings(),
                    route.profile().get(0).groundM()));
        } catch (NoPlanException noWay) {
            return Optional.empty();
        }
    }
}
