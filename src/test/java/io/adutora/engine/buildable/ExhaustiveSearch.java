package io.adutora.engine.buildable;

import io.adutora.engine.buildable.Formulas.Laying;
import io.adutora.engine.buildable.Site.Works;
import io.adutora.engine.hydraulics.PressureRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Tries every choice of pipe, tank and station at given sites, each with its cheapest lifts. It leaves a partial design
 * only if that breaks a rule, or already costs more than the best with the cheapest pipe for the rest.
 */
final class ExhaustiveSearch {
    /**
     * A site in the order of the search.
     *
     * @param before the stop that its water comes from, or -1
     * @param onward null at the end of its main
     */
    private record Stop(
            TreeMain main, double atM, double groundM, Site site, int before, Ground.@Nullable Stretch onward) {}

    /**
     * The water as it leaves a stop for the next.
     *
     * @param unboostedM the running level, less the boost of its zone
     * @param trialBoostM the sum of the trial lifts since the open surface
     */
    private record Water(PressureZone zone, double unboostedM, double restingM, double trialBoostM) {
        static Water at(double levelM) {
            return new Water(PressureZone.ofOpenSurface(), levelM, levelM, 0);
        }
    }

    private record Choice(Works works, Laying laying, double reachFromM, Water leaving) {}

    private final PressureRules rules;
    private final Formulas formulas;
    private final double localLossesM;
    private final double maxLiftM;
    private final double pipeCostPerPrice;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final List<PressureZone> openSurfaces = new ArrayList<>();

    /** By stop: no pipe from there on costs less. */
    private final double[] leastPipeCosts;

    private double bestCost;
    private @Nullable Map<String, MainPlan> best;

    private ExhaustiveSearch(Tree tree, Map<String, NavigableMap<Double, Site>> sites, double ceiling) {
        rules = tree.pricing().rules();
        formulas = new Formulas(tree.pricing());
        localLossesM = tree.pricing().hydraulics().localLossesM();
        maxLiftM = tree.pricing().hydraulics().maxPumpHeadM() - localLossesM;
        pipeCostPerPrice = formulas.pipe(1).total();
        bestCost = ceiling;
        Map<TreeMain.Feed, Integer> ends = new HashMap<>();
        List<Double> stretchPrices = new ArrayList<>();
        for (TreeMain main : tree.mains()) {
            Ground ground = new Ground(main);
            NavigableMap<Double, Site> own = Objects.requireNonNull(sites.get(main.id()));
            double pricePerM = 0;
            for (Map.Entry<Double, Site> site : own.entrySet()) {
                double atM = site.getKey();
                Double nextM = own.higherKey(atM);
                int before = atM == 0 ? ends.getOrDefault(main.feed(), -1) : stops.size() - 1;
                Ground.Stretch onward = nextM == null ? null : ground.stretch(atM, nextM);
                stops.add(new Stop(main, atM, ground.heightM(atM), site.getValue(), before, onward));
                pricePerM = site.getValue().layings().stream()
                        .mapToDouble(Laying::pricePerM)
                        .min()
                        .orElse(pricePerM);
                stretchPrices.add(onward == null ? 0 : pricePerM * onward.pricedLengthM());
            }
            ends.put(new TreeMain.FromMain(main.id()), stops.size() - 1);
        }
        leastPipeCosts = new double[stops.size() + 1];
        for (int i = stops.size() - 1; i >= 0; i--) {
            leastPipeCosts[i] = leastPipeCosts[i + 1] + pipeCostPerPrice * stretchPrices.get(i);
        }
    }

    /**
     * The cheapest design under a ceiling, by the id of the main.
     *
     * @param sites by the id of the main and by distance, with one at each end. The first has a choice of pipe
     */
    static Optional<Map<String, MainPlan>> cheapest(
            Tree tree, Map<String, NavigableMap<Double, Site>> sites, double ceiling) {
        ExhaustiveSearch search = new ExhaustiveSearch(tree, sites, ceiling);
        search.visit(
                tree.mains().stream()
                        .mapToDouble(main -> search.formulas.fixed(main).total())
                        .sum(),
                0);
        return Optional.ofNullable(search.best);
    }

    /** @param stationsCost the least that the stations so far can cost, which more pipes and stations cannot lower */
    private void visit(double otherCost, double stationsCost) {
        int index = choices.size();
        if (otherCost + stationsCost + leastPipeCosts[index] >= bestCost) {
            return;
        }
        double priced = stationsCost;
        if (index == stops.size() || stops.get(index).site.choices() > 1) {
            priced = 0;
            for (PressureZone surface : openSurfaces) {
                priced += surface.leastPrice(maxLiftM);
            }
            if (otherCost + priced + leastPipeCosts[index] >= bestCost) {
                return;
            }
        }
        if (index == stops.size()) {
            bestCost = otherCost + priced;
            best = plans();
            return;
        }
        Stop stop = stops.get(index);
        int surfaces = openSurfaces.size();
        Water arriving =
                stop.before < 0 ? open(Checker.openLevelM(stop.main.feed())) : choices.get(stop.before).leaving;
        for (Works works : stop.site.works()) {
            build(stop, works, arriving, otherCost, priced);
        }
        openSurfaces.subList(surfaces, openSurfaces.size()).clear();
    }

