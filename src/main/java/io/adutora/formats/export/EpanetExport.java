package io.adutora.formats.export;

import io.adutora.formats.BadInputException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/**
 * A route or a supply network as a steady EPANET 2.2 model, at its design flows. A main from a town starts at a valve that
 * stands for the town's open tank. A station's local losses are in its head but in no pipe, so they show as spare pressure.
 */
public final class EpanetExport {

    /** The water in a tank or a source, so that a grade line that just touches the ground does not round to below it. */
    private static final double TANK_PRESSURE_M = 0.1;

    // A pipe of unknown size loses next to nothing. With no loss at all, EPANET's equations are ill-conditioned.
    private static final double UNKNOWN_PIPE_M = 1;
    private static final double UNKNOWN_PIPE_MPS = 0.3;
    private static final double LEAST_UNKNOWN_PIPE_MM = 50;

    private record Node(String id, double elevationM) {}

    private final PlanDocument plan;
    private final EpanetFile file = new EpanetFile();
    private final EpanetSettings settings;
    private final Map<String, JsonNode> mains;
    private final EpanetStops stopsOfMains;
    private final Map<String, Node> places = new HashMap<>();
    private final Map<String, Double> demandsLps = new HashMap<>();
    private final Set<String> reservoirs = new HashSet<>();

    private EpanetExport(PlanDocument plan) {
        this.plan = plan;
        settings = new EpanetSettings(plan);
        stopsOfMains = new EpanetStops(plan, settings.hydraulics("deliveryPressureM"));
        mains = plan.mains();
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

    private void addReservoir(String source, JsonNode firstPipe) {
        Node node = new Node(file.id(source), stopsOfMains.sourceLevelM(firstPipe.path("properties")));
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
        List<EpanetStops.Stop> stops = stopsOfMains.of(feature, start.elevationM());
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
            EpanetStops.Stop stop = stops.get(i);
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
                    known ? Math.max(0.001, toM - fromM) : UNKNOWN_PIPE_M,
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
        double slowMm = 1000 * Math.sqrt(4 * pipe.path("flowLps").asDouble() / 1000 / (Math.PI * UNKNOWN_PIPE_MPS));
        return pipe.path("diameterMm").asDouble(Math.ceil(Math.max(LEAST_UNKNOWN_PIPE_MM, slowMm)));
    }
}
