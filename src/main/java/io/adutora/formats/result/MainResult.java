package io.adutora.formats.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PipeType;
import io.adutora.formats.result.feature.PressureClass;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(description = "One main, designed along its profile. Its stations and valves are also among the features.")
public record MainResult(
        @Schema(description = "That of its pipe feature.") String id,

        @Schema(
                description =
                        "A station after the first has two points: before it and after. A sewer's grade line is the straight line that it follows, nowhere above the ground. Under buildable, each tank and each station adds a point, at the ends too, and a change of pipe has two.")
        List<Level> profile,

        @Schema(
                description =
                        "From the greater of running and static pressure, with no surge and no break-pressure tank. Empty under buildable, where each reach has its class and pressures.")
        List<ClassStretch> pressureClasses,

        @Schema(description = "Flatter than 0.2% rising or 0.3% falling (NBR 12215).")
        List<FlatStretch> flatStretches,

        @Schema(
                description =
                        "Joukowsky's rise in head at a sudden stop. For screening only: it is no transient analysis.")
        double screeningSurgeM,

        @Schema(description = "Rises and falls smaller than this were taken for noise in the DEM.")
        double noiseM,

        @Schema(
                description =
                        "Its lengths of one pipe, from its start to its end. Absent from results of release 0.1.0, as are stations and tanks.")
        List<Reach> reaches,

        List<Station> stations,

        @Schema(
                description =
                        "The break-pressure tanks that are built and priced. Those that are only advised are valves among the features.")
        List<Tank> tanks,

        @Schema(
                description =
                        "What it draws from: a source, an open tank at a town, or the main that feeds that town, at its pressure. Only under buildable.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Inlet inlet) {

    @Schema(name = "MainInlet")
    public enum Inlet {
        @JsonProperty("source")
        SOURCE,
        @JsonProperty("tank")
        TANK,
        @JsonProperty("main")
        MAIN
    }

    @Schema(name = "MainReach", description = "A length of a main in one pipe. Distances are along its profile.")
    public record Reach(
            PipeType type,
            double fromM,
            double toM,

            @Schema(description = "Null if a route was given only unit rates.", nullable = true) @Nullable
            Double diameterMm,

            @Schema(description = "Equal pipes side by side.")
            int lines,

            @Schema(description = "Of its pipe, laid.") double cost,

            @Schema(
                    description =
                            "The id of its row in the price book. This and all that follow are only under buildable. Where an existing main alone carries the flow, nothing is laid and there is no row: diameterMm and lines are then the existing main's.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String pipe,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String material,

            @Schema(description = "The class of that row, such as K7.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            String pipeClass,

            @Schema(description = "The bore of that row.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double innerMm,

            @Schema(description = "Of that row.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double roughnessMm,

            @Schema(description = "The rating of that row.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double ratingM,

            @Schema(
                    description =
                            "Of one line of that row. Zones may make the cost differ from this times length and lines.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double pricePerM,

            @Schema(description = "In its fastest line.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double velocityMps,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double frictionMPerM,

            @Schema(description = "With no margin for surge.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Double maxRunningPressureM,

            @Schema(
                    description =
                            "From the resting level upstream. Water that a check valve holds in a rising main is not counted: it stands under the running level.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double maxRestingPressureM,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            ExistingLine existing) {

        /** Under a published model, which has no price book. */
        public static Reach unrated(
                PipeType type, double fromM, double toM, @Nullable Double diameterMm, int lines, double cost) {
            return new Reach(
                    type,
                    fromM,
                    toM,
                    diameterMm,
                    lines,
                    cost,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }

        /** A whole main as one reach of its pipe. */
        public static Reach ofWhole(PipeProperties pipe, double lengthM) {
            return unrated(
                    Objects.requireNonNullElse(pipe.type(), PipeType.PRESSURE),
                    0,
                    lengthM,
                    pipe.diameterMm(),
                    Objects.requireNonNullElse(pipe.lines(), 1),
                    pipe.pipeCost());
        }
    }

    @Schema(description = "An existing main that is in use along a reach, alone or beside new lines.")
    public record ExistingLine(
            @Schema(description = "Its bore.") double diameterMm,
            double roughnessMm,
            double ratingM,

            @Schema(description = "Its part of the main's flow.")
            double flowLps) {}

    @Schema(name = "MainStation", description = "A pumping station on a main.")
    public record Station(
            @Schema(description = "Along the main's profile.")
            double atM,

            double pumpHeadM,

            @Schema(description = "Null if a route was given only unit rates.", nullable = true) @Nullable
            Double flowLps,

            @Schema(description = "To build it. Only under buildable.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double cost) {}

    @Schema(name = "MainTank", description = "A break-pressure tank on a main.")
    public record Tank(
            @Schema(description = "Along the main's profile.")
            double atM,

            @Schema(description = "Of its water.") double levelM,
            @Schema(description = "To build it.") double cost) {}

    public record Level(
            double distanceM,
            double elevationM,
            double gradeLineM,
            @Schema(nullable = true) @Nullable Double lon,
            @Schema(nullable = true) @Nullable Double lat,

            @Schema(description = "Where the water stands when nothing flows. Only under buildable.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double restingLevelM,

            @Schema(
                    description =
                            "The highest level that the pipe may bear: the ground, plus its rating over the surge factor. Only under buildable, and absent before a tank or station at the main's start, and after one at its end.")
            @JsonInclude(JsonInclude.Include.NON_NULL)
            @Nullable
            Double allowableLevelM)
            implements ProfileLevel {
        @Override
        public @Nullable LonLat position() {
            return lon == null || lat == null ? null : new LonLat(lon, lat);
        }
    }

    public record ClassStretch(
            double fromM,
            double toM,

            PressureClass pressureClass,

            double maxRunningPressureM,
            double maxStaticPressureM) {}

    public record FlatStretch(double fromM, double toM, double slopePercent) {}
}
