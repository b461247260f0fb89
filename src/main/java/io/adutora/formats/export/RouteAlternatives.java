package io.adutora.formats.export;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** A route's alternatives, as features and tables. They are kept apart from the plan's own, whose costs add up to its total. */
public final class RouteAlternatives {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private RouteAlternatives() {}

    /** A FeatureCollection, which is empty if none was asked for or found. */
    public static String geoJson(PlanDocument plan) {
        ObjectNode collection = NODES.objectNode().put("type", "FeatureCollection");
        collection.putArray("features").addAll(features(plan));
        return collection.toString();
    }

    /** As the result has them, by name. */
    static Map<String, JsonNode> byId(PlanDocument plan) {
        Map<String, JsonNode> routes = new LinkedHashMap<>();
        plan.json().at("/route/alternatives").forEach(route -> routes.put("alternative-" + (routes.size() + 1), route));
        return routes;
    }

    static List<JsonNode> features(PlanDocument plan) {
        List<JsonNode> features = new ArrayList<>();
        byId(plan).forEach((id, route) -> {
            ObjectNode feature = NODES.objectNode().put("type", "Feature").put("id", features.size() + 1);
            feature.set("geometry", route.path("geometry"));
            ObjectNode own =
                    feature.putObject("properties").put("kind", "alternative").put("id", id);
            Stream.of("diameterMm", "lines")
                    .forEach(name -> copy(plan.json().path("route").path(name), own, name));
            Stream.of("lengthM", "pumpHeadM", "levelWaterM", "cost").forEach(name -> copy(route.path(name), own, name));
            own.put(
                    "extraCost",
                    route.path("cost").asDouble()
                            - plan.json().at("/costs/total").asDouble());
            copy(route.at("/costs/pipe"), own, "pipeCost");
            copy(route.at("/costs/stations"), own, "stationCost");
            copy(route.at("/costs/energy"), own, "energyCost");
            copy(route.at("/costs/crossings"), own, "crossingCost");
            features.add(feature);
        });
        return features;
    }

    /** With the chosen route first; empty if there are no others. */
    static Sheet comparison(PlanDocument plan) {
        List<JsonNode> others = features(plan).stream()
                .map(feature -> feature.path("properties"))
                .toList();
        return Sheet.of(
                "Alternatives",
                others.isEmpty()
                        ? others
                        : Stream.concat(plan.properties("pipe").stream(), others.stream())
                                .toList(),
                "id",
                "lengthM",
                "pumpHeadM",
                "levelWaterM",
                "pipeCost",
                "stationCost",
                "energyCost",
                "cost",
                "extraCost");
    }

    private static void copy(JsonNode value, ObjectNode to, String name) {
        if (!value.isMissingNode()) {
            to.set(name, value);
        }
    }
}
