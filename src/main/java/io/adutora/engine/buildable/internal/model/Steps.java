package io.adutora.engine.buildable.internal.model;

import io.adutora.engine.design.Profile;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A main's profile, cut into steps along which the ground is straight and pipe has one price. Heights are on the tree's datum. */
public final class Steps {
    /** No step falls further than this. */
    public static final double COARSEST_FALL_M = 8;

    /** Keeps the points of a result apart when they are rounded. A step may be this much longer than it should. */
    public static final double SHORTEST_CUT_M = 0.05;

    private static final double FINEST_FALL_M = 0.25;
    private static final int REFINEMENT = 4;

    /** No station or tank is put on ground steeper than 200%. Profiles measure distance along the slope. */
    private static final double CLIFF_RISE_PER_M = Math.sin(Math.atan(2));

    public final int count;

    // One for each point, so one more than there are steps.
    public final double[] distancesM;
    public final double[] groundsM;

    private final List<Step> steps;
    private final Branch branch;

    /**
     * Each is known by its end.
     *
     * @param endsAtSite whether a station or tank may stand at its end
     * @param fallM the level of a tank in it is rounded down to a multiple of this, and it falls through no such multiple
     */
    private record Step(
            double toM, double groundM, boolean endsAtSite, boolean isCliff, double costFactor, double fallM) {}

    private Steps(Branch branch, List<Step> steps) {
        this.branch = branch;
        this.steps = steps;
        count = steps.size();
        distancesM = DoubleStream.concat(DoubleStream.of(0), steps.stream().mapToDouble(Step::toM))
                .toArray();
        groundsM = DoubleStream.concat(
                        DoubleStream.of(branch.main.startGroundM()),
                        steps.stream().mapToDouble(Step::groundM))
                .toArray();
    }

    /** With a step from each point of the profile to the next, still to be cut. */
    public static Steps of(Branch branch) {
        Profile profile = branch.profile();
        List<Profile.Point> points = profile.points();
        // A repeated point would look like level ground in the middle of a cliff.
        int[] ends = IntStream.range(1, points.size())
                .filter(i -> points.get(i).distanceM() > points.get(i - 1).distanceM()
                        || points.get(i).riseM() != points.get(i - 1).riseM())
                .toArray();
        ends = ends.length == 0 ? new int[] {1} : ends;
        List<Step> steps = new ArrayList<>();
        for (int i = 0; i < ends.length; i++) {
            Profile.Point to = points.get(ends[i]);
            boolean isCliff = isCliff(points.get(ends[i] - 1), to);
            boolean isMidCliff = isCliff && i + 1 < ends.length && isCliff(to, points.get(ends[i + 1]));
            steps.add(new Step(
                    to.distanceM(),
                    branch.main.startGroundM() + to.riseM(),
                    !isMidCliff,
                    isCliff,
                    profile.costFactor(ends[i] - 1),
                    COARSEST_FALL_M));
        }
        return new Steps(branch, steps);
    }

    /**
     * Cut wherever a tank's level would be a multiple of the step's fall, and evenly between.
     *
     * @param likelyTanks the steps whose fall is to be made smaller
     */
    public Steps cut(Resolution resolution, BitSet likelyTanks) {
        double maxStepM =
                resolution.maxStepM(distancesM[count], branch.pricing.rules().minReachM());
        List<Step> cut = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Step step = steps.get(i);
            double fallM = likelyTanks.get(i) ? Math.max(FINEST_FALL_M, step.fallM() / REFINEMENT) : step.fallM();
            for (double share : shares(
                    lengthM(i), maxStepM, groundsM[i] + branch.minPressureM, groundsM[i] - groundsM[i + 1], fallM)) {
                cut.add(new Step(
                        distancesM[i] + share * lengthM(i),
                        groundsM[i] + share * (groundsM[i + 1] - groundsM[i]),
                        !step.isCliff(),
                        step.isCliff(),
                        step.costFactor(),
                        fallM));
            }
            cut.add(new Step(step.toM(), step.groundM(), step.endsAtSite(), step.isCliff(), step.costFactor(), fallM));
        }
        return new Steps(branch, cut);
    }

    /** Whether a station or tank may stand at a point. */
    public boolean isSite(int point) {
        return point == 0 || steps.get(point - 1).endsAtSite();
    }

    /** Whether none may stand within a step. */
    public boolean isCliff(int step) {
        return steps.get(step).isCliff();
    }

    /** What zones multiply the price of pipe by. */
    public double costFactor(int step) {
        return steps.get(step).costFactor();
    }

    /** The level of a tank in a step is rounded down to a multiple of this. */
    public double tankLevelStepM(int step) {
        return steps.get(step).fallM();
    }

    public double lengthM(int step) {
        return distancesM[step + 1] - distancesM[step];
    }

    /** At a distance along the main that lies in a step. */
    public double groundM(int step, double atM) {
        if (atM == distancesM[step] || atM == distancesM[step + 1]) {
            return groundsM[atM == distancesM[step] ? step : step + 1];
        }
        return groundsM[step] + (groundsM[step + 1] - groundsM[step]) * (atM - distancesM[step]) / lengthM(step);
    }

    public double lowGroundM(int step) {
        return Math.min(groundsM[step], groundsM[step + 1]);
    }

    public double highGroundM(int step) {
        return Math.max(groundsM[step], groundsM[step + 1]);
    }

    private static boolean isCliff(Profile.Point from, Profile.Point to) {
        return Math.abs(to.riseM() - from.riseM()) > CLIFF_RISE_PER_M * (to.distanceM() - from.distanceM());
    }

    /** Where to cut a step: at each multiple of the level step that it falls through, and evenly between. */
    private static List<Double> shares(
            double lengthM, double maxStepM, double levelM, double fallM, double levelStepM) {
        List<Double> shares = new ArrayList<>();
        double leastShare = SHORTEST_CUT_M / lengthM;
        double last = 0;
        for (double multiple = Math.floor(levelM / levelStepM); last < 1; multiple--) {
            double next = fallM > 0 ? (levelM - multiple * levelStepM) / fallM : 1;
            next = next > 1 - leastShare ? 1 : next;
            if (next == 1 || next - last >= leastShare) {
                int parts = (int)
                        Math.ceil(((next - last) * lengthM - SHORTEST_CUT_M) / Math.max(maxStepM, 2 * SHORTEST_CUT_M));
                for (int part = 1; part < parts; part++) {
                    shares.add(last + (next - last) * part / parts);
                }
                if (next < 1) {
                    shares.add(next);
                }
                last = next;
            }
        }
        return shares;
    }
}
