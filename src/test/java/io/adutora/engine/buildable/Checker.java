package io.adutora.engine.buildable;

import io.adutora.engine.buildable.Formulas.Laying;
import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;

/** Walks a tree from its source, finds every breach of the rules of mains under pressure, and prices it afresh. */
final class Checker {
    /** For the rounding of levels and distances. */
    static final double SLACK_M = 1e-6;

    static final double SITES_APART_M = 50;

    enum Rule {
        LEAST_PRESSURE,
        RUNNING_RATING,
        RESTING_RATING,
        VELOCITY,
        LISTED_PIPE,
        SHORTEST_REACH,
        PUMP_HEAD,
        TANK_FILLED,
        DELIVERY,
        // The designer keeps these two, but its bound holds for designs that do not.
        SITES_APART,
        NO_SITE_ON_CLIFF,
        // What a design says of itself must follow from its decisions.
        STATED_PARTS,
        STATED_FLOW,
        STATED_LEVEL,
        STATED_COST
    }

    record Breach(Rule rule, String main, double atM) {}

    record Report(List<Breach> breaches, double cost) {
        /** Those that put a design beyond the reach of the bound. */
        List<Breach> breachesOfModel() {
            return breaches.stream()
                    .filter(breach -> breach.rule != Rule.SITES_APART && breach.rule != Rule.NO_SITE_ON_CLIFF)
                    .toList();
        }
    }

    private record Levels(double runningM, double restingM) {}

    private record Walked(Levels inlet, Levels outlet, CostBreakdown costs) {}

    private final Tree tree;
    private final Hydraulics hydraulics;
    private final PressureRules rules;
    private final Formulas formulas;
    private final List<Breach> breaches = new ArrayList<>();
    private final Map<String, Walked> walked = new HashMap<>();

    private Checker(Tree tree, Map<String, MainPlan> plans) {
        this.tree = tree;
        hydraulics = tree.pricing().hydraulics();
        rules = tree.pricing().rules();
        formulas = new Formulas(tree.pricing());
        for (TreeMain main : tree.mains()) {
            MainPlan plan = Objects.requireNonNull(plans.get(main.id()));
            checkParts(main, plan);
            walked.put(main.id(), walk(main, plan));
        }
    }

    static Report check(Tree tree, Map<String, MainPlan> plans) {
        return new Checker(tree, plans).report();
    }

    /** Also compares the figures that the design states with its own. */
    static Report check(Tree tree, TreeDesign design) {
        Map<String, MainPlan> plans = MainPlan.of(tree, design);
        Checker checker = new Checker(tree, plans);
        for (TreeMain main : tree.mains()) {
            checker.compare(
                    main,
                    Objects.requireNonNull(plans.get(main.id())),
                    Objects.requireNonNull(design.mains().get(main.id())));
        }
        boolean addsUp = agree(design.proof().objective(), checker.report().cost());
        checker.require(addsUp, Rule.STATED_COST, tree.mains().get(0), 0);
        return checker.report();
    }

    /** Just over a cost, by what rounding can add to it. */
    static double withNoise(double cost) {
        return cost * (1 + 1e-7) + 1e-6;
    }

    static double openLevelM(TreeMain.Feed feed) {
        return feed instanceof TreeMain.FromTank tank ? tank.levelM() : ((TreeMain.FromSource) feed).levelM();
    }

    private Report report() {
        return new Report(
                List.copyOf(breaches),
                walked.values().stream().mapToDouble(main -> main.costs.total()).sum());
    }

    private void checkParts(TreeMain main, MainPlan plan) {
        Ground ground = new Ground(main);
        plan.reaches().forEach((fromM, laying) -> {
            double toM = Objects.requireNonNullElse(plan.reaches().higherKey(fromM), ground.lengthM());
            boolean isListed = laying.pipe() == null
                    || (tree.pricing().book().pressurePipes().contains(laying.pipe())
                            && laying.lines() <= hydraulics.maxLines());
            boolean isLongEnough = plan.reaches().size() == 1 || toM - fromM >= rules.minReachM() - SLACK_M;
            require(isListed, Rule.LISTED_PIPE, main, fromM);
            require(isLongEnough, Rule.SHORTEST_REACH, main, fromM);
            require(laying.velocityMps() <= hydraulics.maxVelocityMps(), Rule.VELOCITY, main, fromM);
        });
        plan.pumpHeadsM().forEach((atM, headM) -> {
            boolean lifts = headM >= hydraulics.localLossesM() - SLACK_M;
            require(lifts && headM <= hydraulics.maxPumpHeadM() + SLACK_M, Rule.PUMP_HEAD, main, atM);
        });
        double lastM = Double.NEGATIVE_INFINITY;
        for (double atM : plan.sites()) {
            require(atM - lastM >= SITES_APART_M - SLACK_M, Rule.SITES_APART, main, atM);
            require(!ground.isWithinCliff(atM), Rule.NO_SITE_ON_CLIFF, main, atM);
            lastM = atM;
        }
    }

