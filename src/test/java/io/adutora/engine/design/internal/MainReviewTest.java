package io.adutora.engine.design.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.message.Message;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainReviewTest {
    private static final Locale PORTUGUESE = Locale.forLanguageTag("pt-BR");
    private static final double FRICTION = 0.002;
    private static final double LENGTH_M = 2000;

    /** In one pipe with no friction, and with one station if it climbs. A diameter of 0 is a main of unit rates. */
    private static MainDesign published(double diameterMm, double velocityMps, double riseM) {
        double liftM = Math.max(0, riseM);
        PipeOption pipe = diameterMm == 0 ? null : new PipeOption(diameterMm, 1, 1, velocityMps, 0);
        return MainDesigner.inOneReach(
                RightOfWay.along(Profile.straight(LENGTH_M, riseM), false),
                Hydraulics.DEFAULTS,
                new Reach.Pressure(0, LENGTH_M, pipe, 0, 0),
                liftM,
                new Pumping(liftM > 0 ? 1 : 0, liftM, 0, 0, 0),
                CostBreakdown.NONE);
    }

    /** In iron rated for 400 m. Stations are given as pairs of a distance and a lift. */
    private static MainDesign buildable(
            double riseM,
            Connection.Inlet inlet,
            double levelM,
            double velocityMps,
            List<Double> tanksAtM,
            double... stations) {
        Profile ground = Profile.straight(LENGTH_M, riseM);
        PressurePipe iron = new PressurePipe("K9-300", "ductile iron", "K9", 300, 300, 400, 0.125, 1000);
        return new MainDesign(
                RightOfWay.along(ground, false),
                BuildablePricing.DEFAULT_HYDRAULICS,
                List.of(new Reach.Rated(0, LENGTH_M, new PipeSet(iron, 1, null, 0, velocityMps, FRICTION), 0)),
                IntStream.range(0, stations.length / 2)
                        .mapToObj(i -> new Station(
                                ground.at(stations[2 * i]), stations[2 * i + 1], stations[2 * i + 1] + 5.86, 0, 0))
                        .toList(),
                tanksAtM.stream()
                        .map(ground::at)
                        .map(at -> new BreakPressureTank(at, at.riseM() + 5, 0))
                        .toList(),
                CostBreakdown.NONE,
                new Connection(inlet, levelM, levelM, false),
                PressureRules.DEFAULTS);
    }

    private static MainDesign fromSource(double riseM, double levelM, double... stations) {
        return buildable(riseM, Connection.Inlet.SOURCE, levelM, 1, List.of(), stations);
    }

    private static List<Message> review(MainDesign main) {
        return MainReview.ofPressureMains(Map.of("a", main), id -> id);
    }

    private static String text(MainDesign main, String code) {
        return review(main).stream()
                .filter(each -> each.code().equals(code))
                .map(Message::text)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "300 | 1 | -300 | rated for 360 m, and the lightest iron of its size bears 350 m",
                "640 | 1 | -220 | rated for 264 m, and the lightest iron of its size bears 260 m",
                "0 | 0 | -340 | rated for 408 m, and the strongest in the default price book bears 400 m",
                "300 | 1 | 180 | a station lifts 180 m, above the limit of 175 m",
                "300 | 1 | 250 | a station lifts 250 m, above the limit of 175 m",
                "1200 | 1 | 190 | rated for 228 m, and the lightest iron of its size bears 210 m; a station lifts 190 m, above the limit of 175 m",
                "300 | 3.2 | 20 | it runs at 3.2 m/s, above the limit of 3 m/s",
                "300 | 3.2 | 400 | rated for 480 m, and the lightest iron of its size bears 350 m"
            })
    void aPublishedMainThatBreaksARuleIsNamedWithItsFigures(
            double diameterMm, double velocityMps, double riseM, String breach) {
        Map<String, MainDesign> mains =
                Map.of("gentle", published(300, 1, 40), "hard", published(diameterMm, velocityMps, riseM));

        assertThat(MainReview.ofBrokenRules(mains, id -> id)).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("main.notBuildable");
            assertThat(warning.features()).containsExactly("hard");
            assertThat(warning.text()).contains(breach + ").", "costModel: buildable");
            assertThat(warning.text(PORTUGUESE)).contains("violam as regras", "costModel: buildable");
        });
    }

    @ParameterizedTest
    @CsvSource({"300, 1, -290", "100, 1, -330", "0, 0, -330", "300, 3, 175", "300, 1, 0"})
    void aPublishedMainWithinTheRulesIsNot(double diameterMm, double velocityMps, double riseM) {
        assertThat(MainReview.ofBrokenRules(Map.of("a", published(diameterMm, velocityMps, riseM)), id -> id))
                .isEmpty();
    }

    @Test
    void aBuildableMainIsNotWarnedOfThePressureThatItsPipeBears() {
        MainDesign steep = fromSource(-320, 5);

        assertThat(review(published(300, 1, -320)))
                .extracting(Message::code)
                .containsExactly("main.highPressure", "main.needsBreakPressure");
        assertThat(review(steep))
                .extracting(Message::code)
                .containsExactly("main.highDeliveryPressure", "main.surgeNotAnalysed");
        assertThat(MainReview.ofBrokenRules(Map.of("a", steep), id -> id)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.4, main.slowFlow", "2.8, main.fastFlow"})
    void itsVelocityIsStillChecked(double velocityMps, String code) {
        assertThat(text(buildable(-20, Connection.Inlet.SOURCE, 5, velocityMps, List.of()), code))
                .contains("a (" + velocityMps + " m/s)");
    }

    @Test
    void joukowskysFigureIsGivenOnlyWhereItPassesTheRating() {
        // 321 m running at the foot, and 1000 × 1 / 9.81 = 102 m on top.
        assertThat(text(fromSource(-320, 5), "main.surgeNotAnalysed")).contains("1.2 times", "in a (by 23 m)");
        assertThat(text(fromSource(-290, 5), "main.surgeNotAnalysed"))
                .contains("1.2 times")
                .doesNotContain("Joukowsky");
    }

    @Test
    void aStationThatOnlyALowSourceCallsForIsPointedOut() {
        String code = "main.stationForLowSource";
        assertThat(text(fromSource(-50, 1, 0, 4), code)).contains("a (4 m short)", "hydraulics.minPressureM");
        assertThat(text(fromSource(-50, 1, 0, 30), code)).contains("a (4 m short)");
        assertThat(text(fromSource(50, 1, 0, 58), code)).as("it climbs").isEmpty();
        assertThat(text(fromSource(-1, 5, 0, 3), code))
                .as("its source is high enough")
                .isEmpty();
        assertThat(text(buildable(-50, Connection.Inlet.TANK, 1, 1, List.of(), 0, 4), code))
                .as("it has no source")
                .isEmpty();
    }

    @Test
    void onlyABoosterThatDrawsFromThePipeAtALowPressureNeedsItsSuctionChecked() {
        String code = "main.boosterSuction";
        // Half way, the ground is at 100 m and the running level at 5 + 103 - 2.
        assertThat(text(fromSource(200, 5, 0, 103, 1000, 102), code)).contains("a (6 m)");
        assertThat(text(fromSource(200, 5, 0, 150, 1000, 55), code)).isEmpty();
        assertThat(text(buildable(200, Connection.Inlet.SOURCE, 5, 1, List.of(1000.0), 0, 103, 1000, 102), code))
                .isEmpty();
        assertThat(text(buildable(50, Connection.Inlet.MAIN, 5, 1, List.of(), 0, 54), code))
                .contains("a (5 m)");
    }

    @Test
    void highPressureAtATankOrAtTheEndIsPointedOut() {
        // At rest the source stands 5 m above the start, and a tank 5 m above its own ground.
        MainDesign broken = buildable(-320, Connection.Inlet.SOURCE, 5, 1, List.of(1000.0));
        assertThat(text(broken, "main.tankInletHead")).contains("a (160 m)");
        assertThat(text(broken, "main.highDeliveryPressure")).contains("a (165 m)");

        MainDesign gentle = buildable(-180, Connection.Inlet.SOURCE, 5, 1, List.of(1000.0));
        assertThat(review(gentle)).extracting(Message::code).containsExactly("main.surgeNotAnalysed");
    }

    @Test
    void worksOnSteepGroundArePointedOut() {
        // A fall of 1,200 m along 2,000 m of pipe is a slope of 75%.
        assertThat(text(buildable(-1200, Connection.Inlet.SOURCE, 5, 1, List.of(1000.0)), "main.steepSite"))
                .contains("a (75%)");
        assertThat(text(buildable(-1200, Connection.Inlet.SOURCE, 5, 1, List.of()), "main.steepSite"))
                .isEmpty();
    }
}
