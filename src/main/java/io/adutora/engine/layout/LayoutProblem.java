package io.adutora.engine.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Towns to be joined to roots at the least cost. Nodes are numbered towns first, then roots. Flow runs from the roots
 * outwards, in no loop, and an arc or a root that carries nothing costs nothing.
 *
 * @param demands by town; one with none is a junction that may be left out
 * @param splitFlows whether a town may have several feeds
 * @param required the links that must carry flow. Each is the index of one arc, or those of two opposite arcs if either will do
 */
public record LayoutProblem(
        List<Double> demands, List<Root> roots, List<Arc> arcs, boolean splitFlows, List<List<Integer>> required) {
    /** A root in use gives between its least and its most. */
    public record Root(double least, double most, boolean required, FlowCost cost) {}

    /** A candidate from any node to a town. */
    public record Arc(int from, int to, double most, FlowCost cost) {}

    public LayoutProblem(List<Double> demands, List<Root> roots, List<Arc> arcs, boolean splitFlows) {
        this(demands, roots, arcs, splitFlows, List.of());
    }

    public LayoutProblem {
        demands = List.copyOf(demands);
        roots = List.copyOf(roots);
        arcs = List.copyOf(arcs);
        for (Arc arc : arcs) {
            if (arc.to() >= demands.size() || arc.from() == arc.to()) {
                throw new IllegalArgumentException("An arc must lead to a town, from another node");
            }
        }
        required = required.stream().map(List::copyOf).toList();
        Set<Integer> named = new HashSet<>();
        for (List<Integer> link : required) {
            if (!(link.size() == 1 || (link.size() == 2 && areOpposite(arcs.get(link.get(0)), arcs.get(link.get(1)))))
                    || !link.stream().allMatch(named::add)) {
                throw new IllegalArgumentException("A required link is one arc or two opposite ones, named once");
            }
        }
    }

    private static boolean areOpposite(Arc one, Arc other) {
        return one.from() == other.to() && one.to() == other.from();
    }
}
