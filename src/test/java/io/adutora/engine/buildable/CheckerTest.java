package io.adutora.engine.buildable;

import static io.adutora.engine.buildable.Tree.pipe;
import static io.adutora.engine.buildable.Tree.way;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.engine.Proof;
import io.adutora.engine.buildable.Checker.Breach;
import io.adutora.engine.buildable.Checker.Rule;
import io.adutora.engine.buildable.Formulas.Laying;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** The other tests trust the checker, so here it must catch each kind of breach, and match figures worked out apart. */
class CheckerTest {
    private static final double FLOW_M3S = 0.02;
    private static final double NO_DELIVERY = Double.NEGATIVE_INFINITY;

    // At 20 L/s the wide ones lose 2.1 m a kilometre, and the narrow one 71 m.
    private static final PressurePipe WEAK = pipe(200, 60, 300);
    private static final PressurePipe STRONG = pipe(200, 400, 700);
    private static final PressurePipe NARROW = pipe(100, 60, 150);
    private static final PressurePipe TOO_FAST = pipe(80, 400, 100);

    @Test
    void pricesPipesAStationAndATank() {
        Trial trial = new Trial(way(1000, 0), 5).lay(0, WEAK).tank(0).station(0, 35);

        // 9.81 kW, or 13.338 cv. Over 22 years at 8%, a yearly 1 is worth 10.2007.
        double works = 200_000 + 250_000 + 61_649.32 * Math.pow(13.3379, 0.728);
        double yearly = 0.005 * 300_000 + 0.02 * works + 9.81 * (20 / 1.2 * 365 * 0.37 + 12 * 21.58);
        assertThat(trial.report().breaches()).isEmpty();
        assertThat(trial.report().cost()).isCloseTo(300_000 + works + 10.2007 * yearly, within(10.0));
    }

    @Test
    void aZoneRaisesThePriceOfThePipeWithinIt() {
        RightOfWay plain = way(400, 0, 1000, 0);
        RightOfWay zoned = RightOfWay.along(plain.profile().withCostFactors(List.of(3.0, 1.0)), false);

        assertThat(new Trial(zoned, 20).lay(0, WEAK).report().cost())
                .isCloseTo(1.8 * new Trial(plain, 20).lay(0, WEAK).report().cost(), within(0.01));
    }

    @Test
    void catchesTooLittlePressureOnACrestAndAfterFriction() {
        assertThat(new Trial(way(500, 15, 1000, 0), 20).lay(0, WEAK).report().breaches())
                .containsExactly(new Breach(Rule.LEAST_PRESSURE, "main", 500));
        assertThat(new Trial(way(1000, 0), 7.0).lay(0, WEAK).broken()).containsExactly(Rule.LEAST_PRESSURE);
        assertThat(new Trial(way(1000, 0), 7.2).lay(0, WEAK).broken()).isEmpty();
    }

    @Test
    void aStationLosesSomeOfItsHead() {
        assertThat(new Trial(way(1000, 0), 0).lay(0, WEAK).station(0, 12.8).broken())
                .containsExactly(Rule.LEAST_PRESSURE);
        assertThat(new Trial(way(1000, 0), 0).lay(0, WEAK).station(0, 13.1).broken())
                .isEmpty();
    }

    @Test
    void catchesARunningPressureThatLeavesNoMarginForSurge() {
        assertThat(new Trial(way(1000, 0), 5).lay(0, WEAK).station(0, 51).broken())
                .containsExactly(Rule.RUNNING_RATING);
        assertThat(new Trial(way(1000, 0), 5).lay(0, WEAK).station(0, 50.8).broken())
                .isEmpty();
    }

    @Test
    void catchesARestingPressureThatFrictionHidesUntilATankBreaksIt() {
        Trial trial = new Trial(way(1000, -80), 5).lay(0, NARROW);

        assertThat(trial.broken()).containsExactly(Rule.RESTING_RATING);
        assertThat(trial.tank(500).broken()).isEmpty();
    }

