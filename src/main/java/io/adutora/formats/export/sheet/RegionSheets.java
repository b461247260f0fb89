package io.adutora.formats.export.sheet;

import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.ProofWords;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.NetworkResult.SourceDraw;
import io.adutora.formats.result.NetworkResult.SystemCosts;
import io.adutora.formats.result.NetworkResult.TradeOffStep;
import io.adutora.formats.result.PlantResult;
import io.adutora.formats.result.TownDemand;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The tables of towns, sources and plants. Each has no rows in a result that lacks its subject. */
public final class RegionSheets {
    private RegionSheets() {}

    public static Sheet demand(PlanDocument plan) {
        return Sheet.of(
                        Messages.of("sheet.demand"),
                        Objects.requireNonNullElse(plan.result().demand(), List.<TownDemand>of()))
                .text(Column.ID, TownDemand::id)
                .term(Column.METHOD, TownDemand::method, Terms::method)
                .figure(Column.FLOW_LPS, TownDemand::flowLps)
                .figure(Column.POPULATION, TownDemand::population)
                .figure(Column.PER_CAPITA_LPD, TownDemand::perCapitaLpd)
                .figure(Column.PROJECTED_POPULATION, TownDemand::projectedPopulation)
                .figure(Column.LATEST_COUNT, TownDemand::latestCount)
                .figure(Column.RESIDUAL, TownDemand::residual)
                .build();
    }

    static Sheet sources(PlanDocument plan) {
        return Sheet.of(Messages.of("sheet.sources"), rows(plan, NetworkResult::sources))
                .text(Column.ID, SourceDraw::id)
                .figure(Column.FLOW_LPS, SourceDraw::flowLps)
                .figure(Column.YIELD_LPS, SourceDraw::yieldLps)
                .figure(Column.SHARE_OF_Q90, source -> source.shareOfYield().get(NetworkResult.YieldLevel.Q90))
                .figure(Column.SHARE_OF_Q95, source -> source.shareOfYield().get(NetworkResult.YieldLevel.Q95))
                .figure(Column.SHARE_OF_Q98, source -> source.shareOfYield().get(NetworkResult.YieldLevel.Q98))
                .figure(Column.SHARE_OF_YIELD, source -> source.shareOfYield().get(NetworkResult.YieldLevel.YIELD))
                .figure(Column.COST_WITH_MAINS, source -> source.costs().total())
                .text(Column.TOWNS, source -> String.join(", ", source.towns()))
                .build();
    }

    static Sheet plants(PlanDocument plan) {
        return Sheet.of(
                        Messages.of("sheet.plants"),
                        Objects.requireNonNullElse(plan.result().wastewater(), List.<PlantResult>of()))
                .text(Column.ID, PlantResult::id)
                .flag(Column.USED, PlantResult::used)
                .text(Column.TECHNOLOGY, PlantResult::technology)
                .figure(Column.FLOW_LPS, PlantResult::flowLps)
                .figure(Column.COST, PlantResult::cost)
                .figure(Column.COST_WITH_MAINS, plant -> plant.catchmentCosts().total())
                .text(Column.TOWNS, plant -> String.join(", ", plant.towns()))
                .build();
    }

    /** One system alone would repeat the totals. */
    static Sheet systems(PlanDocument plan) {
        List<SystemCosts> systems = rows(plan, NetworkResult::systems);
        return Sheet.of(Messages.of("sheet.systems"), systems.size() > 1 ? systems : List.<SystemCosts>of())
                .text(Column.ID, SystemCosts::id)
                .figure(Column.LENGTH_M, SystemCosts::lengthM)
                .figure(Column.COST, SystemCosts::cost)
                .figure(Column.BASELINE_COST, SystemCosts::baselineCost)
                .build();
    }

    static Sheet tradeOff(PlanDocument plan) {
        return Sheet.of(Messages.of("sheet.tradeOff"), rows(plan, NetworkResult::tradeOff))
                .figure(Column.MIN_ALPHA, TradeOffStep::minAlpha)
                .figure(Column.COST, TradeOffStep::cost)
                .term(Column.STATUS, TradeOffStep::status, Terms::status)
                .figure(Column.LOWER_BOUND, TradeOffStep::lowerBound)
                .term(Column.PROVEN_FOR, step -> ProofWords.scope(plan), ProofWords::scopeName)
                .build();
    }

    private static <T> List<T> rows(PlanDocument plan, Function<NetworkResult, List<T>> member) {
        return plan.network().map(member).orElse(List.of());
    }
}
