package io.adutora.service;

import static io.adutora.service.Results.byId;
import static io.adutora.service.Results.features;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** A given elevation is the water's level, and the ground between comes from the DEM. */
class WaterLevelsApiTest {
    private final Api api = Database.EMBEDDED.newProject();

    /** The ground rises from 100 m at the source to 120 m at the town. */
    private Api onSlope(String sourceLevelM, String townLevelM) {
        Samples.putDem(api, "slope", (x, y) -> 100 + x);
        return tables(
                api,
                "sources",
                "id,yield_lps,elevation_m,lon,lat|Intake,50," + sourceLevelM + ",-38.9995,-4.9945",
                "towns",
                "id,demand_lps,elevation_m,lon,lat|Tank,10," + townLevelM + ",-38.9795,-4.9945");
    }

    private static JsonNode onlyPipe(JsonNode result) {
        assertThat(features(result, "pipe")).hasSize(1);
        return features(result, "pipe").values().iterator().next();
    }

    private static double headM(JsonNode result) {
        return onlyPipe(result).path("pumpHeadM").asDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"proposed", "routed", "drawn", "drawn backwards"})
    void aLinkLiftsFromOneLevelToTheOther(String link) throws Exception {
        onSlope("", "");
        switch (link) {
            case "routed" -> tables(api, "links", "from,to|Intake,Tank");
            case "drawn" -> tables(api, "links", Samples.line("{}", -38.9995, -4.9945, -38.9795, -4.9945));
            case "drawn backwards" ->
                tables(api, "links", Samples.line("{'two_way':true}", -38.9795, -4.9945, -38.9995, -4.9945));
            default -> {}
        }
        String inputs = "{'prices':{'catalog':[{'diameterMm':150,'pricePerM':500}]}}";
        double onGroundM = headM(solve(api, "network", inputs));

        String job = onSlope("92", "135").start("network", inputs);
        JsonNode result = api.result(job);

        assertThat(headM(result)).isCloseTo(onGroundM + 8 + 15, within(1e-6));
        JsonNode profile = result.at("/mains/0/profile");
        assertThat(profile.at("/0/elevationM").asDouble()).isEqualTo(100);
        assertThat(profile.get(profile.size() - 1).path("gradeLineM").asDouble())
                .isEqualTo(135);
        assertThat(features(result, "valve")).isEmpty();
        Map<String, JsonNode> nodes =
                byId(Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), result)
                        .path("nodes")
                        .valueStream());
        assertThat(nodes.get("Tank").path("elevationM").asDouble()).isCloseTo(135, within(0.01));
        assertThat(nodes.get("Tank").path("pressureM").asDouble()).isCloseTo(5.86 + 0.1, within(0.15));
    }

    @Test
    void aRouteTakesTheSameLevelsAndCostsTheSame() {
        JsonNode network = solve(onSlope("92", "145"), "network", "{}");

        JsonNode route =
                solve(api, "route", "{" + Samples.ENDS + ",'flowLps':10,'fromElevationM':92,'toElevationM':145}");

        assertThat(route.at("/costs/total").asDouble())
                .isCloseTo(network.at("/costs/total").asDouble(), within(0.01));
        assertThat(headM(route)).isGreaterThan(53 + 5.86);
        assertThat(onlyPipe(route).path("maxPressureM"))
                .isEqualTo(onlyPipe(network).path("maxPressureM"));
        assertThat(warnings(route))
                .contains("toElevationM is 25 m above the ground")
                .doesNotContain("fromElevationM");
        assertThat(warnings(network)).contains("Tank (25 m above the ground)");
    }

    @Test
    void aTowerFeedsByGravityAndItsWaterPressesOnThePipeAtRest() throws Exception {
        String job = onSlope("", "").start("route", "{" + Samples.ENDS + ",'flowLps':5,'fromElevationM':160}");
        JsonNode result = api.result(job);

        assertThat(headM(result)).isZero();
        assertThat(result.at("/mains/0/pressureClasses/0/maxStaticPressureM").asDouble())
                .isEqualTo(60);
        Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), result);
    }

    @Test
    void severalStationsLiftFromDeepWaterAndIntoAHighTank() throws Exception {
        String job = onSlope("40", "170").start("network", "{'hydraulics':{'maxPumpHeadM':25}}");
        JsonNode result = api.result(job);

        assertThat(features(result, "station")).hasSize(8);
        assertThat(result.at("/mains/0/profile").values())
                .allMatch(point -> point.path("gradeLineM").asDouble()
                        >= point.path("elevationM").asDouble() - 0.001);
        Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), result);
    }

    @Test
    void aPumpThatOnlyALevelUnderTheGroundCallsForIsNamed() {
        JsonNode result = solve(
                onSlope("", ""),
                "route",
                "{'from':[-38.9795,-4.9945],'to':[-38.9995,-4.9945],'flowLps':2,'fromElevationM':118}");

        assertThat(headM(result)).isCloseTo(2 + 5.86, within(1e-6));
        assertThat(warnings(result)).contains("might run by gravity through a cut: main (2 m)");
    }

    @Test
    void anIntakeAndATankInFortaleza() throws Exception {
        api.putFile("/dems/city?crs=EPSG:4326", RealData.file("data/dems/fortaleza-srtm.tif"))
                .expect(201);
        tables(
                api,
                "sources",
                "id,yield_lps,elevation_m,lon,lat|Intake,500,2,-38.500693,-3.763194",
                "towns",
                "id,demand_lps,elevation_m,lon,lat|Tank,100,58,-38.480693,-3.829583");

        JsonNode result = solve(api, "network", "{}");

        JsonNode profile = result.at("/mains/0/profile");
        double frictionM = profile.at("/0/gradeLineM").asDouble()
                - profile.get(profile.size() - 1).path("gradeLineM").asDouble();
        assertThat(headM(result))
                .isCloseTo(58 - 2 + frictionM + 5.86, within(0.01))
                .isCloseTo(83, within(1.0));
    }

    @Test
    void theControlValveBurnsTheHeadDownToALevelBelowTheGround() {
        String inputs = "{'from':[-38.9795,-4.9945],'to':[-38.9995,-4.9945],'flowLps':30,'diameterMm':300";
        double toGroundM = features(solve(onSlope("", ""), "route", inputs + "}"), "valve")
                .get("main-valve")
                .path("headM")
                .asDouble();

        JsonNode result = solve(api, "route", inputs + ",'toElevationM':85}");

        assertThat(features(result, "valve").get("main-valve").path("headM").asDouble())
                .isCloseTo(toGroundM + 15, within(1e-6));
    }

    @Test
    void stationsAtTheFootOfAHighTankSetTheGreatestPressure() {
        JsonNode result = solve(onSlope("", "300"), "network", "{'hydraulics':{'maxPumpHeadM':60}}");

        assertThat(onlyPipe(result).path("maxPressureM").asDouble()).isCloseTo(180 + 5.86, within(0.01));
    }

    @Test
    void anAnnualExpenseThatPumpsDownhillSaysSo() {
        String inputs = "{" + Samples.ENDS + ",'flowLps':30,'diameterMm':200,'costModel':'annualExpense'";

        assertThat(warnings(solve(onSlope("", ""), "route", inputs + ",'fromElevationM':160}")))
                .contains("would run by gravity");
        assertThat(warnings(solve(api, "route", inputs + "}"))).doesNotContain("gravity");
    }
}
