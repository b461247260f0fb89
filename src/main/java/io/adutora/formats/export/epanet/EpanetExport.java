package io.adutora.formats.export.epanet;

import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.BadInputException;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.feature.PipeProperties;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A route or a supply network as a steady EPANET 2.2 model, at its design flows. A main from a town starts at a valve that
 * stands for the town's open tank. A station's local losses are in its head but in no pipe, so they show as spare pressure.
 * That is for the published cost models. A buildable plan is written by {@link BuildableModel}.
 */
public final class EpanetExport {

    private record Node(String id, double elevationM) {}

    private final PlanDocument plan;
    private final EpanetFile file = new EpanetFile();
    private final EpanetSettings settings;

    private final EpanetStops stopsOfMains;
    private final Map<String, Node> places = new HashMap<>();
    private final Map<String, Double> demandsLps = new HashMap<>();
    private final Set<String> reservoirs = new HashSet<>();

    private EpanetExport(PlanDocument plan) {
        this.plan = plan;
        settings = new EpanetSettings(plan.result());
        stopsOfMains = new EpanetStops(plan, settings.deliveryPressureM());
    }

    public static String of(PlanDocument plan) {
        return plan.result().solve().provenFor() == Solve.Scope.DESIGN
                ? new BuildableModel(plan).write()
                : new EpanetExport(plan).write();
    }

    private String write() {
        RouteResult route = plan.result().route();
        if (route != null
                && (route.diameterMm() == null || plan.mains().get(0).pipe().flowLps() == null)) {
            throw new BadInputException(Messages.of("export.modelNeedsPipe"));
        }
        file.add("TITLE", "", "Adutora:", EpanetFile.brief(plan.title()));
        settings.addTo(file);
        Map<String, List<PlannedMain>> outlets = plan.mains().stream()
                .collect(Collectors.groupingBy(main -> main.pipe().from(), LinkedHashMap::new, Collectors.toList()));
        Map<String, Double> feedsLps = plan.mains().stream()
                .collect(Collectors.groupingBy(
                        main -> main.pipe().to(), Collectors.summingDouble(EpanetExport::flowLps)));
        plan.mains().forEach(main -> demandsLps.merge(main.pipe().to(), flowLps(main), Double::sum));
        plan.mains().forEach(main -> demandsLps.merge(main.pipe().from(), -flowLps(main), Double::sum));
        Deque<String> open = new ArrayDeque<>();
        outlets.forEach((place, mains) -> {
            if (!feedsLps.containsKey(place)) {
                addReservoir(mains.get(0));
                open.add(place);
            }
        });
        // Downstream from the sources, so that each main's start already has its level.
        while (!open.isEmpty()) {
            for (PlannedMain main : outlets.getOrDefault(open.remove(), List.of())) {
                String to = main.pipe().to();
                if (!places.containsKey(to)) {
                    open.add(to);
                }
                addMain(main, feedsLps.getOrDefault(to, 0.0));
            }
        }
        return file.text();
    }

    private void addReservoir(PlannedMain firstMain) {
        String source = firstMain.pipe().from();
        Node node = new Node(file.id(source), stopsOfMains.sourceLevelM(firstMain.pipe()));
        places.put(source, node);
        reservoirs.add(source);
        file.add("RESERVOIRS", source, node.id(), node.elevationM() + EpanetSettings.TANK_PRESSURE_M);
        file.locate(
                node.id(), firstMain.line().isEmpty() ? null : firstMain.line().get(0));
    }

    private void addMain(PlannedMain main, double allFeedsLps) {
        PipeProperties pipe = main.pipe();
        Node start = Objects.requireNonNull(places.get(pipe.from()));
        List<EpanetStops.Stop> stops = stopsOfMains.of(main, start.elevationM());
        String last = reservoirs.contains(pipe.from())
                ? start.id()
                : addTankOutlet(main, start, stops.get(0).position());
        for (int i = 0; i < stops.size(); i++) {
            EpanetStops.Stop stop = stops.get(i);
            double elevationM = start.elevationM() + stop.riseM();
            if (i > 0) {
                String next = i < stops.size() - 1
                        ? addJunction(pipe.id(), stop.note(), elevationM, 0, stop.position())
                        : addEnd(main, elevationM, allFeedsLps, stop.position());
                addPipes(main, last, next, stops.get(i - 1).distanceM(), stop.distanceM());
                last = next;
            }
            MainResult.Station pump = stop.pump();
            if (pump != null) {
                String outlet = addJunction(pipe.id(), "pump outlet", elevationM, 0, stop.position());
                addPump(pipe, pump, last, outlet);
                last = outlet;
            }
        }
    }

