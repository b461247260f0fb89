package io.adutora.engine.equity;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.ArithmeticUtils;

/**
 * What each house adds to the objective, once its manifold has two marks. The <em>plain mark</em> is the manifold's lowest
 * pressure, and the <em>boosted mark</em> that less the booster's head. Both are measured from the tank's level, so a
 * house's score does not depend on which others share its manifold: they only limit how low the plain mark may be.
 *
 * <p>Across the village, pressures are measured from the lowest of all. Then every plain mark is one <em>village
 * mark</em> plus its manifold's draw.
 */
final class Scores {
    /** The least score of a house that cannot be served. More is added by how far, to lead a search back. */
    static final double UNSERVED = 1e6;

    /** Tube lengths are whole steps: centimetres as cut, or so fine that any length will do. */
    static final int AS_CUT = 100;

    static final int UNCUT = 10_000_000;

    private static final double ROUNDING_M = 1e-10;

    final int houses;
    final int manifolds;
    /** Each house's pressure with no tube or booster, less the tank's level. */
    final double[] bareM;
    /** The head that a step of tube takes from each house. */
    final double[] stepM;
    /** The head that a tube's entry and exit take from each house, whatever its length. */
    final double[] minorLossM;
    /** How far each house lowers the tank. */
    final double[] drawM;

    /** Every draw is a whole multiple of this; 0 if residents are not whole numbers. */
    final double drawUnitM;
    /** False for a village with one manifold, where it makes no difference. */
    final boolean acrossVillage;

    final int mostSteps;
    final double maxHeadM;
    final double maxSpreadM;
    final double depthM;
    /** The plain mark that gives the least pressure from a full tank. Each metre drawn raises it by a metre. */
    final double lowestMarkM;

    private final int stepsPerM;

    private final double perFitting;
    private final double perStep;
    private final double perConnection;
    private final double perImbalanceM;
    private final double[] perHeadM;

    Scores(EquityProblem problem, Weights weights, int stepsPerM) {
        this.stepsPerM = stepsPerM;
        Village village = problem.village();
        Rules rules = village.rules();
        Rules.Restrictor restrictor = rules.restrictor();
        Terms greatest = village.greatestTerms();
        houses = village.houses().size();
        manifolds = village.manifolds();
        bareM = byHouse(
                village,
                house -> -house.elevationM()
                        - house.lengthM() * rules.friction().mPerM(village.flowM3s(house), house.diameterMm()));
        stepM = byHouse(
                village, house -> rules.friction().mPerM(village.flowM3s(house), restrictor.diameterMm()) / stepsPerM);
        minorLossM = byHouse(village, house -> restrictor.minorLossM(village.flowM3s(house)));
        drawM = byHouse(
                village,
                house -> village.flowM3s(house)
                        * 3600
                        * rules.openHours()
                        / village.tank().areaM2());
        drawUnitM = drawUnitM(byHouse(village, House::residents), drawM);
        acrossVillage = problem.spreadOver() == SpreadOver.VILLAGE && manifolds > 1;
        mostSteps = (int) (stepsPerM * restrictor.maxLengthM() + 1e-6);
        maxHeadM = rules.maxBoosterHeadM();
        depthM = village.tank().waterDepthM();
        lowestMarkM = rules.minPressureM() - village.tank().groundM() - depthM;
        maxSpreadM = problem.maxSpreadM();
        double perMoney = weights.score(new Terms(1, 0, 0), greatest);
        perFitting = perMoney * restrictor.fittingCost();
        perStep = perMoney * restrictor.costPerM() / stepsPerM;
        perConnection = perMoney * rules.connectionCost();
        perImbalanceM = weights.score(new Terms(0, 1, 0), greatest);
        perHeadM = byHouse(village, house -> weights.score(new Terms(0, 0, 1000 * village.flowM3s(house)), greatest));
    }

    /** How far the houses of a manifold may lower the tank. */
    double roomM(double plainMarkM) {
        return Math.min(depthM, plainMarkM - lowestMarkM) + ROUNDING_M;
    }

