package io.adutora.formats.export;

import tools.jackson.databind.JsonNode;

/** What an EPANET model takes from a plan's assumptions: its options, its energy prices and the roughness of its pipes. */
final class EpanetSettings {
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

    private final JsonNode result;
    private final boolean hazenWilliams;

    EpanetSettings(PlanDocument plan) {
        result = plan.json();
        hazenWilliams = result.at("/costs/basis").asString().equals("annual");
    }

    void addTo(EpanetFile file) {
        file.add("OPTIONS", "", "UNITS", "LPS");
        file.add("OPTIONS", "", "HEADLOSS", hazenWilliams ? "H-W" : "D-W");
        file.add("OPTIONS", "", "VISCOSITY", hydraulics("viscosityM2PerS") / EPANET_VISCOSITY_M2_PER_S);
        file.add("TIMES", "", "DURATION", "0");
        file.add("ENERGY", "", "GLOBAL", "EFFICIENCY", 100 * hydraulics("pumpEfficiency"));
        file.add(
                "ENERGY",
                "a kWh",
                "GLOBAL",
                "PRICE",
                result.at("/assumptions/prices/energyPerKwh").asDouble());
    }

    /** The assumed roughness; or, for a route whose friction was given, the C at which its pipe loses just that. */
    double roughness() {
        if (!hazenWilliams) {
            return Math.max(1e-6, hydraulics("roughnessMm"));
        }
        JsonNode pipe = result.at("/features/features/0/properties");
        double lineM3s =
                pipe.path("flowLps").asDouble() / 1000 / pipe.path("lines").asInt(1);
        double resistance = result.at("/route/frictionMPerM").asDouble()
                * Math.pow(pipe.path("diameterMm").asDouble() / 1000, DIAMETER_EXPONENT);
        double fitted = Math.min(SMOOTHEST_C, lineM3s * Math.pow(FRICTION_FACTOR / resistance, 1 / FLOW_EXPONENT));
        double assumed = hydraulics("hazenWilliamsC");
        return Math.abs(fitted - assumed) <= SAME_C_SHARE * assumed ? assumed : fitted;
    }

    double hydraulics(String name) {
        return result.at("/assumptions/hydraulics/" + name).asDouble();
    }
}
