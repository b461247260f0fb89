package io.adutora.formats.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.engine.route.internal.RouteNames;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.feature.FeatureGeometry;
import io.adutora.formats.result.input.UnitRatesInput;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "The main that the route process found. Where it has several reaches, the diameter, lines, velocity and friction are those of the longest.")
public record RouteResult(
        @Schema(description = "Along the slope of the ground.")
        double lengthM,

        @Schema(description = "Of all its stations together; 0 for a gravity main.")
        double pumpHeadM,

        @Schema(description = "Null if only unit rates were given.", nullable = true) @Nullable
        Double diameterMm,

        @Schema(description = "Equal pipes side by side.") int lines,
        @Schema(nullable = true) @Nullable Double velocityMps,
        @Schema(nullable = true) @Nullable Double powerKw,
        double frictionMPerM,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UnitRatesInput unitRates,

        @Schema(
                description =
                        "At least one point for every cell crossed. Under buildable it has the points of the main's own profile, with one on each side of a station, a tank or a change of pipe.")
        List<ProfilePoint> profile,

        @Schema(
                description =
                        "Other routes, shortest first. Each trades length against head in the same pipe. Under buildable each then has a design of its own, and none costs less than the route.")
        List<Alternative> alternatives) {

    /** The id of a route's pipe among the features. */
    public static final String MAIN_ID = RouteNames.MAIN_ID;

    // What that pipe runs from and to.
    public static final String START_ID = "source";
    public static final String END_ID = "delivery";

    public record ProfilePoint(
            @Schema(description = "Along the pipe, from the source.")
            double distanceM,

            @Schema(description = "The height of the ground.")
            double elevationM,

            @Schema(description = "The height of the hydraulic grade line.")
            double gradeLineM,

            double lon,
            double lat)
            implements ProfileLevel {
        @Override
        public LonLat position() {
            return new LonLat(lon, lat);
        }
    }

    public record Alternative(
            double lengthM,
            double pumpHeadM,
            @Schema(description = "The total of its costs.") double cost,
            Costs costs,
            FeatureGeometry geometry,
            List<ProfilePoint> profile,

            @Schema(description = "The length across seas and lakes, as the DEM shows them.") @Nullable
            Double levelWaterM) {}
}
