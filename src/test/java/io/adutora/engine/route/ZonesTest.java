package io.adutora.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.terrain.Georeference;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** On level ground of 100 m cells, where a metre of pipe costs 1. */
class ZonesTest {
    private static final Land FLAT = Land.paper(41, 21, (x, y) -> 100);
    private static final CostModel BY_LENGTH = Land.annual(1, 0, 0);
    private static final double RECOVERY = Prices.DEFAULTS.capitalRecoveryFactor();

    private static RoutePlan across(boolean straighten, Zone... zones) {
        return Land.plan(
                FLAT.problem(BY_LENGTH, 0, 10, 40, 10).zones(List.of(zones)).straighten(straighten));
    }

    static Stream<List<Geometry>> barriers() {
        return Stream.of(
                List.of(FLAT.box(20.3, -1, 20.31, 22)),
                List.of(FLAT.polygon(9.5, -1, 9.51, -1, 32.51, 22, 32.5, 22)),
                List.of(FLAT.line(10, -1, 33, 22)),
                List.of(FLAT.box(20.2, -1, 20.4, 10), FLAT.box(20.2, 10, 20.4, 22)),
                List.of(FLAT.box(18, -1, 20.5, 10.5), FLAT.box(20.5, 10.5, 23, 22)));
    }

    @ParameterizedTest
    @MethodSource("barriers")
    void nothingLeaksThroughThinDiagonalOrTouchingZones(List<Geometry> shapes) {
        assertThatThrownBy(
                        () -> across(true, shapes.stream().map(Land::forbidden).toArray(Zone[]::new)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("forbidden zones close every way");
    }

    @Test
    void goesRoundForbiddenGroundInFewRuns() {
        Polygon reserve = FLAT.box(15.2, 4.3, 24.8, 22);
        Route route = across(true, Land.forbidden(reserve)).route();
        assertThat(Land.asLine(route.line()).intersects(reserve)).isFalse();
        assertThat(route.line()).hasSize(4);
        assertThat(route.lengthM()).isBetween(2 * Math.hypot(1520, 570) + 960, 2 * Math.hypot(1500, 600) + 1000.01);
    }

    @Test
    void aHoleInAZoneIsOpenGround() {
        Zone ring = Land.forbidden(FLAT.box(-5, -5, 45, 25).difference(FLAT.box(-0.4, 9.6, 40.4, 10.4)));
        assertThat(across(true, ring).route().lengthM()).isCloseTo(4000, within(1e-3));
    }

    @Test
    void aPointBesideAZoneIsUsableThoughItsCellCentreIsInside() {
        Polygon reserve = FLAT.box(-1, 5, 0.2, 15);
        Route route = Land.plan(FLAT.problem(BY_LENGTH, 0.3, 10, 40, 10).zones(List.of(Land.forbidden(reserve))))
                .route();
        assertThat(route.lengthM()).isCloseTo(3970, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void dearGroundIsChargedForItsTrueWidthAndTheHighestFactorCounts(boolean straighten) {
        Zone strip = new Zone("ditch", FLAT.line(30.5, -1, 30.5, 22), false, 5.0, 0, 10);
        RouteCosts costs = across(
                        straighten,
                        Land.priced(FLAT.box(10.25, -1, 20, 22), 2),
                        Land.priced(FLAT.box(19, -1, 21, 22), 3),
                        strip)
                .route()
                .costs();
        assertThat(costs.pipe()).isCloseTo(4000 + 875 + 2 * 200 + 4 * 10, within(0.01));
    }

    @Test
    void followsACheapRoadThatIsNarrowerThanACell() {
        RoutePlan plan = across(false, new Zone("road", FLAT.line(-1, 13.3, 41, 13.3), false, 0.5, 0, 8));
        assertThat(plan.route().line()).contains(FLAT.at(20, 13));
        assertThat(plan.route().costs().pipe()).isLessThan(2600);
        assertThat(plan.warnings()).anyMatch(warning -> warning.contains("narrower than a cell"));
    }

    static Stream<Geometry> rivers() {
        return Stream.of(
                FLAT.line(20.5, -1, 20.5, 22),
                FLAT.line(20, -1, 20, 22),
                FLAT.line(9, -1, 32, 22),
                FLAT.line(9.5, -1, 32.5, 22),
                FLAT.line(15, -1, 15, 10, 25, 10, 25, 22),
                Land.SHAPES.createMultiLineString(
                        new LineString[] {FLAT.line(18, -1, 20, 10), FLAT.line(23, 22, 20, 10)}));
    }

    @ParameterizedTest
    @MethodSource("rivers")
    void aRiverIsPaidForOnceEvenThroughCentresAndVertices(Geometry river) {
        for (boolean straighten : List.of(false, true)) {
            assertThat(across(straighten, Land.crossing(river, 1e6))
                            .route()
                            .costs()
                            .crossings())
                    .isCloseTo(1e6 * RECOVERY, within(1e-6));
        }
    }

    @Test
    void goesRoundTheEndOfALineOnlyIfThatIsCheaper() {
        LineString canal = FLAT.line(20.5, 3.5, 20.5, 22);
        assertThat(across(true, Land.crossing(canal, 1000)).route().costs().crossings())
                .isPositive();
        assertThat(across(true, Land.crossing(canal, 10_000)).route().costs().crossings())
                .isZero();
    }

    /** Near the break-even factor the loop is cheaper in pipe, yet its friction costs more at the summit beyond. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.3, 0.4, 0.45, 0.5, 0.6})
    void weighsACheapLoopAgainstTheHeadThatItLoses(double factor) {
        Land land = Land.paper(
                21,
                7,
                (x, y) -> y == 6
                        ? (x == 15 ? 600 : x > 15 ? 100 : 500)
                        : x == 0 || x == 10 || (y == 0 && x < 10) ? 500 : Double.NaN);
        List<Zone> loop = List.of(Land.priced(land.box(-1, -1, 11, 5.6), factor));
        double optimum = new SlowReference(land, new int[] {0, 6, 20, 6}, loop, 1e9, 1e9).lifeCycle(0.1, 0);
        RoutePlan plan = Land.plan(land.problem(CostModel.lifeCycle(Land.PRICING, 0.1), 0, 6, 20, 6)
                .zones(loop)
                .straighten(false));
        assertThat(plan.proof().objective()).isCloseTo(optimum, within(1.0));
        assertThat(plan.proof().lowerBound()).isCloseTo(optimum, within(1.0));
    }

    @Test
    void warnsOfAZoneThatIsElsewhere() {
        assertThat(across(true, Land.forbidden(FLAT.box(500, 500, 600, 600))).warnings())
                .anyMatch(warning -> warning.contains("outside the DEM"));
    }

    @Test
    void onAProjectedGridTheLineAsDrawnInDegreesStaysOutToo() {
        // A projection whose rows bow 3 cells from the parallels over the length of the route.
        Georeference bowed = new Georeference() {
            @Override
            public LonLat toLonLat(GridPoint p) {
                return new LonLat(p.x() / 1000, -(p.y() + Math.pow(p.x() - 100, 2) * 3e-4) / 1000);
            }

            @Override
            public GridPoint toGrid(LonLat p) {
                return new GridPoint(p.lon() * 1000, -p.lat() * 1000 - Math.pow(p.lon() * 1000 - 100, 2) * 3e-4);
            }
        };
        Land land = new Land(201, 21, bowed, (x, y) -> 100);
        Polygon reserve = land.box(110, 10.1, 111, 20);
        Route route = Land.plan(land.problem(BY_LENGTH, 0, 10, 200, 10)
                        .zones(List.of(Land.forbidden(reserve)))
                        .maxSlopePercent(0))
                .route();
        assertThat(land.line(0, 10, 200, 10).intersects(reserve)).isTrue();
        assertThat(Land.asLine(route.line()).intersects(reserve)).isFalse();
    }
}