    /** The least that a house can score with each mark anywhere in a range. For ranges of no width, what it does score. */
    double least(int house, double plainLowM, double plainHighM, double boostedLowM, double boostedHighM) {
        double plain = throttled(house, bareM[house] - plainHighM, bareM[house] - plainLowM);
        double boosting = boosting(house, Math.max(0, plainLowM - boostedHighM));
        return plain <= boosting
                ? plain
                : Math.min(plain, boosting + throttled(house, bareM[house] - boostedHighM, bareM[house] - boostedLowM));
    }

    Plumbing.Fitting fitting(int house, int manifold, double plainMarkM, double boostedMarkM) {
        double plainM = bareM[house] - plainMarkM;
        double boostedM = bareM[house] - boostedMarkM;
        boolean boosted = boosting(house, plainMarkM - boostedMarkM) + throttled(house, boostedM, boostedM)
                < throttled(house, plainM, plainM);
        double surplusM = boosted ? boostedM : plainM;
        int longest = longestFitting(house, surplusM);
        int steps = IntStream.of(0, shortestFitting(house, surplusM, longest), longest)
                .boxed()
                .min(Comparator.comparingDouble(length -> withTube(house, surplusM, length)))
                .orElseThrow();
        return new Plumbing.Fitting(manifold, (double) steps / stepsPerM, boosted);
    }

    double tubeLossM(int house, double steps) {
        return steps > 0 ? minorLossM[house] + stepM[house] * steps : 0;
    }

    /** The most that any design could gain from lengths between the steps. */
    double gainBetweenSteps() {
        return perImbalanceM * Arrays.stream(stepM).sum() + houses * perStep;
    }

    private double boosting(int house, double headM) {
        return perConnection + perHeadM[house] * headM;
    }

    /** With the best tube, for a pressure above the mark of at least one value and at most another. */
    private double throttled(int house, double leastSurplusM, double mostSurplusM) {
        if (mostSurplusM < -ROUNDING_M) {
            return UNSERVED * (1 - mostSurplusM);
        }
        double untouched = withTube(house, leastSurplusM, 0);
        if (untouched <= perFitting) {
            return untouched;
        }
        int longest = longestFitting(house, mostSurplusM);
        if (longest == 0) {
            return untouched;
        }
        // The score is straight in the length until the surplus is used up, and rises after that.
        int shortest = shortestFitting(house, leastSurplusM, longest);
        int usingUp =
                leastSurplusM == mostSurplusM ? longest : Math.max(shortest, longestFitting(house, leastSurplusM));
        double best = Math.min(
                untouched, Math.min(withTube(house, leastSurplusM, shortest), withTube(house, leastSurplusM, usingUp)));
        return usingUp < longest ? Math.min(best, withTube(house, leastSurplusM, usingUp + 1)) : best;
    }

    private int shortestFitting(int house, double surplusM, int longest) {
        double leftM = surplusM - minorLossM[house];
        return (int) Math.min(
                longest,
                leftM <= maxSpreadM ? 1 : Math.max(1, Math.ceil((leftM - maxSpreadM - ROUNDING_M) / stepM[house])));
    }

    private int longestFitting(int house, double surplusM) {
        double leftM = surplusM - minorLossM[house];
        return stepM[house] == 0 ? 0 : Math.max(0, Math.min(mostSteps, (int) ((leftM + ROUNDING_M) / stepM[house])));
    }

    private double withTube(int house, double surplusM, int steps) {
        double leftM = surplusM - tubeLossM(house, steps);
        if (leftM > maxSpreadM + ROUNDING_M) {
            return UNSERVED * (1 + leftM - maxSpreadM);
        }
        return (leftM > 0 ? perImbalanceM * leftM : 0) + (steps > 0 ? perFitting + perStep * steps : 0);
    }

    private static double drawUnitM(double[] residents, double[] drawM) {
        if (Arrays.stream(residents).anyMatch(count -> count != (int) count)) {
            return 0;
        }
        int divisor = Arrays.stream(residents).mapToInt(count -> (int) count).reduce(0, ArithmeticUtils::gcd);
        return divisor == 0
                ? 0
                : divisor
                        * Arrays.stream(drawM).sum()
                        / Arrays.stream(residents).sum();
    }

    private static double[] byHouse(Village village, ToDoubleFunction<House> figure) {
        return village.houses().stream().mapToDouble(figure).toArray();
    }
}
