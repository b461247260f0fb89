package io.adutora.service.process;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "One main, designed along its profile. Its stations and valves are among the features.")
public record MainResult(
        @Schema(description = "That of its pipe feature.") String id,

        @Schema(
                description =
                        "A station after the first has two points: before it and after. A sewer's grade line is the straight line that it follows, nowhere above the ground.")
        List<Level> profile,

        @Schema(
                description =
                        "From the greater of running and static pressure, with no surge and no break-pressure tank.")
        List<ClassStretch> pressureClasses,

        @Schema(description = "Flatter than 0.2% rising or 0.3% falling (NBR 12215).")
        List<FlatStretch> flatStretches,

        @Schema(
                description =
                        "Joukowsky's rise in head at a sudden stop. For screening only: it is no transient analysis.")
        double screeningSurgeM,

        @Schema(description = "Rises and falls smaller than this were taken for noise in the DEM.")
        double noiseM) {

    public record Level(
            double distanceM,
            double elevationM,
            double gradeLineM,
            @Schema(nullable = true) @Nullable Double lon,
            @Schema(nullable = true) @Nullable Double lat) {}

    public record ClassStretch(
            double fromM,
            double toM,

            @Schema(allowableValues = {"PN10", "PN16", "PN25", "PN40", "above PN40"})
            String pressureClass,

            double maxRunningPressureM,
            double maxStaticPressureM) {}

    public record FlatStretch(double fromM, double toM, double slopePercent) {}
}
