package io.adutora.engine.buildable;

import io.adutora.engine.buildable.Formulas.Laying;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * What a search may do at one point of a main.
 *
 * @param layings for the pipe that leaves it. Empty if the pipe cannot change here
 * @param trialHeadM a pump head to try besides the tight ones, or 0
 */
record Site(List<Works> works, List<Laying> layings, double trialHeadM) {
    static final Site NOTHING = new Site(List.of(Works.NONE), List.of(), 0);

    enum Works {
        NONE,
        STATION,
        TANK,
        BOTH;

        boolean hasTank() {
            return this == TANK || this == BOTH;
        }

        boolean hasStation() {
            return this == STATION || this == BOTH;
        }
    }

    /** By the id of the main and by distance: the sites that allow these plans and no others, but for their lifts. */
    static Map<String, NavigableMap<Double, Site>> of(Tree tree, Map<String, MainPlan> plans) {
        Map<String, NavigableMap<Double, Site>> sites = new HashMap<>();
        for (TreeMain main : tree.mains()) {
            MainPlan plan = Objects.requireNonNull(plans.get(main.id()));
            sites.put(main.id(), of(plan, main.way().profile().lengthM()));
        }
        return sites;
    }

    static double combinations(Map<String, NavigableMap<Double, Site>> sites) {
        return sites.values().stream()
                .flatMap(own -> own.values().stream())
                .mapToDouble(Site::choices)
                .reduce(1, (a, b) -> a * b);
    }

    private static NavigableMap<Double, Site> of(MainPlan plan, double lengthM) {
        NavigableMap<Double, Site> sites = new TreeMap<>();
        for (double atM : plan.stops(lengthM)) {
            Double headM = plan.pumpHeadsM().get(atM);
            Laying laying = plan.reaches().get(atM);
            Works withoutTank = headM == null ? Works.NONE : Works.STATION;
            Works withTank = headM == null ? Works.TANK : Works.BOTH;
            sites.put(
                    atM,
                    new Site(
                            List.of(plan.tanks().contains(atM) ? withTank : withoutTank),
                            laying == null ? List.of() : List.of(laying),
                            headM == null ? 0 : headM));
        }
        return sites;
    }

    Site withAnyWorks() {
        return new Site(List.of(Works.values()), layings, trialHeadM);
    }

    Site with(List<Laying> choices) {
        return new Site(works, choices, trialHeadM);
    }

    int choices() {
        return works.size() * Math.max(1, layings.size());
    }
}
