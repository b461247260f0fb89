package io.adutora.formats.export.epanet;

import static io.adutora.formats.export.epanet.EpanetExport.flowLps;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.export.epanet.BuildableElements.Node;
import io.adutora.formats.export.epanet.BuildableElements.Site;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.feature.PipeProperties;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A buildable plan as a steady EPANET 2.2 model, which gives the plan's pressures. Only the sources have a fixed head:
 * EPANET works out every other from the pipes, the pumps and the tanks. docs/design.md says how each is modelled.
 */
final class BuildableModel {
    private static final List<String> NOTES = List.of(
            "Each junction's comment has the pressure in the plan, to compare.",
            "Pumps' curves and efficiencies are net of their stations' local losses.",
            "Valves are open tanks. A pipe's tag is its row in the price book.",
            "Pipes tagged joint or quoted are 1 m long and wide, and are not to be built.",
            "The pipes' minor losses are not fittings. They add what EPANET's friction lacks",
            "of the plan's: 0.046% for its g of 32.2 ft/s2, and the difference from",
            "turbulent flow where Re is 2000 to 4000. No other loss is added.");

    /** The least that a file may ask for. The default stops before small flows have settled beside large ones. */
    private static final double ACCURACY = 1e-5;

    /** What a quoted link delivers above the need, so that a pressure of 0 does not round to below it. */
    private static final double QUOTED_SPARE_M = 0.1;

    /** A source's or a town's open water. */
    private record Surface(String place, double elevationM, double levelM) {}

    private final PlanDocument plan;
    private final EpanetFile file = new EpanetFile();
    private final EpanetSettings settings;
    private final Map<String, List<PlannedMain>> feeds = new HashMap<>();
    private final Map<String, List<PlannedMain>> outlets = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<String, Node> towns = new HashMap<>();
    private final Map<Surface, Node> surfaces = new HashMap<>();

    BuildableModel(PlanDocument plan) {
        this.plan = plan;
        settings = new EpanetSettings(plan.result());
        for (PlannedMain main : plan.mains()) {
            feeds.computeIfAbsent(main.pipe().to(), unused -> new ArrayList<>()).add(main);
            outlets.computeIfAbsent(main.pipe().from(), unused -> new ArrayList<>())
                    .add(main);
            numbers.put(main.pipe().id(), numbers.size() + 1);
        }
    }

    String write() {
        file.add("TITLE", "", "Adutora:", EpanetFile.brief(plan.title()));
        NOTES.forEach(note -> file.add("TITLE", "", note));
        if (settings.surfaceMarginM() > 0) {
            file.add(
                    "TITLE",
                    "",
                    "Sources and tanks are",
                    settings.surfaceMarginM(),
                    "m higher, so that no pressure rounds to below 0.");
        }
        settings.addTo(file);
        file.add("OPTIONS", "", "ACCURACY", ACCURACY);
        Deque<PlannedMain> open = new ArrayDeque<>();
        plan.mains().stream()
                .filter(main -> !feeds.containsKey(main.pipe().from()))
                .forEach(open::add);
        // Downstream from the sources, so that each main's start is already a node.
        while (!open.isEmpty()) {
            PlannedMain main = open.remove();
            MainResult design = main.design();
            Node end = design == null ? addQuoted(main) : addDesigned(main, design);
            if (holdsTown(main)) {
                towns.put(main.pipe().to(), end);
                open.addAll(outletsOf(main.pipe().to()));
            }
        }
        return file.text();
    }

    /** Returns its last node. */
    private Node addDesigned(PlannedMain main, MainResult design) {
        String from = main.pipe().from();
        Node town = towns.get(from);
        BuildableMain writer = new BuildableMain(main, design, elementsOf(main), label(main));
        Site site = writer.start();
        Node start;
        if (town == null) {
            start = reservoir(main, site);
        } else if (design.inlet() == MainResult.Inlet.MAIN) {
            start = town;
        } else {
            start = surfaces.computeIfAbsent(
                    new Surface(from, site.elevationM(), site.levelM()), unused -> addTownTank(main, town, site));
        }
        return writer.write(start, end -> addEnd(main, end));
    }

    private Node addTownTank(PlannedMain outlet, Node town, Site site) {
        String name = outlet.pipe().from();
        BuildableElements elements = elementsOf(outlet);
        return elements.tank(
                town,
                elements.junction("T " + name, site, "tank of " + EpanetFile.brief(name), 0),
                "open tank of " + name);
    }

