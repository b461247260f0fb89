package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The resting levels that are told apart at each point of a main. A lower one never costs more, so any other is rounded down.
 *
 * <p>Water that has come from a tank with no station since is never above its resting level. Its cost to go is simple, so
 * it has many levels: every multiple of a step. These are the gravity slots. Any other water has the few open slots: the
 * summits that it may have passed, the level of a tree with no tank, and the multiples of a coarser step.
 */
final class RestingLevels {
    /** A level that is a multiple but for rounding counts as that multiple. */
    private static final double ROUNDING_M = 1e-9;

    private static final int COARSER = 8;

    /** A step may fall a little further than the level step, where it would otherwise leave a very short one. */
    private static final double OVERSHOOT_M = 0.2;

    private final double stepM;

    /** By point, from the lowest. */
    private final double[][] openM;

    private final int[] lowestMultiples;
    private final int[] gravitySlots;

    /** For a main that the given open levels reach. */
    RestingLevels(Branch branch, Steps steps, double stepM, double[] arrivingM) {
        this.stepM = stepM;
        openM = new double[steps.count + 1][];
        lowestMultiples = new int[steps.count + 1];
        gravitySlots = new int[steps.count + 1];
        NavigableSet<Double> levelsM = Arrays.stream(arrivingM).boxed().collect(Collectors.toCollection(TreeSet::new));
        double coarseM = COARSER * stepM;
        double highestTankM = branch.unbrokenLevelM + branch.minPressureM;
        for (int point = 0; point <= steps.count; point++) {
            double groundM = steps.groundsM[point];
            boolean hasRisen = point == 0 || groundM > steps.groundsM[point - 1];
            if (hasRisen) {
                levelsM.headSet(groundM).clear();
                Double aboveM = levelsM.ceiling(groundM);
                levelsM.add(aboveM != null && aboveM - groundM < stepM ? multipleUnder(groundM) * stepM : groundM);
            }
            // So that a tank anywhere in the next step has a level under it.
            double lowM = Math.min(groundM, steps.groundsM[Math.min(point + 1, steps.count)]) + branch.minPressureM;
            for (double multiple = Math.floor(lowM / coarseM);
                    multiple * coarseM <= groundM + branch.minPressureM;
                    multiple++) {
                if (multiple * coarseM > groundM - coarseM && (!hasRisen || multiple * coarseM > groundM)) {
                    levelsM.add(multiple * coarseM);
                }
            }
            if (point > 0) {
                // No pipe bears these, and the first of them shows it.
                Double tooHighM = levelsM.higher(groundM + branch.allowableM + MainCostToGo.SLACK_M);
                levelsM.tailSet(tooHighM == null ? Double.POSITIVE_INFINITY : tooHighM, false)
                        .clear();
            }
            double[] ownM = levelsM.stream().mapToDouble(levelM -> levelM).toArray();
            openM[point] = point > 0 && Arrays.equals(ownM, openM[point - 1]) ? openM[point - 1] : ownM;
            highestTankM = Math.max(highestTankM, groundM + branch.minPressureM);
            lowestMultiples[point] = multipleUnder(groundM + branch.minPressureM - OVERSHOOT_M);
            gravitySlots[point] = Math.max(
                    0, multipleUnder(Math.min(highestTankM, groundM + branch.allowableM)) - lowestMultiples[point] + 1);
        }
    }

    double[] openLevelsM(int point) {
        return openM[point];
    }

    /** The open slots come first. */
    int openSlots(int point) {
        return openM[point].length;
    }

    int slots(int point) {
        return openSlots(point) + gravitySlots[point];
    }

    double levelM(int point, int slot) {
        return slot < openSlots(point)
                ? openM[point][slot]
                : (lowestMultiples[point] + slot - openSlots(point)) * stepM;
    }

    /** The highest running level that a slot covers. */
    double highestRunningM(int point, int slot) {
        return slot < openSlots(point) ? Double.POSITIVE_INFINITY : levelM(point, slot) + stepM + OVERSHOOT_M;
    }

    /** Takes a level at or above the ground. */
    int openSlotUnder(int point, double levelM) {
        int found = Arrays.binarySearch(openM[point], levelM + ROUNDING_M);
        return Math.max(0, found < 0 ? -found - 2 : found);
    }

    /** -1 if the level is too low to run on by gravity, or too high for any pipe. */
    int gravitySlotUnder(int point, double levelM) {
        int slot = multipleUnder(levelM) - lowestMultiples[point];
        return slot < 0 || slot >= gravitySlots[point] ? -1 : openSlots(point) + slot;
    }

    /** The next slot up of the same kind; the same slot if there is none. */
    int slotOver(int point, int slot) {
        return slot + 1 == openSlots(point) || slot + 1 == slots(point) ? slot : slot + 1;
    }

    private int multipleUnder(double levelM) {
        return (int) Math.floor((levelM + ROUNDING_M) / stepM);
    }
}
