package io.adutora.engine.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.design.Profile;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.supply.Source;
import io.adutora.engine.supply.SupplyPlan;
import io.adutora.engine.supply.SupplyPlanner;
import io.adutora.engine.supply.SupplyProblem;
import io.adutora.engine.wastewater.Plant;
import io.adutora.engine.wastewater.WastewaterDefaults;
import io.adutora.engine.wastewater.WastewaterPlan;
import io.adutora.engine.wastewater.WastewaterPlanner;
import io.adutora.engine.wastewater.WastewaterProblem;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Both planners against every choice of one link a town, each priced at its own flow with no table. */
class RandomRegionTest {
    private static final Effort AMPLE = Effort.of(Duration.ofSeconds(Integer.getInteger("ample", 60)));
    private static final int TOWNS = 5;

    private final List<Town> towns = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    private record Tried(double cost, Map<String, Double> hubFlowsLps) {}

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 24));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void wastewaterEqualsBruteForceWithConcaveAndConvexPlants(int seed) {
        Random random = draw(seed, Purpose.WASTEWATER);
        List<Plant> plants = Stream.of("uasb", "uasb-pond", "uasb-flotation")
                .map(WastewaterDefaults.TECHNOLOGIES::get)
                .map(curve -> new Plant(
                        "hub" + curve.exponent(),
                        curve,
                        20 * random.nextInt(2),
                        curve.exponent() > 1.5 ? 1e9 : 60 + random.nextInt(200),
                        random.nextInt(6) == 0,
                        null))
                .toList();
        link(plants.stream().map(Plant::id).toList(), Purpose.WASTEWATER, random);
        MainPricing pricing = new MainPricing(WastewaterDefaults.PRICES, WastewaterDefaults.HYDRAULICS, Sizing.CATALOG);
        double least = everyLayout(Purpose.WASTEWATER, pricing, SewerRules.DEFAULTS).stream()
                .mapToDouble(tried -> tried.cost()
                        + plants.stream()
                                .mapToDouble(plant -> {
                                    double lps = tried.hubFlowsLps().getOrDefault(plant.id(), 0.0);
                                    boolean allowed = lps == 0
                                            ? !plant.required()
                                            : lps >= plant.minLps() && lps <= plant.maxLps();
                                    return allowed ? plant.costByM3s().at(lps / 1000) : Double.POSITIVE_INFINITY;
                                })
                                .sum())
                .min()
                .orElseThrow();

        WastewaterPlan plan = WastewaterPlanner.plan(
                new WastewaterProblem(towns, plants, links, pricing, SewerRules.DEFAULTS, false), AMPLE, Progress.NONE);

        assertThat(plan.proof().isOptimal()).isTrue();
        assertThat(plan.network().cost()).isCloseTo(least, withinPercentage(1e-7));
        assertThat(plan.proof().lowerBound()).isLessThanOrEqualTo(least * (1 + 1e-12));
        if (seed % 6 == 0) {
            WastewaterPlan divided = WastewaterPlanner.plan(
                    new WastewaterProblem(towns, plants, links, pricing, SewerRules.DEFAULTS, true),
                    AMPLE,
                    Progress.NONE);
            assertThat(divided.network().cost())
                    .isLessThanOrEqualTo(least * (1 + 1e-12))
                    .isCloseTo(divided.proof().objective(), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theTradeOffHasEveryStepThatBruteForceFinds(int seed) {
        Random random = draw(seed, Purpose.SUPPLY);
        List<Source> sources = List.of(
                new Source("big", 500, 1e6 * random.nextInt(3)), new Source("small", 60 + random.nextInt(200), 0));
        link(List.of("big", "small"), Purpose.SUPPLY, random);
        MainPricing pricing =
                new MainPricing(Prices.DEFAULTS, Hydraulics.DEFAULTS, seed % 3 == 0 ? Sizing.BRESSE : Sizing.CATALOG);
        NavigableMap<Double, Double> costByAlpha = new TreeMap<>();
        for (Tried tried : everyLayout(Purpose.SUPPLY, pricing, null)) {
            double alpha = sources.stream()
                    .mapToDouble(source -> tried.hubFlowsLps().getOrDefault(source.id(), 0.0) / source.yieldLps())
                    .max()
                    .orElseThrow();
            costByAlpha.merge(
                    alpha,
                    tried.cost()
                            + (tried.hubFlowsLps().containsKey("big")
                                    ? sources.get(0).quote()
                                    : 0),
                    Math::min);
        }
        List<Map.Entry<Double, Double>> steps = new ArrayList<>();
        costByAlpha.headMap(1.0, true).entrySet().forEach(step -> {
            if (steps.isEmpty() || step.getValue() < steps.get(0).getValue()) {
                steps.add(0, step);
            }
        });

        SupplyPlan plan = SupplyPlanner.plan(
                new SupplyProblem(towns, sources, links, pricing, 1, false, true), AMPLE, Progress.NONE);

        assertThat(plan.tradeOffIsWhole()).isTrue();
        assertThat(plan.tradeOff()).zipSatisfy(steps, (step, wanted) -> {
            assertThat(step.minAlpha()).isCloseTo(wanted.getKey(), within(1e-9));
            assertThat(step.network().cost()).isCloseTo(wanted.getValue(), withinPercentage(1e-7));
            assertThat(step.proof().isOptimal()).isTrue();
        });
        assertThat(plan.network().cost())
                .isEqualTo(plan.tradeOff().get(0).network().cost());
    }

    private Random draw(int seed, Purpose purpose) {
        Random random = new Random(31L * seed + purpose.name().length());
        IntStream.range(0, TOWNS).forEach(i -> towns.add(new Town("t" + i, 20 + random.nextInt(60))));
        // On odd seeds, unlinked junctions take the problem past the dynamic programme and onto the tables.
        IntStream.range(0, 20 * (seed % 2)).forEach(i -> towns.add(new Town("idle" + i, 0)));
        return random;
    }

    private void link(List<String> hubs, Purpose purpose, Random random) {
        List<String> places = Stream.concat(towns.stream().limit(TOWNS).map(Town::id), hubs.stream())
                .toList();
        double[] heightsM = random.doubles(places.size(), 0, 120).toArray();
        for (int town = 0; town < TOWNS; town++) {
            for (int other = town + 1; other < places.size(); other++) {
                if (other >= TOWNS || random.nextBoolean()) {
                    int from = purpose == Purpose.SUPPLY ? other : town;
                    int to = town + other - from;
                    Course course = Course.of(
                            Profile.straight(
                                    2000 + random.nextInt(other < TOWNS ? 8000 : 25_000),
                                    heightsM[to] - heightsM[from]),
                            List.of());
                    links.add(new Link(
                            "l" + links.size(),
                            places.get(from),
                            places.get(to),
                            other < TOWNS,
                            course,
                            Double.POSITIVE_INFINITY,
                            null,
                            null,
                            false));
                }
            }
        }
    }

    private List<Tried> everyLayout(Purpose purpose, MainPricing pricing, SewerRules sewers) {
        PipeChoices choices = new PipeChoices(pricing);
        Map<Link, CourseCost> ways = new HashMap<>();
        links.stream()
                .flatMap(link -> link.twoWay() ? Stream.of(link, link.reversed()) : Stream.of(link))
                .forEach(link -> ways.put(link, new CourseCost(pricing, choices, sewers, link.course())));
        List<Tried> all = new ArrayList<>();
        choose(purpose, ways, new HashMap<>(), all);
        return all;
    }

    private void choose(Purpose purpose, Map<Link, CourseCost> ways, Map<String, Link> chosen, List<Tried> all) {
        if (chosen.size() < TOWNS) {
            String town = towns.get(chosen.size()).id();
            ways.keySet().stream()
                    .filter(link -> purpose.outer(link).equals(town))
                    .forEach(link -> {
                        chosen.put(town, link);
                        choose(purpose, ways, chosen, all);
                        chosen.remove(town);
                    });
            return;
        }
        Map<Link, Double> flowsLps = new HashMap<>();
        Map<String, Double> hubFlowsLps = new HashMap<>();
        for (Town town : towns.subList(0, TOWNS)) {
            String at = town.id();
            for (int hops = 0; chosen.containsKey(at); hops++) {
                if (hops > TOWNS) {
                    return;
                }
                flowsLps.merge(chosen.get(at), town.flowLps(), Double::sum);
                at = purpose.inner(chosen.get(at));
            }
            hubFlowsLps.merge(at, town.flowLps(), Double::sum);
        }
        all.add(new Tried(
                flowsLps.entrySet().stream()
                        .mapToDouble(flow -> ways.get(flow.getKey()).at(flow.getValue()))
                        .sum(),
                hubFlowsLps));
    }
}
