package io.adutora.engine.route.internal;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.PointFault;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.internal.bounds.BottleneckBounds;
import io.adutora.engine.route.internal.cost.Tariff;
import io.adutora.engine.route.internal.graph.Alignment;
import io.adutora.engine.route.internal.graph.Budget;
import io.adutora.engine.route.internal.graph.Ground;
import io.adutora.engine.route.internal.graph.Itinerary;
import io.adutora.engine.route.internal.graph.PointCheck;
import io.adutora.engine.route.internal.search.Alternatives;
import io.adutora.engine.route.internal.search.Infeasibility;
import io.adutora.engine.route.internal.search.PipeAndPathSearch;
import io.adutora.engine.route.internal.search.WaterCrossings;
import io.adutora.engine.route.internal.straightening.RouteDrawer;
import io.adutora.engine.route.internal.straightening.Straightener;
import io.adutora.engine.route.internal.water.LevelWater;
import io.adutora.engine.route.internal.zones.ZoneMap;
import io.adutora.engine.route.internal.zones.ZoneShapes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Solves a route problem in steps: checks the points, bounds the height to be climbed, searches for the grid path and its
 * pipe, straightens the path, seeks alternatives, and draws them all.
 */
public final class RouteSolver {
    // Shares of the progress bar: where the search starts, where alternatives start, and the part of the main route's
    // share that goes before straightening.
    private static final double SEARCH_FROM = 0.05;
    private static final double ALTERNATIVES_FROM = 0.5;
    private static final double SEARCH_SHARE = 0.9;

    /**
     * A route, with what its review needs.
     *
     * @param proof about the grid path, before straightening
     * @param isSearchFinished see {@link PipeAndPathSearch.Found}
     */
    public record Solution(
            Route route,
            Proof proof,
            List<Route> alternatives,
            List<Message> zoneNotices,
            boolean isSearchFinished,
            boolean isOutOfTime) {}

    private final RouteRequest request;
    private final RouteRequest.Options options;
    private final List<Tariff> tariffs;
    private final ZoneShapes zones;
    private final LevelWater water;

    private RouteSolver(RouteRequest request, Progress progress) {
        this.request = request;
        options = request.options();
        tariffs = request.tariffs().cheapestFirst();
        zones = new ZoneShapes(request.terrain().grid(), request.restrictions().zones(), progress);
        water = new LevelWater(request.terrain());
    }

    /** Throws {@link NoPlanException} if a point is at fault, or there is no way between the points. */
    public static Solution solve(RouteRequest request, Progress progress) {
        return new RouteSolver(request, progress).solve(progress);
    }

    private Solution solve(Progress progress) {
        checkPoints();
        Ground ground = restrictedGround(progress);
        Budget budget = new Budget(ground, options.timeLimit(), options.memoryLimitBytes());
        Progress preparing = progress.part(0, 0);
        Itinerary itinerary = new Itinerary(ground, request.points(), request.startLevelM(), request.endLevelM());
        if (request.restrictions().avoidLevelWater()) {
            itinerary = WaterCrossings.keepingOffWater(itinerary, water, budget, preparing);
        }
        BottleneckBounds bottlenecks = new BottleneckBounds(itinerary, budget, preparing);
        if (bottlenecks.likelyM() == BottleneckBounds.NO_WAY) {
            throw Infeasibility.explain(itinerary, bottlenecks.blockedLeg(), budget, preparing);
        }

        Progress searching = progress.part(SEARCH_FROM, options.alternatives() > 0 ? ALTERNATIVES_FROM : 1);
        PipeAndPathSearch search = new PipeAndPathSearch(itinerary, bottlenecks, tariffs, budget);
        Double destinyWeight = options.maprDestinyWeight();
        PipeAndPathSearch.Found found = destinyWeight == null
                ? search.exact(searching.part(0, SEARCH_SHARE))
                : search.mapr(destinyWeight, searching.part(0, SEARCH_SHARE));
        Alignment main = found.alignment();
        if (options.straighten()) {
            main = Straightener.straighten(
                    itinerary.ground(), cheapestPipe(main), main, searching.part(SEARCH_SHARE, 1));
        }
        List<Alignment> candidates = new ArrayList<>(List.of(main));
        if (options.alternatives() > 0) {
            candidates.addAll(new Alternatives(itinerary, cheapestPipe(main), budget, options.straighten())
                    .candidates(bottlenecks.lowestM(), options.alternatives(), progress.part(ALTERNATIVES_FROM, 1)));
        }
        if (destinyWeight == null && options.straighten()) {
            // The proof is about grid paths, so another one can come out cheaper once both are straightened.
            main = Collections.min(candidates, Comparator.comparingDouble(each -> each.price(cheapestPipe(each))));
        }
        return draw(itinerary.ground(), main, candidates, found, budget);
    }

    private void checkPoints() {
        List<PointFault> faults = new PointCheck(
                        request.terrain(), zones, request.restrictions().maxElevationM())
                .faults(request.points());
        if (!faults.isEmpty()) {
            throw new NoPlanException(
                    Messages.joined(faults.stream().map(PointFault::explanation).toList()));
        }
    }

    private Ground restrictedGround(Progress progress) {
        RouteRequest.Restrictions restrictions = request.restrictions();
        ZoneMap zoneMap = restrictions.zones().isEmpty()
                ? null
                : new ZoneMap(request.terrain().grid(), zones, progress);
        return new Ground(
                request.terrain(), zoneMap, restrictions.maxElevationM(), restrictions.maxSlopePercent() / 100);
    }

    /** By the true price, and not by the bound on it that a search uses. */
    private Tariff cheapestPipe(Alignment alignment) {
        return Collections.min(tariffs, Comparator.comparingDouble(alignment::price));
    }

    private Solution draw(
            Ground ground, Alignment main, List<Alignment> candidates, PipeAndPathSearch.Found found, Budget budget) {
        RouteDrawer drawer = new RouteDrawer(ground, water, request.tariffs().hydraulics());
        Tariff tariff = cheapestPipe(main);
        Route route = drawer.draw(main, tariff);
        // In the same pipe, so that a difference in head is the route's doing.
        List<Route> alternatives = options.alternatives() == 0
                ? List.of()
                : Alternatives.choose(
                        route,
                        candidates.stream()
                                .map(each -> drawer.draw(each, tariff))
                                .toList(),
                        options.alternatives());
        return new Solution(
                route, found.proof(), alternatives, zones.notices(), found.isFinished(), budget.isOutOfTime());
    }
}
