package io.adutora.engine.equity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Marks for each manifold and a manifold for each house, from which the tubes and boosters follow. It never changes. */
final class Draft {
    final Marks[] marks;
    final int[] manifoldOf;
    final double[] drawM;
    final double score;

    private final Scores model;

    /** Raises any plain mark that is too low for the houses on its manifold. Across the village, lowers the others to match. */
    Draft(Scores model, Marks[] wanted, int[] manifoldOf) {
        this.model = model;
        this.manifoldOf = manifoldOf;
        marks = wanted.clone();
        drawM = draws(model, manifoldOf);
        if (model.acrossVillage) {
            shareVillageMark();
        }
        double sum = 0;
        for (int manifold = 0; manifold < marks.length; manifold++) {
            if (drawM[manifold] > marks[manifold].roomM) {
                double plainM = model.lowestMarkM + drawM[manifold];
                marks[manifold] = plainM > marks[manifold].plainM
                        ? new Marks(model, plainM, marks[manifold].boostedM)
                        : marks[manifold];
                double lackM = drawM[manifold] - marks[manifold].roomM;
                sum += lackM > 0 ? Scores.UNSERVED * model.houses * (1 + 100 * lackM) : 0;
            }
        }
        for (int house = 0; house < manifoldOf.length; house++) {
            sum += marks[manifoldOf[house]].scores[house];
        }
        score = sum;
    }

    /** Each house where it scores least; then those that lose least by it leave any manifold that draws too much. */
    static Draft sorted(Scores model, Marks[] marks) {
        int[] manifoldOf = new int[model.houses];
        for (int manifold = 1; manifold < marks.length; manifold++) {
            for (int house = 0; house < manifoldOf.length; house++) {
                if (marks[manifold].scores[house] < marks[manifoldOf[house]].scores[house]) {
                    manifoldOf[house] = manifold;
                }
            }
        }
        double[] drawM = draws(model, manifoldOf);
        for (int manifold = 0; manifold < marks.length; manifold++) {
            if (drawM[manifold] > marks[manifold].roomM) {
                relieve(model, marks, manifold, manifoldOf, drawM);
            }
        }
        return new Draft(model, marks, manifoldOf);
    }

    /** The same marks and manifolds, scored another way. */
    Draft under(Scores other) {
        return new Draft(
                other,
                Arrays.stream(marks)
                        .map(each -> new Marks(other, each.plainM, each.boostedM))
                        .toArray(Marks[]::new),
                manifoldOf);
    }

    Plumbing plumbing() {
        List<Plumbing.Fitting> fittings = IntStream.range(0, model.houses)
                .mapToObj(house -> model.fitting(
                        house, manifoldOf[house], marks[manifoldOf[house]].plainM, marks[manifoldOf[house]].boostedM))
                .toList();
        return new Plumbing(
                fittings,
                IntStream.range(0, marks.length)
                        .mapToObj(manifold -> fittings.stream()
                                        .anyMatch(fitting -> fitting.boosted() && fitting.manifold() == manifold)
                                ? Math.min(model.maxHeadM, marks[manifold].plainM - marks[manifold].boostedM)
                                : 0)
                        .toList());
    }

    private void shareVillageMark() {
        double villageM = Double.POSITIVE_INFINITY;
        for (int manifold = 0; manifold < marks.length; manifold++) {
            villageM = Math.min(villageM, marks[manifold].plainM - drawM[manifold]);
        }
        villageM = Math.max(model.lowestMarkM, villageM);
        for (int manifold = 0; manifold < marks.length; manifold++) {
            marks[manifold] = marks[manifold].movedTo(model, villageM + drawM[manifold], marks[manifold].boostedM);
        }
    }

    private static void relieve(Scores model, Marks[] marks, int full, int[] manifoldOf, double[] drawM) {
        Ranking leavers = new Ranking(model.houses);
        for (int house = 0; house < manifoldOf.length; house++) {
            int other =
                    manifoldOf[house] == full && model.drawM[house] > 0 ? bestWithRoom(model, marks, house, drawM) : -1;
            if (other >= 0) {
                leavers.add(house, (marks[other].scores[house] - marks[full].scores[house]) / model.drawM[house]);
            }
        }
        for (int house : leavers.leastFirst()) {
            int other = drawM[full] > marks[full].roomM ? bestWithRoom(model, marks, house, drawM) : -1;
            if (other >= 0) {
                manifoldOf[house] = other;
                drawM[full] -= model.drawM[house];
                drawM[other] += model.drawM[house];
            }
        }
    }

    private static int bestWithRoom(Scores model, Marks[] marks, int house, double[] drawM) {
        int best = -1;
        double least = Scores.UNSERVED;
        for (int manifold = 0; manifold < marks.length; manifold++) {
            if (drawM[manifold] + model.drawM[house] <= marks[manifold].roomM
                    && marks[manifold].scores[house] < least) {
                best = manifold;
                least = marks[manifold].scores[house];
            }
        }
        return best;
    }

    static double[] draws(Scores model, int[] manifoldOf) {
        double[] drawM = new double[model.manifolds];
        for (int house = 0; house < manifoldOf.length; house++) {
            drawM[manifoldOf[house]] += model.drawM[house];
        }
        return drawM;
    }
}
