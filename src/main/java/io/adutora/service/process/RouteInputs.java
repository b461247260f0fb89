package io.adutora.service.process;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import io.adutora.engine.route.UnitRates;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.formats.result.input.UnitRatesInput;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The inputs of the route process.")
record RouteInputs(
        @Schema(description = "The name of a DEM. It may be left out if the project has only one.") @Nullable
        String dem,

        @Schema(description = "The source, as [lon, lat].", requiredMode = REQUIRED, example = "[-39.185, -5.075]")
        List<Double> from,

        @Schema(
                description = "The delivery point, as [lon, lat].",
                requiredMode = REQUIRED,
                example = "[-39.045, -5.045]")
        List<Double> to,

        @Schema(
                description =
                        "The water's level at the source, in m on the DEM's datum. By default the ground there; under buildable, hydraulics.minPressureM above it.",
                minimum = "-12000",
                maximum = "12000")
        @Nullable
        Double fromElevationM,

        @Schema(
                description =
                        "The water's level at the delivery point, such as the top of a tank. By default the ground there.",
                minimum = "-12000",
                maximum = "12000")
        @Nullable
        Double toElevationM,

        @Schema(description = "Up to 50 points to pass through in order, each as [lon, lat].") @Nullable
        List<List<Double>> via,

        @Schema(
                description = "The flow while pumping, in L/s. Required unless all three unitRates are given.",
                minimum = "0.001",
                maximum = "1000000",
                example = "100")
        @Nullable
        Double flowLps,

        @Schema(
                description =
                        "Fixes the diameter, in mm. By default it is chosen with the route. Under buildable it is the nominal one, and the class is still chosen.",
                minimum = "10",
                maximum = "10000")
        @Nullable
        Double diameterMm,

        @Schema(
                description =
                        "catalog: the cheapest commercial pipe. bresse: D = K·√Q, unrounded; not under buildable.",
                allowableValues = {"catalog", "bresse"},
                defaultValue = "catalog")
        @Nullable
        String sizing,

        @Schema(
                description =
                        "lifeCycle: pipe, station and discounted energy. annualExpense: a yearly rate on length and on head. buildable: the pipe classes, stations and tanks that the route needs, from a price book.",
                allowableValues = {"lifeCycle", "annualExpense", "buildable"},
                defaultValue = "lifeCycle")
        @Nullable
        String costModel,

        @Nullable UnitRatesInput unitRates,

        @Schema(
                description = "exact proves its grid path. mapr is Duarte's heuristic, for comparison.",
                allowableValues = {"exact", "mapr"},
                defaultValue = "exact")
        @Nullable
        String method,

        @Schema(
                description = "For mapr: the weight on the distance left. Higher is quicker and greedier.",
                defaultValue = "1",
                minimum = "0",
                maximum = "1000")
        @Nullable
        Double destinyWeight,

        @Schema(description = "Replaces the grid path with few straight runs, never dearer.", defaultValue = "true")
        @Nullable
        Boolean straighten,

        @Schema(
                description = "How many other routes to seek that trade length against head.",
                defaultValue = "0",
                minimum = "0",
                maximum = "10")
        @Nullable
        Integer alternatives,

        @Schema(
                description =
                        "The name of a zones collection, or several with commas between them. The default is the one named zones, if there is one; an empty name means none.")
        @Nullable
        String zones,

        @Schema(
                description =
                        "Keeps the route off seas and lakes, which a DEM shows as wide and exactly level surfaces, wherever there is a way round. By default it is on under buildable, and otherwise off.")
        @Nullable
        Boolean avoidLevelWater,

        @Schema(description = "The main keeps to ground no higher than this, in m.") @Nullable
        Double maxElevationM,

        @Schema(description = "The steepest rise or fall along the main, in percent.", minimum = "0") @Nullable
        Double maxSlopePercent,

        @Schema(
                description =
                        "After this many seconds the search gives up its proof, and returns a good route with its gap.",
                defaultValue = "120",
                minimum = "0",
                exclusiveMinimum = true,
                maximum = "86400")
        @Nullable
        Double timeLimitS,

        @Nullable PricesInput prices,
        @Nullable HydraulicsInput hydraulics,

        @Schema(description = BuildableInputs.PIPES_DESCRIPTION) @Nullable
        String pipes,

        @Schema(
                description =
                        "Only under buildable: the busiest day's use over the mean. flowLps is that day's, so energy is paid for the pumping hours divided by this.",
                defaultValue = "1.2",
                minimum = "1",
                maximum = "10")
        @Nullable
        Double peakDayFactor) {

    boolean isBuildable() {
        return "buildable".equals(costModel);
    }

    boolean isBresse() {
        return "bresse".equals(sizing);
    }

    UnitRates rates() {
        return unitRates == null
                ? UnitRates.DERIVED
                : new UnitRates(unitRates.pipePerM(), unitRates.headPerM(), unitRates.frictionMPerM());
    }

    boolean isAnnual() {
        return "annualExpense".equals(costModel);
    }
}
