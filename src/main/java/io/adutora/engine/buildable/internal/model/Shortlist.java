package io.adutora.engine.buildable.internal.model;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The pipes that are worth trying on a main. */
public final class Shortlist {
    /** A main of fewer shortest reaches than this cannot mix two pipes finely. */
    private static final int FEW_REACHES = 10;

    private Shortlist() {}

    /** Those that are the cheapest for some pressure, at some price of head up to the dearest. */
    public static Set<Pipe> onHulls(Branch branch, double dearestHeadPricePerM) {
        Set<Pipe> best = new LinkedHashSet<>();
        for (double pressureM : Pipe.allowablesM(branch.pipes)) {
            List<Pipe> hull = Pipe.hull(branch.pipes, pressureM);
            for (int i = 0; i < hull.size(); i++) {
                boolean isTooWide =
                        i + 1 < hull.size() && hull.get(i).breakEvenHeadPrice(hull.get(i + 1)) > dearestHeadPricePerM;
                if (!isTooWide
                        && (i == 0 || hull.get(i - 1).costPerM() > hull.get(i).costPerM())) {
                    best.add(hull.get(i));
                }
            }
        }
        return best;
    }

    /** Those on the hulls. On a short main, also those between them. */
    public static List<Pipe> of(Branch branch, double dearestHeadPricePerM) {
        Set<Pipe> best = onHulls(branch, dearestHeadPricePerM);
        if (branch.profile().lengthM() < FEW_REACHES * branch.pricing.rules().minReachM()) {
            double dearestPerM = best.stream().mapToDouble(Pipe::costPerM).max().orElseThrow()
                    + branch.stationCost.exact(0) / branch.profile().lengthM();
            branch.pipes.stream()
                    .filter(pipe -> pipe.costPerM() <= dearestPerM
                            && branch.pipes.stream().noneMatch(other -> isBetter(other, pipe)))
                    .forEach(best::add);
        }
        // The search keeps the first of two that score alike, and fewer lines are simpler to build.
        return best.stream()
                .sorted(Comparator.comparingInt(pipe -> pipe.set().lines()))
                .toList();
    }

    /** The one that is most likely to get through: the strongest, and of those the one that loses the least head. */
    public static List<Pipe> safest(Branch branch) {
        return List.of(Pipe.hull(branch.pipes, branch.allowableM).get(0));
    }

    private static boolean isBetter(Pipe one, Pipe other) {
        return one.costPerM() < other.costPerM()
                && one.frictionMPerM() <= other.frictionMPerM()
                && one.allowableM() >= other.allowableM();
    }
}
