package io.adutora.engine.route;

import io.adutora.engine.Effort;
import io.adutora.engine.route.internal.RouteRequest;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a main must go, what it costs, and how to search for it. */
public final class RouteProblem {
    final Terrain terrain;
    private final List<LonLat> points;
    final CostModel costModel;
    private List<Zone> zones = List.of();
    private double maxElevationM = Double.POSITIVE_INFINITY;
    private double maxSlopePercent = Double.POSITIVE_INFINITY;

    @Nullable
    Double maprDestinyWeight;

    @Nullable
    Double startLevelM;

    private @Nullable Double endLevelM;

    boolean avoidLevelWater;
    private boolean straighten = true;
    int alternatives;
    private Duration timeLimit = Duration.ofMinutes(1);
    private long memoryLimitBytes = Runtime.getRuntime().maxMemory() / 2;

    /** @param points the source, any points to pass through in order, and the delivery point */
    public RouteProblem(Terrain terrain, List<LonLat> points, CostModel costModel) {
        if (points.size() < 2) {
            throw new IllegalArgumentException("A route needs two points or more");
        }
        this.terrain = terrain;
        this.points = List.copyOf(points);
        this.costModel = costModel;
        avoidLevelWater = costModel.designer != null;
    }

    public RouteProblem zones(List<Zone> zones) {
        this.zones = List.copyOf(zones);
        return this;
    }

    /**
     * The water's level at the source and at the delivery point, on the terrain's datum. Null is the ground there, except
     * that a buildable main's source stands the least pressure above it.
     */
    public RouteProblem levelsM(@Nullable Double startLevelM, @Nullable Double endLevelM) {
        this.startLevelM = startLevelM;
        this.endLevelM = endLevelM;
        return this;
    }

    /**
     * Keeps off the exactly level surfaces that stand for seas and lakes, wherever there is a way round them. It is on by
     * default only under the buildable model.
     */
    public RouteProblem avoidLevelWater(boolean avoid) {
        this.avoidLevelWater = avoid;
        return this;
    }

    public RouteProblem maxElevationM(double maxElevationM) {
        this.maxElevationM = maxElevationM;
        return this;
    }

    /** Limits the rise or fall along the pipe, per level distance. */
    public RouteProblem maxSlopePercent(double maxSlopePercent) {
        this.maxSlopePercent = maxSlopePercent;
        return this;
    }

    /** Searches with Duarte's MAPR instead of exactly. */
    public RouteProblem mapr(double destinyWeight) {
        this.maprDestinyWeight = destinyWeight;
        return this;
    }

    public RouteProblem straighten(boolean straighten) {
        this.straighten = straighten;
        return this;
    }

    /** Asks for up to this many other routes that trade length against head. */
    public RouteProblem alternatives(int count) {
        this.alternatives = count;
        return this;
    }

    /** After this long the search gives up its proof, and returns the best route it can find quickly. */
    public RouteProblem timeLimit(Duration timeLimit) {
        this.timeLimit = timeLimit;
        return this;
    }

    /** As {@link #timeLimit}, for the memory that tiles and labels take. */
    public RouteProblem memoryLimitBytes(long memoryLimitBytes) {
        this.memoryLimitBytes = memoryLimitBytes;
        return this;
    }

    Effort effort() {
        return new Effort(timeLimit, 1, memoryLimitBytes);
    }

    RouteRequest request() {
        return request(timeLimit);
    }

    RouteRequest request(Duration searchTime) {
        return new RouteRequest(
                terrain,
                points,
                startLevelM,
                endLevelM,
                costModel.tariffs,
                new RouteRequest.Restrictions(zones, avoidLevelWater, maxElevationM, maxSlopePercent),
                new RouteRequest.Options(searchTime, memoryLimitBytes, maprDestinyWeight, straighten, alternatives));
    }
}
