package io.adutora.engine.design;

import io.adutora.engine.NoPlanException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The hydraulic grade line of a main with equal stations in series. The first is at the start, and each other where the
 * line of the one before comes down to the ground.
 */
public final class GradeLine {
    private static final int MOST_STATIONS = 1000;

    private final double frictionMPerM;
    private final double liftM;
    private final double startLevelM;
    private final List<Profile.Point> stations = new ArrayList<>();

    /** {@code needM} is what all the stations lift together, without their local losses. Throws {@link NoPlanException} for an absurd count. */
    public GradeLine(Profile profile, double frictionMPerM, double needM, int stationCount) {
        if (stationCount > MOST_STATIONS) {
            throw new NoPlanException("A main would need " + stationCount
                    + " pumping stations. Raise hydraulics.maxPumpHeadM, or check its flow and its pipe.");
        }
        this.frictionMPerM = frictionMPerM;
        startLevelM = profile.startLevelM();
        liftM = stationCount == 0 ? 0 : needM / stationCount;
        List<Profile.Point> points = profile.points();
        int next = 1;
        for (int station = 0; station < stationCount; station++) {
            double reachM = station * liftM;
            // From deep water it can take several to reach the ground.
            if (station == 0 || needAtM(points.get(0)) > reachM) {
                stations.add(points.get(0));
                continue;
            }
            while (next < points.size() && needAtM(points.get(next)) <= reachM) {
                next++;
            }
            if (next == points.size()) {
                stations.add(points.get(next - 1));
            } else {
                Profile.Point before = points.get(next - 1);
                stations.add(before.towards(
                        points.get(next), (reachM - needAtM(before)) / (needAtM(points.get(next)) - needAtM(before))));
            }
        }
    }

    public List<Profile.Point> stations() {
        return Collections.unmodifiableList(stations);
    }

    /** Above the ground at the start of the main, just past any station at that distance. */
    public double riseM(double distanceM) {
        return riseM(distanceM, (int) stations.stream()
                .filter(station -> station.distanceM() <= distanceM)
                .count());
    }

    double riseM(double distanceM, int stationsPassed) {
        return startLevelM + stationsPassed * liftM - frictionMPerM * distanceM;
    }

    double needAtM(Profile.Point point) {
        return point.riseM() + frictionMPerM * point.distanceM() - startLevelM;
    }
}
