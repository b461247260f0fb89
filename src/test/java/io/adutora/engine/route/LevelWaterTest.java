package io.adutora.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

/** Seas, lakes and plains on cells of 100 m. */
class LevelWaterTest {
    private static final CostModel MODEL = CostModel.lifeCycle(Land.PRICING, 0.1);

    /** Low and nearly flat, but no two neighbours have one height. */
    private static double landM(double x, double y) {
        return 1 + (x + 2 * y) % 3 / 10;
    }

    private static Land with(BiPredicate<Double, Double> isWater) {
        return Land.paper(60, 40, (x, y) -> isWater.test(x, y) ? 0 : landM(x, y));
    }

    private static Route avoiding(Land land, double... xy) {
        return Land.plan(land.problem(MODEL, xy).avoidLevelWater(true)).route();
    }

    @Test
    void aBayIsCrossedWithAWarningOrElseSkirted() {
        Land land = with((x, y) -> x >= 10 && x < 50 && y < 20);

        RoutePlan across = Land.plan(land.problem(MODEL, 5, 10, 55, 10));
        RoutePlan round = Land.plan(
                land.problem(MODEL, 5, 10, 55, 10).avoidLevelWater(true).alternatives(2));

        assertThat(across.route().levelWaterM()).isCloseTo(4000, within(1.0));
        assertThat(across.warnings())
                .anyMatch(warning -> warning.contains("avoidLevelWater") && warning.contains("main (4000 m)"));
        assertThat(round.route().levelWaterM()).isZero();
        assertThat(round.route().lengthM()).isBetween(6100.0, 6350.0);
        assertThat(round.proof().isOptimal()).isTrue();
        assertThat(round.warnings()).noneMatch(warning -> warning.contains("level ground") || warning.contains("void"));
    }

    @Test
    void aNarrowArmCountsWithItsLakeAndALevelStripAloneDoesNot() {
        Land arm = with((x, y) -> (x == 30 && y < 30) || (x >= 28 && x < 32 && y < 4));
        Land strip = with((x, y) -> x >= 29 && x < 32 && y < 30);

        assertThat(Land.plan(arm.problem(MODEL, 20, 25, 40, 25)).route().levelWaterM())
                .isCloseTo(100, within(1.0));
        assertThat(Land.plan(strip.problem(MODEL, 20, 25, 40, 25)).route().levelWaterM())
                .isZero();
    }

    @Test
    void anIntakeInALakeGoesAshoreAtOnceAndStillSkirtsTheNextLake() {
        Land land = with((x, y) -> (x < 30 && y < 14) || (x >= 40 && x < 44 && y < 38));

        assertThat(avoiding(land, 3, 10, 55, 10).levelWaterM()).isBetween(350.0, 750.0);
    }

    @Test
    void aStraitThatPartsThePointsIsCrossedWhereItIsNarrow() {
        Land land = with((x, y) -> Math.abs(x - 30) < (y >= 28 && y < 34 ? 2 : 15));

        assertThat(avoiding(land, 5, 10, 55, 10).levelWaterM()).isBetween(299.0, 450.0);
    }

    @Test
    void aFlatPlainIsRoutedAsIfNothingWereAvoided() {
        for (Land plain : List.of(
                Land.paper(60, 40, (x, y) -> 100),
                Land.paper(60, 40, (x, y) -> 0),
                Land.paper(60, 40, (x, y) -> 100 + (y < 20 ? 0 : landM(x, y))))) {
            Route free = Land.plan(plain.problem(MODEL, 0, 15, 55, 8)).route();

            assertThat(avoiding(plain, 0, 15, 55, 8).costs()).isEqualTo(free.costs());
        }
    }

    @Test
    void twoPointsJustOffACoastAreJoinedByLand() {
        assertThat(avoiding(with((x, y) -> y < 20), 3, 16, 55, 16).levelWaterM())
                .isBetween(600.0, 1000.0);
    }

    /** Water may make a route dearer, but never takes it away. */
    @Test
    void wherePointsCanBeJoinedTheyStillCanAmongIslandsAndVoids() {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed * 7919L);
            DoubleBinaryOperator hills = Land.hills(random, 15);
            double seaM = random.nextDouble(490, 515);
            Land land = Land.paper(
                    30,
                    30,
                    (x, y) -> x % 7 == 3 && random.nextInt(3) == 0
                            ? Double.NaN
                            : Math.max(seaM, hills.applyAsDouble(x / 2, y / 2)));
            double[] xy = {
                random.nextDouble(2),
                random.nextDouble(29),
                random.nextDouble(12, 16),
                random.nextDouble(29),
                random.nextDouble(26, 29),
                random.nextDouble(29)
            };
            RoutePlan free = Land.plan(land.problem(MODEL, xy).straighten(false));

            RoutePlan dry = Land.plan(land.problem(MODEL, xy).straighten(false).avoidLevelWater(true));

            assertThat(dry.proof().lowerBound())
                    .as("seed %d", seed)
                    .isGreaterThan(free.proof().objective() * (1 - 1e-9));
        }
    }
}
