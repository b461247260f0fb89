package io.adutora.engine.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Works out a main's {@link Detail}. */
final class Detailer {
    private static final int LEAST_STEPS = 400;
    private static final double SHORTEST_STEP_M = 5;

    /** A tank that takes off less is not worth building. */
    private static final double LEAST_BREAK_M = 30;

    static final double LEAST_THROTTLING_M = 10;

    /** A point of the ground, and how many jumps of the grade line the water has passed there. */
    private record Sample(Profile.Point point, int passed, boolean shown) {}

    private final MainDesign design;
    private final Profile profile;
    private final GradeLine gradeLine;
    private final int jumps;
    private final List<Sample> samples = new ArrayList<>();

    Detailer(MainDesign design) {
        this.design = design;
        profile = design.profile();
        gradeLine = design.gradeLine();
        jumps = gradeLine.jumps().size();
    }

    Detail detail() {
        if (design.isSewer()) {
            List<Detail.Level> levels = profile.points().stream()
                    .map(point -> new Detail.Level(point, gradeLine.riseM(point.distanceM())))
                    .toList();
            return new Detail(levels, List.of(), List.of(), List.of(), List.of(), 0, 0);
        }
        sample();
        Relief relief = new Relief(profile, design.rightOfWay().surveyed());
        List<Detail.Fixture> valves = new ArrayList<>(relief.airValvesAndDrains());
        valves.addAll(advisedTanks());
        if (spareAtDeliveryM() > LEAST_THROTTLING_M) {
            valves.add(new Detail.Fixture(
                    Detail.Type.CONTROL_VALVE, samples.get(samples.size() - 1).point(), spareAtDeliveryM()));
        }
        valves.sort(Comparator.comparingDouble(valve -> valve.at().distanceM()));
        return new Detail(
                samples.stream()
                        .filter(Sample::shown)
                        .map(each -> new Detail.Level(
                                each.point(), gradeLine.riseM(each.point().distanceM(), each.passed())))
                        .toList(),
                design.stationFixtures(),
                List.copyOf(valves),
                pressureClasses(),
                relief.flats(),
                design.joukowskySurgeM(),
                relief.noiseM);
    }

    /** The profile's points and both sides of each jump, with more between where they are far apart. */
    private void sample() {
        List<Profile.Point> points = profile.points();
        int passed = gradeLine.jumpsUpTo(0);
        samples.add(new Sample(points.get(0), passed, true));
        for (Profile.Point next : points.subList(1, points.size())) {
            for (; passed < jumps && gradeLine.jumps().get(passed).distanceM() < next.distanceM(); passed++) {
                Profile.Point at = gradeLine.jumps().get(passed).at();
                sampleUpTo(at, passed);
                sampleUpTo(at, passed + 1);
            }
            sampleUpTo(next, passed);
        }
        for (; passed < jumps; passed++) {
            sampleUpTo(points.get(points.size() - 1), passed + 1);
        }
    }

    private void sampleUpTo(Profile.Point next, int passed) {
        Profile.Point last = samples.get(samples.size() - 1).point();
        int steps = (int)
                ((next.distanceM() - last.distanceM()) / Math.max(SHORTEST_STEP_M, profile.lengthM() / LEAST_STEPS));
        for (int step = 1; step < steps; step++) {
            samples.add(new Sample(last.towards(next, (double) step / steps), passed, false));
        }
        samples.add(new Sample(next, passed, true));
    }

    /** At rest, the water between two jumps stands as high as the highest ground or open water between them. */
    private List<Detail.Reach> pressureClasses() {
        double[] restingLevelM =
                IntStream.rangeClosed(0, jumps).mapToDouble(this::openWaterM).toArray();
        samples.forEach(each -> restingLevelM[each.passed()] =
                Math.max(restingLevelM[each.passed()], each.point().riseM()));
        restingLevelM[jumps] = Math.max(restingLevelM[jumps], profile.endLevelM());
        // Where a station's local losses occur is not known, so the pipe is taken to bear them.
        double localM = design.stations().stream()
                .mapToDouble(station -> station.pumpHeadM() - station.liftM())
                .max()
                .orElse(0);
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

    /** The source or tank that stands at the start of the stretch after some jumps. Negative infinity if none does. */
    private double openWaterM(int passed) {
        double startM = passed == 0 ? 0 : gradeLine.jumps().get(passed - 1).distanceM();
        for (int i = passed - 1; i >= 0 && gradeLine.jumps().get(i).distanceM() == startM; i--) {
            if (gradeLine.jumps().get(i).startsAgain()) {
                return gradeLine.jumps().get(i).metres();
            }
        }
        return startM == 0 ? profile.startLevelM() : Double.NEGATIVE_INFINITY;
    }

    /** As low as can be before the water at rest would pass a common class, and only where the rest flows on by gravity. */
    private List<Detail.Fixture> advisedTanks() {
        List<Sample> lastStretch =
                samples.stream().filter(each -> each.passed() == jumps).toList();
        double[] spareBeyondM = new double[lastStretch.size()];
        double spareM = Math.min(spareAtDeliveryM(), runningM(samples.get(samples.size() - 1)));
        for (int i = lastStretch.size() - 1; i >= 0; i--) {
            spareBeyondM[i] = spareM;
            spareM = Math.min(spareM, runningM(lastStretch.get(i)));
        }
        List<Detail.Fixture> tanks = new ArrayList<>();
        double levelM = openWaterM(jumps);
        Profile.Point site = null;
        for (int i = 0; i < lastStretch.size(); i++) {
            Profile.Point point = lastStretch.get(i).point();
            levelM = Math.max(levelM, point.riseM());
            if (site != null
                    && levelM - point.riseM() > PressureClasses.COMMON_M
                    && levelM - site.riseM() >= LEAST_BREAK_M) {
                tanks.add(new Detail.Fixture(Detail.Type.BREAK_PRESSURE, site, levelM - site.riseM()));
                levelM = site.riseM();
            }
            site = runningM(lastStretch.get(i)) <= spareBeyondM[i] ? point : site;
        }
        return tanks;
    }

    /** The head that arrives beyond what was asked for. */
    private double spareAtDeliveryM() {
        return gradeLine.riseM(profile.lengthM(), jumps)
                - profile.endLevelM()
                - design.hydraulics().deliveryPressureM();
    }

    private double runningM(Sample sample) {
        return gradeLine.riseM(sample.point().distanceM(), sample.passed())
                - sample.point().riseM();
    }
}
