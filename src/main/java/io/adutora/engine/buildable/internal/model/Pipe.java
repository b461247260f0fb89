package io.adutora.engine.buildable.internal.model;

import io.adutora.engine.economics.PipeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One way to carry a main's flow, as the designer weighs it.
 *
 * @param costPerM with its upkeep
 * @param allowableM the most pressure that it may be put under
 */
public record Pipe(PipeSet set, double costPerM, double frictionMPerM, double allowableM) {

    /** Its price, plus its friction at a price for each metre of head. */
    public double costPerM(double headPricePerM) {
        return costPerM + headPricePerM * frictionMPerM;
    }

    /** The different allowable pressures of some pipes, from the lowest. */
    public static double[] allowablesM(List<Pipe> pipes) {
        return pipes.stream().mapToDouble(Pipe::allowableM).distinct().sorted().toArray();
    }

    /** The pipes on the lower convex hull of cost against friction, from the least friction to the most. */
    public static List<Pipe> hull(List<Pipe> pipes, double pressureM) {
        List<Pipe> hull = new ArrayList<>();
        pipes.stream()
                .filter(pipe -> pipe.allowableM >= pressureM)
                .sorted(Comparator.comparingDouble(Pipe::frictionMPerM)
                        .thenComparingDouble(Pipe::costPerM)
                        .thenComparingDouble(pipe -> -pipe.allowableM))
                .forEach(pipe -> {
                    if (hull.isEmpty() || hull.get(hull.size() - 1).frictionMPerM < pipe.frictionMPerM) {
                        while (hull.size() > 1
                                && hull.get(hull.size() - 2).breakEvenHeadPrice(hull.get(hull.size() - 1))
                                        <= hull.get(hull.size() - 1).breakEvenHeadPrice(pipe)) {
                            hull.remove(hull.size() - 1);
                        }
                        hull.add(pipe);
                    }
                });
        return hull;
    }

    /** The price of a metre of head at which this pipe and one with more friction cost the same. */
    public double breakEvenHeadPrice(Pipe narrower) {
        return (costPerM - narrower.costPerM) / (narrower.frictionMPerM - frictionMPerM);
    }
}
