package io.adutora.engine.supply;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.Profile;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.WorksPrices;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.message.Message;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Town;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class BuildablePlannerTest {
    private static final PressurePipe WEAK = new PressurePipe("weak", "PVC", "", 200, 200, 100, 0.1, 300);
    private static final PressurePipe STRONG = new PressurePipe("strong", "iron", "", 200, 200, 400, 0.1, 900);
    private static final Offset<Double> MILLIMETRE = within(1e-3);

    private final List<Town> towns = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<Place> places = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private List<PressurePipe> book = List.of(WEAK, STRONG);
    private double deliveryPressureM;

    @Test
    void headIsCarriedPastTownsAndJunctionsOnOneDatum() {
        source("Lake", 100, 300.0);
        town("Fork", 0, null);
        town("Low", 10, null);
        town("Hill", 10, null);
        link("a", "Lake", "Fork", 2000, -30);
        link("b", "Fork", "Low", 2000, -20);
        link("c", "Low", "Hill", 2000, 20);
        SupplyPlan plan = plan();

        assertThat(plan.network().mains())
                .allMatch(main -> main.laid().stations().isEmpty());
        assertThat(main(plan, "a").levels().startM()).isEqualTo(300);
        assertThat(plan.network().mains())
                .extracting(main -> main.levels().startGroundM())
                .containsExactly(295.0, 270.0, 250.0);
        assertThat(inlet(plan, "c")).isEqualTo(Connection.Inlet.MAIN);
        assertThat(startLevelM(main(plan, "c")))
                .isCloseTo(arrivalM(main(plan, "b")), MILLIMETRE)
                .isGreaterThan(275);
        assertThat(main(plan, "c").levels().startM())
                .isEqualTo(main(plan, "b").levels().endM());
    }

    @Test
    void aTownsOwnTankBreaksTheHeadAndIsFree() {
        source("Lake", 100, 300.0);
        towns.add(new Town("Low", 10));
        places.add(new Place("Low", 250.0, 0, true));
        town("Hill", 10, null);
        link("a", "Lake", "Low", 2000, -50);
        link("b", "Low", "Hill", 2000, 20);
        SupplyPlan plan = plan();

        assertThat(inlet(plan, "b")).isEqualTo(Connection.Inlet.TANK);
        assertThat(startLevelM(main(plan, "b"))).isCloseTo(255, MILLIMETRE);
        assertThat(main(plan, "b").laid().stations()).isNotEmpty();
        assertThat(plan.network().breakdown().tanks()).isZero();
    }

    @Test
    void aTownIsReachedAtItsDeliveryPressureButAJunctionIsNot() {
        deliveryPressureM = 30;
        source("Lake", 100, 300.0);
        town("Pass", 0, 280.0);
        town("Low", 10, 240.0);
        town("High", 10, 290.0);
        link("a", "Lake", "Pass", 1000, -20);
        link("b", "Pass", "Low", 1000, -40);
        link("c", "Lake", "High", 1000, -10);
        SupplyPlan plan = plan();

        assertThat(main(plan, "a").laid().stations()).isEmpty();
        assertThat(arrivalM(main(plan, "b"))).isGreaterThan(270 - 1e-3);
        assertThat(arrivalM(main(plan, "c"))).isGreaterThan(320 - 1e-3);
    }

    @Test
    void aSourceWithNoElevationHangsOnTheNearestTownThatHasOne() {
        source("Lake", 100, null);
        town("Mid", 10, null);
        town("End", 10, 440.0);
        link("a", "Lake", "Mid", 1000, -25);
        link("b", "Mid", "End", 1000, -35);

        assertThat(main(plan(), "a").levels())
                .extracting(Main.Levels::startGroundM, Main.Levels::startM)
                .containsExactly(500.0, 505.0);
    }

    @Test
    void figuresThatLeaveATowerStartOnTheSurveyedGroundAndEndByItsLevel() {
        source("Lake", 100, null);
        towns.add(new Town("Tower", 10));
        places.add(new Place("Tower", 120.0, 0, true));
        town("End", 10, null);
        Course surveyed = new Course(Profile.straight(1000, -50), List.of(), 1000, 0, 150.0).withLevelsM(null, 120.0);
        links.add(new Link("a", "Lake", "Tower", false, surveyed, Double.POSITIVE_INFINITY, null, null, false));
        link("b", "Tower", "End", 1000, -30);
        Main onward = main(plan(), "b");

        assertThat(onward.levels().startGroundM()).isEqualTo(100);
        assertThat(onward.laid().profile().riseM()).isEqualTo(-10);
        assertThat(onward.levels().startM()).isEqualTo(120);
        assertThat(onward.laid().stations()).isEmpty();
    }

    @Test
    void aTownAboveWhereItsFiguresEndIsStillReached() {
        source("Lake", 100, 100.0);
        town("Hill", 10, 160.0);
        link("a", "Lake", "Hill", 1000, 20);
        SupplyPlan plan = plan();

        assertThat(arrivalM(main(plan, "a"))).isGreaterThan(160 - 1e-3);
        assertThat(codes(plan)).contains("network.heightsDisagree");
    }

    @Test
    void aLinkOfNoLengthCostsNothing() {
        source("Lake", 100, 100.0);
        town("Shore", 10, 100.0);
        link("a", "Lake", "Shore", 0, 0);

        assertThat(plan().proof()).isEqualTo(new Proof(0, 0));
    }

    @Test
    void severalFeedsMeetInOneTankThatOneOnwardMainPaysFor() {
        source("North", 20, 300.0);
        source("South", 20, null);
        town("Meet", 10, null);
        town("East", 10, null);
        town("West", 10, null);
        link("n", "North", "Meet", 1000, -40);
        link("s", "South", "Meet", 1000, -30);
        link("e", "Meet", "East", 1000, -20);
        link("w", "Meet", "West", 1000, -20);
        SupplyPlan plan = plan(true, false);

        assertThat(main(plan, "s").levels().startGroundM()).isEqualTo(290);
        assertThat(List.of(arrivalM(main(plan, "n")), arrivalM(main(plan, "s"))))
                .allMatch(levelM -> levelM > 265 - 1e-3);
        assertThat(List.of(startLevelM(main(plan, "e")), startLevelM(main(plan, "w"))))
                .containsOnly(265.0);
        assertThat(plan.network().breakdown().tanks()).isEqualTo(200_000);
        assertThat(codes(plan)).contains("network.feedsMeetInNewTank");

        places.replaceAll(
                place -> new Place(place.id(), place.elevationM(), 0, place.id().equals("Meet")));
        SupplyPlan withOwnTank = plan(true, false);
        assertThat(withOwnTank.network().breakdown().tanks()).isZero();
        assertThat(codes(withOwnTank)).doesNotContain("network.feedsMeetInNewTank");
    }

    @Test
    void quotesAreInTheCostAndTheBoundAndEndInATank() {
        sources.add(new Source("Lake", 100, 7e6));
        town("Mid", 10, 200.0);
        town("End", 10, null);
        links.add(new Link("q", "Lake", "Mid", false, null, Double.POSITIVE_INFINITY, 5e6, null, false));
        link("b", "Mid", "End", 1000, -20);
        SupplyPlan plan = plan();

        assertThat(inlet(plan, "b")).isEqualTo(Connection.Inlet.TANK);
        assertThat(main(plan, "q").levels().endM()).isEqualTo(205);
        assertThat(plan.proof().objective())
                .isCloseTo(12e6 + main(plan, "b").breakdown().total(), within(0.01));
        assertThat(plan.proof().lowerBound()).isBetween(12e6, plan.proof().objective());
        assertThat(plan.network().breakdown().tanks()).isZero();
    }

    @Test
    void anExistingMainIsChosenOverAShorterNewOneAndPaysNoCrossing() {
        source("Lake", 100, 300.0);
        town("Town", 10, null);
        link("new", "Lake", "Town", 1000, -40);
        existing("old", 5000, -40, new ExistingPipe(200, 100, 0.5));
        SupplyPlan plan = plan();

        assertThat(plan.network().mains()).extracting(main -> main.link().id()).containsExactly("old");
        assertThat(plan.network().cost()).isZero();
    }

    @Test
    void anExistingMainWhosePumpingCostsMoreThanANewOneIsLeftUnused() {
        source("Lake", 100, 300.0);
        town("Town", 30, null);
        link("new", "Lake", "Town", 1000, -40);
        existing("old", 12_000, -40, new ExistingPipe(150, 400, 1));

        assertThat(plan().network().mains())
                .extracting(main -> main.link().id())
                .containsExactly("new");
    }

    @Test
    void aDoubledMainPaysItsCrossingsWhichTheBoundLeavesOut() {
        source("Lake", 200, 300.0);
        town("Town", 100, null);
        existing("old", 5000, -40, new ExistingPipe(200, 100, 0.1));
        SupplyPlan plan = plan();

        assertThat(plan.network().breakdown().crossings()).isEqualTo(70_000);
        assertThat(plan.network().breakdown().pipe()).isPositive();
        assertThat(plan.proof().lowerBound()).isLessThanOrEqualTo(plan.network().cost() - 70_000);
    }

    /** The search takes the deep valley for the cheaper way, since it knows no pressure class. */
    @Test
    void aSaferStepThatIsCheaperOnceBuiltBecomesThePlan() {
        twoSources(-300);
        SupplyPlan alone = plan();
        SupplyPlan plan = plan(false, true);

        assertThat(alone.network().mains()).extracting(main -> main.link().id()).containsExactly("valley");
        assertThat(alone.baseline().cost()).isLessThan(alone.network().cost());
        assertThat(codes(alone)).contains("baseline.cheaperOnceBuilt");
        assertThat(plan.network().mains()).extracting(main -> main.link().id()).containsExactly("plain");
        assertThat(plan.tradeOff()).extracting(SupplyPlan.Step::minAlpha).containsExactly(0.1);
        assertThat(plan.tradeOff().get(0).proof()).isEqualTo(plan.proof());
        assertThat(main(plan, "plain").laid())
                .isSameAs(plan.baseline().mains().get(0).laid());
    }

    @Test
    void thePlansOwnFailureFailsTheJob() {
        twoSources(-900);
        book = List.of(WEAK);

        assertThatThrownBy(this::plan).isInstanceOf(NoPlanException.class).hasMessageContaining("valley");
    }

    @Test
    void aStepOrABaselineThatCannotBeBuiltIsLeftOut() {
        source("Near", 20, 300.0);
        source("Far", 100, 300.0);
        town("Town", 10, null);
        link("near", "Near", "Town", 1000, -40);
        links.add(new Link("far", "Far", "Town", false, valley(-900), Double.POSITIVE_INFINITY, null, null, true));
        book = List.of(WEAK);
        SupplyPlan plan = plan(false, true);

        assertThat(plan.baseline()).isNull();
        assertThat(plan.tradeOff()).extracting(SupplyPlan.Step::minAlpha).containsExactly(0.5);
        assertThat(plan.tradeOffIsWhole()).isFalse();
        assertThat(codes(plan)).contains("baseline.notBuilt", "network.stepNotBuilt");
    }

    private void twoSources(double valleyM) {
        source("Near", 20, 300.0);
        source("Far", 100, 300.0);
        town("Town", 10, null);
        links.add(new Link(
                "valley", "Near", "Town", false, valley(valleyM), Double.POSITIVE_INFINITY, null, null, false));
        links.add(new Link(
                "plain",
                "Far",
                "Town",
                false,
                Course.of(Profile.straight(2100, -40), List.of()),
                Double.POSITIVE_INFINITY,
                null,
                null,
                true));
    }

    private static Course valley(double bottomM) {
        return Course.of(
                new Profile(List.of(
                        new Profile.Point(0, 0, null),
                        new Profile.Point(1000, bottomM, null),
                        new Profile.Point(2000, -40, null))),
                List.of());
    }

    private void source(String id, double yieldLps, Double elevationM) {
        sources.add(new Source(id, yieldLps, 0));
        places.add(new Place(id, elevationM, 0, false));
    }

    private void town(String id, double flowLps, Double elevationM) {
        towns.add(new Town(id, flowLps));
        places.add(new Place(id, elevationM, 0, false));
    }

    private void link(String id, String from, String to, double lengthM, double riseM) {
        links.add(new Link(
                id,
                from,
                to,
                false,
                Course.of(Profile.straight(lengthM, riseM), List.of()),
                Double.POSITIVE_INFINITY,
                null,
                null,
                false));
    }

    private void existing(String id, double lengthM, double riseM, ExistingPipe pipe) {
        Course course = new Course(Profile.straight(lengthM, riseM), List.of(), lengthM, 70_000, null);
        links.add(new Link(
                id,
                "Lake",
                "Town",
                false,
                course,
                Double.POSITIVE_INFINITY,
                null,
                null,
                false,
                Link.Choice.OPTIONAL,
                pipe));
    }

    private SupplyPlan plan() {
        return plan(false, false);
    }

    private SupplyPlan plan(boolean splitFlows, boolean tradeOff) {
        BuildablePricing pricing = new BuildablePricing(
                new PriceBook(book, List.of()),
                Prices.DEFAULTS,
                WorksPrices.DEFAULTS,
                new Hydraulics(0.125, 1e-6, 130, 5.86, deliveryPressureM, 0.7, 20, 3, 1, 0.96, 175, 1000),
                PressureRules.DEFAULTS,
                1.2);
        SupplyProblem problem = new SupplyProblem(towns, sources, links, pricing.forSearch(), 1, splitFlows, tradeOff);
        return new BuildablePlanner(problem, pricing, places)
                .plan(null, Effort.of(Duration.ofSeconds(6)), Progress.NONE);
    }

    private static Main main(SupplyPlan plan, String id) {
        return plan.network().mains().stream()
                .filter(main -> main.link().id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static Connection.Inlet inlet(SupplyPlan plan, String id) {
        return main(plan, id).laid().connection().orElseThrow().inlet();
    }

    /** By its design, before any works at its start. */
    private static double startLevelM(Main main) {
        return main.levels().startGroundM()
                + main.laid().connection().orElseThrow().runningLevelM();
    }

    private static double arrivalM(Main main) {
        return main.levels().startGroundM() + main.laid().gradeLine().riseM(main.lengthM());
    }

    private static List<String> codes(SupplyPlan plan) {
        return plan.notices().all().stream().map(Message::code).toList();
    }
}
