package io.adutora.engine.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.design.Detail;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.OpenChannel;
import io.adutora.engine.layout.FlowCost;
import io.adutora.engine.wastewater.WastewaterDefaults;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseCostTest {
    private static final MainPricing SEWAGE =
            new MainPricing(WastewaterDefaults.PRICES, WastewaterDefaults.HYDRAULICS, Sizing.CATALOG);

    private static CourseCost cost(MainPricing pricing, SewerRules sewers, double... distancesAndRises) {
        return cost(pricing, sewers, profile(distancesAndRises));
    }

    private static CourseCost cost(MainPricing pricing, SewerRules sewers, Profile profile) {
        return new CourseCost(pricing, new PipeChoices(pricing), sewers, Course.of(profile, List.of()));
    }

    private static Profile profile(double... distancesAndRises) {
        List<Profile.Point> points = new ArrayList<>(List.of(new Profile.Point(0, 0, null)));
        for (int i = 0; i < distancesAndRises.length; i += 2) {
            points.add(new Profile.Point(distancesAndRises[i], distancesAndRises[i + 1], null));
        }
        return new Profile(points);
    }

    /** Every lower bound rests on this. */
    @Test
    void noFloorIsEverAboveTheCost() {
        Random random = new Random(1);
        for (int trial = 0; trial < 1500; trial++) {
            Hydraulics hydraulics = randomHydraulics(random);
            Prices prices = randomPrices(random);
            MainPricing pricing =
                    new MainPricing(prices, hydraulics, random.nextBoolean() ? Sizing.BRESSE : Sizing.CATALOG);
            Profile profile = randomProfile(random);
            assertFloorsHold(
                    cost(pricing, random.nextBoolean() ? SewerRules.DEFAULTS : null, profile),
                    random,
                    "trial " + trial + ", " + hydraulics);
        }
    }

    @Test
    void norIsThatOfAnExistingMain() {
        Random random = new Random(2);
        for (int trial = 0; trial < Integer.getInteger("seeds", 150); trial++) {
            Hydraulics hydraulics = randomHydraulics(random);
            List<PipePrice> catalog = List.of(
                    new PipePrice(50 + random.nextInt(100), 100), new PipePrice(200 + random.nextInt(400), 500));
            MainPricing pricing =
                    new MainPricing(randomPrices(random).withCatalog(catalog), hydraulics, Sizing.CATALOG);
            ExistingPipe existing =
                    new ExistingPipe(50 + random.nextInt(700), 100, new double[] {0, 0.125, 5}[random.nextInt(3)]);
            assertFloorsHold(
                    existingCost(pricing, existing, randomProfile(random), 1e5 * random.nextInt(2)),
                    random,
                    "trial " + trial + ", " + existing + ", " + hydraulics);
        }
    }

    @Test
    void anExistingMainIsFreeUntilItNeedsAPumpOrASecondLine() {
        MainPricing pricing = BuildablePricing.DEFAULTS.forSearch();
        ExistingPipe existing = new ExistingPipe(200, 100, 0.5);
        CourseCost falling = existingCost(pricing, existing, profile(10_000, -50), 70_000);
        CourseCost rising = existingCost(pricing, existing, profile(10_000, 50), 70_000);

        assertThat(falling.at(20)).isZero();
        double frictionM = 10_000 * pricing.hydraulics().darcyFrictionMPerM(0.01, 0.2, 0.5);
        assertThat(rising.at(10))
                .isCloseTo(pricing.pumping(0.01, 50 + frictionM).cost(), withinPercentage(1e-6));
        MainDesign doubled = falling.design(100);
        assertThat(doubled.costs().crossings()).isEqualTo(70_000);
        assertThat(doubled.costs().total()).isEqualTo(falling.at(100));
        assertThat(falling.at(100))
                .isLessThanOrEqualTo(cost(pricing, null, 10_000, -50).at(100) + 70_000);
    }

    @Test
    void anExistingMainAddsToTheGreatestFlow() {
        MainPricing pricing = new MainPricing(
                Prices.DEFAULTS.withCatalog(List.of(new PipePrice(200, 100))),
                Hydraulics.DEFAULTS.withMaxLines(1),
                Sizing.CATALOG);
        CourseCost twins = existingCost(
                pricing, new ExistingPipe(200, 100, Hydraulics.DEFAULTS.roughnessMm()), profile(1000, 0), 0);

        assertThat(twins.mostLps()).isCloseTo(2 * cost(pricing, null, 1000, 0).mostLps(), withinPercentage(1e-4));
        assertThat(twins.at(twins.mostLps())).isFinite();
        assertThat(twins.at(1.001 * twins.mostLps())).isInfinite();
    }

    private static CourseCost existingCost(
            MainPricing pricing, ExistingPipe existing, Profile profile, double crossingCost) {
        return new CourseCost(
                pricing,
                new PipeChoices(pricing, existing),
                null,
                new Course(profile, List.of(), profile.lengthM(), crossingCost, null));
    }

    private static Hydraulics randomHydraulics(Random random) {
        return new Hydraulics(
                new double[] {0, 0.125, 2, 10}[random.nextInt(4)],
                random.nextInt(5) == 0 ? 1e-4 : 1e-6,
                130,
                6 * random.nextInt(2),
                10 * random.nextInt(2),
                0.7,
                20,
                3,
                1 + random.nextInt(4),
                0.96,
                random.nextBoolean() ? Double.POSITIVE_INFINITY : 10 + random.nextInt(100),
                1000);
    }

    private static Prices randomPrices(Random random) {
        return new Prices(
                Prices.DEFAULTS.catalog(),
                new PowerLaw(3, 0.5 + 2.5 * random.nextDouble()),
                new PowerLaw(60_000, 2 * random.nextDouble()),
                0.37,
                21,
                0.08,
                0,
                22);
    }

    private static Profile randomProfile(Random random) {
        double lengthM = 500 + 40_000 * random.nextDouble();
        Profile ground = profile(
                lengthM * random.nextDouble(), 100 * random.nextGaussian(), lengthM, 150 * random.nextGaussian());
        return random.nextBoolean()
                ? ground
                : ground.withLevels(20 * random.nextGaussian(), ground.riseM() + 20 * random.nextGaussian());
    }

    private static void assertFloorsHold(CourseCost cost, Random random, String trial) {
        for (int range = 0; range < 10; range++) {
            double to = Math.min(cost.mostLps(), Math.pow(10, -3 + 6.5 * random.nextDouble()));
            double from = range == 0 ? 0 : to * (1 - Math.pow(10, -3 * random.nextDouble()) / 2);
            FlowCost.Line floor = cost.floor(from, to);
            for (double share : new double[] {1e-9, 0.1, 0.3, 0.5, 0.8, 1}) {
                double onLine = floor.atStart() + share * (floor.atEnd() - floor.atStart());
                double truth = cost.at(Math.min(to, from + share * (to - from)));
                if (!(onLine <= truth * (1 + 1e-10))) {
                    assertThat(onLine).as("%s, %s to %s L/s", trial, from, to).isLessThanOrEqualTo(truth);
                }
            }
        }
    }

    @Test
    void theSummitSetsThePumpWhenItStandsAboveTheEnd() {
        MainPricing pricing = new MainPricing(Prices.DEFAULTS, Hydraulics.DEFAULTS, Sizing.BRESSE);
        MainDesign design = cost(pricing, null, 4000, 90, 10_000, -3).design(100);
        assertThat(design.longestReach().pipe().diameterMm()).isCloseTo(303.58, within(0.01));
        assertThat(design.pumping().headM())
                .isCloseTo(90 + 4000 * design.longestReach().pipe().frictionMPerM() + 5.86, within(1e-9));
    }

    @Test
    void aReversedProfileKeepsItsSummitInPlace() {
        Profile back = new Profile(List.of(
                        new Profile.Point(0, 0, null),
                        new Profile.Point(300, 50, null),
                        new Profile.Point(1000, 20, null)))
                .reversed();
        assertThat(back.points())
                .extracting(Profile.Point::distanceM, Profile.Point::riseM)
                .containsExactly(tuple(0.0, 0.0), tuple(700.0, 30.0), tuple(1000.0, -20.0));
    }

    @Test
    void aSewerNeedsAFallAndNoDeepCutAndCostsItsPipeAlone() {
        // The straight line is 10 m down at the middle.
        MainDesign shallow =
                cost(SEWAGE, SewerRules.DEFAULTS, 1000, -4.1, 2000, -20).design(30);
        assertThat(shallow.longestReach().frictionMPerM()).isEqualTo(0.01);
        assertThat(((Reach.Sewer) shallow.longestReach()).depthRatio()).isBetween(0.5, 0.8);
        assertThat(shallow.costs().total()).isEqualTo(725.54129 * 2000);
        assertThat(cost(SEWAGE, SewerRules.DEFAULTS, 1000, -3.9, 2000, -20)
                        .design(30)
                        .isSewer())
                .isFalse();
        assertThat(cost(SEWAGE, SewerRules.DEFAULTS, 2000, 0)
                        .design(30)
                        .pumping()
                        .powerKw())
                .isPositive();
    }

    /** The straight line is 5, 10 and 15 m down at the three points between the ends. */
    @ParameterizedTest
    @CsvSource({"-5,-15.9,-15,true", "-5,-16.1,-15,false", "-2,-12.9,-15,true", "-2,-13.1,-15,false"})
    void aSewerNeedsItsCutsAndDipsTogetherWithinOneTrench(
            double firstM, double secondM, double thirdM, boolean isSewer) {
        Profile ground = profile(500, firstM, 1000, secondM, 1500, thirdM, 2000, -20);

        assertThat(cost(SEWAGE, SewerRules.DEFAULTS, ground).design(30).isSewer())
                .isEqualTo(isSewer);
        assertThat(Detail.ofSewer(ground).profile())
                .allMatch(level -> level.gradeLineM() <= level.ground().riseM() + 1e-9);
    }

    @Test
    void aSewerFallsFromOneGivenLevelToTheOther() {
        Profile flat = profile(1000, 0, 2000, 0);

        assertThat(cost(SEWAGE, SewerRules.DEFAULTS, flat.withLevels(-1, -5))
                        .design(30)
                        .longestReach()
                        .frictionMPerM())
                .isEqualTo(0.002);
        assertThat(cost(SEWAGE, SewerRules.DEFAULTS, flat.withLevels(-3, -7))
                        .design(30)
                        .isSewer())
                .isFalse();
        assertThat(flat.withLevels(-1, -5).reversed().liftM()).isEqualTo(4);
    }

    /** The wetted section by counting strips, and Colebrook's implicit equation by iteration. */
    @ParameterizedTest
    @CsvSource({"0.1,0.02", "0.2,0.005", "0.4,0.001", "0.7,0.0004", "0.7,0.08"})
    void theCapacityAtFourFifthsDepthEqualsAnIndependentCalculation(double diameterM, double slope) {
        int strips = 200_000;
        double radiusM = diameterM / 2;
        double stripM = 0.8 * diameterM / strips;
        DoubleUnaryOperator halfWidthM =
                depthM -> Math.sqrt(Math.max(0, radiusM * radiusM - Math.pow(radiusM - depthM, 2)));
        double areaM2 = 0;
        double perimeterM = 0;
        for (int i = 0; i < strips; i++) {
            areaM2 += 2 * halfWidthM.applyAsDouble((i + 0.5) * stripM) * stripM;
            perimeterM += 2
                    * Math.hypot(
                            stripM, halfWidthM.applyAsDouble((i + 1) * stripM) - halfWidthM.applyAsDouble(i * stripM));
        }
        double hydraulicDiameterM = 4 * areaM2 / perimeterM;
        double factor = 0.02;
        double velocityMps = 0;
        for (int i = 0; i < 50; i++) {
            velocityMps = Math.sqrt(2 * 9.81 * hydraulicDiameterM * slope / factor);
            double reynolds = velocityMps * hydraulicDiameterM / 1e-6;
            factor = Math.pow(
                    -2 * Math.log10(0.000125 / (3.7 * hydraulicDiameterM) + 2.51 / (reynolds * Math.sqrt(factor))), -2);
        }
        OpenChannel channel = new OpenChannel(Hydraulics.DEFAULTS, diameterM, slope);
        assertThat(channel.flowM3s(0.8)).isCloseTo(velocityMps * areaM2, withinPercentage(0.1));
        assertThat(channel.depthRatio(velocityMps * areaM2)).isCloseTo(0.8, within(0.002));
    }
}
