package io.adutora.formats.result;

import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.StationProperties;
import io.adutora.formats.result.input.PricesInput;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Fills in what the results of earlier releases lack, so that no export needs to know their age. A member that cannot be worked
 * out from the rest, such as a pipe's water levels, stays null.
 */
final class EarlierResults {
    /** The parts of a village were stored in this order, with only their English names. */
    private static final List<EquityResult.Part.Type> PARTS = List.of(
            EquityResult.Part.Type.RESTRICTOR_FITTING,
            EquityResult.Part.Type.TUBE,
            EquityResult.Part.Type.BOOSTER_CONNECTION);

    private EarlierResults() {}

    /** Changes the tree. The result has no messages yet. */
    static ResultDocument load(ObjectNode stored) {
        if (stored.has("route") && !stored.has("mains")) {
            addMainOfRoute(stored);
        }
        if (!stored.has("notices")) {
            addDefaultPricesCurrency(stored);
        }
        addTypesOfParts(stored);
        addTanksAndUpkeep(stored);
        ResultDocument result = ResultJson.MAPPER.treeToValue(stored, ResultDocument.class);
        List<MainResult> mains = result.mains();
        return mains == null || stored.at("/mains/0").has("reaches")
                ? result
                : result.withMains(withDesigns(mains, result.features()));
    }

    /** The first routes had only a profile, and a station that stood at its start. */
    private static void addMainOfRoute(ObjectNode stored) {
        JsonNode profile = stored.at("/route/profile");
        ObjectNode main = stored.putArray("mains").addObject().put("id", RouteResult.MAIN_ID);
        main.set("profile", profile);
        main.putArray("pressureClasses");
        main.putArray("flatStretches");
        main.put("screeningSurgeM", 0.0).put("noiseM", 0.0);
        for (JsonNode feature : stored.at("/features/features")) {
            ObjectNode properties = feature.withObjectProperty("properties");
            if (properties.path("kind").asString().equals(PlanProperties.kindOf(StationProperties.class))) {
                properties.put("distanceM", 0.0).set("elevationM", profile.at("/0/elevationM"));
            }
        }
    }

    /** It was said only in an English warning. */
    private static void addDefaultPricesCurrency(ObjectNode stored) {
        if (stored.path("warnings")
                .valueStream()
                .map(JsonNode::asString)
                .anyMatch(warning -> warning.startsWith("The cost relies") && warning.contains("NOT converted to"))) {
            stored.withObjectProperty("costs").put("defaultPricesCurrency", PricesInput.DEFAULTS_CURRENCY);
        }
    }

    /** No earlier model priced either. */
    private static void addTanksAndUpkeep(ObjectNode stored) {
        if (!stored.path("costs").has("upkeep")) {
            stored.findParents("basis").stream()
                    .filter(costs -> costs.has("total"))
                    .forEach(costs -> ((ObjectNode) costs).put("tanks", 0.0).put("upkeep", 0.0));
        }
    }

    private static void addTypesOfParts(ObjectNode stored) {
        JsonNode parts = stored.at("/equity/parts");
        for (int i = 0; i < parts.size(); i++) {
            if (parts.get(i) instanceof ObjectNode part && !part.has("type")) {
                part.put("type", ResultJson.nameOf(PARTS.get(i)));
                if (PARTS.get(i) == EquityResult.Part.Type.TUBE) {
                    part.set("diameterMm", stored.at("/assumptions/settings/rules/restrictorDiameterMm"));
                }
            }
        }
    }

    /** Each main was one reach with no tank, and its stations were only among the features. */
    private static List<MainResult> withDesigns(List<MainResult> mains, PlanFeatures<PlanProperties> features) {
        Map<String, PipeProperties> pipes = new HashMap<>();
        features.propertiesOf(PipeProperties.class).forEach(pipe -> pipes.put(pipe.id(), pipe));
        Map<String, List<MainResult.Station>> stations = features.propertiesOf(StationProperties.class).stream()
                .collect(Collectors.groupingBy(
                        StationProperties::pipe,
                        Collectors.mapping(
                                station -> new MainResult.Station(
                                        station.distanceM(), station.pumpHeadM(), station.flowLps(), null),
                                Collectors.toList())));
        return mains.stream()
                .map(main -> new MainResult(
                        main.id(),
                        main.profile(),
                        main.pressureClasses(),
                        main.flatStretches(),
                        main.screeningSurgeM(),
                        main.noiseM(),
                        List.of(MainResult.Reach.ofWhole(
                                Objects.requireNonNull(pipes.get(main.id())),
                                main.profile().get(main.profile().size() - 1).distanceM())),
                        stations.getOrDefault(main.id(), List.of()),
                        List.of(),
                        null))
                .toList();
    }
}
