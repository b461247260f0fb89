package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Shortlist;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ways to part a main's pipes into families. The bound keeps to the shortest reach between families, but not within one. */
final class PipeFamilies {
    /** The work grows with the number of families. */
    private static final int MOST_SINGLE_PIPES = 10;

    private PipeFamilies() {}

    /** The weak and then the strong, parted where the best pipe gets dearer by the most. One family if strength is free. */
    static List<List<Pipe>> byStrength(Branch branch) {
        double[] allowablesM = Pipe.allowablesM(branch.pipes);
        // Where head is free, and where it is pumped.
        double[] costs = Arrays.stream(allowablesM)
                .map(pressureM -> cheapest(branch, pressureM, 0)
                        + cheapest(branch, pressureM, branch.stationCost.leastFloorSlope()))
                .toArray();
        double weakM = IntStream.range(1, costs.length)
                .boxed()
                .filter(i -> costs[i] > costs[i - 1])
                .max(Comparator.comparingDouble(i -> costs[i] - costs[i - 1]))
                .map(i -> allowablesM[i - 1])
                .orElse(branch.allowableM);
        Map<Boolean, List<Pipe>> byStrength =
                branch.pipes.stream().collect(Collectors.partitioningBy(pipe -> pipe.allowableM() > weakM));
        return Stream.of(false, true)
                .map(byStrength::get)
                .filter(pipes -> !pipes.isEmpty())
                .toList();
    }

    /** Each of the cheapest likely pipes alone, and all the others together. */
    static List<List<Pipe>> byPipe(Branch branch) {
        List<Pipe> likely = Shortlist.onHulls(branch, 2 * branch.stationCost.dearHeadPricePerM()).stream()
                .sorted(Comparator.comparingDouble(Pipe::costPerM))
                .limit(MOST_SINGLE_PIPES)
                .toList();
        List<Pipe> others =
                branch.pipes.stream().filter(pipe -> !likely.contains(pipe)).toList();
        return Stream.concat(likely.stream().map(List::of), Stream.of(others))
                .filter(pipes -> !pipes.isEmpty())
                .toList();
    }

    private static double cheapest(Branch branch, double pressureM, double headPricePerM) {
        return branch.pipes.stream()
                .filter(pipe -> pipe.allowableM() >= pressureM)
                .mapToDouble(pipe -> pipe.costPerM(headPricePerM))
                .min()
                .orElseThrow();
    }
}
