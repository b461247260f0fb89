package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "Another route, in alternatives.geojson.")
@JsonTypeName("alternative")
public record AlternativeProperties(
        String id,

        @Schema(description = "Null under buildable, where it has pipes of its own, and so is lines.", nullable = true)
        @Nullable
        Double diameterMm,

        @Schema(nullable = true) @Nullable Integer lines,
        double lengthM,
        double pumpHeadM,

        @Schema(description = "The length across seas and lakes, as the DEM shows them.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double levelWaterM,

        double cost,
        @Schema(description = "Its cost less the plan's.") double extraCost,
        double pipeCost,
        double stationCost,
        double energyCost,
        double crossingCost,

        @Schema(description = "Only under buildable.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Double tankCost,

        @Schema(description = "Only under buildable.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        Double upkeepCost)
        implements PlanProperties {}
