package io.adutora.engine.buildable;

import io.adutora.engine.buildable.Formulas.Laying;
import io.adutora.engine.design.Profile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;

/** Improves a design by random moves of its sites to any distance, however close together or steep. */
final class LocalSearch {
    private final Tree tree;
    private final Random random;
    private final Map<String, List<Laying>> layings = new HashMap<>();

    LocalSearch(Tree tree, Random random) {
        this.tree = tree;
        this.random = random;
        Formulas formulas = new Formulas(tree.pricing());
        tree.mains().forEach(main -> layings.put(main.id(), formulas.layings(main)));
    }

    Map<String, MainPlan> improve(Map<String, MainPlan> start, int moves) {
        Map<String, MainPlan> best = start;
        double cost = Checker.check(tree, best).cost();
        for (int move = 0; move < moves; move++) {
            Map<String, NavigableMap<Double, Site>> sites = Site.of(tree, best);
            do {
                TreeMain main = RandomTrees.oneOf(random, tree.mains());
                loosen(main, Objects.requireNonNull(sites.get(main.id())));
            } while (random.nextInt(5) < 2 && Site.combinations(sites) < 20);
            Optional<Map<String, MainPlan>> cheaper = ExhaustiveSearch.cheapest(tree, sites, cost * (1 - 1e-9));
            if (cheaper.isPresent()) {
                best = cheaper.get();
                cost = Checker.check(tree, best).cost();
            }
        }
        return best;
    }

    private void loosen(TreeMain main, NavigableMap<Double, Site> sites) {
        Profile profile = main.way().profile();
        double usedM = RandomTrees.oneOf(random, List.copyOf(sites.keySet()));
        // From a centimetre to 300 m, so that a site both jumps and creeps up to a limit.
        double shiftM = (random.nextBoolean() ? 1 : -1) * Math.pow(10, random.nextDouble(-2, 2.5));
        double nearM = Math.max(0, Math.min(profile.lengthM(), usedM + shiftM));
        if (random.nextBoolean() && 0 < usedM && usedM < profile.lengthM()) {
            sites.putIfAbsent(nearM, sites.remove(usedM));
            return;
        }
        double atM = RandomTrees.oneOf(
                random,
                List.of(
                        usedM,
                        nearM,
                        random.nextDouble() * profile.lengthM(),
                        RandomTrees.oneOf(random, profile.points()).distanceM()));
        Site site = sites.getOrDefault(atM, Site.NOTHING);
        if (random.nextBoolean()) {
            sites.put(atM, site.withAnyWorks());
            // With the old site free as well, works can move a long way.
            sites.computeIfPresent(usedM, (key, used) -> used.withAnyWorks());
        } else {
            sites.put(atM, site.with(Objects.requireNonNull(layings.get(main.id()))));
        }
    }
}
