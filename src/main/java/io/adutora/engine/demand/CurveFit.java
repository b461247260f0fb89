package io.adutora.engine.demand;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;

/** Nonlinear least squares on a census series. Parameters that must keep their sign are fitted as logarithms. */
final class CurveFit {
    /** Where the logistic fit starts from, as multiples of the greatest count. */
    private static final double[] FIRST_SATURATIONS = {1.01, 1.2, 2, 10};

    private static final int MOST_STEPS = 200;
    private static final double NUDGE = 1e-6;

    private final int baseYear;
    private final double[] years;
    private final double[] counts;
    private final int last;

    CurveFit(NavigableMap<Integer, Double> countsByYear) {
        if (countsByYear.size() < 2 || Collections.min(countsByYear.values()) <= 0) {
            throw new IllegalArgumentException("A fit needs two or more counts, all above 0");
        }
        baseYear = countsByYear.firstKey();
        years = countsByYear.keySet().stream().mapToDouble(year -> year).toArray();
        counts = countsByYear.values().stream().mapToDouble(count -> count).toArray();
        last = counts.length - 1;
    }

    GrowthCurve geometric() {
        double rate = Math.log(counts[last] / counts[0]) / (years[last] - baseYear);
        return fit(p -> new GrowthCurve.Geometric(baseYear, Math.exp(p[0]), p[1]), Math.log(counts[0]), rate);
    }

    /** Only where the first count, some later one and the last show growth that slows. */
    Optional<GrowthCurve> logistic() {
        boolean slows = Arrays.stream(counts, 1, last)
                .anyMatch(middle ->
                        counts[0] < middle && middle < counts[last] && counts[0] * counts[last] < middle * middle);
        double greatest = Arrays.stream(counts).max().orElseThrow();
        return Arrays.stream(FIRST_SATURATIONS)
                .filter(unused -> slows)
                .mapToObj(multiple -> logisticFrom(multiple * greatest))
                .min(Comparator.comparingDouble(this::residual));
    }

    double residual(GrowthCurve curve) {
        return Math.sqrt(IntStream.rangeClosed(0, last)
                .mapToDouble(i -> Math.pow(curve.at(years[i]) - counts[i], 2))
                .average()
                .orElseThrow());
    }

    private GrowthCurve logisticFrom(double saturation) {
        double c = saturation / counts[0] - 1;
        double decay = Math.log(c / (saturation / counts[last] - 1)) / (years[last] - baseYear);
        return fit(
                p -> new GrowthCurve.Logistic(baseYear, Math.exp(p[0]), Math.exp(p[1]), -Math.exp(p[2])),
                Math.log(saturation),
                Math.log(c),
                Math.log(decay));
    }

    /** The best curve that the optimiser meets, even if it then runs off along a valley with no end. */
    private GrowthCurve fit(Function<double[], GrowthCurve> curveOf, double... start) {
        AtomicReference<GrowthCurve> best = new AtomicReference<>(curveOf.apply(start));
        MultivariateJacobianFunction model = point -> {
            GrowthCurve curve = curveOf.apply(point.toArray());
            best.updateAndGet(known -> residual(curve) < residual(known) ? curve : known);
            double[][] slopes = new double[counts.length][start.length];
            for (int parameter = 0; parameter < start.length; parameter++) {
                double[] nudged = point.toArray();
                nudged[parameter] += NUDGE;
                GrowthCurve above = curveOf.apply(nudged);
                nudged[parameter] -= 2 * NUDGE;
                GrowthCurve below = curveOf.apply(nudged);
                for (int i = 0; i <= last; i++) {
                    slopes[i][parameter] = (above.at(years[i]) - below.at(years[i])) / (2 * NUDGE);
                }
            }
            return new Pair<>(
                    new ArrayRealVector(Arrays.stream(years).map(curve::at).toArray()),
                    new Array2DRowRealMatrix(slopes));
        };
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.1)
                    .optimize(new LeastSquaresBuilder()
                            .model(model)
                            .target(counts)
                            .start(start)
                            .maxIterations(MOST_STEPS)
                            .maxEvaluations(3 * MOST_STEPS)
                            .build());
        } catch (MathRuntimeException didNotSettle) {
            // The best so far stands, and its residual says how good it is.
        }
        return Objects.requireNonNull(best.get());
    }
}
