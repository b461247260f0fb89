package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Pipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The least that a metre of main costs by its friction, in each band of pressure, if pipes may be mixed at will.
 *
 * <p>Each band's cost is the convex hull of its pipes, or a little under it. All hulls have edges of the same slopes, some of
 * no length, so the hull of a step that lies in several bands is the weighted mean of their vertices.
 */
final class PipeHulls {
    /** An edge, and each end of the hull, must fit one bit of a long. */
    private static final int MOST_EDGES = 48;

    private static final int MOST_BANDS = 16;

    /** Slopes closer than this share would make a vertex that rounding could misplace. */
    private static final double SAME_SLOPE = 1e-4;

    /** Vertices whose frictions differ by less than this share are one pipe. */
    private static final double SAME_FRICTION = 1e-10;

    /** The hull of the pipes that bear a pressure. Its vertices run from the least friction to the most. */
    @SuppressWarnings("ArrayRecordComponent") // It is read in the innermost loop, and never compared.
    record Band(double allowableM, double[] frictionsMPerM, double[] costsPerM) {}

    /** What each edge saves for a metre of head that it loses, from the most to the least. */
    final double[] headPricesPerM;

    /** From the lowest pressure to the highest. */
    final List<Band> bands = new ArrayList<>();

    /** More friction than this saves nothing in any band. */
    final double cheapestFrictionMPerM;

    /** @param dearestHeadPricePerM wider pipes than this price of head would choose are taken to be a little cheaper */
    PipeHulls(List<Pipe> pipes, double dearestHeadPricePerM) {
        double[] allowablesM = Pipe.allowablesM(pipes);
        List<List<Pipe>> hulls = Arrays.stream(allowablesM)
                .mapToObj(pressureM -> Pipe.hull(pipes, pressureM))
                .toList();
        headPricesPerM = headPrices(hulls, dearestHeadPricePerM);
        double[] lastTangents = {};
        for (int i = 0; i < hulls.size(); i++) {
            List<Pipe> hull = hulls.get(i);
            double[] tangents = Arrays.stream(headPricesPerM)
                    .map(price -> hull.stream()
                            .mapToDouble(pipe -> pipe.costPerM(price))
                            .min()
                            .orElseThrow())
                    .toArray();
            bands.add(band(allowablesM[i], hull, tangents));
            if (Arrays.equals(tangents, lastTangents)) {
                joinToBandBelow(bands.size() - 1);
            }
            lastTangents = tangents;
        }
        while (bands.size() > MOST_BANDS) {
            joinToBandBelow(IntStream.range(1, bands.size())
                    .boxed()
                    .min(Comparator.comparingDouble(
                            i -> bands.get(i).allowableM() / bands.get(i - 1).allowableM()))
                    .orElseThrow());
        }
        cheapestFrictionMPerM = hulls.stream()
                .mapToDouble(hull -> Collections.min(hull, Comparator.comparingDouble(Pipe::costPerM))
                        .frictionMPerM())
                .max()
                .orElseThrow();
    }

    /** The lower band has every pipe of the upper one, so its hull is a floor for both. */
    private void joinToBandBelow(int upper) {
        Band below = bands.get(upper - 1);
        bands.set(upper - 1, new Band(bands.remove(upper).allowableM(), below.frictionsMPerM(), below.costsPerM()));
    }

    /** Tangents of any slopes lie under a hull, so leaving a slope out only loosens the bound. */
    private static double[] headPrices(List<List<Pipe>> hulls, double dearestPerM) {
        NavigableSet<Double> all = new TreeSet<>();
        for (List<Pipe> hull : hulls) {
            IntStream.range(1, hull.size())
                    .forEach(i -> all.add(Math.min(dearestPerM, hull.get(i - 1).breakEvenHeadPrice(hull.get(i)))));
        }
        all.add(0.0);
        for (double apart = SAME_SLOPE; ; apart *= 2) {
            List<Double> kept = new ArrayList<>();
            for (double price : all.descendingSet()) {
                if (kept.isEmpty() || price == 0 || kept.get(kept.size() - 1) - price > apart * Math.abs(price)) {
                    kept.add(price + 0.0);
                }
            }
            if (kept.size() <= MOST_EDGES) {
                return kept.stream().distinct().mapToDouble(price -> price).toArray();
            }
        }
    }

    /** @param tangents for each price of head, the least that a metre costs with its friction */
    private Band band(double allowableM, List<Pipe> hull, double[] tangents) {
        int edges = headPricesPerM.length;
        double[] frictions = new double[edges + 1];
        double[] costs = new double[edges + 1];
        double most = hull.get(hull.size() - 1).frictionMPerM();
        for (int vertex = 0; vertex <= edges; vertex++) {
            if (vertex == 0 || vertex == edges) {
                frictions[vertex] = vertex == 0 ? hull.get(0).frictionMPerM() : most;
            } else {
                double crossing = (tangents[vertex - 1] - tangents[vertex])
                        / (headPricesPerM[vertex - 1] - headPricesPerM[vertex]);
                frictions[vertex] = Math.min(most, Math.max(frictions[vertex - 1], crossing));
            }
            int edge = Math.min(vertex, edges - 1);
            costs[vertex] = tangents[edge] - headPricesPerM[edge] * frictions[vertex];
            if (vertex > 0 && frictions[vertex] - frictions[vertex - 1] <= SAME_FRICTION * frictions[vertex]) {
                frictions[vertex] = frictions[vertex - 1];
                costs[vertex] = costs[vertex - 1];
            }
        }
        return new Band(allowableM, frictions, costs);
    }
}
