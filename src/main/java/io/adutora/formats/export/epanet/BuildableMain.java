package io.adutora.formats.export.epanet;

import io.adutora.engine.Words;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.export.epanet.BuildableElements.Node;
import io.adutora.formats.export.epanet.BuildableElements.Site;
import io.adutora.formats.export.epanet.BuildableStops.Stop;
import io.adutora.formats.result.MainResult;
import java.util.List;
import java.util.function.Function;

/** Writes one designed main of a buildable plan, stop by stop. */
final class BuildableMain {
    private final PlannedMain main;
    private final MainResult design;
    private final BuildableElements elements;
    private final String label;
    private final List<Stop> stops;

    /** @param label names it in its nodes' comments */
    BuildableMain(PlannedMain main, MainResult design, BuildableElements elements, String label) {
        this.main = main;
        this.design = design;
        this.elements = elements;
        this.label = label;
        stops = BuildableStops.of(main, design);
    }

    /** What it draws from. */
    Site start() {
        return arriving(stops.get(0));
    }

    /**
     * Returns its last node.
     *
     * @param end writes that node
     */
    Node write(Node start, Function<Site, Node> end) {
        Node last = start;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            boolean isEnd = i == stops.size() - 1;
            MainResult.Tank tank = isTownsTank(stop) ? null : stop.tank();
            MainResult.Station station = stop.station();
            boolean hasWorks = tank != null || station != null;
            if (i > 0) {
                Node next =
                        isEnd && !hasWorks ? end.apply(arriving(stop)) : elements.junction(arriving(stop), stop.note());
                double fromM = stops.get(i - 1).distanceM();
                elements.pipes(last, next, main.reachFrom(fromM), stop.distanceM() - fromM, stop.bends());
                last = next;
            } else if (isEnd && !hasWorks) {
                Node next = end.apply(arriving(stop));
                elements.nominalPipe(last, next, "joint", List.of());
                last = next;
            }
            if (tank != null) {
                Site site = site(stop, tank.levelM(), " past the tank");
                Node outlet = isEnd && station == null ? end.apply(site) : elements.junction(site, "tank outlet");
                last = elements.tank(last, outlet, "break-pressure tank, " + design.id());
            }
            if (station != null) {
                Site site = site(stop, stop.leaving().gradeLineM(), " past the station");
                Node outlet = isEnd ? end.apply(site) : elements.junction(site, "station outlet");
                elements.station(last, outlet, station.pumpHeadM());
                last = outlet;
            }
        }
        return last;
    }

    /** The main that pays for a town's tank lists it at its start, where the model has it already. */
    private boolean isTownsTank(Stop stop) {
        MainResult.Tank tank = stop.tank();
        return design.inlet() == MainResult.Inlet.TANK
                && stop.distanceM() == 0
                && tank != null
                && tank.levelM() == stop.arriving().gradeLineM();
    }

    private Site arriving(Stop stop) {
        return site(stop, stop.arriving().gradeLineM(), "");
    }

    private Site site(Stop stop, double levelM, String past) {
        return new Site(
                label + " at " + Words.number(stop.distanceM(), 3) + " m" + past,
                stop.arriving().elevationM(),
                levelM,
                stop.position(),
                true);
    }
}
