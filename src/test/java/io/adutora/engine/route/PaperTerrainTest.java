package io.adutora.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.terrain.LonLat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terrains of 100 m cells whose answer follows on paper. */
class PaperTerrainTest {
    private static final double DIAGONAL_M = 100 * Math.sqrt(2);
    private static final CostModel LIFE_CYCLE = CostModel.lifeCycle(Land.PRICING, 0.1);

    /** A wall of 50 m across column 10, with a gap at row 2 and a notch of 20 m at row 7. */
    private static final Land WALL = Land.paper(21, 11, (x, y) -> x != 10 || y == 2 ? 100 : y == 7 ? 120 : 150);

    @Test
    void aPlaneCostsItsLengthAndItsLift() {
        Route route = Land.plan(
                        Land.paper(41, 5, (x, y) -> 2 * x).problem(Land.annual(52.26, 9165, 0.001), 0, 2, 40, 2))
                .route();
        double lengthM = Math.hypot(4000, 80);
        assertThat(route.lengthM()).isCloseTo(lengthM, within(1e-3));
        assertThat(route.pumpHeadM()).isCloseTo(80 + 0.001 * lengthM, within(1e-5));
        assertThat(route.costs().total()).isCloseTo(52.26 * lengthM + 9165 * (80 + 0.001 * lengthM), within(0.1));
        assertThat(route.line()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"8906, 30.29, 743000", "10097, 49.33, 979800"})
    void reproducesDuartesAnnualExpenses(double lengthM, double headM, double published) {
        double liftM = headM - 0.00068 * lengthM;
        double cells = Math.sqrt(lengthM * lengthM - liftM * liftM) / 100;
        Land land = Land.paper(104, 3, (x, y) -> x * liftM / cells);
        assertThat(Land.plan(land.problem(Land.annual(52.26, 9165, 0.00068), 0, 1, cells, 1))
                        .route()
                        .costs()
                        .total())
                .isCloseTo(published, within(50.0));
    }

    @Test
    void derivesAnnualRatesFromTheCatalog() {
        MainPricing only300 = new MainPricing(
                Prices.DEFAULTS.withCatalog(List.of(new PipePrice(300, 1000))), Hydraulics.DEFAULTS, Sizing.CATALOG);
        UnitRates rates = Land.plan(WALL.problem(CostModel.annualExpense(only300, 0.1, UnitRates.DERIVED), 0, 0, 5, 0))
                .route()
                .unitRates();
        assertThat(rates.pipePerM())
                .isCloseTo(1000 * 0.08 * Math.pow(1.08, 22) / (Math.pow(1.08, 22) - 1), within(1e-9));
        assertThat(rates.headPerM()).isCloseTo(9.81 * 0.1 / 0.7 * 7300 * 0.37, within(1e-9));
        assertThat(rates.frictionMPerM())
                .isCloseTo(10.643 * Math.pow(0.1, 1.85) / (Math.pow(130, 1.85) * Math.pow(0.3, 4.87)), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"100, 50", "1200, 20", "9165, 0"})
    void thePriceOfHeadChoosesTheWayOverAWall(double headPerM, double climbM) {
        assertThat(Land.plan(WALL.problem(Land.annual(100, headPerM, 0), 0, 10, 20, 10)
                                .straighten(false))
                        .route()
                        .pumpHeadM())
                .isEqualTo(climbM);
    }

    @Test
    void theDetourThroughTheGapHasItsOctileLength() {
        RoutePlan plan =
                Land.plan(WALL.problem(Land.annual(100, 9165, 0), 0, 10, 20, 10).straighten(false));
        assertThat(plan.route().lengthM()).isCloseTo(2 * (8 * DIAGONAL_M + 200), within(1e-3));
        assertThat(plan.proof().isOptimal()).isTrue();
    }

    @Test
    void maprPaysForAvoidingAHillThatIsLowerThanTheEnd() {
        Land land = Land.paper(31, 11, (x, y) -> x == 30 ? 200 : x == 10 && y > 0 ? 150 : 100);
        CostModel model = Land.annual(52.26, 9165, 0);
        RoutePlan exact = Land.plan(land.problem(model, 0, 10, 30, 10).straighten(false));
        RoutePlan mapr =
                Land.plan(land.problem(model, 0, 10, 30, 10).straighten(false).mapr(1));
        assertThat(exact.route().lengthM())
                .isCloseTo(2700 + 2 * Math.hypot(100, 50) + Math.hypot(100, 100), within(1e-3));
        assertThat(mapr.route().lengthM()).isGreaterThan(exact.route().lengthM() + 700);
        assertThat(mapr.proof().isOptimal()).isFalse();
        assertThat(mapr.warnings()).anyMatch(warning -> warning.contains("MAPR"));
    }

    @Test
    void aHeavyDestinyWeightGoesStraightOverTheWall() {
        CostModel model = Land.annual(100, 9165, 0);
        assertThat(Land.plan(WALL.problem(model, 0, 10, 20, 10).mapr(1)).route().pumpHeadM())
                .isZero();
        assertThat(Land.plan(WALL.problem(model, 0, 10, 20, 10).mapr(500).straighten(false))
                        .route()
                        .pumpHeadM())
                .isEqualTo(50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.4, 0.6})
    void aFallingMainRunsByGravityWhereverInItsCellItStarts(double startX) {
        Route route = Land.plan(Land.paper(41, 5, (x, y) -> 500 - 3 * x)
                        .problem(LIFE_CYCLE, startX, 2, 40, 2)
                        .straighten(false))
                .route();
        assertThat(route.pumpHeadM()).isZero();
        assertThat(route.pipe().diameterMm()).isEqualTo(250);
        assertThat(route.costs().total()).isCloseTo(889.86875 * Math.hypot(100, 3) * (40 - startX), within(1.0));
    }

