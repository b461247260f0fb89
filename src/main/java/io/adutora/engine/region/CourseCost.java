package io.adutora.engine.region;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.layout.FlowCost;
import org.jspecify.annotations.Nullable;

/** The cheaper of a sewer and a pressure main on one course, by the flow in L/s. A tie goes to the sewer. */
final class CourseCost implements FlowCost {
    /** Keeps the solver, whose limits give a little, to flows that some pipe carries. */
    private static final double JUST_UNDER = 1 - 1e-8;

    private final PressureCost pressure;
    private final SewerSizes sewers;
    private final double mostLps;

    CourseCost(MainPricing pricing, PipeChoices choices, @Nullable SewerRules rules, Course course) {
        pressure = new PressureCost(pricing, choices, course);
        sewers = new SewerSizes(pricing, rules, course);
        mostLps = JUST_UNDER * Math.max(choices.mostLps(), sewers.mostLps());
    }

    double mostLps() {
        return mostLps;
    }

    /** Null if no pipe carries the flow. */
    @Nullable
    Design design(double flowLps) {
        double sewerCost = sewers.cost(flowLps);
        return sewerCost < Double.POSITIVE_INFINITY && sewerCost <= pressure.at(flowLps)
                ? sewers.design(flowLps)
                : pressure.design(flowLps);
    }

    @Override
    public double at(double flowLps) {
        return Math.min(sewers.cost(flowLps), pressure.at(flowLps));
    }

    @Override
    public Line floor(double fromLps, double toLps) {
        Line piped = pressure.floor(fromLps, toLps);
        double sewerCost = sewers.cost(fromLps);
        return new Line(Math.min(sewerCost, piped.atStart()), Math.min(sewerCost, piped.atEnd()));
    }
}
