package io.adutora.formats.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The points of each main that become nodes of an EPANET model, and the levels of the places between the mains. */
final class EpanetStops {
    /** A point of a main that becomes a node. */
    record Stop(double distanceM, double riseM, JsonNode position, String note, double pumpHeadM) {}

    private final Map<String, JsonNode> mains;
    private final Map<String, List<JsonNode>> stations;
    private final Map<String, List<JsonNode>> valves;
    private final Map<String, Double> levelsM;
    private final double deliveryPressureM;

    EpanetStops(PlanDocument plan, double deliveryPressureM) {
        mains = plan.mains();
        stations = plan.fixtures("station");
        valves = plan.fixtures("valve");
        levelsM = placeLevelsM(plan);
        this.deliveryPressureM = deliveryPressureM;
    }

    /** Each with its height above the water at the start, which the model has at {@code startM}. */
    List<Stop> of(JsonNode feature, double startM) {
        JsonNode pipe = feature.path("properties");
        return mains.containsKey(pipe.path("id").asString()) ? stops(pipe) : quotedStops(feature, startM);
    }

    /** A source of unknown level is put where its first main needs it to be. */
    double sourceLevelM(JsonNode firstPipe) {
        double riseM = firstPipe.path("riseM").asDouble(0);
        return levelsM.getOrDefault(
                firstPipe.path("from").asString(),
                levelsM.getOrDefault(firstPipe.path("to").asString(), riseM) - riseM);
    }

    /** The level that each place is planned at, where there is any. A result of an earlier release has none on its pipes. */
    private static Map<String, Double> placeLevelsM(PlanDocument plan) {
        Map<String, Double> found = new HashMap<>();
        BiConsumer<JsonNode, JsonNode> offer = (place, levelM) -> {
            if (levelM.isNumber()) {
                found.putIfAbsent(place.asString(), levelM.asDouble());
            }
        };
        Map<String, JsonNode> mains = plan.mains();
        List<JsonNode> pipes = plan.properties("pipe");
        pipes.forEach(pipe -> offer.accept(pipe.path("from"), pipe.path("startLevelM")));
        pipes.forEach(pipe -> offer.accept(pipe.path("to"), pipe.path("endLevelM")));
        pipes.forEach(pipe -> Optional.ofNullable(mains.get(pipe.path("id").asString()))
                .ifPresent(main -> offer.accept(pipe.path("from"), main.at("/profile/0/elevationM"))));
        Stream.of("source", "town")
                .flatMap(kind -> plan.properties(kind).stream())
                .forEach(place -> offer.accept(place.path("id"), place.path("elevationM")));
        return found;
    }

    /** A quoted main has only its ends. If its pipe is unknown, so is its friction, and its pump gives just the lift. */
    private List<Stop> quotedStops(JsonNode feature, double startM) {
        JsonNode pipe = feature.path("properties");
        JsonNode line = feature.at("/geometry/coordinates");
        double riseM =
                pipe.path("riseM").asDouble(levelsM.getOrDefault(pipe.path("to").asString(), startM) - startM);
        double pumpHeadM = pipe.path("pumpHeadM").asDouble(Math.max(0, riseM + deliveryPressureM));
        return List.of(
                new Stop(0, 0, line.path(0), "", pumpHeadM),
                new Stop(pipe.path("lengthM").asDouble(1), riseM, line.path(line.size() - 1), "", 0));
    }

    /** The start, the stations, the high and low points, the point of least pressure, and the end. */
    private List<Stop> stops(JsonNode pipe) {
        String id = pipe.path("id").asString();
        List<JsonNode> profile = Objects.requireNonNull(mains.get(id))
                .path("profile")
                .valueStream()
                .toList();
        double startM = pipe.path("startLevelM")
                .asDouble(profile.get(0).path("elevationM").asDouble());
        List<Stop> stops = new ArrayList<>();
        stations.getOrDefault(id, List.of())
                .forEach(station -> stops.add(stop(
                        profile,
                        startM,
                        station,
                        "station",
                        station.path("pumpHeadM").asDouble())));
        if (stops.isEmpty()) {
            stops.add(stop(profile, startM, profile.get(0), "", 0));
        }
        JsonNode tightest = Collections.min(
                profile.subList(1, profile.size()),
                Comparator.comparingDouble(point -> point.path("gradeLineM").asDouble()
                        - point.path("elevationM").asDouble()));
        JsonNode last = profile.get(profile.size() - 1);
        Stop end = new Stop(
                last.path("distanceM").asDouble(),
                pipe.path("endLevelM").asDouble(last.path("elevationM").asDouble()) - startM,
                last,
                "",
                0);
        Stream.concat(
                        valves.getOrDefault(id, List.of()).stream()
                                .map(valve -> stop(
                                        profile,
                                        startM,
                                        valve,
                                        valve.path("type").asString() + " valve",
                                        0)),
                        Stream.of(stop(profile, startM, tightest, "least pressure", 0)))
                .filter(stop -> stop.distanceM() < end.distanceM())
                .forEach(stop -> {
                    if (stops.stream().noneMatch(other -> other.distanceM() == stop.distanceM())) {
                        stops.add(stop);
                    }
                });
        stops.sort(Comparator.comparingDouble(Stop::distanceM));
        stops.add(end);
        return stops;
    }

    /** What stands at the very start stands at the water's level, and all else on the ground. */
    private static Stop stop(List<JsonNode> profile, double startM, JsonNode at, String note, double pumpHeadM) {
        double distanceM = at.path("distanceM").asDouble(0);
        JsonNode nearest = Collections.min(
                profile,
                Comparator.comparingDouble(
                        point -> Math.abs(point.path("distanceM").asDouble() - distanceM)));
        return new Stop(
                distanceM,
                distanceM == 0 ? 0 : at.path("elevationM").asDouble(startM) - startM,
                nearest,
                note,
                pumpHeadM);
    }
}
