package io.adutora.engine.buildable.internal.model;

import io.adutora.engine.design.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A main's profile, cut into steps along which the ground is straight and pipe has one price. Heights are on the tree's datum. */
public final class Steps {
    /** No station or tank is put on ground steeper than this. */
    public static final int CLIFF_SLOPE_PERCENT = 200;

    /** Profiles measure distance along the slope. */
    private static final double CLIFF_RISE_PER_M = Math.sin(Math.atan(CLIFF_SLOPE_PERCENT / 100.0));

    /** Keeps the points of a result apart when they are rounded. */
    private static final double SHORTEST_CUT_M = 0.05;

    public final int count;

    // One for each point, so one more than there are steps.
    public final double[] distancesM;
    public final double[] groundsM;

    /** Whether a station or tank may stand there. */
    public final boolean[] isSite;

    /** What zones multiply the price of pipe by, for each step. */
    public final double[] costFactors;

    private record Cut(double distanceM, double groundM, boolean isSite, double costFactorBefore) {}

    public Steps(Branch branch, Resolution resolution) {
        Profile profile = branch.profile();
        List<Profile.Point> points = profile.points();
        double baseM = branch.main.startGroundM();
        double maxStepM = Math.min(resolution.maxStepM(), profile.lengthM() / resolution.leastSteps());
        List<Cut> cuts = new ArrayList<>(List.of(new Cut(0, baseM, true, 1)));
        for (int i = 1; i < points.size(); i++) {
            Profile.Point from = points.get(i - 1);
            Profile.Point to = points.get(i);
            boolean isCliff = isCliff(from, to);
            // A tank here has its water on a multiple of the level step when this is.
            double tankLevelM = baseM + from.riseM() + branch.minPressureM;
            for (double share : shares(
                    to.distanceM() - from.distanceM(),
                    maxStepM,
                    tankLevelM,
                    from.riseM() - to.riseM(),
                    resolution.levelStepM())) {
                Profile.Point between = from.towards(to, share);
                cuts.add(new Cut(between.distanceM(), baseM + between.riseM(), !isCliff, profile.costFactor(i - 1)));
            }
            boolean isMidCliff = isCliff && i + 1 < points.size() && isCliff(to, points.get(i + 1));
            cuts.add(new Cut(to.distanceM(), baseM + to.riseM(), !isMidCliff, profile.costFactor(i - 1)));
        }
        count = cuts.size() - 1;
        distancesM = cuts.stream().mapToDouble(Cut::distanceM).toArray();
        groundsM = cuts.stream().mapToDouble(Cut::groundM).toArray();
        costFactors = cuts.stream().skip(1).mapToDouble(Cut::costFactorBefore).toArray();
        isSite = new boolean[count + 1];
        IntStream.rangeClosed(0, count).forEach(i -> isSite[i] = cuts.get(i).isSite());
    }

    public double lengthM(int step) {
        return distancesM[step + 1] - distancesM[step];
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

    /** Where to cut a straight piece of the profile: at each multiple of the level step that it falls through, and evenly between. */
    private static List<Double> shares(
            double lengthM, double maxStepM, double levelM, double fallM, double levelStepM) {
        List<Double> shares = new ArrayList<>();
        double leastShare = SHORTEST_CUT_M / lengthM;
        double last = 0;
        for (double multiple = Math.floor(levelM / levelStepM); last < 1; multiple--) {
            double next = fallM > 0 ? (levelM - multiple * levelStepM) / fallM : 1;
            next = next > 1 - leastShare ? 1 : next;
            if (next == 1 || next - last >= leastShare) {
                int parts = (int) Math.ceil((next - last) * lengthM / Math.max(maxStepM, 2 * SHORTEST_CUT_M));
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
