package io.adutora.engine.layout;

/** What an arc or a root costs when it carries a flow. It need not be concave, convex, continuous or rising. */
public interface FlowCost {
    /** A straight line over a range of flows, by its values at the two ends. */
    record Line(double atStart, double atEnd) {}

    /** The cost, never negative, of a flow above 0 and within the limit. Called from several threads. */
    double at(double flow);

    /**
     * A line that is nowhere above the cost between two flows. Every lower bound rests on this, and is as tight as the
     * line is close for short ranges.
     *
     * @param from 0 or more
     */
    Line floor(double from, double to);

    /** A lump sum, whatever the flow. */
    static FlowCost fixed(double sum) {
        return new FlowCost() {
            @Override
            public double at(double flow) {
                return sum;
            }

            @Override
            public Line floor(double from, double to) {
                return new Line(sum, sum);
            }
        };
    }
}
