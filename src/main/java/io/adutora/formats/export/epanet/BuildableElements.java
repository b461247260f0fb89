package io.adutora.formats.export.epanet;

import io.adutora.engine.Words;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.MainResult;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the nodes and links of one main of a buildable plan. */
final class BuildableElements {
    /** EPANET refuses a pump curve with no head. */
    private static final double LEAST_LIFT_M = 0.001;

    /**
     * Where a node stands, and its running level in the plan.
     *
     * @param where its main and its distance along it, for its comment
     * @param isPlanned false on a quoted link, for which the plan has no pressures
     */
    record Site(
            String where,
            double elevationM,
            double levelM,
            @Nullable LonLat position,
            boolean isPlanned) {
        double pressureM() {
            return levelM - elevationM;
        }
    }

    /** @param takesValve false for a reservoir and a valve's outlet, where EPANET lets no pressure-reducing valve start */
    record Node(String id, Site site, boolean takesValve) {}

    private final EpanetFile file;
    private final Hydraulics hydraulics;
    private final double surfaceMarginM;
    private final String mainId;
    private final String name;
    private final double flowLps;

    BuildableElements(EpanetFile file, EpanetSettings settings, String mainId, double flowLps) {
        this.file = file;
        hydraulics = settings.hydraulics();
        surfaceMarginM = settings.surfaceMarginM();
        this.mainId = mainId;
        this.flowLps = flowLps;
        name = EpanetFile.brief(mainId);
    }

    Node reservoir(String source, Site site) {
        String id = file.id(source);
        file.add("RESERVOIRS", source, id, site.levelM() + surfaceMarginM);
        file.locate(id, site.position());
        return new Node(id, site, false);
    }

    /** One with no demand, along the main. */
    Node junction(Site site, String note) {
        return junction("N " + mainId, site, note + ", " + name, 0);
    }

    Node junction(String nodeName, Site site, String note, double demandLps) {
        String id = file.id(nodeName);
        String pressure = site.isPlanned() ? "pressure " + Words.number(site.pressureM(), 2) + " m" : "not designed";
        file.addDescribed(
                "JUNCTIONS", String.join(", ", pressure, site.where(), note), id, site.elevationM(), demandLps);
        file.locate(id, site.position());
        return new Node(id, site, true);
    }

    /** Each new line and any existing main, along a part of a reach. */
    void pipes(Node from, Node to, MainResult.Reach reach, double lengthM, List<LonLat> bends) {
        MainResult.ExistingLine existing = reach.existing();
        String row = reach.pipe();
        Span span = new Span(from, to, lengthM, bends, Objects.requireNonNull(reach.frictionMPerM()));
        if (row != null) {
            double eachLps = (flowLps - (existing == null ? 0 : existing.flowLps())) / reach.lines();
            for (int line = 0; line < reach.lines(); line++) {
                pipe(
                        span,
                        row,
                        Objects.requireNonNull(reach.innerMm()),
                        Objects.requireNonNull(reach.roughnessMm()),
                        eachLps);
            }
        }
        if (existing != null) {
            pipe(span, "existing", existing.diameterMm(), existing.roughnessMm(), existing.flowLps());
        }
    }

    private record Span(Node from, Node to, double lengthM, List<LonLat> bends, double frictionMPerM) {}

    private void pipe(Span span, String tag, double boreMm, double roughnessMm, double ownLps) {
        double lossPerM = new EpanetFriction(hydraulics, boreMm, roughnessMm)
                .minorLossPerM(Flows.toM3s(ownLps), span.frictionMPerM());
        pipeOf(span, tag, boreMm, roughnessMm, lossPerM * span.lengthM());
    }

    /** Where the plan has no pipe between two nodes, or none of known size. */
    void nominalPipe(Node from, Node to, String tag, List<LonLat> bends) {
        pipeOf(new Span(from, to, NominalPipe.LENGTH_M, bends, 0), tag, NominalPipe.diameterMm(flowLps), 0, 0);
    }

    private void pipeOf(Span span, String tag, double boreMm, double roughnessMm, double minorLoss) {
        String id = file.id("P " + mainId);
        file.addDescribed(
                "PIPES",
                EpanetFile.brief(tag) + ", " + name,
                id,
                span.from().id(),
                span.to().id(),
                span.lengthM(),
                boreMm,
                Math.max(EpanetSettings.LEAST_ROUGHNESS_MM, roughnessMm),
                minorLoss,
                "Open");
        file.tag(id, tag);
        span.bends().forEach(bend -> file.add("VERTICES", "", id, bend.lon(), bend.lat()));
    }

    /**
     * A pump whose curve is net of the station's local losses, so that they show at no node. Its efficiency is lowered
     * in step, so that it draws the power of its whole head.
     */
    void station(Node inlet, Node outlet, double pumpHeadM) {
        double liftM = Math.max(LEAST_LIFT_M, pumpHeadM - hydraulics.localLossesM());
        String comment = "head " + Words.number(pumpHeadM, 2) + " m less local losses of "
                + Words.number(hydraulics.localLossesM(), 2) + " m";
        String pump = pump(inlet, outlet, liftM, comment);
        String curve = file.id("E " + mainId);
        file.add("CURVES", "EFFICIENCY: with local losses");
        file.add("CURVES", "", curve, flowLps, 100 * hydraulics.pumpEfficiency() * liftM / pumpHeadM);
        file.add("ENERGY", "", "PUMP", pump, "EFFIC", curve);
    }

    /** Returns its id. */
    String pump(Node inlet, Node outlet, double liftM, String comment) {
        String id = file.id("B " + mainId);
        file.addDescribed("PUMPS", comment + ", " + name, id, inlet.id(), outlet.id(), "HEAD", id);
        file.add("CURVES", "PUMP: " + comment);
        file.add("CURVES", "", id, flowLps, Math.max(LEAST_LIFT_M, liftM));
        return id;
    }

    /**
     * An open tank, as a valve that lowers the head to its level. Unlike a reservoir it cannot raise the head, so a tank
     * that the main does not fill shows. Returns its outlet.
     */
    Node tank(Node inlet, Node outlet, String comment) {
        Node upstream = inlet;
        if (!inlet.takesValve()) {
            upstream = junction(inlet.site(), "before the tank");
            nominalPipe(inlet, upstream, "joint", List.of());
        }
        file.add(
                "VALVES",
                comment,
                file.id("V " + mainId),
                upstream.id(),
                outlet.id(),
                NominalPipe.diameterMm(flowLps),
                "PRV",
                outlet.site().pressureM() + surfaceMarginM,
                0.0);
        return new Node(outlet.id(), outlet.site(), false);
    }
}
