package io.adutora.engine.supply;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Town;
import java.util.List;

/**
 * Towns to supply, and the ways to do it.
 *
 * @param alpha the share of its yield that a source may give
 * @param splitFlows whether a town may have several feeds
 * @param tradeOff whether to find the cost of every other alpha too
 */
public record SupplyProblem(
        List<Town> towns,
        List<Source> sources,
        List<Link> links,
        MainPricing pricing,
        double alpha,
        boolean splitFlows,
        boolean tradeOff) {}
