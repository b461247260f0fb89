package io.adutora.formats.export;

import java.util.LinkedHashMap;
import java.util.Map;
import tools.jackson.databind.JsonNode;

/** The few figures that a report opens with, and what its status means. */
final class Headlines {
    private Headlines() {}

    static Map<String, String> figures(PlanDocument plan) {
        JsonNode json = plan.json();
        Map<String, String> figures = new LinkedHashMap<>();
        if (plan.hasCosts()) {
            String basis = switch (json.at("/costs/basis").asString()) {
                case "annual" -> "Cost a year";
                case "purchase" -> "Cost of parts";
                default -> "Present cost";
            };
            figures.put(
                    basis,
                    plan.currency() + " "
                            + Labels.figure(json.at("/costs/total").asDouble(), json.has("equity") ? 2 : 0));
        } else {
            figures.put("Design flow in all", Labels.figure(sum(plan, "town", "flowLps"), 1) + " L/s");
        }
        put(figures, json.at("/network/savings"), "Saved on the baseline", plan.currency() + " ", 0, "");
        put(figures, json.at("/network/townFlowLps"), "Design flow", "", 1, " L/s");
        if (sum(plan, "pipe", "lengthM") > 0) {
            figures.put("Length of mains", Labels.figure(sum(plan, "pipe", "lengthM") / 1000, 1) + " km");
        }
        if (sum(plan, "station", "powerKw") > 0) {
            figures.put("Pumping", Labels.figure(sum(plan, "station", "powerKw"), 1) + " kW");
        }
        put(figures, json.at("/equity/minPressureM"), "Least pressure", "", 2, " m");
        put(figures, json.at("/equity/spreadM"), "Widest spread on a manifold", "", 2, " m");
        put(figures, json.at("/equity/villageSpreadM"), "Spread across the village", "", 2, " m");
        put(figures, json.at("/equity/before/spreadM"), "Widest spread on a manifold today", "", 2, " m");
        put(figures, json.at("/equity/before/villageSpreadM"), "Spread across the village today", "", 2, " m");
        put(figures, json.at("/equity/monthlyEnergyCost"), "Energy a month", plan.currency() + " ", 2, "");
        return figures;
    }

    static String proof(PlanDocument plan) {
        JsonNode solve = plan.json().path("solve");
        if (!solve.hasNonNull("gapPercent")) {
            return "";
        }
        String among = plan.json().has("route")
                ? "No path on the DEM's grid costs"
                : plan.json().has("equity")
                        ? "With tubes of any length, and pressures compared " + spreadOver(plan) + ", no design scores"
                        : "No layout of the candidate links costs";
        return solve.path("status").asString().equals("optimal")
                ? "Proven optimal. " + among + " less than the one found, to within 0.01%."
                : "Not proven optimal. " + among + " more than "
                        + Labels.figure(Math.ceil(100 * solve.path("gapPercent").asDouble()) / 100, 2)
                        + "% under the one found.";
    }

    /** A result that does not say is from a release that compared only on each manifold. */
    private static String spreadOver(PlanDocument plan) {
        return plan.json().at("/assumptions/settings/spreadOver").asString("").equals("village")
                ? "across the village"
                : "on each manifold";
    }

    private static void put(
            Map<String, String> figures, JsonNode value, String name, String before, int decimals, String after) {
        if (value.isNumber()) {
            figures.put(name, before + Labels.figure(value.asDouble(), decimals) + after);
        }
    }

    private static double sum(PlanDocument plan, String kind, String member) {
        return plan.properties(kind).stream()
                .mapToDouble(each -> each.path(member).asDouble(0))
                .sum();
    }
}
