package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The resting levels that are told apart at each point of a main. A lower one never costs more, so any other is rounded down.
 *
 * <p>Water that has come from a tank with no station since is never above its resting level. Its cost to go is simple, so
 * it can have many levels: that of each step upstream whose tank it could still flow from. These are the gravity slots. Any
 * other water has the few open slots: the summits that it may have passed, and the multiples of a coarse step.
 */
final class RestingLevels {
    /** A level that is a multiple but for rounding counts as that multiple. */
    private static final double ROUNDING_M = 1e-9;

    /** A tank's true level is at most this far above that of its slot. */
    private static final double ABOVE_SLOT_M = Steps.COARSEST_FALL_M + 4 * Steps.SHORTEST_CUT_M;

    /** Summits closer in height than this are rounded down to a multiple of it. */
    private static final double SUMMIT_STEP_M = 1;

    // By point, from the lowest.
    private final double[][] openM;
    private final double[][] gravityM;

    /** @param parent those of the main that feeds this one */
    RestingLevels(Branch branch, Steps steps, double coarseM, @Nullable RestingLevels parent) {
        openM = new double[steps.count + 1][];
        gravityM = new double[steps.count + 1][];
        double[] open = parent == null ? new double[] {branch.openLevelM()} : parent.openM[parent.openM.length - 1];
        double[] gravity = parent == null ? open : parent.gravityM[parent.gravityM.length - 1];
        for (int point = 0; point <= steps.count; point++) {
            double groundM = steps.groundsM[point];
            double tankM = groundM + branch.minPressureM;
            boolean hasRisen = point == 0 || groundM > steps.groundsM[point - 1];
            if (hasRisen) {
                open = between(open, groundM, Double.POSITIVE_INFINITY);
                boolean isCrowded = open.length > 0 && open[0] > groundM && open[0] - groundM < SUMMIT_STEP_M;
                open = with(open, isCrowded ? multipleUnder(groundM, SUMMIT_STEP_M) : groundM);
            }
            for (double levelM = multipleUnder(tankM, coarseM);
                    levelM > (hasRisen ? groundM : groundM - coarseM);
                    levelM -= coarseM) {
                open = with(open, levelM);
            }
            if (point > 0) {
                // No pipe bears more. One such open level stays, so that none is rounded down to a level that it bears.
                double highestM = groundM + branch.allowableM + MainCostToGo.SLACK_M;
                open = between(
                        open, Double.NEGATIVE_INFINITY, open[Math.min(open.length - 1, under(open, highestM) + 1)]);
                gravity = with(
                        between(gravity, tankM - ABOVE_SLOT_M, highestM),
                        multipleUnder(tankM, steps.tankLevelStepM(point - 1)));
            }
            openM[point] = open;
            gravityM[point] = gravity;
        }
    }

    /** The open slots come first. */
    int openSlots(int point) {
        return openM[point].length;
    }

    int slots(int point) {
        return openSlots(point) + gravityM[point].length;
    }

    double levelM(int point, int slot) {
        return slot < openSlots(point) ? openM[point][slot] : gravityM[point][slot - openSlots(point)];
    }

    /** The highest running level that a slot covers. */
    double highestRunningM(int point, int slot) {
        return slot < openSlots(point) ? Double.POSITIVE_INFINITY : levelM(point, slot) + ABOVE_SLOT_M;
    }

    /** Takes a level at or above the ground. */
    int openSlotUnder(int point, double levelM) {
        return Math.max(0, under(openM[point], levelM));
    }

    /** -1 if none is near under it: the level is too low to run on by gravity, or too high for any pipe. */
    int gravitySlotUnder(int point, double levelM) {
        int index = under(gravityM[point], levelM);
        return index < 0 || levelM - gravityM[point][index] > ABOVE_SLOT_M ? -1 : openSlots(point) + index;
    }

    /** The next slot up of the same kind; the same slot if there is none. */
    int slotOver(int point, int slot) {
        return slot + 1 == openSlots(point) || slot + 1 == slots(point) ? slot : slot + 1;
    }

    private static double multipleUnder(double levelM, double stepM) {
        return Math.floor((levelM + ROUNDING_M) / stepM) * stepM;
    }

    /** The index of the highest level at or under one; -1 if there is none. */
    private static int under(double[] levelsM, double levelM) {
        int found = Arrays.binarySearch(levelsM, levelM + ROUNDING_M);
        return found < 0 ? -found - 2 : found;
    }

    // These two return the same array if nothing changes, so that points share it.

    private static double[] with(double[] levelsM, double levelM) {
        int after = under(levelsM, levelM) + 1;
        if (after > 0 && levelsM[after - 1] >= levelM - ROUNDING_M) {
            return levelsM;
        }
        double[] more = Arrays.copyOf(levelsM, levelsM.length + 1);
        System.arraycopy(levelsM, after, more, after + 1, levelsM.length - after);
        more[after] = levelM;
        return more;
    }

    private static double[] between(double[] levelsM, double lowM, double highM) {
        int first = under(levelsM, lowM - 2 * ROUNDING_M) + 1;
        int end = Math.max(first, under(levelsM, highM) + 1);
        return first == 0 && end == levelsM.length ? levelsM : Arrays.copyOfRange(levelsM, first, end);
    }
}
