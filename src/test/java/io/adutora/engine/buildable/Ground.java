package io.adutora.engine.buildable;

import io.adutora.engine.design.Profile;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The ground along one main, on its tree's datum. */
final class Ground {
    /** The rise for each metre along a slope of 200%. */
    private static final double CLIFF_RISE_PER_M = 2 / Math.sqrt(5);

    private final Profile profile;
    private final double[] distancesM;
    private final double[] heightsM;

    /** A length of the main, by its ends and every bend between them. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and the searches read it in their inner loop.
    record Stretch(double[] distancesM, double[] heightsM, double pricedLengthM) {}

    Ground(TreeMain main) {
        profile = main.way().profile();
        List<Profile.Point> points = profile.points();
        distancesM = points.stream().mapToDouble(Profile.Point::distanceM).toArray();
        heightsM = points.stream()
                .mapToDouble(point -> main.startGroundM() + point.riseM())
                .toArray();
    }

    double lengthM() {
        return distancesM[distancesM.length - 1];
    }

    double heightM(double atM) {
        int after = 0;
        while (after < distancesM.length - 1 && distancesM[after] < atM) {
            after++;
        }
        if (after == 0 || distancesM[after] <= atM) {
            return heightsM[after];
        }
        double share = (atM - distancesM[after - 1]) / (distancesM[after] - distancesM[after - 1]);
        return heightsM[after - 1] + share * (heightsM[after] - heightsM[after - 1]);
    }

    Stretch stretch(double fromM, double toM) {
        DoubleStream.Builder atM = DoubleStream.builder().add(fromM);
        DoubleStream.Builder groundM = DoubleStream.builder().add(heightM(fromM));
        double pricedM = 0;
        for (int i = 1; i < distancesM.length; i++) {
            double overlapM = Math.min(toM, distancesM[i]) - Math.max(fromM, distancesM[i - 1]);
            pricedM += profile.costFactor(i - 1) * Math.max(0, overlapM);
            if (fromM < distancesM[i] && distancesM[i] < toM) {
                atM.add(distancesM[i]);
                groundM.add(heightsM[i]);
            }
        }
        return new Stretch(
                atM.add(toM).build().toArray(),
                groundM.add(heightM(toM)).build().toArray(),
                pricedM);
    }

    /** The foot and the top of a cliff are not within it, and nor are the ends of the main. */
    boolean isWithinCliff(double atM) {
        return 0 < atM
                && atM < lengthM()
                && IntStream.range(1, distancesM.length)
                        .filter(i -> distancesM[i - 1] <= atM && atM <= distancesM[i])
                        .filter(i -> distancesM[i - 1] < distancesM[i])
                        .allMatch(i -> Math.abs(heightsM[i] - heightsM[i - 1])
                                > CLIFF_RISE_PER_M * (distancesM[i] - distancesM[i - 1]));
    }
}
