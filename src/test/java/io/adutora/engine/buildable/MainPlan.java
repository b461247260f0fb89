package io.adutora.engine.buildable;

import io.adutora.engine.buildable.Formulas.Laying;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Reach;
import io.adutora.engine.economics.PipeSet;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The bare decisions of one main, each by its distance along it.
 *
 * @param reaches by where they start
 * @param tanks without that of the town that it draws from
 */
record MainPlan(
        NavigableMap<Double, Laying> reaches, NavigableSet<Double> tanks, NavigableMap<Double, Double> pumpHeadsM) {

    static MainPlan empty() {
        return new MainPlan(new TreeMap<>(), new TreeSet<>(), new TreeMap<>());
    }

    /** By the id of the main. It takes none of the figures that the designer derived. */
    static Map<String, MainPlan> of(Tree tree, TreeDesign design) {
        Formulas formulas = new Formulas(tree.pricing());
        Map<String, MainPlan> plans = new HashMap<>();
        for (TreeMain main : tree.mains()) {
            MainDesign built = Objects.requireNonNull(design.mains().get(main.id()));
            MainPlan plan = empty();
            for (Reach reach : built.reaches()) {
                PipeSet set = ((Reach.Rated) reach).pipes();
                plan.reaches.put(reach.fromM(), formulas.laying(main, set.pipe(), set.lines(), set.existing() != null));
            }
            built.tanks().stream()
                    .skip(Formulas.hasNewTownTank(main) ? 1 : 0)
                    .forEach(tank -> plan.tanks.add(tank.at().distanceM()));
            built.stations().forEach(station -> plan.pumpHeadsM.put(station.at().distanceM(), station.pumpHeadM()));
            plans.put(main.id(), plan);
        }
        return plans;
    }

    /** Where a tank or a station stands. */
    NavigableSet<Double> sites() {
        NavigableSet<Double> sites = new TreeSet<>(tanks);
        sites.addAll(pumpHeadsM.keySet());
        return sites;
    }

    /** Its ends, its sites and its changes of pipe. */
    NavigableSet<Double> stops(double lengthM) {
        NavigableSet<Double> stops = sites();
        stops.addAll(reaches.keySet());
        stops.add(lengthM);
        return stops;
    }
}
