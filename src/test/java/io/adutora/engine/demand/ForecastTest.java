package io.adutora.engine.demand;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static NavigableMap<Integer, Double> census(double... counts) {
        int[] years = {1991, 2000, 2010, 2022};
        NavigableMap<Integer, Double> series = new TreeMap<>();
        IntStream.range(0, counts.length).forEach(i -> series.put(years[i], counts[i]));
        return series;
    }

    private static NavigableMap<Integer, Double> census(GrowthCurve curve) {
        return census(DoubleStream.of(1991, 2000, 2010, 2022).map(curve::at).toArray());
    }

    @ParameterizedTest
    @CsvSource({"117740,294.35", "999,1.665", "1000,2", "5000,10", "5001,12.5025"})
    void theDesignFlowGoesByTheSizeOfTheTown(double people, double lps) {
        assertThat(new DemandRules(null).supplyLps(people, 1.2, 20)).isCloseTo(lps, within(1e-9));
    }

    @Test
    void recoversEachCurveFromItsOwnCounts() {
        for (GrowthCurve curve : List.of(
                new GrowthCurve.Geometric(1991, 8000, 0.02), new GrowthCurve.Logistic(1991, 50_000, 1.5, -0.09))) {
            Forecast forecast = Forecast.of(census(curve), 2050);
            assertThat(forecast.curve()).hasSameClassAs(curve);
            assertThat(forecast.projected()).isCloseTo(curve.at(2050), within(0.1));
            assertThat(forecast.residual()).isLessThan(0.01);
        }
    }

    @Test
    void aShrinkingTownIsSizedForItsLatestCount() {
        Forecast forecast = Forecast.of(census(9000, 8000, 7400, 7000), 2050);
        assertThat(forecast.projected()).isLessThan(6000);
        assertThat(forecast.designPopulation()).isEqualTo(7000);
    }

    @Test
    void aTownThatStoppedGrowingStaysLevel() {
        assertThat(Forecast.of(census(10_000, 20_000, 20_000, 20_001), 2050).designPopulation())
                .isCloseTo(20_001, within(50.0));
        assertThat(Forecast.of(census(500, 500), 2050).designPopulation()).isEqualTo(500);
    }

    /** For a given rate, and c, the best scale has a closed form. So a grid over the others is an independent fit. */
    @Test
    void noCurveOnAFineGridFitsBetter() {
        Random random = new Random(5);
        for (int trial = 0; trial < 100; trial++) {
            double[] counts = DoubleStream.iterate(5000, count -> count * Math.exp(0.15 + 0.2 * random.nextGaussian()))
                    .limit(4)
                    .toArray();
            NavigableMap<Integer, Double> series = census(counts);
            boolean slows = DoubleStream.of(counts[1], counts[2])
                    .anyMatch(p -> counts[0] < p && p < counts[3] && counts[0] * counts[3] < p * p);
            double least = Double.POSITIVE_INFINITY;
            for (int k = -100; k <= 100; k++) {
                least = Math.min(least, scaledResidual(new GrowthCurve.Geometric(1991, 1, k / 1000.0), series));
                for (int c = 0; slows && k < 0 && c < 60; c++) {
                    least = Math.min(
                            least,
                            scaledResidual(
                                    new GrowthCurve.Logistic(1991, 1, 0.01 * Math.pow(1.15, c), k / 300.0), series));
                }
            }
            assertThat(Forecast.of(series, 2050).residual())
                    .as(series.toString())
                    .isLessThanOrEqualTo(least * 1.002);
        }
    }

    private static double scaledResidual(GrowthCurve shape, Map<Integer, Double> series) {
        double scale = series.entrySet().stream()
                        .mapToDouble(count -> count.getValue() * shape.at(count.getKey()))
                        .sum()
                / series.keySet().stream()
                        .mapToDouble(year -> Math.pow(shape.at(year), 2))
                        .sum();
        return Math.sqrt(series.entrySet().stream()
                .mapToDouble(count -> Math.pow(count.getValue() - scale * shape.at(count.getKey()), 2))
                .average()
                .orElseThrow());
    }
}
