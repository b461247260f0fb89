package io.adutora.formats.result.input;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "The physical constants and design rules of a main. What is left out keeps its default.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record HydraulicsInput(
        @Schema(
                description =
                        "The pipe wall's roughness, in mm. Under buildable, only of pipes that have no roughness_mm.",
                defaultValue = "0.125",
                minimum = "0",
                maximum = "10")
        @Nullable
        Double roughnessMm,

        @Schema(
                description = "The water's kinematic viscosity, in m²/s.",
                defaultValue = "0.000001",
                minimum = "0.0000001",
                maximum = "0.001")
        @Nullable
        Double viscosityM2PerS,

        @Schema(
                description = "The Hazen-Williams C, for the annual-expense model.",
                defaultValue = "130",
                minimum = "30",
                maximum = "200")
        @Nullable
        Double hazenWilliamsC,

        @Schema(
                description = "Head added at a pumping station, in m.",
                defaultValue = "5.86",
                minimum = "0",
                maximum = "1000")
        @Nullable
        Double localLossesM,

        @Schema(
                description = "The pressure wanted at the far end, in m.",
                defaultValue = "0",
                minimum = "0",
                maximum = "1000")
        @Nullable
        Double deliveryPressureM,

        @Schema(
                description = "Of pump and motor together, as a fraction.",
                defaultValue = "0.7",
                minimum = "0.05",
                maximum = "1")
        @Nullable
        Double pumpEfficiency,

        @Schema(
                description = "Hours of pumping a day.",
                defaultValue = "20",
                minimum = "0",
                exclusiveMinimum = true,
                maximum = "24")
        @Nullable
        Double pumpingHoursPerDay,

        @Schema(
                description = "The velocity limit for catalog sizing, in m/s.",
                defaultValue = "3",
                minimum = "0",
                exclusiveMinimum = true,
                maximum = "100")
        @Nullable
        Double maxVelocityMps,

        @Schema(
                description = "The most equal pipes that may be laid side by side.",
                defaultValue = "4",
                minimum = "1",
                maximum = "20")
        @Nullable
        Integer maxLines,

        @Schema(
                description = "K in Bresse's D = K·√Q, with D in m and Q in m³/s.",
                defaultValue = "0.96",
                minimum = "0.1",
                maximum = "10")
        @Nullable
        Double bresseCoefficient,

        @Schema(
                description =
                        "The most head for one pumping station, in m. A greater lift is shared among equal stations along the main. By default a main has one. Under buildable each station has its own head, of at most 175 by default.",
                minimum = "5",
                maximum = "10000")
        @Nullable
        Double maxPumpHeadM,

        @Schema(
                description = "The speed of a surge along the pipe, in m/s, for the Joukowsky figure.",
                defaultValue = "1000",
                minimum = "50",
                maximum = "1500")
        @Nullable
        Double waveSpeedMps,

        @Schema(
                description =
                        "The least running pressure, and the height of a tank's water above the ground, in m. Only under buildable.",
                defaultValue = "5",
                minimum = "0",
                maximum = "100")
        @Nullable
        Double minPressureM,

        @Schema(
                description =
                        "A pipe's rating must cover this times its pressure, as a margin for surge. Only under buildable.",
                defaultValue = "1.2",
                minimum = "1",
                maximum = "3")
        @Nullable
        Double surgeFactor,

        @Schema(
                description =
                        "The shortest length of one kind of pipe, in m, unless it is the whole main. Only under buildable.",
                defaultValue = "200",
                minimum = "0",
                maximum = "10000")
        @Nullable
        Double minReachM) {

    public static PressureRules over(PressureRules defaults, @Nullable HydraulicsInput given) {
        return given == null
                ? defaults
                : new PressureRules(
                        requireNonNullElse(given.minPressureM, defaults.minPressureM()),
                        requireNonNullElse(given.surgeFactor, defaults.surgeFactor()),
                        requireNonNullElse(given.minReachM, defaults.minReachM()));
    }

    public static Hydraulics over(Hydraulics defaults, @Nullable HydraulicsInput given, List<Fault> faults) {
        Hydraulics hydraulics = given == null
                ? defaults
                : new Hydraulics(
                        requireNonNullElse(given.roughnessMm, defaults.roughnessMm()),
                        requireNonNullElse(given.viscosityM2PerS, defaults.viscosityM2PerS()),
                        requireNonNullElse(given.hazenWilliamsC, defaults.hazenWilliamsC()),
                        requireNonNullElse(given.localLossesM, defaults.localLossesM()),
                        requireNonNullElse(given.deliveryPressureM, defaults.deliveryPressureM()),
                        requireNonNullElse(given.pumpEfficiency, defaults.pumpEfficiency()),
                        requireNonNullElse(given.pumpingHoursPerDay, defaults.pumpingHoursPerDay()),
                        requireNonNullElse(given.maxVelocityMps, defaults.maxVelocityMps()),
                        requireNonNullElse(given.maxLines, defaults.maxLines()),
                        requireNonNullElse(given.bresseCoefficient, defaults.bresseCoefficient()),
                        requireNonNullElse(given.maxPumpHeadM, defaults.maxPumpHeadM()),
                        requireNonNullElse(given.waveSpeedMps, defaults.waveSpeedMps()));
        if (hydraulics.maxPumpHeadM() < hydraulics.localLossesM() + 1) {
            faults.add(Fault.in(
                    "hydraulics.maxPumpHeadM",
                    Messages.of("input.pumpHeadBelowLosses", Arguments.number(hydraulics.localLossesM(), 2))));
        }
        return hydraulics;
    }

    public static HydraulicsInput of(Hydraulics used) {
        return of(used, null);
    }

    /** With rules, it is of the buildable model, which uses neither Hazen-Williams nor Bresse. */
    public static HydraulicsInput of(Hydraulics used, @Nullable PressureRules rules) {
        return new HydraulicsInput(
                used.roughnessMm(),
                used.viscosityM2PerS(),
                rules == null ? used.hazenWilliamsC() : null,
                used.localLossesM(),
                used.deliveryPressureM(),
                used.pumpEfficiency(),
                used.pumpingHoursPerDay(),
                used.maxVelocityMps(),
                used.maxLines(),
                rules == null ? used.bresseCoefficient() : null,
                Double.isFinite(used.maxPumpHeadM()) ? used.maxPumpHeadM() : null,
                used.waveSpeedMps(),
                rules == null ? null : rules.minPressureM(),
                rules == null ? null : rules.surgeFactor(),
                rules == null ? null : rules.minReachM());
    }
}
