package io.adutora.engine.design;

import io.adutora.engine.design.internal.EqualStations;
import io.adutora.engine.economics.Pumping;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The hydraulic grade line of a main. It falls by each reach's friction, rises at a station, and starts again at a tank or
 * at the head of a sewer.
 */
public final class GradeLine {
    /**
     * A jump in the line.
     *
     * @param startsAgain whether {@code metres} is the level after it, and not a rise
     */
    record Jump(Profile.Point at, boolean startsAgain, double metres) {
        double distanceM() {
            return at.distanceM();
        }
    }

    private final List<Reach> reaches;
    private final List<Station> stations;
    private final List<Jump> jumps;

    /** After each number of jumps: the line's level, were it carried back to the start against the friction. */
    private final double[] levelsAtStartM;

    /**
     * The line of one pipe with equal stations in series. Throws {@link NoPlanException} for an absurd count.
     *
     * @param needM what all the stations lift together, without their local losses
     * @deprecated use {@link MainDesign#gradeLine}
     */
    @Deprecated
    public GradeLine(Profile profile, double frictionMPerM, double needM, int stationCount) {
        this(
                profile,
                profile.startLevelM(),
                List.of(new Reach.Pressure(0, profile.lengthM(), null, frictionMPerM, 0)),
                EqualStations.along(profile, frictionMPerM, needM, new Pumping(stationCount, needM, 0, 0, 0)),
                List.of());
    }

    GradeLine(
            Profile profile,
            double startLevelM,
            List<Reach> reaches,
            List<Station> stations,
            List<BreakPressureTank> tanks) {
        this.reaches = reaches;
        this.stations = stations;
        // The sort is stable, so at one point a station draws from the tank, and delivers into the sewer.
        jumps = Stream.of(
                        tanks.stream().map(tank -> new Jump(tank.at(), true, tank.levelM())),
                        stations.stream().map(station -> new Jump(station.at(), false, station.liftM())),
                        reaches.stream()
                                .filter(Reach.Sewer.class::isInstance)
                                .map(Reach.Sewer.class::cast)
                                .map(sewer -> new Jump(profile.at(sewer.fromM()), true, sewer.startLevelM())))
                .flatMap(each -> each)
                .sorted(Comparator.comparingDouble(Jump::distanceM))
                .toList();
        levelsAtStartM = new double[jumps.size() + 1];
        levelsAtStartM[0] = startLevelM;
        for (int i = 0; i < jumps.size(); i++) {
            Jump jump = jumps.get(i);
            levelsAtStartM[i + 1] =
                    jump.metres() + (jump.startsAgain() ? frictionM(jump.distanceM()) : levelsAtStartM[i]);
        }
    }

    /** Where the stations stand. */
    public List<Profile.Point> stations() {
        return stations.stream().map(Station::at).toList();
    }

    /** Above the ground at the start of the main, just past any station or tank at that distance. */
    public double riseM(double distanceM) {
        return riseM(distanceM, jumpsUpTo(distanceM));
    }

    double riseM(double distanceM, int jumpsPassed) {
        return levelsAtStartM[jumpsPassed] - frictionM(distanceM);
    }

    List<Jump> jumps() {
        return jumps;
    }

    int jumpsUpTo(double distanceM) {
        int passed = 0;
        while (passed < jumps.size() && jumps.get(passed).distanceM() <= distanceM) {
            passed++;
        }
        return passed;
    }

    /** The head lost from the start to a distance. */
    private double frictionM(double distanceM) {
        double lostM = 0;
        int i = 0;
        for (; i + 1 < reaches.size() && reaches.get(i).toM() < distanceM; i++) {
            lostM += reaches.get(i).frictionMPerM()
                    * (reaches.get(i).toM() - reaches.get(i).fromM());
        }
        return lostM
                + reaches.get(i).frictionMPerM() * (distanceM - reaches.get(i).fromM());
    }
}
