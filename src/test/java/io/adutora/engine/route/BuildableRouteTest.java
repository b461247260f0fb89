package io.adutora.engine.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.design.Reach;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BuildableRouteTest {
    private static final CostModel MODEL = CostModel.buildable(BuildablePricing.DEFAULTS, 0.1);

    /** Falls 3 m in every cell of 100 m. */
    private static final Land SLOPE = Land.paper(21, 5, (x, y) -> 201 - 3 * x);

    private static List<String> codes(RoutePlan plan) {
        return plan.notices().all().stream().map(Message::code).toList();
    }

    private static Route.ProfilePoint last(Route route) {
        return route.profile().get(route.profile().size() - 1);
    }

    @Test
    void aSourceStandsAtTheLeastPressureAndTheProofIsTheDesigns() {
        RoutePlan plan = Land.plan(SLOPE.problem(MODEL, 1, 2, 19, 2));
        Route route = plan.route();

        assertThat(route.startLevelM()).isCloseTo(203, within(1e-6));
        assertThat(route.profile().get(0).gradeLineM()).isCloseTo(203, within(1e-6));
        assertThat(route.pumpHeadM()).isZero();
        assertThat(route.design().reaches()).allMatch(Reach.Rated.class::isInstance);
        assertThat(plan.proof().objective()).isCloseTo(route.design().costs().total(), withinPercentage(1e-9));
        assertThat(codes(plan)).containsOnlyOnce("route.provenForDesign").doesNotContain("main.notBuildable");
    }

    @Test
    void givenLevelsAndTheDeliveryPressureAreMet() {
        BuildablePricing usual = BuildablePricing.DEFAULTS;
        Hydraulics atPressure = new Hydraulics(0.125, 1e-6, 130, 5.86, 15, 0.7, 20, 3, 4, 0.96, 175, 1000);
        CostModel model = CostModel.buildable(
                new BuildablePricing(usual.book(), usual.prices(), usual.works(), atPressure, usual.rules(), 1.2), 0.1);

        Route route = Land.plan(SLOPE.problem(model, 19, 2, 1, 2).levelsM(170.0, 210.0))
                .route();

        assertThat(route.startLevelM()).isCloseTo(170, within(1e-6));
        assertThat(route.profile().get(0).gradeLineM()).isCloseTo(170, within(1e-6));
        assertThat(route.endLevelM()).isCloseTo(210, within(1e-6));
        assertThat(last(route).gradeLineM()).isBetween(225 - 1e-6, 226.0);
    }

    @Test
    void theProfileRisesAtEveryStationAndFallsAtEveryTank() {
        Land mountain = Land.paper(41, 3, (x, y) -> x < 15 ? 500 + 25 * x : 875 - 30 * (x - 15));
        Route route = Land.plan(mountain.problem(MODEL, 0, 1, 40, 1)).route();
        List<Double> jumpsM = IntStream.range(1, route.profile().size())
                .filter(i -> route.profile().get(i).distanceM()
                        == route.profile().get(i - 1).distanceM())
                .mapToObj(i -> route.profile().get(i).gradeLineM()
                        - route.profile().get(i - 1).gradeLineM())
                .toList();

        assertThat(route.design().stations()).hasSizeGreaterThanOrEqualTo(3);
        assertThat(route.design().tanks()).hasSizeGreaterThanOrEqualTo(2);
        assertThat(jumpsM.stream().filter(metres -> metres > 1e-6))
                .hasSameSizeAs(route.design().stations());
        assertThat(jumpsM.stream().filter(metres -> metres < -1e-6))
                .hasSameSizeAs(route.design().tanks());
        assertThat(route.profile()).allMatch(point -> point.gradeLineM() >= point.groundM() + 5 - 1e-6);
    }

    @Test
    void everyAlternativeIsDesignedAndNoneIsCheaper() {
        Land ridge =
                Land.paper(21, 15, (x, y) -> 100 + 0.01 * x + (y > 1 ? Math.max(0, 40 - 10 * Math.abs(x - 10)) : 0));
        RoutePlan plan = Land.plan(ridge.problem(MODEL, 1, 12, 19, 12).alternatives(2));

        assertThat(plan.alternatives()).isNotEmpty().allSatisfy(other -> {
            assertThat(other.design().connection()).isPresent();
            assertThat(other.design().costs().total())
                    .isGreaterThanOrEqualTo(plan.route().design().costs().total());
        });
    }

    @Test
    void theRouteThatIsCheapestToBuildIsChosenWhateverTheSearchPreferred() {
        Route direct = Land.plan(SLOPE.problem(CostModel.lifeCycle(Land.PRICING, 0.1), 1, 2, 19, 2))
                .route();
        Route detour = Land.plan(SLOPE.problem(CostModel.lifeCycle(Land.PRICING, 0.1), 1, 2, 2, 0, 3, 4, 19, 2))
                .route();

        RouteDesigner.Choice choice = new RouteDesigner(BuildablePricing.DEFAULTS, 0.1)
                .cheapestOf(List.of(detour, direct), null, Effort.of(Duration.ofSeconds(10)), Progress.NONE);

        assertThat(choice.cheapest().route().line()).isEqualTo(direct.line());
        assertThat(choice.alternatives()).extracting(Route::line).containsExactly(detour.line());
        assertThat(choice.leftOut()).isZero();
    }

    @Test
    void aRouteThatCannotBeBuiltIsLeftOutOrFailsThePlanIfItIsTheOnlyOne() {
        Land cliff = Land.paper(12, 3, (x, y) -> x < 6 ? 100 : 3100);
        CostModel lifeCycle = CostModel.lifeCycle(Land.PRICING, 0.1);
        Route over = Land.plan(cliff.problem(lifeCycle, 1, 1, 10, 1)).route();
        Route level = Land.plan(cliff.problem(lifeCycle, 1, 1, 4, 1)).route();

        RouteDesigner.Choice choice = new RouteDesigner(BuildablePricing.DEFAULTS, 0.1)
                .cheapestOf(List.of(over, level), null, Effort.of(Duration.ofSeconds(10)), Progress.NONE);

        assertThat(choice.cheapest().route().line()).isEqualTo(level.line());
        assertThat(choice.alternatives()).isEmpty();
        assertThat(choice.leftOut()).isEqualTo(1);
        assertThatThrownBy(() -> Land.plan(cliff.problem(MODEL, 1, 1, 10, 1)))
                .isInstanceOf(NoPlanException.class)
                .hasMessageContaining("cannot be built");
    }

    @Test
    void itKeepsOffLevelWaterUnlessToldNotTo() {
        Land bay = Land.paper(16, 10, (x, y) -> x >= 4 && x < 12 && y < 6 ? 0 : 3 - 0.1 * x + 0.03 * y);

        assertThat(Land.plan(bay.problem(MODEL, 2, 2, 13, 2)).route().levelWaterM())
                .isZero();
        assertThat(Land.plan(bay.problem(MODEL, 2, 2, 13, 2).avoidLevelWater(false))
                        .route()
                        .levelWaterM())
                .isPositive();
    }

    @Test
    void aSearchWithNoProofClaimsNoGapForTheDesign() {
        Land land = Land.paper(20, 20, Land.hills(new Random(1), 5));
        RoutePlan plan = Land.plan(land.problem(MODEL, 3, 3, 16, 12).mapr(5));

        assertThat(codes(plan)).contains("route.chosenByMapr");
        assertThat(plan.warnings()).noneMatch(text -> text.contains("grid path"));
    }

    @Test
    void designingFollowsTheSearchOnTheProgressBar() {
        Map<String, Double> firstAt = new HashMap<>();
        RoutePlanner.plan(SLOPE.problem(MODEL, 1, 2, 19, 2), (fraction, stage) -> firstAt.putIfAbsent(stage, fraction));

        assertThat(firstAt.get("Designing pipes, stations and tanks"))
                .isGreaterThan(firstAt.get("Straightening"))
                .isLessThan(1);
    }
}
