package io.adutora.engine.design.internal;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.message.internal.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Sites the stations of a main in one pipe, which share its lift equally. The first is at the start, and each other where
 * the grade line of the one before comes down to the ground.
 */
public final class EqualStations {
    private static final int MOST_STATIONS = 1000;

    private EqualStations() {}

    /**
     * Throws {@link NoPlanException} for an absurd count.
     *
     * @param liftM how far they raise the grade line together
     */
    public static List<Station> along(Profile profile, double frictionMPerM, double liftM, Pumping pumping) {
        int count = pumping.stations();
        if (count > MOST_STATIONS) {
            throw new NoPlanException(Messages.of("main.tooManyStations", count));
        }
        RequiredHead head = new RequiredHead(0, profile.startLevelM(), profile.endLevelM(), frictionMPerM);
        List<Profile.Point> points = profile.points();
        IntToDoubleFunction toClearM =
                i -> head.toClearM(points.get(i).riseM(), points.get(i).distanceM());
        List<Station> stations = new ArrayList<>();
        int next = 1;
        for (int built = 0; built < count; built++) {
            double liftedM = built * (liftM / count);
            Profile.Point at = points.get(0);
            // From deep water it can take several to reach the ground.
            if (built > 0 && toClearM.applyAsDouble(0) <= liftedM) {
                while (next < points.size() && toClearM.applyAsDouble(next) <= liftedM) {
                    next++;
                }
                at = points.get(next - 1);
                if (next < points.size()) {
                    double beforeM = toClearM.applyAsDouble(next - 1);
                    at = at.towards(points.get(next), (liftedM - beforeM) / (toClearM.applyAsDouble(next) - beforeM));
                }
            }
            stations.add(new Station(
                    at,
                    liftM / count,
                    pumping.headM() / count,
                    pumping.powerKw() / count,
                    pumping.stationCost() / count));
        }
        return stations;
    }
}