    private String addTankOutlet(PlannedMain main, Node town, @Nullable LonLat position) {
        PipeProperties pipe = main.pipe();
        String outlet = addJunction(pipe.id(), "tank outlet", town.elevationM(), 0, position);
        file.add(
                "VALVES",
                "open tank of " + pipe.from(),
                file.id("V " + pipe.id()),
                town.id(),
                outlet,
                diameterMm(main, main.reachFrom(0)),
                "PRV",
                EpanetSettings.TANK_PRESSURE_M,
                0.0);
        return outlet;
    }

    private void addPump(PipeProperties pipe, MainResult.Station station, String inlet, String outlet) {
        String id = file.id("B " + pipe.id());
        file.add(
                "PUMPS",
                pipe.pumpHeadM() != null ? pipe.id() : "lift alone, " + pipe.id(),
                id,
                inlet,
                outlet,
                "HEAD",
                id);
        file.add("CURVES", "", id, Objects.requireNonNull(station.flowLps()), station.pumpHeadM());
    }

    /** A town's second feed ends apart, as a demand that the town is spared, for heads alone would not divide it as planned. */
    private String addEnd(PlannedMain main, double elevationM, double allFeedsLps, @Nullable LonLat position) {
        String town = main.pipe().to();
        if (places.containsKey(town)) {
            return addJunction(town, "another feed", elevationM, flowLps(main), position);
        }
        String id = addJunction(
                town, "", elevationM, demandsLps.getOrDefault(town, 0.0) - (allFeedsLps - flowLps(main)), position);
        places.put(town, new Node(id, elevationM));
        return id;
    }

    private String addJunction(
            String name, String note, double elevationM, double demandLps, @Nullable LonLat position) {
        String id = file.id(note.isEmpty() ? name : "N " + name);
        file.add("JUNCTIONS", note.isEmpty() ? name : note + ", " + name, id, elevationM, demandLps);
        file.locate(id, position);
        return id;
    }

    /** One for each line between two stops, which lie on one reach. */
    private void addPipes(PlannedMain main, String from, String to, double fromM, double toM) {
        String name = main.pipe().id();
        MainResult.Reach reach = main.reachFrom(fromM);
        boolean known = reach.diameterMm() != null;
        double diameterMm = diameterMm(main, reach);
        double roughness = settings.roughness(flowLps(main), reach.lines(), diameterMm);
        for (int line = 0; line < reach.lines(); line++) {
            String id = file.id("P " + name);
            file.add(
                    "PIPES",
                    known ? name : "size unknown, " + name,
                    id,
                    from,
                    to,
                    known ? Math.max(0.001, toM - fromM) : NominalPipe.LENGTH_M,
                    diameterMm,
                    roughness,
                    0.0,
                    "Open");
            addVertices(id, main.design(), fromM, toM);
        }
    }

    private void addVertices(String id, @Nullable MainResult design, double fromM, double toM) {
        for (MainResult.Level point : design == null ? List.<MainResult.Level>of() : design.profile()) {
            LonLat position = point.position();
            if (position != null && point.distanceM() > fromM && point.distanceM() < toM) {
                file.add("VERTICES", "", id, position.lon(), position.lat());
            }
        }
    }

    private static double diameterMm(PlannedMain main, MainResult.Reach reach) {
        return Objects.requireNonNullElse(reach.diameterMm(), NominalPipe.diameterMm(flowLps(main)));
    }

    /** Only a route can lack it, and that is refused. */
    static double flowLps(PlannedMain main) {
        return Objects.requireNonNull(main.pipe().flowLps());
    }
}
