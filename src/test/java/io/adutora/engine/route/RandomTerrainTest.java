package io.adutora.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.LineString;

/** The planner against {@link SlowReference}, on seeded terrain with voids, limits, via points and zones. */
class RandomTerrainTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
    private record Case(
            Random random, Land land, int[] stops, List<Zone> zones, double maxElevationM, double maxSlopePercent) {
        static Case of(int seed, int side) {
            Random random = new Random(seed * 7919L);
            DoubleBinaryOperator hills = Land.hills(random, new double[] {2, 15, 60}[seed % 3]);
            double voidShare = random.nextBoolean() ? 0.15 : 0;
            Land land = new Land(
                    side,
                    side,
                    Land.degrees(-39, random.nextDouble(-60, 60), 0.001, 0.001),
                    (x, y) -> random.nextDouble() < voidShare ? Double.NaN : hills.applyAsDouble(x, y));
            int[] stops = random.nextInt(4) == 0
                    ? new int[] {0, random.nextInt(side), side - 3, random.nextInt(side), 1, random.nextInt(side)}
                    : new int[] {0, random.nextInt(side), side - 1, random.nextInt(side)};
            double highestStopM = 0;
            for (int i = 0; i < stops.length; i += 2) {
                land.heightsM[stops[i + 1]][stops[i]] = (float) hills.applyAsDouble(stops[i], stops[i + 1]);
                highestStopM = Math.max(highestStopM, land.heightsM[stops[i + 1]][stops[i]]);
            }
            return new Case(
                    random,
                    land,
                    stops,
                    seed % 2 == 0 ? List.of() : zones(random, land, side),
                    random.nextInt(4) == 0 ? highestStopM + 20 : NONE,
                    random.nextInt(4) == 0 ? 25 : NONE);
        }

        /** The priced zones do not overlap, and the forbidden one keeps clear of the stops and of grazing any step. */
        private static List<Zone> zones(Random random, Land land, int side) {
            double split = random.nextDouble(2, side - 2);
            double top = random.nextInt(side - 2) + 0.4;
            return List.of(
                    Land.priced(
                            land.polygon(
                                    -1, split - 0.1, side, split - 0.3, side / 2.0, split - random.nextDouble(1, side)),
                            random.nextDouble(0.3, 1)),
                    Land.priced(
                            land.box(random.nextDouble(side / 2.0), split, side - 1.3, split + random.nextDouble(4)),
                            random.nextDouble(1, 4)),
                    Land.forbidden(land.box(2.3, top, 2.45 + random.nextInt(2), top + 2.4)),
                    Land.crossing(
                            land.line(
                                    random.nextDouble(side),
                                    -1,
                                    random.nextDouble(side),
                                    side / 2.1,
                                    random.nextDouble(side),
                                    side - 2.2),
                            150_000));
        }

        RouteProblem problem(CostModel model) {
            return land.problem(model, Arrays.stream(stops).asDoubleStream().toArray())
                    .zones(zones)
                    .maxElevationM(maxElevationM)
                    .maxSlopePercent(maxSlopePercent);
        }

        SlowReference reference() {
            return new SlowReference(land, stops, zones, maxElevationM, maxSlopePercent);
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 60));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void annualExpenseEqualsTheReference(int seed) {
        Case c = Case.of(seed, seed % 2 == 0 ? 24 : 12);
        double headPerM = new double[] {500, 9165, 60_000}[c.random.nextInt(3)];
        check(c, Land.annual(52.26, headPerM, 0.00068), c.reference().annual(52.26, headPerM, 0.00068));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void lifeCycleEqualsTheReference(int seed) {
        Case c = Case.of(seed, seed % 2 == 0 ? 14 : 8);
        double flowM3s = new double[] {0.02, 0.1, 1.5}[c.random.nextInt(3)];
        double deliveryM = c.random.nextInt(3) == 0 ? 10 : 0;
        Hydraulics hydraulics = new Hydraulics(0.125, 1e-6, 130, 5.86, deliveryM, 0.7, 20, 3, 4, 0.96);
        CostModel model = CostModel.lifeCycle(new MainPricing(Prices.DEFAULTS, hydraulics, Sizing.CATALOG), flowM3s);
        check(c, model, c.reference().lifeCycle(flowM3s, deliveryM));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void givenWaterLevelsEqualTheReference(int seed) {
        Case c = Case.of(seed, seed % 2 == 0 ? 14 : 8);
        double aboveStartM = c.random.nextDouble(-30, 60);
        double aboveEndM = c.random.nextDouble(-30, 40);
        SlowReference reference = c.reference().withLevels(aboveStartM, aboveEndM);
        boolean annual = seed % 4 < 2;
        CostModel model = annual ? Land.annual(52.26, 9165, 0.00068) : CostModel.lifeCycle(Land.PRICING, 0.1);
        int last = c.stops.length - 1;
        check(
                c,
                () -> c.problem(model)
                        .levelsM(
                                c.land.heightsM[c.stops[1]][c.stops[0]] + aboveStartM,
                                c.land.heightsM[c.stops[last]][c.stops[last - 1]] + aboveEndM),
                annual ? reference.annual(52.26, 9165, 0.00068) : reference.lifeCycle(0.1, 0));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void avoidingLakesEqualsTheReferenceWithVoidsInTheirPlace(int seed) {
        Random random = new Random(seed * 7919L);
        Land wet = Land.paper(18, 18, Land.hills(random, 15));
        Land voided = Land.paper(18, 18, (x, y) -> wet.heightsM[(int) y][(int) x]);
        for (int lake = 0; lake < 2; lake++) {
            int left = random.nextInt(2, 6) + 7 * lake;
            int top = random.nextInt(1, 7);
            for (int y = top + random.nextInt(4, 10); y >= top; y--) {
                Arrays.fill(wet.heightsM[y], left, left + 4, 480 + lake / 100f);
                Arrays.fill(voided.heightsM[y], left, left + 4, Float.NaN);
            }
        }
        int[] stops = {0, random.nextInt(18), 17, random.nextInt(18)};
        Case c = new Case(random, voided, stops, List.of(), NONE, NONE);
        Supplier<RouteProblem> problem = () -> wet.problem(
                        Land.annual(52.26, 9165, 0.00068),
                        Arrays.stream(stops).asDoubleStream().toArray())
                .avoidLevelWater(true);

        check(c, problem, c.reference().annual(52.26, 9165, 0.00068));
        assertThat(Land.plan(problem.get()).route().levelWaterM()).isZero();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void pointsBetweenCentresAreKeptAndTheProofStillHolds(int seed) {
        Case limited = Case.of(seed, 20);
        Case c = new Case(limited.random, limited.land, limited.stops, limited.zones, NONE, NONE);
        double[] xy = Arrays.stream(c.stops)
                .mapToDouble(cell -> cell + c.random.nextDouble(-0.49, 0.49))
                .toArray();
        Supplier<RouteProblem> problem =
                () -> c.land.problem(CostModel.lifeCycle(Land.PRICING, 0.1), xy).zones(c.zones);

        RoutePlan grid;
        try {
            grid = Land.plan(problem.get().straighten(false));
        } catch (NoPlanException cutOff) {
            assertThat(cutOff).hasMessageContaining("no way");
            return;
        }
        assertThat(grid.proof().gapPercent()).isLessThan(1e-7);
        assertThat(grid.route().costs().total()).isCloseTo(grid.proof().objective(), withinPercentage(1e-9));
        assertThat(Land.plan(problem.get().mapr(0)).proof().objective())
                .isGreaterThan(grid.proof().lowerBound() * (1 - 1e-9));
        Route straight = Land.plan(problem.get()).route();
        assertThat(straight.costs().total()).isLessThan(grid.proof().objective() * (1 + 1e-9));
        assertThat(straight.line())
                .startsWith(c.land.at(xy[0], xy[1]))
                .endsWith(c.land.at(xy[xy.length - 2], xy[xy.length - 1]));
        assertObeysRestrictions(c, straight);
    }

    private static void check(Case c, CostModel model, double optimum) {
        check(c, () -> c.problem(model), optimum);
    }

    private static void check(Case c, Supplier<RouteProblem> problem, double optimum) {
        if (optimum == NONE) {
            assertThatThrownBy(() -> Land.plan(problem.get()))
                    .isInstanceOf(NoPlanException.class)
                    .hasMessageContaining("no way");
            return;
        }
        double noise = optimum * 1e-7;
        RoutePlan exact = Land.plan(problem.get().straighten(false));
        assertThat(exact.route().costs().total()).isCloseTo(optimum, within(noise));
        assertThat(exact.proof().objective()).isCloseTo(optimum, within(noise));
        assertThat(exact.proof().lowerBound()).isCloseTo(optimum, within(noise));

        RoutePlan mapr = Land.plan(problem.get().straighten(false).mapr(c.random.nextDouble(2)));
        assertThat(mapr.proof().objective()).isGreaterThan(optimum - noise);
        assertThat(mapr.proof().lowerBound()).isLessThan(optimum + noise);

        Route straight = Land.plan(problem.get().alternatives(2)).route();
        assertThat(straight.costs().total()).isLessThan(optimum + noise);
        assertObeysRestrictions(c, straight);
    }

    private static void assertObeysRestrictions(Case c, Route route) {
        LineString line = Land.asLine(route.line());
        c.zones.stream()
                .filter(Zone::forbidden)
                .forEach(zone -> assertThat(line.intersects(zone.geometry())).isFalse());
        for (int y = 0; y < c.land.rows; y++) {
            for (int x = 0; x < c.land.columns; x++) {
                if (!(c.land.heightsM[y][x] <= c.maxElevationM)) {
                    assertThat(line.intersects(c.land.box(x - 0.4999, y - 0.4999, x + 0.4999, y + 0.4999)))
                            .isFalse();
                }
            }
        }
        for (int i = 1; i < route.profile().size(); i++) {
            Route.ProfilePoint before = route.profile().get(i - 1);
            Route.ProfilePoint point = route.profile().get(i);
            double levelM = Land.geodesicM(before.position(), point.position());
            assertThat(c.land.cellOf(before.position()).cellsTo(c.land.cellOf(point.position())))
                    .isLessThan(1.415);
            assertThat(point.distanceM() - before.distanceM())
                    .isCloseTo(Math.hypot(levelM, point.groundM() - before.groundM()), within(1e-3));
            assertThat(100 * Math.abs(point.groundM() - before.groundM()) / levelM)
                    .isLessThan(c.maxSlopePercent + 1e-3);
            assertThat(point.groundM()).isLessThanOrEqualTo(c.maxElevationM);
            if (route.unitRates() == null) {
                assertThat(point.gradeLineM()).isGreaterThan(point.groundM() - 1e-6);
            }
        }
    }
}
