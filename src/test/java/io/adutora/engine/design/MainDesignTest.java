package io.adutora.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.adutora.engine.design.internal.MainDesigner;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Design;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.MainCosts;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.RouteCosts;
import io.adutora.engine.terrain.LonLat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainDesignTest {
    private static final MainPricing PRICING = new MainPricing(Prices.DEFAULTS, Hydraulics.DEFAULTS, Sizing.CATALOG);

    /** Up 100 m in 1 km, then down 400 m in 4 km. */
    private static final Profile HILL = new Profile(List.of(
            new Profile.Point(0, 0, null), new Profile.Point(1000, 100, null), new Profile.Point(5000, -300, null)));

    private static Reach reach(double fromM, double toM, double frictionMPerM, double velocityMps) {
        return new Reach.Pressure(
                fromM, toM, new PipeOption(200, 1, 1, velocityMps, frictionMPerM), frictionMPerM, toM - fromM);
    }

    private static MainDesign design(List<Reach> reaches, List<Station> stations, List<BreakPressureTank> tanks) {
        return new MainDesign(
                RightOfWay.along(HILL, false), Hydraulics.DEFAULTS, reaches, stations, tanks, CostBreakdown.NONE);
    }

    /** One station at the start, a narrower pipe past the summit, and a tank half way down. */
    private static MainDesign twoReachesAndATank() {
        return design(
                List.of(reach(0, 1000, 0.005, 1), reach(1000, 5000, 0.02, 2)),
                List.of(new Station(HILL.at(0), 110, 115, 50, 0)),
                List.of(new BreakPressureTank(HILL.at(3000), -95, 0)));
    }

    @ParameterizedTest
    @CsvSource({"0, 110", "1000, 105", "2999, 65.02", "3000, -95", "5000, -135"})
    void theGradeLineFallsByEachReachAndStartsAgainAtATank(double distanceM, double levelM) {
        assertThat(twoReachesAndATank().gradeLine().riseM(distanceM)).isCloseTo(levelM, within(1e-9));
    }

    @Test
    void aTankRelievesThePipeBelowItAtRest() {
        Detail detail = twoReachesAndATank().detail();
        // From the summit down to the tank's ground, and from the tank's water down to the end.
        assertThat(detail.pressureClasses().stream().filter(each -> each.toM() > 2990 && each.fromM() < 2990))
                .extracting(Detail.Reach::staticM)
                .containsExactly(200.0);
        assertThat(detail.hardestReach().orElseThrow().staticM()).isCloseTo(205, within(1e-9));
        assertThat(detail.surgeM()).isCloseTo(1000 * 2 / 9.81, within(1e-9));
    }

    @Test
    void aStationAtATankDrawsFromIt() {
        MainDesign design = design(
                List.of(reach(0, 5000, 0, 1)),
                List.of(new Station(HILL.at(3000), 20, 25, 9, 0)),
                List.of(new BreakPressureTank(HILL.at(3000), -95, 0)));
        assertThat(design.gradeLine().riseM(3000)).isEqualTo(-75);
    }

    @Test
    void aGapBetweenReachesIsRefused() {
        assertThatThrownBy(() -> design(List.of(reach(0, 1000, 0, 1), reach(1200, 5000, 0, 1)), List.of(), List.of()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aPricedMainJustClearsItsSummit() {
        PipeOption pipe = PRICING.options(0.05).get(0);
        MainDesign design = MainDesigner.pressureMain(new RightOfWay(HILL, false, 6000, 700), PRICING, 0.05, pipe);
        assertThat(design.gradeLine().riseM(1000)).isCloseTo(100, within(1e-9));
        assertThat(design.pumping().headM()).isCloseTo(100 + 1000 * pipe.frictionMPerM() + 5.86, within(1e-9));
        assertThat(design.costs().pipe()).isEqualTo(6000 * pipe.pricePerM());
        assertThat(design.costs().crossings()).isEqualTo(700);
        assertThat(design.detail()).isSameAs(design.detail());
    }

    @Test
    @SuppressWarnings("deprecation")
    void theReleasedRecordsGiveBackWhatTheyWereGiven() {
        PipeOption pipe = PRICING.options(0.05).get(0);
        double needM = HILL.needM(pipe.frictionMPerM(), 0);
        Pumping pumping = PRICING.pumping(0.05, needM);
        MainCosts costs = new MainCosts(1, pumping.stationCost(), pumping.energyCost(), 4);
        Design old = new Design(pipe, needM, pumping, null, costs);
        Link link = new Link("a-b", "a", "b", false, Course.of(HILL, List.of()), 99, null, null, false);
        Main main = new Main(link, 50, old, costs, Map.of("a", 1.0));
        assertThat(main.design()).isEqualTo(old);
        assertThat(main.costs()).isEqualTo(costs);
        assertThat(main.detail(Hydraulics.DEFAULTS)).contains(main.laid().detail());

        LonLat anywhere = new LonLat(0, 0);
        List<Route.ProfilePoint> profile = HILL.points().stream()
                .map(point -> new Route.ProfilePoint(point.distanceM(), 500 + point.riseM(), 0, anywhere))
                .toList();
        RouteCosts routeCosts = new RouteCosts(1, 2, 3, 4);
        Supplier<Route> route = () ->
                new Route(List.of(), profile, 5000, pumping.headM(), pipe.frictionMPerM(), pipe, null, routeCosts);
        assertThat(route.get())
                .isEqualTo(route.get())
                .extracting(Route::lengthM, Route::pumpHeadM, Route::frictionMPerM, Route::pipe, Route::costs)
                .containsExactly(5000.0, pumping.headM(), pipe.frictionMPerM(), pipe, routeCosts);
        assertThat(route.get().detail(Hydraulics.DEFAULTS).hardestReach())
                .isEqualTo(main.laid().detail().hardestReach());
    }
}
