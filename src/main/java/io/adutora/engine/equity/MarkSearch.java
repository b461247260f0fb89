package io.adutora.engine.equity;

import io.adutora.engine.Clock;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing on the marks. A best mark is the pressure of some house with some tube, or as low as the tank
 * allows, so moves go only to those.
 */
final class MarkSearch {
    private static final double LAST_HEAT = 2e-4;

    private final Scores model;
    private final SplittableRandom random;
    private final VillageMoves villageMoves;

    MarkSearch(Scores model, SplittableRandom random) {
        this.model = model;
        this.random = random;
        villageMoves = new VillageMoves(model, random, this::markNear);
    }

    /** Houses dealt out by height so that all manifolds draw about alike, with marks at random among their own. */
    Draft start() {
        int[] manifoldOf = new int[model.houses];
        double allDrawM = Arrays.stream(model.drawM).sum();
        double drawnM = 0;
        int[] byHeight = IntStream.range(0, model.houses)
                .boxed()
                .sorted(Comparator.comparingDouble(house -> model.bareM[house]))
                .mapToInt(house -> house)
                .toArray();
        for (int house : byHeight) {
            manifoldOf[house] = Math.min(
                    model.manifolds - 1, (int) (model.manifolds * (drawnM + model.drawM[house] / 2) / allDrawM));
            drawnM += model.drawM[house];
        }
        Marks[] marks = new Marks[model.manifolds];
        for (int manifold = 0; manifold < marks.length; manifold++) {
            int own = manifold;
            int[] houses = Arrays.stream(byHeight)
                    .filter(house -> manifoldOf[house] == own)
                    .toArray();
            int[] among = houses.length > 0 ? houses : byHeight;
            double boostedM = model.bareM[among[0]];
            marks[manifold] = new Marks(
                    model,
                    Math.min(boostedM + model.maxHeadM, model.bareM[among[random.nextInt(among.length)]]),
                    boostedM);
        }
        Draft dealt = new Draft(model, marks, manifoldOf);
        return model.acrossVillage ? villageMoves.start(dealt) : dealt;
    }

    /** {@code heat} is the first temperature, as a share of the score. */
    Draft anneal(Draft start, double heat, int moves, Clock clock) {
        Draft current = start;
        Draft best = start;
        double cooling = Math.pow(LAST_HEAT / heat, 1.0 / moves);
        double now = heat;
        for (int move = 0; move < moves && !(move % 256 == 255 && clock.isUp()); move++) {
            Draft next = model.acrossVillage ? villageMoves.next(current) : next(current);
            double rise = next.score - current.score;
            if (rise <= 0
                    || (rise < 10 * now * best.score && random.nextDouble() < Math.exp(-rise / (now * best.score)))) {
                current = next;
                best = current.score < best.score ? current : best;
            }
            now *= cooling;
        }
        return best;
    }

    private Draft next(Draft draft) {
        return model.manifolds > 1 && random.nextInt(4) == 0 ? moveHouses(draft) : moveMarks(draft);
    }

    private Draft moveMarks(Draft draft) {
        int manifold = random.nextInt(model.manifolds);
        Marks old = draft.marks[manifold];
        double plainM = old.plainM;
        double boostedM = old.boostedM;
        switch (random.nextInt(8)) {
            case 0, 1 -> plainM = markNear(plainM);
            case 2, 3 -> boostedM = markNear(boostedM);
            case 4 ->
                plainM = model.lowestMarkM + draft.drawM[manifold] + (random.nextInt(3) - 1) * model.drawM[anyHouse()];
            case 5 -> {
                plainM = markNear(plainM);
                boostedM = markNear(boostedM + plainM - old.plainM);
            }
            case 6 -> {
                boostedM = markNear(boostedM);
                plainM = random.nextBoolean() ? boostedM + model.maxHeadM : boostedM;
            }
            default -> {
                plainM = model.bareM[anyHouse()];
                boostedM = model.bareM[anyHouse()];
            }
        }
        Marks[] marks = draft.marks.clone();
        marks[manifold] = new Marks(model, plainM, boostedM);
        Draft kept = new Draft(model, marks, draft.manifoldOf);
        Draft sorted = model.manifolds > 1 ? Draft.sorted(model, marks) : kept;
        return sorted.score < kept.score ? sorted : kept;
    }

    /** Moves one house, or swaps two. A plain mark that was as low as the tank allowed may follow the tank. */
    private Draft moveHouses(Draft draft) {
        int[] manifoldOf = draft.manifoldOf.clone();
        int house = anyHouse();
        int from = manifoldOf[house];
        int to = (from + 1 + random.nextInt(model.manifolds - 1)) % model.manifolds;
        int other = anyHouse();
        double shiftM = model.drawM[house];
        if (manifoldOf[other] == to) {
            manifoldOf[other] = from;
            shiftM -= model.drawM[other];
        }
        manifoldOf[house] = to;
        Marks[] marks = draft.marks.clone();
        int relieved = shiftM > 0 ? from : to;
        if (marks[relieved].roomM - draft.drawM[relieved] < 1e-6 && random.nextBoolean()) {
            marks[relieved] = new Marks(model, marks[relieved].plainM - Math.abs(shiftM), marks[relieved].boostedM);
        }
        return new Draft(model, marks, manifoldOf);
    }

    /** A mark at which some house has no surplus, or all that is allowed, from a centimetre to some metres away. */
    private double markNear(double markM) {
        double aimM = markM + Math.scalb(2 * random.nextDouble() - 1, 4 - random.nextInt(10));
        boolean bare = random.nextBoolean();
        double surplusM = Double.isFinite(model.maxSpreadM) && random.nextInt(4) == 0 ? model.maxSpreadM : 0;
        double nearestM = Double.POSITIVE_INFINITY;
        for (int tries = bare ? 1 + random.nextInt(model.houses) : 4; tries > 0; tries--) {
            int house = anyHouse();
            boolean cut = !bare && model.stepM[house] > 0;
            // With a minor loss, the shortest tube gives a pressure well apart from that of none.
            double steps = cut
                    ? Math.max(
                            model.minorLossM[house] > 0 ? Math.min(1, model.mostSteps) : 0,
                            Math.min(
                                    model.mostSteps,
                                    Math.rint((model.bareM[house] - model.minorLossM[house] - surplusM - aimM)
                                            / model.stepM[house])))
                    : 0;
            double candidateM = model.bareM[house] - model.tubeLossM(house, steps) - surplusM;
            if (candidateM != markM && Math.abs(candidateM - aimM) < Math.abs(nearestM - aimM)) {
                nearestM = candidateM;
            }
        }
        return nearestM < Double.POSITIVE_INFINITY ? nearestM : aimM;
    }

    private int anyHouse() {
        return random.nextInt(model.houses);
    }
}
