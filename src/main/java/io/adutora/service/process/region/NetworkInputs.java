package io.adutora.service.process.region;

import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.service.process.BuildableInputs;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The inputs of the network process.")
record NetworkInputs(
        @Schema(description = Descriptions.TOWNS, defaultValue = "towns") @Nullable
        String towns,

        @Schema(description = "The name of a sources collection.", defaultValue = "sources") @Nullable
        String sources,

        @Schema(description = Descriptions.LINKS) @Nullable String links,
        @Schema(description = Descriptions.DEM) @Nullable String dem,
        @Schema(description = Descriptions.ZONES) @Nullable String zones,

        @Schema(
                description =
                        Descriptions.AVOID_LEVEL_WATER
                                + " Off by default. Under buildable the default is on for the links that are routed, and leaves drawn lines as they are.")
        @Nullable
        Boolean avoidLevelWater,

        @Schema(
                description =
                        "catalog: the cheapest commercial pipe. bresse: D = K·√Q, unrounded; not under buildable.",
                allowableValues = {"catalog", "bresse"},
                defaultValue = "catalog")
        @Nullable
        String sizing,

        @Schema(
                description = "Which yield limits a source. One that lacks it is held to its yield_lps.",
                allowableValues = {"q90", "q95", "q98"},
                defaultValue = "q98")
        @Nullable
        String yieldLevel,

        @Schema(
                description = "The fraction of its yield that a source may give.",
                defaultValue = "1",
                minimum = "0.000001",
                maximum = "10")
        @Nullable
        Double alpha,

        @Schema(
                description =
                        "Also finds the cheapest layout for every other alpha up to 1, within the same time limit.",
                defaultValue = "false")
        @Nullable
        Boolean tradeOff,

        @Schema(description = "Lets a town have several feeds, and so draw on several sources.", defaultValue = "false")
        @Nullable
        Boolean splitFlows,

        @Schema(description = Descriptions.HORIZON_YEAR, minimum = "1900", maximum = "2200") @Nullable
        Integer horizonYear,

        @Schema(description = Descriptions.PER_CAPITA, minimum = "1", maximum = "10000") @Nullable
        Double perCapitaLpd,

        @Schema(
                description =
                        Descriptions.PEAK_DAY + " Under buildable it also divides the hours for which energy is paid.",
                defaultValue = "1.2",
                minimum = "1",
                maximum = "10")
        @Nullable
        Double peakDayFactor,

        @Schema(
                description = Descriptions.TIME_LIMIT,
                defaultValue = "60",
                minimum = "0",
                exclusiveMinimum = true,
                maximum = "86400")
        @Nullable
        Double timeLimitS,

        @Schema(description = Descriptions.SEED, defaultValue = "1") @Nullable
        Integer seed,

        @Nullable PricesInput prices,
        @Nullable HydraulicsInput hydraulics,

        @Schema(
                description =
                        "lifeCycle: the published model, in which a main has one pipe of any strength and starts from an open tank. buildable: the layout is chosen by that model, and then designed from a price book, with pressure classes, stations, tanks and existing mains.",
                allowableValues = {"lifeCycle", "buildable"},
                defaultValue = "lifeCycle")
        @Nullable
        String costModel,

        @Schema(description = BuildableInputs.PIPES_DESCRIPTION) @Nullable
        String pipes)
        implements RegionInputs {}
