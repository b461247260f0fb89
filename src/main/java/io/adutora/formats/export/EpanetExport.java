package io.adutora.formats.export;

import io.adutora.formats.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * A route or a supply network as a steady EPANET 2.2 model, at its design flows. A main from a town starts at a valve that
 * stands for the town's open tank. A station's local losses are in its head but in no pipe, so they show as spare pressure.
 */
public final class EpanetExport {

    /** The water in a tank or a source, so that a grade line that just touches the ground does not round to below it. */
    private static final double TANK_PRESSURE_M = 0.1;

    private record Node(String id, double elevationM) {}

    /** A point of a main that becomes a node. */
    private record Stop(double distanceM, double riseM, JsonNode position, String note, double pumpHeadM) {}

    private final PlanDocument plan;
    private final EpanetFile file = new EpanetFile();
    private final EpanetSettings settings;
    private final Map<String, JsonNode> mains;
    private final Map<String, List<JsonNode>> stations;
    private final Map<String, List<JsonNode>> valves;
    private final Map<String, Double> levelsM;
    private final Map<String, Node> places = new HashMap<>();
    private final Map<String, Double> demandsLps = new HashMap<>();
    private final Set<String> reservoirs = new HashSet<>();

    private EpanetExport(PlanDocument plan) {
        this.plan = plan;
        settings = new EpanetSettings(plan);
        levelsM = placeLevelsM(plan);
        mains = plan.mains();
        stations = plan.fixtures("station");
        valves = plan.fixtures("valve");
    }

    public static String of(PlanDocument plan) {
        return new EpanetExport(plan).write();
    }

    private String write() {
        List<JsonNode> pipes = plan.features("pipe");
        if (plan.json().has("route")
                && !(pipes.get(0).at("/properties/flowLps").isNumber()
                        && pipes.get(0).at("/properties/diameterMm").isNumber())) {
            throw new BadInputException(
                    "This route was planned from unit rates alone. A model needs its flowLps and diameterMm: post it again with them.");
        }
        file.add("TITLE", "", "Adutora:", EpanetFile.brief(plan.title()));
        settings.addTo(file);
        Map<String, List<JsonNode>> outlets = new LinkedHashMap<>();
        for (JsonNode pipe : pipes) {
            JsonNode own = pipe.path("properties");
            outlets.computeIfAbsent(own.path("from").asString(), unused -> new ArrayList<>())
                    .add(pipe);
            demandsLps.merge(own.path("to").asString(), own.path("flowLps").asDouble(), Double::sum);
        }
        Deque<String> open = new ArrayDeque<>(outlets.keySet().stream()
                .filter(place -> !demandsLps.containsKey(place))
                .toList());
        open.forEach(source ->
                addReservoir(source, outlets.getOrDefault(source, List.of()).get(0)));
        pipes.forEach(pipe -> demandsLps.merge(
                pipe.at("/properties/from").asString(),
                -pipe.at("/properties/flowLps").asDouble(),
                Double::sum));
        Map<String, List<JsonNode>> feeds = pipes.stream()
                .collect(Collectors.groupingBy(pipe -> pipe.at("/properties/to").asString()));
        while (!open.isEmpty()) {
            for (JsonNode pipe : outlets.getOrDefault(open.remove(), List.of())) {
                String to = pipe.at("/properties/to").asString();
                if (!places.containsKey(to)) {
                    open.add(to);
                }
                addMain(
                        pipe,
                        feeds.getOrDefault(to, List.of()).stream()
                                .mapToDouble(
                                        feed -> feed.at("/properties/flowLps").asDouble())
                                .sum());
            }
        }
        return file.text();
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

    private void addReservoir(String source, JsonNode firstPipe) {
        // A source of unknown level is put where its first main needs it to be.
        JsonNode pipe = firstPipe.path("properties");
        double belowEndM = levelsM.getOrDefault(
                        pipe.path("to").asString(), pipe.path("riseM").asDouble(0))
                - pipe.path("riseM").asDouble(0);
        Node node = new Node(file.id(source), levelsM.getOrDefault(source, belowEndM));
        places.put(source, node);
        reservoirs.add(source);
        file.add("RESERVOIRS", source, node.id(), node.elevationM() + TANK_PRESSURE_M);
        locate(node.id(), firstPipe.at("/geometry/coordinates/0"));
    }

    private void addMain(JsonNode feature, double allFeedsLps) {
        JsonNode pipe = feature.path("properties");
        String name = pipe.path("id").asString();
        double flowLps = pipe.path("flowLps").asDouble();
        Node start = Objects.requireNonNull(places.get(pipe.path("from").asString()));
        List<Stop> stops = mains.containsKey(name) ? stops(pipe) : quotedStops(feature, start);
        String last = start.id();
        if (!reservoirs.contains(pipe.path("from").asString())) {
            last = addJunction(
                    name, "tank outlet", start.elevationM(), 0, stops.get(0).position());
            file.add(
                    "VALVES",
                    "open tank of " + pipe.path("from").asString(),
                    file.id("V " + name),
                    start.id(),
                    last,
                    diameterMm(pipe),
                    "PRV",
                    TANK_PRESSURE_M,
                    0.0);
        }
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            double elevationM = start.elevationM() + stop.riseM();
            if (i > 0) {
                String next = i < stops.size() - 1
                        ? addJunction(name, stop.note(), elevationM, 0, stop.position())
                        : addEnd(pipe, elevationM, allFeedsLps, stop.position());
                addPipes(pipe, last, next, stops.get(i - 1).distanceM(), stop.distanceM());
                last = next;
            }
            if (stop.pumpHeadM() > 0) {
                String outlet = addJunction(name, "pump outlet", elevationM, 0, stop.position());
                String pump = file.id("B " + name);
                file.add(
                        "PUMPS",
                        pipe.hasNonNull("pumpHeadM") ? name : "lift alone, " + name,
                        pump,
                        last,
                        outlet,
                        "HEAD",
                        pump);
                file.add("CURVES", "", pump, flowLps, stop.pumpHeadM());
                last = outlet;
            }
        }
    }

