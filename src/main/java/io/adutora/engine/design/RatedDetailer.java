package io.adutora.engine.design;

import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the {@link Detail} of a main of the buildable model. Its profile has one more point for each tank and each
 * station, and two points where only the pipe changes.
 */
final class RatedDetailer {
    private final MainDesign design;
    private final Connection connection;
    private final Profile profile;
    private final List<Detail.Level> levels = new ArrayList<>();
    private final double[] mostRunningM;
    private final double[] mostRestingM;
    private int jumpsPassed;
    private double restingLevelM;

    RatedDetailer(MainDesign design, Connection connection) {
        this.design = design;
        this.connection = connection;
        profile = design.profile();
        restingLevelM = connection.restingLevelM();
        mostRunningM = new double[design.reaches().size()];
        mostRestingM = new double[design.reaches().size()];
    }

    Detail detail() {
        walk();
        Relief relief = new Relief(profile, design.rightOfWay().surveyed());
        List<Detail.Fixture> valves = new ArrayList<>(relief.airValvesAndDrains());
        Detail.Level last = levels.get(levels.size() - 1);
        double spareM = last.gradeLineM()
                - Math.max(
                        profile.endLevelM() + design.hydraulics().deliveryPressureM(),
                        profile.riseM() + design.rules().minPressureM());
        if (!connection.carriesHeadOn() && spareM > Detailer.LEAST_THROTTLING_M) {
            valves.add(new Detail.Fixture(Detail.Type.CONTROL_VALVE, last.ground(), spareM));
        }
        return new Detail(
                List.copyOf(levels),
                design.stationFixtures(),
                List.copyOf(valves),
                IntStream.range(0, design.reaches().size())
                        .mapToObj(this::pressures)
                        .toList(),
                relief.flats(),
                design.joukowskySurgeM(),
                relief.noiseM);
    }

    private void walk() {
        List<GradeLine.Jump> jumps = design.gradeLine().jumps();
        NavigableMap<Double, Profile.Point> stops = new TreeMap<>();
        profile.points().forEach(point -> stops.put(point.distanceM(), point));
        jumps.forEach(jump -> stops.putIfAbsent(jump.distanceM(), jump.at()));
        design.reaches().forEach(reach -> stops.computeIfAbsent(reach.toM(), profile::at));
        int reach = 0;
        for (Profile.Point stop : stops.values()) {
            restingLevelM = Math.max(restingLevelM, stop.riseM());
            int arriving = reach;
            if (reach + 1 < design.reaches().size()
                    && design.reaches().get(reach).toM() <= stop.distanceM()) {
                reach++;
            }
            boolean isEnd = stop.distanceM() == stops.lastKey();
            int jumpsBeyond = design.gradeLine().jumpsUpTo(stop.distanceM());
            boolean hasWorks = jumpsBeyond > jumpsPassed;
            add(stop, hasWorks && stop.distanceM() == 0 ? null : arriving);
            while (jumpsPassed < jumpsBeyond) {
                GradeLine.Jump jump = jumps.get(jumpsPassed++);
                restingLevelM = jump.startsAgain() ? jump.metres() : restingLevelM;
                add(stop, isEnd && stop.distanceM() > 0 ? null : reach);
            }
            if (!hasWorks && (reach != arriving || stops.size() == 1)) {
                add(stop, reach);
            }
        }
    }

    /** @param reach the one that the water is in, if any */
    private void add(Profile.Point point, @Nullable Integer reach) {
        double runningLevelM = design.gradeLine().riseM(point.distanceM(), jumpsPassed);
        Double allowableLevelM = null;
        if (reach != null) {
            allowableLevelM =
                    point.riseM() + pipes(reach).maxPressureM() / design.rules().surgeFactor();
            mostRunningM[reach] = Math.max(mostRunningM[reach], runningLevelM - point.riseM());
            mostRestingM[reach] = Math.max(mostRestingM[reach], restingLevelM - point.riseM());
        }
        levels.add(new Detail.Level(point, runningLevelM, restingLevelM, allowableLevelM));
    }

    private Detail.Reach pressures(int index) {
        Reach reach = design.reaches().get(index);
        PressurePipe pipe = pipes(index).pipe();
        return new Detail.Reach(
                reach.fromM(),
                reach.toM(),
                pipe == null ? "" : pipe.pipeClass(),
                mostRunningM[index],
                mostRestingM[index]);
    }

    private PipeSet pipes(int reach) {
        return ((Reach.Rated) design.reaches().get(reach)).pipes();
    }
}
