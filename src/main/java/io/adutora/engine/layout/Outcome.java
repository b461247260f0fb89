package io.adutora.engine.layout;

import java.util.List;

/** How a search ended. */
public sealed interface Outcome {
    /** A plan, proven or not. */
    record Found(Layout layout) implements Outcome {}

    /** No plan exists, even with divided flows. The greatest shortage is first. */
    record Lacking(List<Shortage> shortages) implements Outcome {}

    /**
     * Towns that need more than all the ways to them can carry.
     *
     * @param fullRoots with {@code fullArcs}, those ways
     */
    record Shortage(double shortfall, List<Integer> towns, List<Integer> fullRoots, List<Integer> fullArcs) {}

    /**
     * No plan was found. The flows are those of the layout that came nearest to keeping the limits.
     *
     * @param proven whether none exists; if not, the time ran out
     */
    record Missed(boolean proven, List<Double> arcFlows, List<Double> rootFlows) implements Outcome {}
}
