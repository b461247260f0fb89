package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "One reach of a main, in reaches.geojson. MainReach describes the members that it shares. A quoted main is one reach.")
@JsonTypeName("reach")
public record ReachProperties(
        String id,
        @Schema(description = "The id of its main.") String main,
        PipeType type,
        double fromM,
        double toM,

        @Schema(description = "Of the reach, however many lines it has.", nullable = true) @Nullable
        Double lengthM,

        @Schema(description = "That of its main.", nullable = true) @Nullable
        Double flowLps,

        @Schema(nullable = true) @Nullable Double diameterMm,
        int lines,
        double cost,
        boolean quoted,

        @Schema(description = "The id of its row in the price book.", nullable = true) @Nullable
        String pipe,

        @Schema(nullable = true) @Nullable String material,
        @Schema(nullable = true) @Nullable String pipeClass,
        @Schema(nullable = true) @Nullable Double innerMm,
        @Schema(nullable = true) @Nullable Double roughnessMm,
        @Schema(nullable = true) @Nullable Double ratingM,
        @Schema(nullable = true) @Nullable Double pricePerM,
        @Schema(nullable = true) @Nullable Double velocityMps,
        @Schema(nullable = true) @Nullable Double frictionMPerM,
        @Schema(nullable = true) @Nullable Double maxRunningPressureM,
        @Schema(nullable = true) @Nullable Double maxRestingPressureM,

        @Schema(description = "Of the existing main that is in use along it, as are the next three.", nullable = true)
        @Nullable
        Double existingDiameterMm,

        @Schema(nullable = true) @Nullable Double existingRoughnessMm,
        @Schema(nullable = true) @Nullable Double existingRatingM,
        @Schema(nullable = true) @Nullable Double existingFlowLps)
        implements PlanProperties {}
