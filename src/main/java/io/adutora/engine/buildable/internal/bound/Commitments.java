package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The part of the rule on the shortest reach that the bound keeps to. A main that enters one of the {@link PipeFamilies}
 * is committed to it for the shortest reach, rounded down to one of a few release points.
 *
 * <p>A state is a family and the count of release points still to pass. Where the rule is ignored, there is one state.
 */
final class Commitments {

    private static final double ROUNDING_M = 1e-6;

    /** More than a main usually loses in a shortest reach. Too little would only loosen the bound. */
    private static final double FRICTION_ALLOWANCE_M = 4;

    final List<List<Pipe>> families;

    private final Steps steps;
    private final double minReachM;
    private final IdentityHashMap<Pipe, Integer> familyOf = new IdentityHashMap<>();

    /** What the weak family bears. Infinite if the families are not by strength. */
    private final double weakAllowableM;

    /** The distances of the release points. */
    private final double[] releasesM;

    /** By point: how many release points it has passed. */
    private final int[] passed;

    /** By step: how many will have been passed when a commitment made in it ends. */
    private final int[] passedAtRelease;

    private final double[] highestBehindM;
    private final double[] highestAheadM;

    Commitments(Branch branch, Steps steps, Resolution resolution) {
        int reachParts = resolution.reachParts();
        this.steps = steps;
        minReachM = branch.pricing.rules().minReachM();
        // In a longer step a main could enter a family and leave it again.
        boolean isKept = reachParts > 0
                && IntStream.range(0, steps.count).allMatch(step -> steps.lengthM(step) < minReachM - ROUNDING_M);
        families = !isKept
                ? List.of(branch.pipes)
                : resolution.byPipe() ? PipeFamilies.byPipe(branch) : PipeFamilies.byStrength(branch);
        IntStream.range(0, families.size())
                .forEach(family -> families.get(family).forEach(pipe -> familyOf.put(pipe, family)));
        weakAllowableM = resolution.byPipe()
                ? Double.POSITIVE_INFINITY
                : families.get(0).stream().mapToDouble(Pipe::allowableM).max().orElseThrow();
        passed = new int[steps.count + 1];
        DoubleStream.Builder releases = DoubleStream.builder();
        for (int point = 1; point <= steps.count && families.size() > 1; point++) {
            boolean isRelease = point == steps.count
                    || (int) (steps.distancesM[point] * reachParts / minReachM)
                            > (int) (steps.distancesM[point - 1] * reachParts / minReachM);
            passed[point] = passed[point - 1] + (isRelease ? 1 : 0);
            if (isRelease) {
                releases.add(steps.distancesM[point]);
            }
        }
        releasesM = releases.build().toArray();
        int points = families.size() > 1 ? steps.count : 0;
        highestBehindM = IntStream.range(0, points)
                .mapToDouble(point -> highestWithinReachM(point, -1))
                .toArray();
        highestAheadM = IntStream.range(0, points)
                .mapToDouble(point -> highestWithinReachM(point, 1))
                .toArray();
        passedAtRelease = IntStream.range(0, steps.count)
                .map(step -> releasesUpTo(steps.distancesM[step] + minReachM))
                .toArray();
    }

    int states(int point) {
        return families.size() * (1 + mostToPass(point));
    }

    int family(int state) {
        return state % families.size();
    }

    /** The state of the same family with one release point less to pass, which never costs more; -1 if it has no commitment. */
    int shorter(int state) {
        return Math.max(-1, state - families.size());
    }

    /** No higher resting level can have been in the weak family within the shortest reach before a point. */
    double highestAtEntryM(int point) {
        return highestBehindM[point] + weakAllowableM;
    }

    /** No higher running level is likely to enter the weak family within the shortest reach after a point. */
    double highestAtExitM(int point) {
        return highestAheadM[point] + weakAllowableM + FRICTION_ALLOWANCE_M;
    }

    /** The highest ground from a point to the first that is a shortest reach away in a direction. */
    private double highestWithinReachM(int from, int direction) {
        double highestM = Double.NEGATIVE_INFINITY;
        for (int point = from; point >= 0 && point <= steps.count; point += direction) {
            highestM = Math.max(highestM, steps.groundsM[point]);
            if (Math.abs(steps.distancesM[point] - steps.distancesM[from]) > minReachM) {
                return highestM;
            }
        }
        // A main may begin in either family at any level.
        return direction < 0 ? Double.POSITIVE_INFINITY : highestM;
    }

    /** At the end of a step that stays in the family. */
    int staying(int step, int state) {
        return state(family(state), state / families.size() - (passed[step + 1] - passed[step]));
    }

    /** Whether a main with no commitment may enter another family in a step. */
    boolean mayChange(int step) {
        return families.size() > 1 && steps.distancesM[step] + minReachM <= steps.distancesM[steps.count] + ROUNDING_M;
    }

    /** At the end of a step in which the main enters a family. */
    int entering(int step, int family) {
        return state(family, mostToPass(step + 1));
    }

    /** That of a main that is in a reach of a pipe, which began at a distance. */
    int of(int point, Pipe pipe, double reachFromM) {
        return state(
                Objects.requireNonNull(familyOf.get(pipe)),
                Math.min(mostToPass(point), releasesUpTo(reachFromM + minReachM) - passed[point]));
    }

    /** Those in which a main may begin. */
    IntStream firstStates() {
        return IntStream.range(0, families.size()).map(family -> state(family, mostToPass(0)));
    }

    private int mostToPass(int point) {
        return Math.max(0, passedAtRelease[Math.max(0, point - 1)] - passed[point]);
    }

    private int state(int family, int toPass) {
        return family + families.size() * Math.max(0, toPass);
    }

    private int releasesUpTo(double distanceM) {
        int found = Arrays.binarySearch(releasesM, distanceM - ROUNDING_M);
        return found < 0 ? -found - 1 : found + 1;
    }
}
