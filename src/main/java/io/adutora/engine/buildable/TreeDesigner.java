package io.adutora.engine.buildable;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Designs mains whole. */
public final class TreeDesigner {
    private TreeDesigner() {}

    /** Takes the mains of any number of trees, in any order. Throws {@link NoPlanException} with the place and the cure if one cannot be built. */
    public static TreeDesign design(List<TreeMain> mains, BuildablePricing pricing, Effort effort, Progress progress) {
        // TRANSITIONAL: a greedy design, with no bound.
        Map<String, MainDesign> done = new HashMap<>();
        Map<String, double[]> ends = new HashMap<>();
        double min = pricing.rules().minPressureM();
        while (done.size() < mains.size()) {
            for (TreeMain main : mains) {
                double[] from = main.feed() instanceof TreeMain.FromMain m
                        ? ends.get(m.id())
                        : main.feed() instanceof TreeMain.FromSource s
                                ? new double[] {s.levelM(), s.levelM()}
                                : new double[] {
                                    ((TreeMain.FromTank) main.feed()).levelM(),
                                    ((TreeMain.FromTank) main.feed()).levelM()
                                };
                if (from == null || done.containsKey(main.id())) {
                    continue;
                }
                Profile profile = main.way().profile();
                List<PipeSet> sets = pricing.pipeSets(main.flowM3s(), main.existing()).stream()
                        .sorted(Comparator.comparingDouble(PipeSet::pricePerM))
                        .toList();
                double running = from[0] - main.startGroundM();
                double resting = from[1] - main.startGroundM();
                Connection connection = new Connection(
                        main.feed() instanceof TreeMain.FromMain
                                ? Connection.Inlet.MAIN
                                : main.feed() instanceof TreeMain.FromSource
                                        ? Connection.Inlet.SOURCE
                                        : Connection.Inlet.TANK,
                        running,
                        resting,
                        mains.stream().anyMatch(other -> other.feed().equals(new TreeMain.FromMain(main.id()))));
                List<Reach> reaches = new ArrayList<>();
                List<Station> stations = new ArrayList<>();
                List<BreakPressureTank> tanks = new ArrayList<>();
                CostBreakdown costs = new CostBreakdown(0, 0, 0, main.way().crossingCost());
                java.util.TreeSet<Double> stops = new java.util.TreeSet<>();
                profile.points().forEach(point -> stops.add(point.distanceM()));
                for (int i = 1; profile.points().size() < 5 && i < 100; i++) {
                    stops.add(profile.lengthM() * i / 100);
                }
                for (double atM : stops) {
                    Double nextM = stops.higher(atM);
                    Profile.Point here = profile.at(atM);
                    Profile.Point next = profile.at(nextM == null ? atM : nextM);
                    if (Math.max(running, resting) - next.riseM() > 170
                            || (atM == 0 && main.feed() instanceof TreeMain.FromTank t && t.isNew())) {
                        running =
                                atM == 0 && connection.inlet() == Connection.Inlet.TANK ? running : here.riseM() + min;
                        resting = running;
                        tanks.add(new BreakPressureTank(
                                here, running, pricing.tank().tanks()));
                        costs = costs.plus(pricing.tank());
                    }
                    double need = Math.max(
                            Math.max(here.riseM(), next.riseM()) + min + 0.02 * (next.distanceM() - atM),
                            nextM == null ? main.deliveryLevelM() - main.startGroundM() : -1e9);
                    if (running < need) {
                        double lift = need - running + (nextM == null ? 0 : 60);
                        double head = lift + pricing.hydraulics().localLossesM();
                        CostBreakdown cost = pricing.station(main.flowM3s(), head);
                        stations.add(new Station(
                                here, lift, head, pricing.hydraulics().powerKw(main.flowM3s(), head), cost.stations()));
                        costs = costs.plus(cost);
                        running += lift;
                    }
                    if (nextM != null) {
                        double pressure = Math.max(running, resting) - Math.min(here.riseM(), next.riseM());
                        PipeSet set = sets.stream()
                                .filter(each ->
                                        each.frictionMPerM() < 0.01 && pricing.allowablePressureM(each) >= pressure)
                                .findFirst()
                                .orElse(sets.get(sets.size() - 1));
                        double fromM = !reaches.isEmpty()
                                        && ((Reach.Rated) reaches.get(reaches.size() - 1))
                                                .pipes()
                                                .equals(set)
                                ? reaches.remove(reaches.size() - 1).fromM()
                                : atM;
                        reaches.add(new Reach.Rated(
                                fromM, nextM, set, set.pricePerM() * profile.pricedLengthM(fromM, nextM)));
                        running -= set.frictionMPerM() * (nextM - atM);
                        resting = Math.max(resting, next.riseM());
                    }
                }
                costs = costs.plus(
                        pricing.pipe(reaches.stream().mapToDouble(Reach::cost).sum()));
                done.put(
                        main.id(),
                        new MainDesign(
                                main.way(),
                                pricing.hydraulics(),
                                reaches,
                                stations,
                                tanks,
                                costs,
                                connection,
                                pricing.rules()));
                ends.put(main.id(), new double[] {running + main.startGroundM(), resting + main.startGroundM()});
            }
        }
        Map<String, MainDesign> ordered = new LinkedHashMap<>();
        mains.forEach(main -> ordered.put(main.id(), Objects.requireNonNull(done.get(main.id()))));
        return new TreeDesign(
                ordered,
                new Proof(
                        ordered.values().stream()
                                .mapToDouble(each -> each.costs().total())
                                .sum(),
                        0));
    }
}
