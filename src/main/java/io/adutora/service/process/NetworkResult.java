package io.adutora.service.process;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@Schema(description = "The layout that the network or the wastewater process found.")
public record NetworkResult(
        @Schema(description = "What the towns draw, or produce.")
        double townFlowLps,

        @Schema(description = "What the sources give, or the plants treat.")
        double servedFlowLps,

        @Schema(description = "Of the mains that have a length.")
        double lengthM,

        @Schema(
                description = "The cost of the links marked baseline. Null unless they serve every town once.",
                nullable = true)
        @Nullable
        Double baselineCost,

        @Schema(description = "The baseline's cost less the plan's.", nullable = true) @Nullable
        Double savings,

        @Schema(description = "Subtotals of the mains, by the links' system.")
        List<SystemCosts> systems,

        @Schema(description = "Every source, used or not. Empty for wastewater.")
        List<SourceDraw> sources,

        @Schema(description = "Cheapest first. Empty unless asked for.")
        List<TradeOffStep> tradeOff,

        @Schema(description = "Whether every step is there, and proven. Null unless asked for.", nullable = true)
        @Nullable
        Boolean tradeOffComplete,

        @Schema(description = "Every link that was planned with, as a links collection.")
        ResultDocument.PlanFeatures candidates) {

    public record SystemCosts(
            @Schema(description = "Null for the links that name none.", nullable = true) @Nullable
            String id,

            double cost,
            ResultDocument.Costs costs,
            double lengthM,
            @Schema(nullable = true) @Nullable Double baselineCost,
            @Schema(description = "The ids of its mains.") List<String> pipes) {}

    public record SourceDraw(
            String id,
            double flowLps,

            @Schema(description = "The yield that the plan was held to, before alpha.")
            double yieldLps,

            @Schema(
                    description =
                            "The flow as a fraction of each yield above 0 that the source has: q90, q95, q98 and yield.")
            Map<String, Double> shareOfYield,

            @Schema(description = "The towns that it feeds.")
            List<String> towns,

            @Schema(
                    description =
                            "Its quote and its mains. A main from several sources counts by its share of the flow.")
            ResultDocument.Costs costs) {}

    @Schema(description = "The cheapest layout found for every alpha from minAlpha up to that of the step before.")
    public record TradeOffStep(
            double minAlpha,
            double cost,

            @Schema(description = "The ids of the links that it lays.")
            List<String> pipes,

            @Schema(allowableValues = {"optimal", "feasible"})
            String status,

            @Schema(description = "No plan at minAlpha costs less.")
            double lowerBound,

            ResultDocument.PlanFeatures features) {}
}