    private Walked walk(TreeMain main, MainPlan plan) {
        Ground ground = new Ground(main);
        Levels inlet = main.feed() instanceof TreeMain.FromMain feeder
                ? Objects.requireNonNull(walked.get(feeder.id())).outlet
                : new Levels(openLevelM(main.feed()), openLevelM(main.feed()));
        Levels levels = inlet;
        CostBreakdown costs = formulas.fixed(main);
        NavigableSet<Double> stops = plan.stops(ground.lengthM());
        for (double atM : stops) {
            double leastM = ground.heightM(atM) + rules.minPressureM();
            if (plan.tanks().contains(atM)) {
                require(levels.runningM >= leastM - SLACK_M, Rule.TANK_FILLED, main, atM);
                levels = new Levels(leastM, leastM);
                costs = costs.plus(formulas.tank());
            }
            Double headM = plan.pumpHeadsM().get(atM);
            if (headM != null) {
                levels = new Levels(levels.runningM + headM - hydraulics.localLossesM(), levels.restingM);
                costs = costs.plus(formulas.station(main.flowM3s(), headM));
            }
            require(levels.runningM >= leastM - SLACK_M, Rule.LEAST_PRESSURE, main, atM);
            levels = new Levels(levels.runningM, Math.max(levels.restingM, ground.heightM(atM)));
            Double nextM = stops.higher(atM);
            if (nextM != null) {
                Laying laying = plan.reaches().floorEntry(atM).getValue();
                Ground.Stretch stretch = ground.stretch(atM, nextM);
                levels = along(main, stretch, laying, levels);
                costs = costs.plus(formulas.pipe(laying.pricePerM() * stretch.pricedLengthM()));
            }
        }
        if (ground.lengthM() == 0) {
            // Its station may stand after its pipe, so the pipe is sure to meet only the resting level.
            double bearsM = plan.reaches().firstEntry().getValue().ratingM() / rules.surgeFactor();
            require(levels.restingM - ground.heightM(0) <= bearsM + SLACK_M, Rule.RESTING_RATING, main, 0);
        }
        require(levels.runningM >= main.deliveryLevelM() - SLACK_M, Rule.DELIVERY, main, ground.lengthM());
        return new Walked(inlet, levels, costs);
    }

    private Levels along(TreeMain main, Ground.Stretch stretch, Laying laying, Levels start) {
        double bearsM = laying.ratingM() / rules.surgeFactor() + SLACK_M;
        Levels levels = start;
        for (int i = 0; i < stretch.distancesM().length; i++) {
            double atM = stretch.distancesM()[i];
            double groundM = stretch.heightsM()[i];
            levels = new Levels(
                    start.runningM - laying.frictionMPerM() * (atM - stretch.distancesM()[0]),
                    Math.max(levels.restingM, groundM));
            require(levels.runningM - groundM >= rules.minPressureM() - SLACK_M, Rule.LEAST_PRESSURE, main, atM);
            require(levels.runningM - groundM <= bearsM, Rule.RUNNING_RATING, main, atM);
            require(levels.restingM - groundM <= bearsM, Rule.RESTING_RATING, main, atM);
        }
        return levels;
    }

    private void compare(TreeMain main, MainPlan plan, MainDesign stated) {
        Ground ground = new Ground(main);
        Walked own = Objects.requireNonNull(walked.get(main.id()));
        int townTanks = Formulas.hasNewTownTank(main) ? 1 : 0;
        require(
                stated.lengthM() == ground.lengthM()
                        && stated.reaches().size() == plan.reaches().size()
                        && stated.stations().size() == plan.pumpHeadsM().size()
                        && stated.tanks().size() == plan.tanks().size() + townTanks,
                Rule.STATED_PARTS,
                main,
                0);
        for (Reach reach : stated.reaches()) {
            PipeSet set = ((Reach.Rated) reach).pipes();
            Laying laying = Objects.requireNonNull(plan.reaches().get(reach.fromM()));
            double pricedM = ground.stretch(reach.fromM(), reach.toM()).pricedLengthM();
            require(
                    agree(1000 * set.existingFlowM3s(), 1000 * laying.existingFlowM3s())
                            && agree(1000 * set.frictionMPerM(), 1000 * laying.frictionMPerM())
                            && agree(set.velocityMps(), laying.velocityMps()),
                    Rule.STATED_FLOW,
                    main,
                    reach.fromM());
            require(agree(reach.cost(), laying.pricePerM() * pricedM), Rule.STATED_COST, main, reach.fromM());
        }
        for (Station station : stated.stations()) {
            double atM = station.at().distanceM();
            double cost = formulas.station(main.flowM3s(), station.pumpHeadM()).stations();
            double liftM = station.pumpHeadM() - hydraulics.localLossesM();
            require(agree(station.liftM(), liftM), Rule.STATED_LEVEL, main, atM);
            require(agree(station.cost(), cost), Rule.STATED_COST, main, atM);
        }
        for (int i = 0; i < stated.tanks().size(); i++) {
            BreakPressureTank tank = stated.tanks().get(i);
            double atM = tank.at().distanceM();
            double levelM = i < townTanks ? own.inlet.runningM : ground.heightM(atM) + rules.minPressureM();
            require(agree(main.startGroundM() + tank.levelM(), levelM), Rule.STATED_LEVEL, main, atM);
        }
        Connection inlet = stated.connection().orElseThrow();
        require(
                agree(main.startGroundM() + inlet.runningLevelM(), own.inlet.runningM)
                        && agree(
                                main.startGroundM() + Math.max(0, inlet.restingLevelM()),
                                Math.max(main.startGroundM(), own.inlet.restingM)),
                Rule.STATED_LEVEL,
                main,
                0);
        require(agree(stated.costs(), own.costs), Rule.STATED_COST, main, 0);
    }

    private static boolean agree(CostBreakdown stated, CostBreakdown own) {
        return agree(stated.pipe(), own.pipe())
                && agree(stated.stations(), own.stations())
                && agree(stated.energy(), own.energy())
                && agree(stated.crossings(), own.crossings())
                && agree(stated.tanks(), own.tanks())
                && agree(stated.upkeep(), own.upkeep());
    }

    private static boolean agree(double stated, double own) {
        return Math.abs(stated - own) <= 1e-6 + 1e-8 * Math.abs(own);
    }

    private void require(boolean holds, Rule rule, TreeMain main, double atM) {
        if (!holds) {
            breaches.add(new Breach(rule, main.id(), atM));
        }
    }
}
