package io.adutora.engine.buildable;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.buildable.Formulas.Laying;
import io.adutora.engine.buildable.Site.Works;
import io.adutora.engine.design.Profile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The designer against exhaustive search: its bound ≤ the best design ≤ its design. */
class TinyTreesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 100);

    /** The later passes take far longer than the first, so they get one seed in this many. */
    private static final int SEEDS_PER_FINE = 20;

    private static final double MOST_COMBINATIONS = 3e5;

    @Test
    void afterTheFirstPass() {
        assertMostlyNearBest(SEEDS, Tree.NO_TIME);
    }

    @Test
    void withAmpleTime() {
        assertMostlyNearBest(SEEDS / SEEDS_PER_FINE, Tree.AMPLE_TIME);
    }

    @ParameterizedTest
    @CsvSource({
        "130, the price of a station is convex",
        "809, the price of a station is linear",
        "467, a tank beats a cheap station and a narrower pipe is dearer",
        "2051, the same in a chain of mains",
        "1525, a main must pump for a cliff on the next",
        "1025, a main must pump for the delivery of the next",
        "238, a point is repeated within a cliff"
    })
    void inARareCase(int seed, String what) {
        assertThat(excessOverBest(seed, Tree.NO_TIME)).as(what).isPresent();
    }

    @ParameterizedTest
    @ValueSource(ints = {99, 169, 188, 540})
    void aMainLiftsAllThatTheNextNeedsAndNotAHairLess(int seed) {
        assertThat(excessOverBest(seed, Tree.NO_TIME).orElseThrow()).isLessThan(0.01);
    }

    /** In these a station lifts far less than the pipe bears, so that many could stand in a row at a main's end. */
    @ParameterizedTest
    @ValueSource(ints = {10070, 10133, 10375})
    void stationsInARowEarnNothingInTheBound(int seed) {
        assertThat(RandomTrees.tiny(seed).design(Tree.AMPLE_TIME).proof().gapPercent())
                .isLessThan(0.5);
    }

    private static void assertMostlyNearBest(int seeds, Duration timeLimit) {
        List<Double> excesses = IntStream.range(0, seeds)
                .mapToObj(seed -> excessOverBest(seed, timeLimit))
                .flatMap(Optional::stream)
                .toList();

        assertThat(excesses)
                .as("those that can be built")
                .hasSizeGreaterThan(seeds * 2 / 3)
                .filteredOn(excess -> excess <= 0.005)
                .as("those within half a percent of the best")
                .hasSizeGreaterThanOrEqualTo(excesses.size() * 3 / 4);
    }

    /** As a share of the best. Empty if the tree cannot be built. */
    static Optional<Double> excessOverBest(int seed, Duration timeLimit) {
        Tree tree = RandomTrees.tiny(seed);
        String which = "seed " + seed;
        TreeDesign ours;
        try {
            ours = tree.design(timeLimit);
        } catch (NoPlanException refusal) {
            assertThat(ExhaustiveSearch.cheapest(tree, sitesApart(tree), Double.POSITIVE_INFINITY))
                    .as("%s, refused with %s", which, refusal.explanation().code())
                    .isEmpty();
            return Optional.empty();
        }
        assertThat(Checker.check(tree, ours).breaches()).as(which).isEmpty();
        double cost = ours.proof().objective();

        Optional<Map<String, MainPlan>> found =
                ExhaustiveSearch.cheapest(tree, sitesAround(tree, ours, new Random(seed)), Checker.withNoise(cost));

        assertThat(found).as("%s: ours or a better design", which).isPresent();
        Checker.Report best = Checker.check(tree, found.orElseThrow());
        assertThat(best.breachesOfModel()).as("%s, best", which).isEmpty();
        assertThat(ours.proof().lowerBound())
                .as("%s, bound", which)
                .isLessThanOrEqualTo(Checker.withNoise(best.cost()));
        return Optional.of(cost == 0 ? 0 : cost / best.cost() - 1);
    }

    /**
     * As many free sites as can be afforded: the start of each main, the designer's own, and then others on and off the
     * profile's points. The rest of the designer's keep its choice, so its design is always among those tried.
     */
    static Map<String, NavigableMap<Double, Site>> sitesAround(Tree tree, TreeDesign design, Random random) {
        Map<String, MainPlan> plans = MainPlan.of(tree, design);
        Map<String, NavigableMap<Double, Site>> sites = Site.of(tree, plans);
        Formulas formulas = new Formulas(tree.pricing());
        List<Runnable> others = new ArrayList<>();
        for (TreeMain main : tree.mains()) {
            MainPlan plan = Objects.requireNonNull(plans.get(main.id()));
            List<Laying> layings = formulas.layings(main);
            Profile profile = main.way().profile();
            plan.reaches().keySet().forEach(atM -> free(sites, main, atM, site -> site.with(layings)));
            plan.sites().forEach(atM -> free(sites, main, atM, Site::withAnyWorks));
            List<Double> distancesM = new ArrayList<>();
            profile.points().forEach(point -> distancesM.add(point.distanceM()));
            random.doubles(4).forEach(share -> distancesM.add(share * profile.lengthM()));
            for (double atM : distancesM) {
                others.add(() -> free(sites, main, atM, Site::withAnyWorks));
                if (atM < profile.lengthM() - tree.pricing().rules().minReachM()) {
                    others.add(() -> free(sites, main, atM, site -> site.with(layings)));
                }
            }
        }
        Collections.shuffle(others, random);
        others.forEach(Runnable::run);
        return sites;
    }

    private static void free(
            Map<String, NavigableMap<Double, Site>> sites, TreeMain main, double atM, UnaryOperator<Site> freeing) {
        NavigableMap<Double, Site> own = Objects.requireNonNull(sites.get(main.id()));
        Site site = own.getOrDefault(atM, Site.NOTHING);
        Site freed = freeing.apply(site);
        if (Site.combinations(sites) / site.choices() * freed.choices() <= MOST_COMBINATIONS) {
            own.put(atM, freed);
        }
    }

    /** Sites that the designer could use: the points of each profile, where they are far enough apart and off cliffs. */
    static Map<String, NavigableMap<Double, Site>> sitesApart(Tree tree) {
        Formulas formulas = new Formulas(tree.pricing());
        Map<String, NavigableMap<Double, Site>> sites = new HashMap<>();
        for (TreeMain main : tree.mains()) {
            NavigableMap<Double, Site> ends =
                    new TreeMap<>(Map.of(main.way().profile().lengthM(), Site.NOTHING));
            // A new tank at a town is the one tank of that point.
            List<Works> works =
                    Formulas.hasNewTownTank(main) ? List.of(Works.NONE, Works.STATION) : List.of(Works.values());
            ends.put(0.0, new Site(works, formulas.layings(main), 0));
            sites.put(main.id(), ends);
        }
        for (TreeMain main : tree.mains()) {
            Ground ground = new Ground(main);
            double lastM = 0;
            for (Profile.Point point : main.way().profile().points()) {
                if (point.distanceM() - lastM >= Checker.SITES_APART_M && !ground.isWithinCliff(point.distanceM())) {
                    lastM = point.distanceM();
                    free(sites, main, lastM, Site::withAnyWorks);
                }
            }
        }
        return sites;
    }
}
