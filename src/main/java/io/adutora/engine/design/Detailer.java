package io.adutora.engine.design;

import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Works out a pressure main's {@link Detail}. */
final class Detailer {
    private static final int LEAST_STEPS = 400;
    private static final double SHORTEST_STEP_M = 5;
    /** A tank that takes off less is not worth building. */
    private static final double LEAST_BREAK_M = 30;

    private static final double LEAST_THROTTLING_M = 10;

    /** A point of the ground, and how many stations the water has passed there. */
    private record Sample(Profile.Point point, int passed, boolean shown) {}

    private final Duty duty;
    private final Hydraulics hydraulics;
    private final GradeLine gradeLine;
    private final int stations;
    private final List<Sample> samples = new ArrayList<>();

    Detailer(Duty duty, Hydraulics hydraulics) {
        this.duty = duty;
        this.hydraulics = hydraulics;
        stations = hydraulics.stationsSharing(duty.pumpHeadM());
        gradeLine = new GradeLine(duty.profile(), duty.frictionMPerM(), duty.needM(), stations);
        sample();
    }

    Detail detail() {
        Relief relief = new Relief(duty.profile(), duty.surveyed());
        List<Detail.Fixture> valves = new ArrayList<>(relief.airValvesAndDrains());
        valves.addAll(breakPressureTanks());
        Profile profile = duty.profile();
        double leftM =
                gradeLine.riseM(profile.lengthM(), stations) - profile.endLevelM() - hydraulics.deliveryPressureM();
        if (leftM > LEAST_THROTTLING_M) {
            valves.add(new Detail.Fixture(
                    Detail.Type.CONTROL_VALVE, samples.get(samples.size() - 1).point(), leftM));
        }
        valves.sort(Comparator.comparingDouble(valve -> valve.at().distanceM()));
        return new Detail(
                samples.stream()
                        .filter(Sample::shown)
                        .map(each -> new Detail.Level(
                                each.point(), gradeLine.riseM(each.point().distanceM(), each.passed())))
                        .toList(),
                gradeLine.stations().stream()
                        .map(at -> new Detail.Fixture(Detail.Type.STATION, at, duty.pumpHeadM() / stations))
                        .toList(),
                List.copyOf(valves),
                pressureClasses(),
                relief.flats(),
                hydraulics.waveSpeedMps() * duty.velocityMps() / Hydraulics.GRAVITY_MPS2,
                relief.noiseM);
    }

    /** The profile's points and the stations, with more between where they are far apart. */
    private void sample() {
        List<Profile.Point> points = duty.profile().points();
        int passed = (int) gradeLine.stations().stream()
                .filter(station -> station.distanceM() == 0)
                .count();
        samples.add(new Sample(points.get(0), passed, true));
        for (Profile.Point next : points.subList(1, points.size())) {
            for (; passed < stations && gradeLine.stations().get(passed).distanceM() < next.distanceM(); passed++) {
                reach(gradeLine.stations().get(passed), passed);
                reach(gradeLine.stations().get(passed), passed + 1);
            }
            reach(next, passed);
        }
        for (; passed < stations; passed++) {
            reach(points.get(points.size() - 1), passed + 1);
        }
    }

    private void reach(Profile.Point next, int passed) {
        Profile.Point last = samples.get(samples.size() - 1).point();
        int steps = (int) ((next.distanceM() - last.distanceM())
                / Math.max(SHORTEST_STEP_M, duty.profile().lengthM() / LEAST_STEPS));
        for (int step = 1; step < steps; step++) {
            samples.add(new Sample(last.towards(next, (double) step / steps), passed, false));
        }
        samples.add(new Sample(next, passed, true));
    }

    /** At rest, the water between two stations stands as high as the highest ground or open water between them. */
    private List<Detail.Reach> pressureClasses() {
        double[] restingLevelM = new double[stations + 1];
        Arrays.fill(restingLevelM, Double.NEGATIVE_INFINITY);
        samples.forEach(each -> restingLevelM[each.passed()] =
                Math.max(restingLevelM[each.passed()], each.point().riseM()));
        int first = samples.get(0).passed();
        restingLevelM[first] = Math.max(restingLevelM[first], duty.profile().startLevelM());
        restingLevelM[stations] =
                Math.max(restingLevelM[stations], duty.profile().endLevelM());
        // Where a station's local losses occur is not known, so the pipe is taken to bear them.
        double localM = stations == 0 ? 0 : (duty.pumpHeadM() - duty.needM()) / stations;
        PressureClasses classes = new PressureClasses();
        for (int i = 1; i < samples.size(); i++) {
            Sample from = samples.get(i - 1);
            Sample to = samples.get(i);
            classes.add(
                    from.point().distanceM(),
                    to.point().distanceM(),
                    Math.max(runningM(from), runningM(to)) + localM,
                    restingLevelM[to.passed()]
                            - Math.min(from.point().riseM(), to.point().riseM()));
        }
        return classes.reaches();
    }

    /** As low as can be before the water at rest would pass a common class, and only where the rest flows on by gravity. */
    private List<Detail.Fixture> breakPressureTanks() {
        double[] needBeyondM = new double[samples.size()];
        double needM = gradeLine.needAtM(samples.get(samples.size() - 1).point()) + deliveryPressureM();
        for (int i = samples.size() - 1; i >= 0; i--) {
            needBeyondM[i] = needM;
            needM = Math.max(needM, gradeLine.needAtM(samples.get(i).point()));
        }
        List<Detail.Fixture> tanks = new ArrayList<>();
        double levelM = samples.get(0).passed() == stations ? duty.profile().startLevelM() : Double.NEGATIVE_INFINITY;
        Profile.Point site = null;
        for (int i = 0; i < samples.size(); i++) {
            Profile.Point point = samples.get(i).point();
            if (samples.get(i).passed() == stations) {
                levelM = Math.max(levelM, point.riseM());
                if (site != null
                        && levelM - point.riseM() > PressureClasses.COMMON_M
                        && levelM - site.riseM() >= LEAST_BREAK_M) {
                    tanks.add(new Detail.Fixture(Detail.Type.BREAK_PRESSURE, site, levelM - site.riseM()));
                    levelM = site.riseM();
                }
                site = gradeLine.needAtM(point) >= needBeyondM[i] ? point : site;
            }
        }
        return tanks;
    }

    /** Above the ground at the end, so it includes the height of a tank there. */
    private double deliveryPressureM() {
        return duty.profile().deliveryLevelM(hydraulics.deliveryPressureM())
                - duty.profile().riseM();
    }

    private double runningM(Sample sample) {
        return gradeLine.riseM(sample.point().distanceM(), sample.passed())
                - sample.point().riseM();
    }
}
