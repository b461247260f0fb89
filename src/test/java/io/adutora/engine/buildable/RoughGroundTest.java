package io.adutora.engine.buildable;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Trees too large to search exhaustively: no bound may be above any design that keeps the rules, however it was found. */
class RoughGroundTest {
    private static final int SEEDS = Integer.getInteger("seeds", 6);

    /** The later passes take far longer than the first, so they get one seed in this many. */
    private static final int SEEDS_PER_FINE = 6;

    private static final int MOVES = 300;

    @Test
    void noValidDesignCostsLessThanAnyBound() {
        long built = IntStream.range(0, SEEDS)
                .filter(seed -> attack(seed, seed % SEEDS_PER_FINE == 2 ? Tree.AMPLE_TIME : Tree.NO_TIME, MOVES)
                        .isPresent())
                .count();

        assertThat(built).isGreaterThan(SEEDS / 2);
    }

    /** Gives the cost of the cheapest design found. Empty if the tree cannot be built. */
    static Optional<Double> attack(int seed, Duration timeLimit, int moves) {
        Tree tree = RandomTrees.rough(seed);
        Random random = new Random(seed);
        String which = "seed " + seed;
        List<TreeDesign> ofSameProblem = Stream.of(
                        checked(tree, timeLimit, which),
                        checked(withMorePoints(tree, random), Tree.NO_TIME, which + ", more points"))
                .flatMap(Optional::stream)
                .toList();
        List<TreeDesign> all = new ArrayList<>(ofSameProblem);
        checked(stricter(tree), Tree.NO_TIME, which + ", stricter").ifPresent(all::add);
        checked(withSmallerBook(tree, random), Tree.NO_TIME, which + ", smaller book")
                .ifPresent(all::add);
        if (all.isEmpty()) {
            return Optional.empty();
        }
        assertThat(ofSameProblem).as(which + ": runs that found a design").hasSize(2);

        all.sort(Comparator.comparingDouble(design -> design.proof().objective()));
        LocalSearch search = new LocalSearch(tree, random);
        double least = Double.POSITIVE_INFINITY;
        // The dearest is the least like the others, so it may lead somewhere else.
        for (TreeDesign start : List.of(all.get(0), all.get(all.size() - 1))) {
            Map<String, MainPlan> improved = search.improve(MainPlan.of(tree, start), moves);
            Checker.Report report = Checker.check(tree, improved);
            assertThat(report.breachesOfModel()).as(which + ", improved").isEmpty();
            least = Math.min(least, report.cost());
        }
        for (TreeDesign design : ofSameProblem) {
            assertThat(design.proof().lowerBound()).as(which + ", bound").isLessThanOrEqualTo(Checker.withNoise(least));
        }
        return Optional.of(least);
    }

    private static Optional<TreeDesign> checked(Tree tree, Duration timeLimit, String which) {
        try {
            TreeDesign design = tree.design(timeLimit);
            assertThat(Checker.check(tree, design).breaches()).as(which).isEmpty();
            return Optional.of(design);
        } catch (NoPlanException refusal) {
            return Optional.empty();
        }
    }

    /** The same ground, with one more point somewhere on each slope. */
    private static Tree withMorePoints(Tree tree, Random random) {
        List<TreeMain> mains = new ArrayList<>();
        for (TreeMain main : tree.mains()) {
            RightOfWay way = main.way();
            List<Profile.Point> old = way.profile().points();
            List<Profile.Point> points = new ArrayList<>(old.subList(0, 1));
            List<Double> factors = new ArrayList<>();
            for (int i = 1; i < old.size(); i++) {
                double factor = way.profile().costFactor(i - 1);
                points.addAll(List.of(old.get(i - 1).towards(old.get(i), random.nextDouble()), old.get(i)));
                factors.addAll(List.of(factor, factor));
            }
            Profile profile = new Profile(points).withCostFactors(factors);
            mains.add(new TreeMain(
                    main.id(),
                    new RightOfWay(profile, way.surveyed(), way.pricedLengthM(), way.crossingCost()),
                    main.startGroundM(),
                    main.flowM3s(),
                    main.existing(),
                    main.feed(),
                    main.deliveryLevelM()));
        }
        return new Tree(mains, tree.pricing());
    }

    /** The least pressure stays, since it also sets the level of a tank. */
    private static Tree stricter(Tree tree) {
        PressureRules rules = tree.pricing().rules();
        Hydraulics hydraulics = tree.pricing().hydraulics();
        return tree.with(new PressureRules(rules.minPressureM(), 1.02 * rules.surgeFactor(), rules.minReachM() + 40))
                .with(hydraulics.withMaxPumpHeadM(Math.min(300, 0.95 * hydraulics.maxPumpHeadM())));
    }

    private static Tree withSmallerBook(Tree tree, Random random) {
        List<PressurePipe> pipes = new ArrayList<>(tree.pricing().book().pressurePipes());
        pipes.remove(random.nextInt(pipes.size()));
        return tree.with(pipes);
    }
}