    @Test
    void theWaterRestsAtTheHighestGroundPassed() {
        Trial trial = new Trial(way(200, 20, 1200, -35), 5).lay(0, NARROW).station(0, 50);

        assertThat(trial.broken()).contains(Rule.RESTING_RATING).doesNotContain(Rule.RUNNING_RATING);
    }

    @Test
    void catchesAPipeThatIsTooFastOrNotOnOffer() {
        assertThat(new Trial(way(100, 0), 50).lay(0, TOO_FAST).broken()).containsExactly(Rule.VELOCITY);
        assertThat(new Trial(way(100, 0), 50).lay(0, TOO_FAST, 2).broken()).isEmpty();
        assertThat(new Trial(way(100, 0), 50).lay(0, TOO_FAST, 5).broken()).containsExactly(Rule.LISTED_PIPE);
        assertThat(new Trial(way(100, 0), 50).lay(0, pipe(200, 400, 1)).broken())
                .containsExactly(Rule.LISTED_PIPE);
    }

    @Test
    void catchesAShortReachAtEitherEnd() {
        assertThat(List.of(199, 200, 800, 801))
                .filteredOn(atM -> new Trial(way(1000, 0), 20)
                        .lay(0, WEAK)
                        .lay(atM, STRONG)
                        .broken()
                        .contains(Rule.SHORTEST_REACH))
                .containsExactly(199, 801);
    }

    @Test
    void catchesAStationThatLiftsTooMuchOrLowersTheWater() {
        assertThat(new Trial(way(1000, 0), 20).lay(0, STRONG).station(0, 175.1).broken())
                .containsExactly(Rule.PUMP_HEAD);
        assertThat(new Trial(way(1000, 0), 20).lay(0, STRONG).station(0, 3).broken())
                .containsExactly(Rule.PUMP_HEAD);
    }

    @Test
    void catchesATankAboveItsSource() {
        assertThat(new Trial(way(1000, -20), 2).lay(0, WEAK).tank(0).broken()).containsExactly(Rule.TANK_FILLED);
    }

    @Test
    void catchesALowDelivery() {
        TreeMain main = new TreeMain("main", way(1000, 0), 0, FLOW_M3S, null, new TreeMain.FromSource(20), 18);

        assertThat(new Trial(main).lay(0, WEAK).broken()).containsExactly(Rule.DELIVERY);
    }

    @Test
    void catchesSitesThatAreCloseTogetherOrOnACliff() {
        RightOfWay cliff = way(300, 0, 400, -95, 700, -95);

        assertThat(new Trial(cliff, 20).lay(0, STRONG).tank(251).tank(300).broken())
                .containsOnlyOnce(Rule.SITES_APART);
        assertThat(new Trial(cliff, 20).lay(0, STRONG).tank(350).broken()).containsExactly(Rule.NO_SITE_ON_CLIFF);
        assertThat(new Trial(cliff, 20).lay(0, STRONG).tank(300).broken()).isEmpty();
    }

    @Test
    void carriesBothLevelsIntoTheNextMain() {
        Trial first = new Trial(way(500, -40), 5).lay(0, NARROW);
        Trial next = new Trial(new TreeMain(
                        "next", way(300, 6, 600, -10), -40, FLOW_M3S, null, new TreeMain.FromMain("main"), NO_DELIVERY))
                .lay(0, WEAK);
        Tree tree = Tree.of(first.main, next.main).with(List.of(WEAK, NARROW));

        // It arrives running at -30.6 and resting at 5.
        assertThat(Checker.check(tree, Map.of("main", first.plan, "next", next.plan))
                        .breaches())
                .containsExactly(
                        new Breach(Rule.LEAST_PRESSURE, "next", 300), new Breach(Rule.RESTING_RATING, "next", 600));
    }

