package io.adutora.engine.buildable;

import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.WorksPrices;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded problems that vary every input of the designer, with the odd values of each made common. */
final class RandomTrees {
    private final Random random;
    private final double flowM3s;

    /** The bore that carries the whole flow at 1 m/s. */
    private final double boreMm;

    private RandomTrees(int seed) {
        // The first draws of java.util.Random are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
        flowM3s = oneOf(0.0003, 0.004, 0.02, 0.02, 0.1, 0.4);
        boreMm = 1000 * Math.sqrt(4 * flowM3s / Math.PI);
    }

    /** One to three mains of a few straight slopes, and a book of two to four pipes. */
    static Tree tiny(int seed) {
        RandomTrees trees = new RandomTrees(seed);
        return trees.tree(trees.random.nextInt(2, 5), trees.random.nextInt(1, 4), trees::fewSlopes);
    }

    /** 2 to 6 km of rough ground in one to four mains, and a book of four to eight pipes. */
    static Tree rough(int seed) {
        RandomTrees trees = new RandomTrees(seed);
        int mains = trees.random.nextInt(1, 5);
        return trees.tree(
                trees.random.nextInt(4, 9),
                mains,
                () -> trees.roughGround(trees.random.nextDouble(2000, 6000) / mains));
    }

    static <T> T oneOf(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private double oneOf(double... values) {
        return values[random.nextInt(values.length)];
    }

    private boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    private Tree tree(int pipes, int count, Supplier<List<Profile.Point>> ground) {
        BuildablePricing pricing = pricing(pipes);
        double minPressureM = pricing.rules().minPressureM();
        List<TreeMain> mains = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            RightOfWay way = way(ground.get());
            double startM = oneOf(0, 100, 812.3, -40);
            double ownM3s = flowM3s;
            TreeMain.Feed feed = new TreeMain.FromSource(
                    startM + (oneIn(2) ? minPressureM : oneOf(-60, -8, 0, 25, 70, 150) * random.nextDouble(0.5, 1)));
            if (i > 0) {
                TreeMain feeder = oneOf(random, mains);
                startM = feeder.startGroundM() + feeder.way().profile().riseM();
                ownM3s = feeder.flowM3s() * random.nextDouble(0.15, 0.9);
                feed = oneIn(6)
                        ? new TreeMain.FromTank(Math.max(startM + minPressureM, feeder.deliveryLevelM()), oneIn(2))
                        : new TreeMain.FromMain(feeder.id());
            }
            ExistingPipe existing = oneIn(5)
                    ? new ExistingPipe(boreMm * random.nextDouble(0.4, 1.1), oneOf(60, 100, 250), oneOf(0.1, 1))
                    : null;
            double deliveryM = oneIn(2)
                    ? Double.NEGATIVE_INFINITY
                    : startM + way.profile().riseM() + oneOf(10, 30, 70, 140) * random.nextDouble(0.5, 1);
            mains.add(new TreeMain("main" + i, way, startM, ownM3s, existing, feed, deliveryM));
        }
        return new Tree(mains, pricing);
    }

    private BuildablePricing pricing(int pipes) {
        List<Double> ratingsM = new ArrayList<>(List.of(oneOf(40, 60, 100), oneOf(120, 160), oneOf(250, 400)));
        Collections.shuffle(ratingsM, random);
        List<PressurePipe> book = new ArrayList<>();
        for (int i = 0; i < pipes; i++) {
            double innerMm = boreMm * random.nextDouble(i == 0 ? 0.6 : 0.45, 1.3);
            double ratingM = ratingsM.get(i % ratingsM.size());
            double price = (40 + 1.5 * innerMm) * (0.7 + ratingM / 250) * random.nextDouble(0.85, 1.15);
            book.add(new PressurePipe("pipe" + i, "any", "any", innerMm, innerMm, ratingM, oneOf(0.06, 0.125), price));
        }
        Prices usual = Prices.DEFAULTS;
        double energyShare = oneOf(0, 0.2, 1, 1, 1);
        PowerLaw curve = oneOf(
                random,
                List.of(
                        usual.stationByCv(),
                        usual.stationByCv(),
                        new PowerLaw(6000, 0.5),
                        new PowerLaw(3000, 1),
                        new PowerLaw(500, 1.5),
                        new PowerLaw(10, 2.2)));
        Prices prices = new Prices(
                usual.catalog(),
                usual.pipeByDiameterMm(),
                curve,
                energyShare * usual.energyPerKwh(),
                energyShare * usual.demandPerKwMonth(),
                usual.interestRate(),
                oneOf(0, 0.03),
                usual.years());
        return new BuildablePricing(
                new PriceBook(book, List.of()),
                prices,
                new WorksPrices(oneOf(0, 30_000, 250_000, 250_000), oneOf(0, 20_000, 200_000), 0.005, 0.02),
                Hydraulics.DEFAULTS
                        .withMaxLines(random.nextInt(1, 3))
                        .withMaxPumpHeadM(oneOf(35, 70, 175, 175, Double.POSITIVE_INFINITY)),
                new PressureRules(oneOf(0, 5, 5, 12), oneOf(1, 1.2, 1.2), oneOf(0, 200, 200, 10_000)),
                1.2);
    }

    private RightOfWay way(List<Profile.Point> points) {
        Profile profile = new Profile(points);
        if (oneIn(4)) {
            profile = profile.withCostFactors(Stream.generate(() -> oneOf(0.5, 1, 1, 3))
                    .limit(points.size() - 1)
                    .toList());
        }
        return new RightOfWay(profile, false, profile.pricedLengthM(0, profile.lengthM()), oneOf(0, 0, 0, 15_000));
    }

    private List<Profile.Point> fewSlopes() {
        List<Profile.Point> points = new ArrayList<>(List.of(new Profile.Point(0, 0, null)));
        if (oneIn(15)) {
            extend(points, 0, 0);
            return points;
        }
        double reliefM = oneOf(0, 10, 50, 50, 120);
        double trend = oneOf(-0.7, 0, 0, 0.7);
        for (int slopes = random.nextInt(1, 5); slopes > 0; slopes--) {
            if (oneIn(12)) {
                extend(points, 0, 0);
            }
            double runM = oneOf(40, 300, 300, 900) * random.nextDouble(0.4, 1);
            extend(points, runM, reliefM * (trend + random.nextDouble(-1, 1)));
        }
        return points;
    }

    /** A slope that wanders, with the noise of a DEM. */
    private List<Profile.Point> roughGround(double lengthM) {
        List<Profile.Point> points = new ArrayList<>(List.of(new Profile.Point(0, 0, null)));
        double cellM = oneOf(30, 90, 90);
        double steepness = oneOf(0.02, 0.08, 0.2);
        double trend = steepness * oneOf(-0.6, 0, 0.6);
        double slope = 0;
        while (points.get(points.size() - 1).distanceM() < lengthM) {
            slope = 0.8 * slope + 0.6 * steepness * random.nextGaussian();
            extend(points, cellM, cellM * (trend + slope) + 2 * random.nextGaussian());
        }
        return points;
    }

    private static void extend(List<Profile.Point> points, double runM, double riseM) {
        Profile.Point last = points.get(points.size() - 1);
        points.add(new Profile.Point(last.distanceM() + Math.hypot(runM, riseM), last.riseM() + riseM, null));
    }
}
