package io.adutora.formats.export.epanet;

import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.input.HydraulicsInput;
import java.util.ArrayList;
import java.util.Objects;

/** What an EPANET model takes from a plan's assumptions: its options, its energy prices and the roughness of its pipes. */
final class EpanetSettings {
    /** The water in a tank or a source, so that a grade line that just touches the ground does not round to below it. */
    static final double TANK_PRESSURE_M = 0.1;

    /** EPANET refuses a roughness of 0. */
    static final double LEAST_ROUGHNESS_MM = 1e-6;

    /** What EPANET's relative viscosity of 1 is: 1.1e-5 ft²/s. */
    private static final double EPANET_VISCOSITY_M2_PER_S = 1.02193344e-6;

    // EPANET's Hazen-Williams formula, in metres and m³/s.
    private static final double FRICTION_FACTOR = 10.667;
    private static final double FLOW_EXPONENT = 1.852;
    private static final double DIAMETER_EXPONENT = 4.871;
    /** The planner's own formula rounds those figures, which moves C by less than this. */
    private static final double SAME_C_SHARE = 0.005;
    /** Stands for a pipe with no friction. */
    private static final double SMOOTHEST_C = 1e6;

    private final ResultDocument result;
    private final Hydraulics hydraulics;
    private final boolean hazenWilliams;

    EpanetSettings(ResultDocument result) {
        this.result = result;
        hydraulics =
                HydraulicsInput.over(Hydraulics.DEFAULTS, result.assumptions().hydraulics(), new ArrayList<>());
        hazenWilliams = result.costs().basis() == Costs.Basis.ANNUAL;
    }

    void addTo(EpanetFile file) {
        file.add("OPTIONS", "", "UNITS", "LPS");
        file.add("OPTIONS", "", "HEADLOSS", hazenWilliams ? "H-W" : "D-W");
        file.add("OPTIONS", "", "VISCOSITY", hydraulics.viscosityM2PerS() / EPANET_VISCOSITY_M2_PER_S);
        file.add("TIMES", "", "DURATION", "0");
        file.add("ENERGY", "", "GLOBAL", "EFFICIENCY", 100 * hydraulics.pumpEfficiency());
        file.add(
                "ENERGY",
                "a kWh",
                "GLOBAL",
                "PRICE",
                Objects.requireNonNull(result.assumptions().prices().energyPerKwh()));
    }

    Hydraulics hydraulics() {
        return hydraulics;
    }

    /** What a buildable plan's open surfaces are raised by: 0, unless its least pressure could round to below the ground. */
    double surfaceMarginM() {
        double leastM = HydraulicsInput.over(
                        PressureRules.DEFAULTS, result.assumptions().hydraulics())
                .minPressureM();
        return leastM < TANK_PRESSURE_M ? TANK_PRESSURE_M : 0;
    }

    double deliveryPressureM() {
        return hydraulics.deliveryPressureM();
    }

    /** The assumed roughness; or, for a route whose friction was given, the C at which its pipe loses just that. */
    double roughness(double flowLps, int lines, double diameterMm) {
        RouteResult route = result.route();
        if (!hazenWilliams || route == null) {
            return Math.max(LEAST_ROUGHNESS_MM, hydraulics.roughnessMm());
        }
        double lineM3s = Flows.toM3s(flowLps) / lines;
        double resistance = route.frictionMPerM() * Math.pow(diameterMm / 1000, DIAMETER_EXPONENT);
        double fitted = Math.min(SMOOTHEST_C, lineM3s * Math.pow(FRICTION_FACTOR / resistance, 1 / FLOW_EXPONENT));
        double assumed = hydraulics.hazenWilliamsC();
        return Math.abs(fitted - assumed) <= SAME_C_SHARE * assumed ? assumed : fitted;
    }
}
