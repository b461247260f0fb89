package io.adutora.engine.equity;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The moves of a {@link MarkSearch} across the village. There each plain mark is the village's mark plus the manifold's
 * draw, so it cannot move alone: either all move with it, or houses change manifold.
 */
final class VillageMoves {
    private static final int BOOSTED_MARKS_TRIED = 3;

    private final Scores model;
    private final SplittableRandom random;
    private final DoubleUnaryOperator markNear;

    VillageMoves(Scores model, SplittableRandom random, DoubleUnaryOperator markNear) {
        this.model = model;
        this.random = random;
        this.markNear = markNear;
    }

    /** The manifolds of a draft, or houses dealt out at random, at any village mark that the boosters can reach. */
    Draft start(Draft byHeight) {
        int[] manifoldOf = byHeight.manifoldOf.clone();
        if (random.nextBoolean()) {
            Arrays.setAll(manifoldOf, house -> random.nextInt(model.manifolds));
        }
        double[] drawM = Draft.draws(model, manifoldOf);
        int house = anyHouse();
        double villageM = model.bareM[house] - drawM[manifoldOf[house]];
        for (int each = 0; each < model.houses; each++) {
            villageM = Math.min(villageM, model.bareM[each] + model.maxHeadM - drawM[manifoldOf[each]]);
        }
        return withBoostersRefitted(byHeight, manifoldOf, villageM, drawM);
    }

    Draft next(Draft draft) {
        int one = random.nextInt(model.manifolds);
        int other = (one + 1 + random.nextInt(model.manifolds - 1)) % model.manifolds;
        return random.nextInt(4) == 0 ? moveHouses(draft, one, other) : moveMarks(draft, one, other);
    }

    private Draft moveMarks(Draft draft, int one, int other) {
        double[] drawM = draft.drawM.clone();
        double[] boostedM = boostedMarksM(draft);
        int kind = random.nextInt(8);
        boolean shifts = kind == 0 || random.nextInt(3) == 0;
        if (shifts) {
            double shiftM = Math.max(drawM[one] - model.depthM, Math.min(drawM[one], anyShiftM(draft, one, other)));
            shiftM = Math.max(-drawM[other], Math.min(model.depthM - drawM[other], shiftM));
            drawM[one] -= shiftM;
            drawM[other] += shiftM;
        }
        double villageM = villageMarkM(draft, drawM, one, other);
        switch (kind) {
            case 0 -> {}
            case 1, 2 -> villageM = markNear.applyAsDouble(villageM + drawM[one]) - drawM[one];
            case 3, 4 -> boostedM[one] = markNear.applyAsDouble(boostedM[one]);
            case 5 -> {
                double riseM = markNear.applyAsDouble(villageM + drawM[one]) - drawM[one] - villageM;
                villageM += riseM;
                boostedM[one] = markNear.applyAsDouble(boostedM[one] + riseM);
            }
            case 6 -> {
                if (random.nextBoolean()) {
                    villageM = boostedM[one] + model.maxHeadM - drawM[one];
                } else {
                    boostedM[one] = boostedM[other];
                    boostedM[other] = random.nextBoolean() ? draft.marks[one].boostedM : anyBareM();
                }
            }
            default -> {
                boostedM[one] = anyBareM();
                villageM = random.nextBoolean() ? villageM : anyBareM() - drawM[one];
            }
        }
        Marks[] marks = marks(draft, villageM, drawM, boostedM);
        int[] manifoldOf = draft.manifoldOf.clone();
        Division.redivide(model, marks, one, other, drawM[one], manifoldOf);
        for (int third = 0; third < marks.length; third++) {
            if (third != one && third != other) {
                Division.redivide(model, marks, third, one, drawM[third], manifoldOf);
            }
        }
        Draft divided = new Draft(model, marks, manifoldOf);
        if (shifts) {
            return divided;
        }
        Draft kept = new Draft(model, marks, draft.manifoldOf);
        return divided.score < kept.score ? divided : kept;
    }

    /** Moves one house, or swaps two. */
    private Draft moveHouses(Draft draft, int one, int other) {
        int[] manifoldOf = draft.manifoldOf.clone();
        int house = anyHouse();
        int from = manifoldOf[house];
        int to = from == one ? other : one;
        int partner = anyHouse();
        if (manifoldOf[partner] == to) {
            manifoldOf[partner] = from;
        }
        manifoldOf[house] = to;
        double[] drawM = Draft.draws(model, manifoldOf);
        double villageM = villageMarkM(draft, drawM, from, to);
        if (random.nextBoolean()) {
            villageM = markNear.applyAsDouble(villageM + drawM[one]) - drawM[one];
        }
        return withBoostersRefitted(draft, manifoldOf, villageM, drawM);
    }

