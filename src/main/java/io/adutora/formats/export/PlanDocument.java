package io.adutora.formats.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * A stored result, as the exports read it. It may be from any release, so they take no member for granted.
 *
 * @param title the project's name
 * @param subject what was planned
 * @param origin the job, its date and its uploads, a line each
 */
public record PlanDocument(JsonNode json, String title, String subject, List<String> origin) {
    /** Whole features, with their geometry. */
    List<JsonNode> features(String kind) {
        return json.at("/features/features")
                .valueStream()
                .filter(feature -> feature.at("/properties/kind").asString("").equals(kind))
                .toList();
    }

    List<JsonNode> properties(String kind) {
        return features(kind).stream()
                .map(feature -> feature.path("properties"))
                .toList();
    }

    /** The design of each main, by its id. A route stored before there were any has only its profile. */
    Map<String, JsonNode> mains() {
        Map<String, JsonNode> mains = new LinkedHashMap<>();
        json.path("mains").forEach(main -> mains.put(main.path("id").asString(), main));
        return mains.isEmpty() && json.has("route") ? Map.of("main", json.path("route")) : mains;
    }

    /** The stations or valves of each main, by its id. */
    Map<String, List<JsonNode>> fixtures(String kind) {
        return properties(kind).stream()
                .collect(Collectors.groupingBy(fixture -> fixture.path("pipe").asString()));
    }

    List<String> warnings() {
        return json.path("warnings").valueStream().map(JsonNode::asString).toList();
    }

    String currency() {
        return json.at("/costs/currency").asString("");
    }

    /** What must stand beside the total, if it has default prices of another currency in it. */
    Optional<String> currencyNotice() {
        // A result stored before it had the member says so only in a warning.
        boolean mixed = json.at("/costs/defaultPricesCurrency").isString()
                || warnings().stream()
                        .anyMatch(warning ->
                                warning.startsWith("The cost relies") && warning.contains("NOT converted to"));
        return mixed
                ? Optional.of(
                        "This plan was chosen and priced with some default prices in Brazilian reais, which were not converted to "
                                + currency() + ".")
                : Optional.empty();
    }

    /** A demand job prices nothing. */
    boolean hasCosts() {
        return json.has("route") || json.has("network") || json.has("equity");
    }
}
