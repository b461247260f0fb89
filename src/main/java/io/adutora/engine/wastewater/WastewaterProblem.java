package io.adutora.engine.wastewater;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.SewerRules;
import io.adutora.engine.region.Town;
import java.util.List;

/**
 * Towns whose sewage must be treated, and the ways to do it.
 *
 * @param splitFlows whether a town may have several outlets
 */
public record WastewaterProblem(
        List<Town> towns,
        List<Plant> plants,
        List<Link> links,
        MainPricing pricing,
        SewerRules sewers,
        boolean splitFlows) {}