    private Draft withBoostersRefitted(Draft draft, int[] manifoldOf, double villageM, double[] drawM) {
        double[] boostedM = new double[model.manifolds];
        for (int manifold = 0; manifold < boostedM.length; manifold++) {
            int own = manifold;
            boostedM[manifold] = boostedMarkM(
                    IntStream.range(0, model.houses)
                            .filter(house -> manifoldOf[house] == own)
                            .toArray(),
                    Math.max(model.lowestMarkM, villageM) + drawM[manifold],
                    draft.marks[manifold].boostedM);
        }
        return new Draft(model, marks(draft, villageM, drawM, boostedM), manifoldOf);
    }

    /** The best for some houses of the old mark, the highest that serves them all, and a few just under that. */
    private double boostedMarkM(int[] houses, double plainM, double oldM) {
        double highestM = plainM;
        for (int house : houses) {
            highestM = Math.min(highestM, model.bareM[house]);
        }
        double bestM = oldM;
        double least = score(houses, plainM, oldM);
        for (int tried = 0; tried < BOOSTED_MARKS_TRIED && houses.length > 0; tried++) {
            double markM = tried == 0 ? highestM : pressureUnderM(houses[random.nextInt(houses.length)], highestM);
            double score = score(houses, plainM, markM);
            if (score < least) {
                bestM = markM;
                least = score;
            }
        }
        return bestM;
    }

    /** With the shortest tube that brings a house down to a mark. */
    private double pressureUnderM(int house, double markM) {
        if (model.stepM[house] == 0) {
            return markM;
        }
        double steps = Math.ceil((model.bareM[house] - model.minorLossM[house] - markM) / model.stepM[house]);
        return model.bareM[house] - model.tubeLossM(house, Math.min(model.mostSteps, Math.max(1, steps)));
    }

    private double score(int[] houses, double plainM, double boostedM) {
        double reachableM = Math.max(plainM - model.maxHeadM, Math.min(plainM, boostedM));
        double sum = 0;
        for (int house : houses) {
            sum += model.least(house, plainM, plainM, reachableM, reachableM);
        }
        return sum;
    }

    /** A draw to take from one manifold to the other: that of a house, of a swap, or of some share of the village. */
    private double anyShiftM(Draft draft, int one, int other) {
        return switch (random.nextInt(4)) {
            case 0 -> model.drawM[anyHouse()];
            case 1 -> {
                double leavingM = model.drawM[anyHouse()];
                yield leavingM - model.drawM[anyHouse()];
            }
            case 2 -> draft.drawM[one] - draft.drawM[other];
            default -> {
                double sumM = 0;
                for (int count = 1 + random.nextInt(1 + model.houses / (2 * model.manifolds)); count > 0; count--) {
                    sumM += model.drawM[anyHouse()];
                }
                yield sumM;
            }
        };
    }

    /** After the draws change, the village's mark stays, or one of the two plain marks does. */
    private double villageMarkM(Draft draft, double[] drawM, int one, int other) {
        return switch (random.nextInt(3)) {
            case 0 -> draft.marks[one].plainM - drawM[one];
            case 1 -> draft.marks[other].plainM - drawM[other];
            default -> draft.marks[one].plainM - draft.drawM[one];
        };
    }

    private Marks[] marks(Draft draft, double villageM, double[] drawM, double[] boostedM) {
        Marks[] marks = new Marks[model.manifolds];
        for (int manifold = 0; manifold < marks.length; manifold++) {
            marks[manifold] = draft.marks[manifold].movedTo(
                    model, Math.max(model.lowestMarkM, villageM) + drawM[manifold], boostedM[manifold]);
        }
        return marks;
    }

    private static double[] boostedMarksM(Draft draft) {
        double[] boostedM = new double[draft.marks.length];
        for (int manifold = 0; manifold < boostedM.length; manifold++) {
            boostedM[manifold] = draft.marks[manifold].boostedM;
        }
        return boostedM;
    }

    private double anyBareM() {
        return model.bareM[anyHouse()];
    }

    private int anyHouse() {
        return random.nextInt(model.houses);
    }
}
