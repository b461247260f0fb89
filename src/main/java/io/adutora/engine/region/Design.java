package io.adutora.engine.region;

import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.Pumping;
import org.jspecify.annotations.Nullable;

/**
 * How a link carries a flow.
 *
 * @param needM how far above the start the grade line must begin; 0 or less where gravity is enough
 * @param sewer null for a pressure main
 */
public record Design(
        PipeOption pipe,
        double needM,
        Pumping pumping,
        @Nullable Sewer sewer,
        MainCosts costs) {
    /**
     * Open-channel flow on one slope from end to end.
     *
     * @param slope the fall per metre
     * @param depthRatio the water's depth, as a share of the diameter
     */
    public record Sewer(double slope, double depthRatio) {}
}
