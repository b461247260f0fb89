package io.adutora.engine.equity;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * How a village is fitted out.
 *
 * @param fittings by house
 * @param boosterHeadsM by manifold; 0 where no house is boosted
 */
public record Plumbing(List<Fitting> fittings, List<Double> boosterHeadsM) {
    /** One house's manifold, counted from 0, its tube, and whether it hangs on that manifold's booster. */
    public record Fitting(int manifold, double restrictorM, boolean boosted) {}

    /** No tubes and no boosters. */
    public static Plumbing bare(List<Integer> manifoldByHouse, int manifolds) {
        return new Plumbing(
                manifoldByHouse.stream()
                        .map(manifold -> new Fitting(manifold, 0, false))
                        .toList(),
                Collections.nCopies(manifolds, 0.0));
    }

    /** The same, with its manifolds numbered so that the most houses stay on the number that they have. */
    Plumbing numberedLike(List<Integer> manifoldByHouse) {
        int count = boosterHeadsM.size();
        List<Integer> best = IntStream.range(0, (int) Math.pow(count, count))
                .mapToObj(code -> IntStream.range(0, count)
                        .mapToObj(old -> code / (int) Math.pow(count, old) % count)
                        .toList())
                .filter(numbers -> Set.copyOf(numbers).size() == count)
                .max(Comparator.comparingLong(numbers -> IntStream.range(0, fittings.size())
                        .filter(house ->
                                numbers.get(fittings.get(house).manifold()).equals(manifoldByHouse.get(house)))
                        .count()))
                .orElseThrow();
        return new Plumbing(
                fittings.stream()
                        .map(each -> new Fitting(best.get(each.manifold()), each.restrictorM(), each.boosted()))
                        .toList(),
                IntStream.range(0, count)
                        .mapToObj(number -> boosterHeadsM.get(best.indexOf(number)))
                        .toList());
    }
}
