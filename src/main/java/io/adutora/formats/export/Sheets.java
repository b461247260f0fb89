package io.adutora.formats.export;

import io.adutora.engine.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The tables of a result, which the CSV files, the workbook and the report share. */
public final class Sheets {
    private static final List<String> COST_PARTS =
            List.of("pipe", "stations", "energy", "plants", "sources", "crossings", "parts", "total");

    private static final String[] PROFILE_COLUMNS = {"distanceM", "elevationM", "gradeLineM", "lon", "lat"};

    private Sheets() {}

    public static Sheet costs(PlanDocument plan) {
        JsonNode costs = plan.json().path("costs");
        return new Sheet(
                "Costs",
                List.of("part", "cost", "currency", "basis"),
                COST_PARTS.stream()
                        .map(part -> Sheet.row(
                                part,
                                Math.rint(100 * costs.path(part).asDouble()) / 100,
                                plan.currency(),
                                costs.path("basis")))
                        .toList());
    }

    /** A network's has the pipe first. */
    public static Sheet profile(PlanDocument plan) {

        return plan.json().has("route")
                ? Sheet.of("Profile", plan.json().at("/route/profile").values(), PROFILE_COLUMNS)
                : byMain(plan.mains(), "Profile", "profile", PROFILE_COLUMNS);
    }

    public static Sheet demand(PlanDocument plan) {
        return Sheet.of(
                "Demand",
                plan.json().path("demand").values(),
                "id",
                "method",
                "flowLps",
                "population",
                "perCapitaLpd",
                "projectedPopulation",
                "latestCount",
                "residual");
    }

    public static Sheet houses(PlanDocument plan) {
        return Sheet.of(
                "Houses",
                plan.properties("house"),
                "id",
                "manifold",
                "restrictorM",
                "boosted",
                "startPressureM",
                "endPressureM",
                "manifoldBefore",
                "endPressureBeforeM");
    }

    /** Those that describe the plan, less any that are empty. */
    static List<Sheet> ofPlan(PlanDocument plan) {
        JsonNode json = plan.json();
        return tidy(
                Sheet.of(
                        "Mains",
                        plan.properties("pipe"),
                        "id",
                        "type",
                        "flowLps",
                        "lines",
                        "diameterMm",
                        "lengthM",
                        "velocityMps",
                        "slopePercent",
                        "depthRatio",
                        "pumpHeadM",
                        "pressureClass",
                        "cost"),
                RouteAlternatives.comparison(plan),
                Sheet.of(
                        "Stations",
                        plan.properties("station"),
                        "pipe",
                        "distanceM",
                        "elevationM",
                        "flowLps",
                        "pumpHeadM",
                        "powerKw"),
                Sheet.of(
                        "Sources",
                        json.at("/network/sources").values(),
                        "id",
                        "flowLps",
                        "yieldLps",
                        "shareOfYield/q90",
                        "shareOfYield/q95",
                        "shareOfYield/q98",
                        "shareOfYield/yield",
                        "costs/total",
                        "towns"),
                Sheet.of(
                        "Plants",
                        json.path("wastewater").values(),
                        "id",
                        "used",
                        "technology",
                        "flowLps",
                        "cost",
                        "catchmentCosts/total",
                        "towns"),
                Sheet.of(
                        "Systems",
                        json.at("/network/systems").size() > 1
                                ? json.at("/network/systems").values()
                                : List.of(),
                        "id",
                        "lengthM",
                        "cost",
                        "baselineCost"),
                demand(plan),
                Sheet.of(
                        "Manifolds",
                        json.at("/equity/manifolds").values(),
                        "id",
                        "label",
                        "houses",
                        "flowLps",
                        "boosterHeadM",
                        "boosterFlowLps",
                        "boosterPowerKw",
                        "minPressureM",
                        "medianPressureM",
                        "maxPressureM",
                        "spreadM"),
                houses(plan),
                Sheet.of(
                        "Houses that run dry today",
                        json.at("/equity/before/dryHouses").values(),
                        "id",
                        "atHour"));
    }

    static List<Sheet> ofTradeOff(PlanDocument plan) {
        return tidy(
                Sheet.of(
                        "Trade-off",
                        plan.json().at("/network/tradeOff").values(),
                        "minAlpha",
                        "cost",
                        "status",
                        "lowerBound"),
                Sheet.of(
                        "Trade-off",
                        plan.json().at("/equity/tradeOff").values(),
                        "weights/parts",
                        "weights/imbalance",
                        "weights/energy",
                        "partsCost",
                        "imbalanceM",
                        "spreadM",
                        "villageSpreadM",
                        "monthlyEnergyCost"));
    }

    /** Those too long to print. */
    static List<Sheet> ofDetail(PlanDocument plan) {
        return tidy(
                Sheet.of(
                        "Ends of mains",
                        plan.properties("pipe"),
                        "id",
                        "from",
                        "to",
                        "source",
                        "plant",
                        "system",
                        "pipeCost",
                        "stationCost",
                        "energyCost",
                        "crossingCost",
                        "startLevelM",
                        "endLevelM",
                        "trenchM",
                        "levelWaterM",
                        "unpricedStationCost",
                        "unpricedEnergyCost"),
                Sheet.of("Valves", plan.properties("valve"), "pipe", "type", "distanceM", "elevationM", "headM"),
                byMain(
                        plan.mains(),
                        "Pressure classes",
                        "pressureClasses",
                        "fromM",
                        "toM",
                        "pressureClass",
                        "maxRunningPressureM",
                        "maxStaticPressureM"),
                byMain(plan.mains(), "Flat stretches", "flatStretches", "fromM", "toM", "slopePercent"),
                profile(plan),
                byMain(RouteAlternatives.byId(plan), "Profiles of alternatives", "profile", PROFILE_COLUMNS));
    }

    static Sheet assumptions(PlanDocument plan) {
        List<List<JsonNode>> rows = new ArrayList<>();
        JsonNode assumptions = plan.json().path("assumptions");
        assumptions.path("settings").forEachEntry((name, value) -> flatten(name, value, rows));
        Stream.of("hydraulics", "prices").forEach(group -> flatten(group, assumptions.path(group), rows));
        return new Sheet("Assumptions", List.of("input", "value"), rows);
    }

    private static void flatten(String name, JsonNode value, List<List<JsonNode>> rows) {
        if (value.isObject()) {
            value.forEachEntry((member, inner) -> flatten(name + "." + member, inner, rows));
        } else if (value.isArray()) {
            value.forEach(pipe -> rows.add(Sheet.row(
                    name + ", a metre of "
                            + Words.number(pipe.path("diameterMm").asDouble(), 1) + " mm",
                    pipe.path("pricePerM"))));
        } else if (!value.isMissingNode()) {
            rows.add(Sheet.row(name, value));
        }
    }

    private static Sheet byMain(Map<String, JsonNode> mains, String name, String member, String... columns) {
        List<List<JsonNode>> rows = new ArrayList<>();
        mains.forEach((id, main) -> Sheet.of(name, main.path(member).values(), columns)
                .rows()
                .forEach(row -> rows.add(
                        Stream.concat(Sheet.row(id).stream(), row.stream()).toList())));
        return new Sheet(
                name, Stream.concat(Stream.of("pipe"), Arrays.stream(columns)).toList(), rows);
    }

    private static List<Sheet> tidy(Sheet... sheets) {
        return Arrays.stream(sheets)
                .filter(sheet -> !sheet.rows().isEmpty())
                .map(Sheet::withoutEmptyColumns)
                .toList();
    }
}