    @Test
    void theGradeLineJustClearsASummit() {
        Route route = Land.plan(Land.paper(41, 1, (x, y) -> 200 - 5 * Math.abs(x - 10))
                        .problem(LIFE_CYCLE, 0, 0, 40, 0))
                .route();
        assertThat(route.pumpHeadM())
                .isCloseTo(50 + route.frictionMPerM() * 10 * Math.hypot(100, 5) + 5.86, within(1e-5));
        assertThat(route.profile()).hasSize(41);
        assertThat(route.profile().get(10).gradeLineM()).isCloseTo(200, within(1e-9));
    }

    @Test
    void viaPointsArePassedInOrderAndShareOneHead() {
        Land land = Land.paper(21, 3, (x, y) -> x);
        Route route = Land.plan(land.problem(Land.annual(1, 100, 0), 0, 1, 20, 1, 5, 1, 10, 1))
                .route();
        assertThat(route.line()).containsExactly(land.at(0, 1), land.at(20, 1), land.at(5, 1), land.at(10, 1));
        assertThat(route.lengthM()).isCloseTo(40 * Math.hypot(100, 1), within(1e-3));
        assertThat(route.pumpHeadM()).isEqualTo(20);
    }

    @Test
    void aCeilingClosesTheHighWays() {
        assertThat(Land.plan(WALL.problem(Land.annual(100, 1, 0), 0, 10, 20, 10).maxElevationM(120))
                        .route()
                        .pumpHeadM())
                .isEqualTo(20);
    }

    @Test
    void aSlopeLimitMakesTheMainZigzag() {
        Land steep = Land.paper(11, 11, (x, y) -> 10 * x);
        Route route = Land.plan(steep.problem(Land.annual(100, 1, 0), 0, 5, 10, 5)
                        .maxSlopePercent(7.1)
                        .straighten(false))
                .route();
        assertThat(route.lengthM()).isCloseTo(10 * Math.hypot(DIAGONAL_M, 10), within(1e-3));
        assertThatThrownBy(
                        () -> Land.plan(steep.problem(LIFE_CYCLE, 0, 5, 10, 5).maxSlopePercent(7)))
                .hasMessageContaining("steeper than maxSlopePercent (7%)");
    }

    @Test
    void aDiagonalOfVoidsIsAWall() {
        Land land = Land.paper(9, 9, (x, y) -> x == y ? Double.NaN : 100);
        assertThatThrownBy(() -> Land.plan(land.problem(LIFE_CYCLE, 0, 8, 8, 0)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("voids in the DEM");
    }

    @Test
    void saysHowHighTheLowestWayIs() {
        Land ridge = Land.paper(9, 9, (x, y) -> x == 4 ? 170 + y : 100);
        assertThatThrownBy(() -> Land.plan(ridge.problem(LIFE_CYCLE, 0, 8, 8, 8).maxElevationM(150)))
                .hasMessageContaining("climbs to 170 m or more");
    }

    @Test
    void alternativesTradeLengthAgainstHead() {
        RoutePlan plan = Land.plan(WALL.problem(Land.annual(100, 1200, 0), 0, 10, 20, 10)
                .straighten(false)
                .alternatives(5));
        assertThat(plan.route().pumpHeadM()).isEqualTo(20);
        assertThat(plan.alternatives()).extracting(Route::pumpHeadM).containsExactly(50.0, 0.0);
        assertThat(plan.alternatives())
                .allMatch(other -> other.costs().total() > plan.route().costs().total());
        assertThat(plan.warnings()).anyMatch(warning -> warning.startsWith("Found 2 of the 5"));
    }

    @ParameterizedTest
    @CsvSource({"-39, -5", "10, 62", "179.9, -17"})
    void onFlatGroundTheStraightenedMainIsTheGeodesic(double west, double north) {
        Land flat = new Land(300, 300, Land.degrees(west, north, 0.001, 0.001), (x, y) -> 40);
        Random random = new Random(1);
        for (int i = 0; i < 8; i++) {
            double[] xy = random.doubles(4, -0.5, i < 2 ? 2 : 299.5).toArray();
            RoutePlan plan = Land.plan(flat.problem(LIFE_CYCLE, xy));
            assertThat(plan.route().line()).containsExactly(flat.at(xy[0], xy[1]), flat.at(xy[2], xy[3]));
            assertThat(plan.route().lengthM())
                    .isCloseTo(Land.geodesicM(flat.at(xy[0], xy[1]), flat.at(xy[2], xy[3])), withinPercentage(0.005));
            assertThat(plan.route().costs().total())
                    .isLessThanOrEqualTo(plan.proof().objective() * (1 + 1e-10));
        }
    }

    @Test
    void namesEveryPointThatIsAtFault() {
        Land land = Land.paper(9, 9, (x, y) -> x == 1 ? Double.NaN : 100 * y);
        LonLat inside = land.at(4, 0);
        List<LonLat> points = List.of(
                land.at(1, 1),
                new LonLat(/* lon= */ inside.lat(), /* lat= */ inside.lon()),
                land.at(6, 1),
                land.at(4, 8),
                inside,
                inside,
                land.at(30, 1));
        List<PointFault> faults =
                RoutePlanner.pointFaults(land.terrain(), points, List.of(Land.forbidden(land.box(5, 0, 7, 2))), 500);
        assertThat(faults).extracting(PointFault::index).containsExactly(0, 1, 2, 3, 5, 6);
        List<String> causes = List.of(
                "on a void",
                "look swapped",
                "forbidden zone 'reserve'",
                "at 800 m",
                "same place",
                "spans longitude 9.999551 to");
        IntStream.range(0, causes.size())
                .forEach(i -> assertThat(faults.get(i).message()).contains(causes.get(i)));
    }
}
