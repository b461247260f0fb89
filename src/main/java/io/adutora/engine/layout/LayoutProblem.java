package io.adutora.engine.layout;

import java.util.List;

/**
 * Towns to be joined to roots at the least cost. Nodes are numbered towns first, then roots. Flow runs from the roots
 * outwards, in no loop, and an arc or a root that carries nothing costs nothing.
 *
 * @param demands by town; one with none is a junction that may be left out
 * @param splitFlows whether a town may have several feeds
 */
public record LayoutProblem(List<Double> demands, List<Root> roots, List<Arc> arcs, boolean splitFlows) {
    /** A root in use gives between its least and its most. */
    public record Root(double least, double most, boolean required, FlowCost cost) {}

    /** A candidate from any node to a town. */
    public record Arc(int from, int to, double most, FlowCost cost) {}

    public LayoutProblem {
        demands = List.copyOf(demands);
        roots = List.copyOf(roots);
        arcs = List.copyOf(arcs);
        for (Arc arc : arcs) {
            if (arc.to() >= demands.size() || arc.from() == arc.to()) {
                throw new IllegalArgumentException("An arc must lead to a town, from another node");
            }
        }
    }
}