    /** A quoted main has only its ends. If its pipe is unknown, so is its friction, and its pump gives just the lift. */
    private List<Stop> quotedStops(JsonNode feature, Node start) {
        JsonNode pipe = feature.path("properties");
        JsonNode line = feature.at("/geometry/coordinates");
        double riseM = pipe.path("riseM")
                .asDouble(levelsM.getOrDefault(pipe.path("to").asString(), start.elevationM()) - start.elevationM());
        double pumpHeadM =
                pipe.path("pumpHeadM").asDouble(Math.max(0, riseM + settings.hydraulics("deliveryPressureM")));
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

    /** A town's second feed ends apart, as a demand that the town is spared, for heads alone would not divide it as planned. */
    private String addEnd(JsonNode pipe, double elevationM, double allFeedsLps, JsonNode position) {
        String town = pipe.path("to").asString();
        double flowLps = pipe.path("flowLps").asDouble();
        if (places.containsKey(town)) {
            return addJunction(town, "another feed", elevationM, flowLps, position);
        }
        String id = addJunction(
                town, "", elevationM, demandsLps.getOrDefault(town, 0.0) - (allFeedsLps - flowLps), position);
        places.put(town, new Node(id, elevationM));
        return id;
    }

    private String addJunction(String name, String note, double elevationM, double demandLps, JsonNode position) {
        String id = file.id(note.isEmpty() ? name : "N " + name);
        file.add("JUNCTIONS", note.isEmpty() ? name : note + ", " + name, id, elevationM, demandLps);
        locate(id, position);
        return id;
    }

    private void addPipes(JsonNode pipe, String from, String to, double fromM, double toM) {
        String name = pipe.path("id").asString();
        double roughness = settings.roughness();
        boolean known = pipe.hasNonNull("diameterMm");
        JsonNode main = mains.get(name);
        for (int line = 0; line < pipe.path("lines").asInt(1); line++) {
            String id = file.id("P " + name);
            file.add(
                    "PIPES",
                    known ? name : "size unknown, " + name,
                    id,
                    from,
                    to,
                    known ? Math.max(0.001, toM - fromM) : 0.001,
                    diameterMm(pipe),
                    roughness,
                    0.0,
                    "Open");
            if (main != null) {
                main.path("profile")
                        .valueStream()
                        .filter(point -> point.hasNonNull("lon")
                                && point.path("distanceM").asDouble() > fromM
                                && point.path("distanceM").asDouble() < toM)
                        .forEach(point -> file.add(
                                "VERTICES",
                                "",
                                id,
                                point.path("lon").asDouble(),
                                point.path("lat").asDouble()));
            }
        }
    }

    /** Takes a GeoJSON position or a point of a profile. */
    private void locate(String id, JsonNode position) {
        JsonNode lon = position.isArray() ? position.path(0) : position.path("lon");
        JsonNode lat = position.isArray() ? position.path(1) : position.path("lat");
        if (lon.isNumber()) {
            file.add("COORDINATES", "", id, lon.asDouble(), lat.asDouble());
        }
    }

    private static double diameterMm(JsonNode pipe) {
        return pipe.path("diameterMm").asDouble(1000);
    }
}
