package io.adutora.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.Progress;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick ways of the search against the plain ones, on grids wide enough to cross words, pages and tiles. */
class ShortcutsTest {
    private static final double NONE = Double.POSITIVE_INFINITY;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 24));
    }

    /** Every third has terraces, where many paths are equal. */
    private static Course course(int seed) {
        Random random = new Random(seed * 7919L);
        DoubleBinaryOperator hills = Land.hills(random, new double[] {0.5, 8, 60, 200}[seed % 4]);
        Land land = new Land(290, 70, Land.degrees(-39, random.nextDouble(-60, 60), 0.001, 0.001), (x, y) -> {
            double heightM = hills.applyAsDouble(x / 4, y / 4);
            return seed % 3 == 0 ? 5 * Math.rint(heightM / 5) : heightM + random.nextDouble();
        });
        return new Course(
                new Ground(land.terrain(), null, NONE, NONE),
                List.of(
                        land.at(random.nextDouble(100), random.nextDouble(69)),
                        land.at(random.nextDouble(130, 289), random.nextDouble(69))));
    }

    private static Budget budget(Course course) {
        return new Budget(course.ground(), Duration.ofMinutes(5), 1L << 28);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBarrierStandsAtThePassAndNoHigher(int seed) {
        Course course = course(seed);
        for (double detourM : List.of(400.0, 4000.0, NONE)) {
            double passM = new LowestPass(course, 0, detourM, budget(course), Progress.NONE).heightM();
            assertThat(new Barrier(course, 0, detourM, passM).stands(budget(course), Progress.NONE))
                    .isTrue();
            assertThat(new Barrier(course, 0, detourM, Math.nextUp(passM)).stands(budget(course), Progress.NONE))
                    .isFalse();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void labelsSortedOnlyIntoBandsGiveTheSameOptimum(int seed) {
        Course course = course(seed);
        List<Tariff> pipes = CostModel.lifeCycle(Land.PRICING, 0.1).tariffs();
        Outlook outlook = new Outlook(
                course,
                seed % 2 == 0
                        ? pipes.get(seed % pipes.size())
                        : Land.annual(52, 9000, 0.001).tariffs().get(0),
                0);
        GridSearch.Outcome banded = new ExactSearch(course, outlook, NONE).run(NONE, budget(course), Progress.NONE);
        GridSearch.Outcome sorted = new LengthSearch(course, outlook).run(NONE, budget(course), Progress.NONE);
        assertThat(banded.complete() && sorted.complete()).isTrue();
        assertThat(banded.alignment().cost(outlook.tariff())).isCloseTo(sorted.reached(), withinPercentage(1e-7));
    }
}
