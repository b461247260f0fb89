package io.adutora.engine.region;

import java.util.List;
import java.util.Map;

/**
 * A priced layout.
 *
 * @param mains in the order of the links
 * @param hubFlowsLps by id, in the order of the hubs; 0 for one that is not in use
 * @param hubCosts likewise
 */
public record Network(List<Main> mains, Map<String, Double> hubFlowsLps, Map<String, Double> hubCosts) {
    public MainCosts mainCosts() {
        return mains.stream().map(Main::costs).reduce(MainCosts.NONE, MainCosts::plus);
    }

    /** The mains of one hub. One that it shares counts by its share of the flow. */
    public MainCosts mainCostsOf(String hub) {
        return mains.stream()
                .map(main -> main.costs().times(main.hubShares().getOrDefault(hub, 0.0)))
                .reduce(MainCosts.NONE, MainCosts::plus);
    }

    public double hubCost() {
        return hubCosts.values().stream().mapToDouble(cost -> cost).sum();
    }

    public double cost() {
        return mainCosts().total() + hubCost();
    }

    public double flowLps(String hub) {
        return hubFlowsLps.getOrDefault(hub, 0.0);
    }
}
