package io.adutora.engine.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DetailTest {
    private static Profile profile(double... distancesAndRises) {
        List<Profile.Point> points = new ArrayList<>(List.of(new Profile.Point(0, 0, null)));
        for (int i = 0; i < distancesAndRises.length; i += 2) {
            points.add(new Profile.Point(distancesAndRises[i], distancesAndRises[i + 1], null));
        }
        return new Profile(points);
    }

    private static Hydraulics limitedTo(double maxPumpHeadM) {
        return new Hydraulics(0.125, 1e-6, 130, 5, 0, 0.7, 20, 3, 4, 0.96, maxPumpHeadM, 1000);
    }

    private static Detail detail(Profile profile, boolean surveyed, double frictionMPerM, double maxPumpHeadM) {
        Hydraulics hydraulics = limitedTo(maxPumpHeadM);
        double needM = Math.max(0, profile.needM(frictionMPerM, 0));
        return Detail.ofPressureMain(
                new Duty(profile, surveyed, frictionMPerM, 0.981, needM, hydraulics.pumpHeadM(needM)), hydraulics);
    }

    private static List<Double> distancesM(List<Detail.Fixture> fixtures, Detail.Type type) {
        return fixtures.stream()
                .filter(each -> each.type() == type)
                .map(each -> Math.rint(each.at().distanceM()))
                .toList();
    }

    @Test
    void aLiftIsSharedAmongStationsWhereTheGradeLineMeetsTheGround() {
        // 270 m of rise and 30 m of friction, at up to 105 m a station with 5 m of local losses.
        Detail detail = detail(profile(3000, 270), false, 0.01, 105);

        assertThat(distancesM(detail.stations(), Detail.Type.STATION)).containsExactly(0.0, 1000.0, 2000.0);
        assertThat(detail.stations()).allMatch(station -> station.headM() == 105);
        assertThat(detail.hardestReach().orElseThrow().pressureM()).isCloseTo(105, within(1e-9));
        assertThat(detail.surgeM()).isCloseTo(100, within(1e-9));
        assertThat(detail(profile(3000, 270), false, 0.01, 104.9).stations()).hasSize(4);
    }

    @Test
    void theGradeLineNeverCutsTheGroundAndNoStationPassesItsLimit() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[] figures = new double[40];
            for (int i = 0; i < figures.length; i += 2) {
                figures[i] = 150 * (i + 2);
                figures[i + 1] = (i == 0 ? 0 : figures[i - 1]) + 10 + 60 * random.nextGaussian();
            }
            double limitM = 20 + random.nextInt(200);
            Detail detail = detail(profile(figures), true, 0.02 * random.nextDouble(), limitM);

            assertThat(detail.profile())
                    .allMatch(level -> level.gradeLineM() >= level.ground().riseM() - 1e-9);
            assertThat(detail.stations()).allMatch(station -> station.headM() <= limitM);
            assertThat(detail.pressureClasses().stream()
                            .mapToDouble(reach -> reach.toM() - reach.fromM())
                            .sum())
                    .isCloseTo(6000, within(1e-6));
        }
    }

    @Test
    void aFallingMainIsClassedByItsStaticPressureAndBrokenBeforePn16IsPassed() {
        // Friction takes nearly all the fall, so running pressure alone would ask for the lightest pipe.
        Detail detail = detail(profile(4000, -400), false, 0.09, Double.POSITIVE_INFINITY);

        assertThat(detail.stations()).isEmpty();
        assertThat(detail.pressureClasses())
                .extracting(Detail.Reach::pressureClass, Detail.Reach::toM)
                .containsExactly(
                        tuple("PN10", 1010.0), tuple("PN16", 1630.0), tuple("PN25", 2540.0), tuple("PN40", 4000.0));
        assertThat(distancesM(detail.valves(), Detail.Type.BREAK_PRESSURE)).containsExactly(1630.0, 3260.0);
        assertThat(distancesM(detail.valves(), Detail.Type.CONTROL_VALVE)).containsExactly(4000.0);
    }

    @Test
    void aValleyThatTheWaterMustClimbOutOfGetsNoTank() {
        Detail detail = detail(profile(1000, -300, 2000, -10), false, 0.001, Double.POSITIVE_INFINITY);
        assertThat(detail.valves()).extracting(Detail.Fixture::type).containsExactly(Detail.Type.DRAIN);
    }

    @Test
    void noiseMakesNoValvesAndHidesNoFlatStretch() {
        Random random = new Random(2);
        DoubleUnaryOperator riseM =
                at -> at < 1500 ? at / 30 : at < 3000 ? 50 - (at - 1500) / 50 : at < 4500 ? 20 + (at - 3000) / 30 : 70;
        double[] figures = IntStream.rangeClosed(1, 300)
                .mapToDouble(i -> 30 * i)
                .flatMap(at -> DoubleStream.of(at, riseM.applyAsDouble(at) + 2 * random.nextDouble() - 1))
                .toArray();
        Detail detail = detail(profile(figures), true, 0.001, Double.POSITIVE_INFINITY);

        assertThat(distancesM(detail.valves(), Detail.Type.AIR_VALVE))
                .singleElement()
                .satisfies(at -> assertThat(at).isCloseTo(1500, within(120.0)));
        assertThat(distancesM(detail.valves(), Detail.Type.DRAIN))
                .singleElement()
                .satisfies(at -> assertThat(at).isCloseTo(3000, within(120.0)));
        assertThat(detail.flats())
                .singleElement()
                .satisfies(flat -> assertThat(flat.toM() - flat.fromM()).isCloseTo(4500, within(120.0)));
    }

    @ParameterizedTest
    @CsvSource({"19,1", "21,0", "-29,1", "-31,0"})
    void aFallingPipeMustBeSteeperThanARisingOne(double riseM, int flats) {
        assertThat(detail(profile(10_000, riseM), true, 0.001, Double.POSITIVE_INFINITY)
                        .flats())
                .hasSize(flats);
    }
}