    private Water open(double levelM) {
        Water water = Water.at(levelM);
        openSurfaces.add(water.zone);
        return water;
    }

    private void build(Stop stop, Works works, Water arriving, double otherCost, double stationsCost) {
        double tankLevelM = stop.groundM + rules.minPressureM();
        // The pipe that arrives keeps the least pressure, so only a source can be too low to fill a tank.
        if (works.hasTank() && stop.before < 0 && arriving.unboostedM < tankLevelM - Checker.SLACK_M / 4) {
            return;
        }
        Water drawn = works.hasTank() ? open(tankLevelM) : arriving;
        double cost = otherCost + (works.hasTank() ? formulas.tank().total() : 0);
        if (works.hasStation()) {
            double flowM3s = stop.main.flowM3s();
            double trialM = drawn.trialBoostM + Math.max(0, stop.site.trialHeadM() - localLossesM);
            PressureZone zone = drawn.zone.behindStation(
                    liftM -> formulas.station(flowM3s, liftM + localLossesM).total(), maxLiftM, trialM);
            drawn.zone.next.add(zone);
            layAny(stop, works, new Water(zone, drawn.unboostedM, drawn.restingM, trialM), cost, stationsCost);
            drawn.zone.next.remove(zone);
        } else {
            layAny(stop, works, drawn, cost, stationsCost);
        }
        if (works.hasTank()) {
            openSurfaces.remove(drawn.zone);
        }
    }

    private void layAny(Stop stop, Works works, Water water, double otherCost, double stationsCost) {
        if (stop.atM == 0) {
            for (Laying laying : stop.site.layings()) {
                lay(stop, new Choice(works, laying, 0, water), otherCost, stationsCost);
            }
            return;
        }
        Choice last = choices.get(stop.before);
        List<Laying> layings = stop.site.layings();
        if (layings.isEmpty() || layings.contains(last.laying) || stop.onward == null) {
            lay(stop, new Choice(works, last.laying, last.reachFromM, water), otherCost, stationsCost);
        }
        double shorterM =
                Math.min(stop.atM - last.reachFromM, stop.main.way().profile().lengthM() - stop.atM);
        if (stop.onward != null && shorterM >= rules.minReachM() - Checker.SLACK_M) {
            for (Laying laying : layings) {
                if (!laying.equals(last.laying)) {
                    lay(stop, new Choice(works, laying, stop.atM, water), otherCost, stationsCost);
                }
            }
        }
    }

    /** Takes a choice whose water is still at its stop. */
    private void lay(Stop stop, Choice choice, double otherCost, double stationsCost) {
        Water water = choice.leaving;
        PressureZone zone = water.zone;
        double leastM = zone.leastM;
        double mostM = zone.mostM;
        double levelM = water.unboostedM;
        double restingM = Math.max(water.restingM, stop.groundM);
        double cost = otherCost;
        boolean holdsAtRest = true;
        Laying laying = choice.laying;
        double bearsM = laying.ratingM() / rules.surgeFactor();
        Ground.Stretch onward = stop.onward;
        if (onward == null) {
            double wantedM = Math.max(stop.groundM + rules.minPressureM(), stop.main.deliveryLevelM());
            zone.leastM = Math.max(zone.leastM, wantedM - levelM);
            holdsAtRest = stop.atM > 0 || restingM - stop.groundM <= bearsM + Checker.SLACK_M / 4;
        } else {
            for (int i = 0; i < onward.distancesM().length; i++) {
                double groundM = onward.heightsM()[i];
                levelM = water.unboostedM - laying.frictionMPerM() * (onward.distancesM()[i] - stop.atM);
                restingM = Math.max(restingM, groundM);
                zone.leastM = Math.max(zone.leastM, groundM + rules.minPressureM() - levelM);
                zone.mostM = Math.min(zone.mostM, groundM + bearsM - levelM);
                holdsAtRest &= restingM - groundM <= bearsM + Checker.SLACK_M / 4;
            }
            cost += pipeCostPerPrice * laying.pricePerM() * onward.pricedLengthM();
        }
        if (holdsAtRest && !zone.isEmpty()) {
            Water leaving = new Water(zone, levelM, restingM, water.trialBoostM);
            choices.add(new Choice(choice.works, choice.laying, choice.reachFromM, leaving));
            visit(cost, stationsCost);
            choices.remove(choices.size() - 1);
        }
        zone.leastM = leastM;
        zone.mostM = mostM;
    }

    private Map<String, MainPlan> plans() {
        Map<String, MainPlan> plans = new HashMap<>();
        double[] boostsM = new double[stops.size()];
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            Choice choice = choices.get(i);
            MainPlan plan = plans.computeIfAbsent(stop.main.id(), id -> MainPlan.empty());
            plan.reaches().put(choice.reachFromM, choice.laying);
            if (choice.works.hasTank()) {
                plan.tanks().add(stop.atM);
            }
            double beforeM = stop.before < 0 || choice.works.hasTank() ? 0 : boostsM[stop.before];
            boostsM[i] = choice.works.hasStation() ? choice.leaving.zone.boostM(beforeM, maxLiftM) : beforeM;
            if (choice.works.hasStation()) {
                plan.pumpHeadsM().put(stop.atM, boostsM[i] - beforeM + localLossesM);
            }
        }
        return plans;
    }
}
