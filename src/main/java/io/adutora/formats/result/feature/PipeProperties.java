package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonView;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "One main. Its figures are null where a quoted link leaves them unknown.")
@JsonTypeName("pipe")
public record PipeProperties(
        String id,

        @Schema(description = "The id of the place that its water comes from.")
        String from,

        String to,

        @Schema(description = "Not in a route.", nullable = true) @JsonView(Views.Network.class) @Nullable
        PipeType type,

        @Schema(nullable = true) @Nullable Double flowLps,
        @Schema(nullable = true) @Nullable Double diameterMm,

        @Schema(description = "Equal pipes side by side.", nullable = true) @Nullable
        Integer lines,

        @Schema(nullable = true) @Nullable Double lengthM,

        @Schema(description = "Of all its stations together.", nullable = true) @Nullable
        Double pumpHeadM,

        @Schema(description = "From the level at its start to that at its end. Not in a route.", nullable = true)
        @JsonView(Views.Network.class)
        @Nullable
        Double riseM,

        @Schema(
                description =
                        "The water's level at its start. In a buildable network, that of its source or tank, or else the running level that it takes over.",
                nullable = true)
        @Nullable
        Double startLevelM,

        @Schema(
                description =
                        "The water's level at its end. In a buildable network, that of the tank that it fills, or else the running level that arrives.",
                nullable = true)
        @Nullable
        Double endLevelM,

        @Schema(description = "The length across seas and lakes, as the DEM shows them.", nullable = true) @Nullable
        Double levelWaterM,

        @Schema(description = "Not in a route.", nullable = true) @JsonView(Views.Network.class) @Nullable
        Double powerKw,

        @Schema(nullable = true) @Nullable Double velocityMps,

        @Schema(description = "Of a sewer. Only in wastewater.", nullable = true)
        @JsonView(Views.WastewaterPlan.class)
        @Nullable
        Double slopePercent,

        @Schema(
                description = "The depth of flow in a sewer, as a fraction of its diameter. Only in wastewater.",
                nullable = true)
        @JsonView(Views.WastewaterPlan.class)
        @Nullable
        Double depthRatio,

        @Schema(description = "The deepest trench of a sewer. Only in wastewater.", nullable = true)
        @JsonView(Views.WastewaterPlan.class)
        @Nullable
        Double trenchM,

        @Schema(
                description =
                        "Of the whole main: the sum of pipeCost, stationCost, energyCost, crossingCost, tankCost and upkeepCost.")
        double cost,

        @Schema(description = "Of the pipe laid, or the quote.")
        double pipeCost,

        double stationCost,
        double energyCost,
        double crossingCost,

        @Schema(description = "Only under buildable.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Double tankCost,

        @Schema(description = "Only under buildable.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Double upkeepCost,

        @Schema(description = "Of the station that a quoted main needs. It is not in the total.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double unpricedStationCost,

        @Schema(description = "Of the energy that a quoted main needs. It is not in the total.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double unpricedEnergyCost,

        @Schema(description = "In a supply network, the source that gives most of its flow.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String source,

        @Schema(description = "In wastewater, the plant that takes most of its flow.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String plant,

        @Schema(description = "That of its link. Not in a route.", nullable = true)
        @JsonView(Views.Network.class)
        @Nullable
        String system,

        @Schema(description = "Not in a route.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Boolean quoted,

        @Schema(description = "Whether its link is marked baseline. Not in a route.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Boolean baseline,

        @Schema(description = "How many it has. Not in a trade-off step.", nullable = true)
        @JsonView(Views.Detailed.class)
        @Nullable
        Integer stations,

        @Schema(description = "Running or at rest. Not in a trade-off step.", nullable = true)
        @JsonView(Views.Detailed.class)
        @Nullable
        Double maxPressureM,

        @Schema(
                description =
                        "The highest that it needs. Not in a trade-off step, and null under buildable, where each reach has its class.",
                nullable = true)
        @JsonView(Views.Detailed.class)
        @Nullable
        PressureClass pressureClass)
        implements PlanProperties {}
