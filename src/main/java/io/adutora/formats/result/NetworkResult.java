package io.adutora.formats.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import io.adutora.formats.result.feature.LinkColumns;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.PlanProperties;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.annotation.JsonSerialize;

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

        @Schema(
                description =
                        "Whether every step is there, and proven. Under buildable: whether the layout search proved every step at its own prices, and each could be designed. Null unless asked for.",
                nullable = true)
        @Nullable
        Boolean tradeOffComplete,

        @Schema(
                description = "Every link that was planned with, as a links collection.",
                implementation = PlanFeatures.class)
        PlanFeatures<LinkColumns> candidates) {

    /** A column of the sources, less its unit. */
    public enum YieldLevel {
        @JsonProperty("q90")
        Q90,
        @JsonProperty("q95")
        Q95,
        @JsonProperty("q98")
        Q98,
        @JsonProperty("yield")
        YIELD
    }

    public record SystemCosts(
            @Schema(description = "Null for the links that name none.", nullable = true) @Nullable
            String id,

            double cost,
            Costs costs,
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
            Map<YieldLevel, Double> shareOfYield,

            @Schema(description = "The towns that it feeds.")
            List<String> towns,

            @Schema(
                    description =
                            "Its quote and its mains. A main from several sources counts by its share of the flow.")
            Costs costs) {}

    @Schema(description = "The cheapest layout found for every alpha from minAlpha up to that of the step before.")
    public record TradeOffStep(
            double minAlpha,
            double cost,

            @Schema(description = "The ids of the links that it lays.")
            List<String> pipes,

            @Schema(description = "It holds for what solve.provenFor names.")
            Solve.Status status,

            @Schema(
                    description =
                            "No plan at minAlpha costs less. Under buildable: no design of this one layout costs less.")
            double lowerBound,

            @Schema(implementation = PlanFeatures.class) @JsonSerialize(using = ResultJson.StepPipesWriter.class)
            PlanFeatures<PlanProperties> features) {}
}