    /** The plan has neither its pipe nor its friction. If it climbs, a pump gives the lift alone. */
    private Node addQuoted(PlannedMain main) {
        PipeProperties pipe = main.pipe();
        List<LonLat> line = main.line();
        BuildableElements elements = elementsOf(main);
        Node last = startOfQuoted(main);
        Site start = last.site();
        double waterM = Objects.requireNonNullElse(
                pipe.endLevelM(), start.elevationM() + Objects.requireNonNullElse(pipe.riseM(), 0.0));
        List<MainResult.Level> onward = startsOfDesigns(pipe.to());
        double groundM = onward.isEmpty() ? waterM : onward.get(0).elevationM();
        double neededM = QUOTED_SPARE_M
                + onward.stream()
                        .mapToDouble(MainResult.Level::gradeLineM)
                        .reduce(Math.max(groundM, waterM + settings.deliveryPressureM()), Math::max);
        double levelM = Math.max(start.levelM(), neededM);
        if (levelM > start.levelM()) {
            // At a source whose water is below the ground, the pump stands at the water.
            double pumpM = Math.min(start.elevationM(), start.levelM());
            Node outlet =
                    elements.junction(new Site(label(main), pumpM, levelM, start.position(), false), "pump outlet");
            elements.pump(last, outlet, levelM - start.levelM(), "lift alone");
            last = outlet;
        }
        LonLat position = line.isEmpty() ? null : line.get(line.size() - 1);
        Node end = addEnd(main, new Site(label(main), groundM, levelM, position, false));
        elements.nominalPipe(last, end, "quoted", line.size() > 2 ? line.subList(1, line.size() - 1) : List.of());
        return end;
    }

    /** If it starts below the level that reaches its town, it draws from the town's tank. */
    private Node startOfQuoted(PlannedMain main) {
        Node town = towns.get(main.pipe().from());
        if (town == null) {
            return reservoir(main, sourceOfQuoted(main));
        }
        Site site = town.site();
        Double levelM = main.pipe().startLevelM();
        return levelM != null && levelM > site.elevationM() && levelM < site.levelM()
                ? addTownTank(main, town, new Site(label(main), site.elevationM(), levelM, site.position(), false))
                : town;
    }

    /** As a designed main from it has it, if there is one. */
    private Site sourceOfQuoted(PlannedMain main) {
        Optional<MainResult.Level> designed =
                startsOfDesigns(main.pipe().from()).stream().findFirst();
        double levelM = Objects.requireNonNullElse(main.pipe().startLevelM(), 0.0);
        return new Site(
                label(main),
                designed.map(MainResult.Level::elevationM).orElse(levelM),
                designed.map(MainResult.Level::gradeLineM).orElse(levelM),
                main.line().isEmpty() ? null : main.line().get(0),
                false);
    }

    private List<MainResult.Level> startsOfDesigns(String place) {
        return outletsOf(place).stream()
                .map(PlannedMain::design)
                .filter(Objects::nonNull)
                .map(design -> design.profile().get(0))
                .toList();
    }

    private Node reservoir(PlannedMain main, Site site) {
        String source = main.pipe().from();
        Node shared = surfaces.computeIfAbsent(
                new Surface(source, site.elevationM(), site.levelM()),
                unused -> elementsOf(main).reservoir(source, site));
        return new Node(shared.id(), site, false);
    }

    /** A town's other feeds end apart, as demands that the town is spared, for heads alone would not divide it as planned. */
    private Node addEnd(PlannedMain main, Site site) {
        String town = main.pipe().to();
        if (!holdsTown(main)) {
            return elementsOf(main)
                    .junction("N " + town, site, "another feed of " + EpanetFile.brief(town), flowLps(main));
        }
        double onwardLps =
                outletsOf(town).stream().mapToDouble(EpanetExport::flowLps).sum();
        return elementsOf(main).junction(town, site, EpanetFile.brief(town), flowLps(main) - onwardLps);
    }

    /** A town's node is the end of the designed feed with the least pressure, which is the one that it reports. */
    private boolean holdsTown(PlannedMain main) {
        PlannedMain lowest = Collections.min(
                Objects.requireNonNull(feeds.get(main.pipe().to())),
                Comparator.comparingDouble(BuildableModel::endPressureM));
        return lowest.pipe().id().equals(main.pipe().id());
    }

    private static double endPressureM(PlannedMain main) {
        MainResult design = main.design();
        if (design == null) {
            return Double.POSITIVE_INFINITY;
        }
        MainResult.Level end = design.profile().get(design.profile().size() - 1);
        return end.gradeLineM() - end.elevationM();
    }

    private List<PlannedMain> outletsOf(String place) {
        return outlets.getOrDefault(place, List.of());
    }

    private BuildableElements elementsOf(PlannedMain main) {
        return new BuildableElements(file, settings, main.pipe().id(), flowLps(main));
    }

    /** By its place among the plan's pipes, for a long name is cut short in the file. */
    private String label(PlannedMain main) {
        return "main " + numbers.get(main.pipe().id());
    }
}