    @Test
    void anExistingMainSharesTheFlowAndLendsItsRating() {
        ExistingPipe old = new ExistingPipe(200, 60, 0.125);
        TreeMain main = new TreeMain("main", way(1000, 0), 0, FLOW_M3S, old, new TreeMain.FromSource(80), NO_DELIVERY);
        Trial trial = new Trial(main);
        Laying beside = trial.formulas.laying(main, STRONG, 1, true);
        trial.plan.reaches().put(0.0, beside);

        assertThat(beside.existingFlowM3s()).isCloseTo(FLOW_M3S / 2, within(1e-9));
        assertThat(beside.frictionMPerM())
                .isCloseTo(trial.formulas.laying(main, STRONG, 2, false).frictionMPerM(), within(1e-9));
        assertThat(trial.broken()).containsExactly(Rule.RUNNING_RATING, Rule.RESTING_RATING);
        assertThat(trial.lay(0, STRONG).broken()).isEmpty();
    }

    @Test
    void catchesFiguresThatDoNotFollowFromTheDecisions() {
        Tree tree = Tree.of(new Trial(way(1000, 0), 20).main).with(List.of(WEAK));
        TreeDesign design = tree.design(Tree.NO_TIME);
        MainDesign main = Objects.requireNonNull(design.mains().get("main"));
        Reach.Rated reach = (Reach.Rated) main.reaches().get(0);
        PipeSet set = reach.pipes();
        PipeSet smoother = new PipeSet(set.pipe(), set.lines(), null, 0, set.velocityMps(), set.frictionMPerM() / 2);
        Proof proof = design.proof();

        assertThat(restated(tree, main, reach, 20, proof)).isEmpty();
        assertThat(restated(tree, main, reach, 21, proof)).containsExactly(Rule.STATED_LEVEL);
        assertThat(restated(tree, main, reach, 20, new Proof(proof.objective() - 1, 0)))
                .containsExactly(Rule.STATED_COST);
        assertThat(restated(tree, main, new Reach.Rated(0, 1000, smoother, reach.cost()), 20, proof))
                .containsExactly(Rule.STATED_FLOW);
        assertThat(restated(tree, main, new Reach.Rated(0, 900, set, reach.cost()), 20, proof))
                .containsExactly(Rule.STATED_PARTS, Rule.STATED_COST);
    }

    private static List<Rule> restated(Tree tree, MainDesign main, Reach reach, double inletM, Proof proof) {
        MainDesign changed = new MainDesign(
                main.rightOfWay(),
                main.hydraulics(),
                List.of(reach),
                main.stations(),
                main.tanks(),
                main.costs(),
                new Connection(Connection.Inlet.SOURCE, inletM, inletM, false),
                main.rules());
        return rules(Checker.check(tree, new TreeDesign(Map.of("main", changed), proof)));
    }

    private static List<Rule> rules(Checker.Report report) {
        return report.breaches().stream().map(Breach::rule).distinct().toList();
    }

    /** One main, with decisions that the test makes. */
    private static final class Trial {
        final TreeMain main;
        final Tree tree;
        final Formulas formulas;
        final MainPlan plan = MainPlan.empty();

        Trial(RightOfWay way, double sourceLevelM) {
            this(new TreeMain("main", way, 0, FLOW_M3S, null, new TreeMain.FromSource(sourceLevelM), NO_DELIVERY));
        }

        Trial(TreeMain main) {
            this.main = main;
            tree = Tree.of(main).with(List.of(WEAK, STRONG, NARROW, TOO_FAST));
            formulas = new Formulas(tree.pricing());
        }

        Trial lay(double fromM, PressurePipe pipe) {
            return lay(fromM, pipe, 1);
        }

        Trial lay(double fromM, PressurePipe pipe, int lines) {
            plan.reaches().put(fromM, formulas.laying(main, pipe, lines, false));
            return this;
        }

        Trial tank(double atM) {
            plan.tanks().add(atM);
            return this;
        }

        Trial station(double atM, double pumpHeadM) {
            plan.pumpHeadsM().put(atM, pumpHeadM);
            return this;
        }

        Checker.Report report() {
            return Checker.check(tree, Map.of(main.id(), plan));
        }

        List<Rule> broken() {
            return rules(report());
        }
    }
}
