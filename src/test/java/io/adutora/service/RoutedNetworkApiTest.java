package io.adutora.service;

import static io.adutora.service.Results.failure;
import static io.adutora.service.Results.features;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Api;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** From points on a DEM to a design. */
class RoutedNetworkApiTest {
    private static final String TOWNS =
            "id,population,lon,lat|West,9000,-38.9975,-4.9915|North,4000,-38.9905,-4.9905|East,30000,-38.9812,-4.9941|South,12000,-38.9885,-4.9985|Shore,800,-38.9985,-4.9975";
    private static final String HUB = "Lake,-38.9985,-4.9975";

    private final Api api = Database.EMBEDDED.newProject();

    private static double hillsM(double x, double y) {
        return 100 + 3 * x + 60 * Math.exp(-Math.pow((x - 14) / 2, 2) - Math.pow((y - 6) / 3, 2));
    }

    private static Api onHills(Api project) {
        Samples.putDem(project, "hills", RoutedNetworkApiTest::hillsM).expect(201);
        return tables(project, "towns", TOWNS, "sources", "id,lon,lat,yield_lps|" + HUB + ",500");
    }

    @ParameterizedTest
    @EnumSource(Database.class)
    void pointsAloneGiveADesignWhoseCandidatesPlanAgainWithNoRouting(Database database) throws Exception {
        Api project = onHills(database.newProject());
        String inputs = "{'hydraulics':{'maxPumpHeadM':30}}";
        String job = project.start("network", inputs);
        JsonNode routed = project.result(job);

        assertThat(features(routed, "pipe")).hasSize(5);
        assertThat(warnings(routed)).contains("bound hold for the");
        assertThat(features(routed, "station").values())
                .allMatch(station -> station.path("pumpHeadM").asDouble() <= 30)
                .anyMatch(station -> station.path("distanceM").asDouble() > 0);
        assertThat(features(routed, "station").values().stream()
                        .mapToDouble(station ->
                                61_649.32 * Math.pow(station.path("powerKw").asDouble() / 0.7355, 0.728))
                        .sum())
                .isCloseTo(routed.at("/costs/stations").asDouble(), within(1.0));

        assertThat(project.get(job + "/results/report.html").body())
                .contains("Profile of Lake-Shore")
                .doesNotContain("NaN", "Infinity");

        project.put(
                        "/collections/links",
                        project.get(job + "/results/candidates.geojson").body())
                .expect(201);
        JsonNode again = solve(project, "network", inputs);
        assertThat(again.at("/costs/total").asDouble())
                .isCloseTo(routed.at("/costs/total").asDouble(), withinPercentage(0.001));
        assertThat(warnings(again)).doesNotContain("bound hold for the");
        Epanet.assertAgrees(project.get(job + "/results/model.inp").body(), routed);
    }

    @Test
    void aLaidLinkCostsWhatTheRouteProcessFindsAtItsTrueFlow() {
        tables(
                onHills(api),
                "links",
                "id,from,to,two_way|trunk,Lake,West,|over,East,West,yes|n,West,North,|s,Lake,South,|l,Lake,Shore,");
        JsonNode over = features(solve(api, "network", "{}"), "pipe").get("over");

        JsonNode route = solve(api, "route", "{'from':[-38.9975,-4.9915],'to':[-38.9812,-4.9941],'flowLps':75}");
        assertThat(over.path("from").asString()).isEqualTo("West");
        assertThat(over.path("cost").asDouble())
                .isLessThanOrEqualTo(route.at("/costs/total").asDouble() * (1 + 1e-9))
                .isCloseTo(route.at("/costs/total").asDouble(), withinPercentage(1));
    }

    @Test
    void aDrawnLinkTakesItsProfileAndItsEndsFromTheMapAndItsPriceFromTheZones() {
        tables(
                onHills(api),
                "towns",
                "id,demand_lps,lon,lat|East,10,-38.9795,-4.9955",
                "sources",
                "id,yield_lps,lon,lat|Lake,50,-38.9995,-4.9955");
        api.put(
                        "/collections/links",
                        "{'type':'Feature','properties':{},'geometry':{'type':'LineString','coordinates':[[-38.9995,-4.9955],[-38.9795,-4.9955]]}}")
                .expect(201);
        JsonNode plain = solve(api, "network", "{}");
        assertThat(plain.at("/mains/0/profile")
                        .valueStream()
                        .mapToDouble(point -> point.path("elevationM").asDouble())
                        .max()
                        .orElseThrow())
                .isCloseTo(hillsM(14, 6), within(0.01));
        assertThat(features(plain, "valve").values())
                .anyMatch(valve -> valve.path("type").asString().equals("air"));

        api.put("/collections/zones", Samples.zone("{'cost_factor':1.5}", -40, -6, -38, -4))
                .expect(201);
        JsonNode pipe = features(
                        solve(api, "network", "{'prices':{'catalog':[{'diameterMm':150,'pricePerM':100}]}}"), "pipe")
                .get("Lake-East");
        assertThat(pipe.path("pipeCost").asDouble())
                .isCloseTo(150 * pipe.path("lengthM").asDouble(), within(0.01));
        api.put("/collections/zones", Samples.zone("{'forbidden':true}", -38.99, -6, -38.989, -4))
                .expect(200);
        assertThat(failure(api, "network", "{}"))
                .contains("forbidden zones cut these towns off from every source: East");
    }

    @Test
    void namesEveryPointThatIsOffTheTerrainOrCutOffInOneError() {
        onHills(api);
        Samples.putDem(api, "hills", (x, y) -> x == 10 ? -1 : 100).expect(200);
        assertThat(failure(api, "network", "{}")).contains("cut these towns off from every source: East, South");

        Samples.putDem(api, "hills", (x, y) -> x == 11 ? -1 : 100).expect(200);
        tables(api, "towns", TOWNS + "|Far,10,-30,-5|Nowhere,10,,");
        Api.Answer answer = api.post("network", "{'dem':'hills'}");
        assertThat(answer.faultyFields()).hasSize(4).containsOnly("towns.geometry");
        assertThat(answer.body())
                .contains("'Far'", "outside the DEM", "'Nowhere'", "'South'", "on a void", "'East': voids");
    }

    @Test
    void sewageFindsItsOwnWayDownToThePlant() {
        JsonNode result = solve(
                tables(onHills(api), "plants", "id,lon,lat|" + HUB),
                "wastewater",
                "{'hydraulics':{'maxPumpHeadM':15}}");
        assertThat(result.at("/network/servedFlowLps").asDouble())
                .isEqualTo(result.at("/network/townFlowLps").asDouble());
        assertThat(features(result, "pipe").values())
                .hasSize(5)
                .anyMatch(pipe -> pipe.path("type").asString().equals("sewer"));
    }

    @Test
    void aStationLimitIsPricedInsideTheRouteSearch() throws Exception {
        String inputs = "{" + Samples.ENDS + ",'flowLps':300,'straighten':false";
        JsonNode free = solve(onHills(api), "route", inputs + "}");
        String job = api.start("route", inputs + ",'hydraulics':{'maxPumpHeadM':30}}");
        JsonNode limited = api.result(job);

        assertThat(features(free, "station")).hasSize(1);
        assertThat(features(limited, "station")).hasSize(3);
        assertThat(limited.at("/solve/status").asString()).isEqualTo("optimal");
        assertThat(limited.at("/solve/objective").asDouble())
                .isCloseTo(limited.at("/costs/total").asDouble(), within(0.01))
                .isGreaterThan(free.at("/costs/total").asDouble());
        assertThat(limited.at("/route/profile").values())
                .allMatch(point -> point.path("gradeLineM").asDouble()
                                - point.path("elevationM").asDouble()
                        < 30);
        assertThat(api.post("route", inputs + ",'hydraulics':{'maxPumpHeadM':6}}")
                        .faultyFields())
                .containsExactly("hydraulics.maxPumpHeadM");
        Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), limited);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void optionalJunctionsNeverRaiseTheCost(int seed) {
        Random random = new Random(seed);
        StringBuilder towns = new StringBuilder(TOWNS);
        IntStream.range(0, 10)
                .forEach(i -> towns.append("|J" + i + ",0," + random.nextDouble(-38.999, -38.98) + ","
                        + random.nextDouble(-4.999, -4.99)));
        double withoutCost =
                solve(onHills(api), "network", "{}").at("/costs/total").asDouble();

        JsonNode with = solve(tables(api, "towns", towns.toString()), "network", "{}");

        assertThat(with.at("/costs/total").asDouble()).isLessThanOrEqualTo(withoutCost + 0.01);
    }

    @Test
    void mainsKeepOffALakeWhenAskedAndItsCrossingIsMeasuredWhenNot() {
        Samples.putDem(api, "bay", (x, y) -> x > 5 && x < 15 && y < 8 ? 90 : 100 + x / 10 + y / 7);
        tables(
                api,
                "towns",
                "id,demand_lps,lon,lat|East,10,-38.9795,-4.9925",
                "sources",
                "id,yield_lps,lon,lat|Dam,50,-38.9995,-4.9925");
        String job = api.start("network", "{}");
        JsonNode across = api.result(job);

        JsonNode round = solve(api, "network", "{'avoidLevelWater':true}");
        tables(api, "links", api.get(job + "/results/candidates.geojson").body());
        JsonNode savedAcross = solve(api, "network", "{}");
        JsonNode savedRound = solve(api, "network", "{'avoidLevelWater':true}");

        for (JsonNode result : List.of(across, savedAcross)) {
            assertThat(features(result, "pipe")
                            .get("Dam-East")
                            .path("levelWaterM")
                            .asDouble())
                    .isCloseTo(9 * 110.9, within(5.0));
            assertThat(warnings(result)).containsPattern("usually water.*Dam-East \\(99\\d m\\)");
        }
        for (JsonNode result : List.of(round, savedRound)) {
            assertThat(features(result, "pipe")
                            .get("Dam-East")
                            .path("levelWaterM")
                            .asDouble(-1))
                    .isZero();
            assertThat(warnings(result)).doesNotContain("usually water");
        }
        assertThat(warnings(savedRound)).contains("cross level water, so they were routed again");

        tables(api, "towns", "id,demand_lps,lon,lat|East,10,-38.9795,-4.9925|Buoy,0,-38.9895,-4.9925");
        JsonNode withJunction = solve(api, "network", "{'avoidLevelWater':true,'links':''}");
        assertThat(withJunction.at("/costs/total")).isEqualTo(round.at("/costs/total"));
        assertThat(warnings(withJunction)).contains("reach a junction only across level water", "Dam-Buoy");
    }

    @Test
    void aRouteAlongTheStraitOfJuanDeFucaCanKeepToTheLand() throws Exception {
        api.putFile("/dems/coast", RealData.file("data/dems/N48W125.hgt.zip")).expect(201);
        String inputs = "{'from':[-124.26,48.253],'to':[-124.615,48.365],'flowLps':100";

        JsonNode free = solve(api, "route", inputs + "}");
        JsonNode dry = solve(api, "route", inputs + ",'avoidLevelWater':true}");

        assertThat(features(free, "pipe").get("main").path("levelWaterM").asDouble())
                .isBetween(20_000.0, 30_000.0);
        assertThat(warnings(free)).contains("avoidLevelWater");
        assertThat(features(dry, "pipe").get("main").path("levelWaterM").asDouble(-1))
                .isZero();
        // Single cells of the beach read 0 m too, but only the sea does so twice running.
        JsonNode profile = dry.at("/route/profile");
        assertThat(IntStream.range(1, profile.size())
                        .filter(i -> profile.get(i - 1).path("elevationM").asDouble() == 0
                                && profile.get(i).path("elevationM").asDouble() == 0))
                .isEmpty();
        assertThat(dry.at("/solve/status").asString()).isEqualTo("optimal");
    }

    @Test
    void aNetworkOnRealTerrainSolvesInEpanet() throws Exception {
        api.putFile("/dems/gabon", RealData.file("data/dems/N00E010_utm.tif")).expect(201);
        tables(
                api,
                "towns",
                "id,population,lon,lat|A,18000,10.22,0.42|B,9000,10.26,0.60|C,6000,10.30,0.46|D,12000,10.38,0.70|E,31000,10.20,0.33",
                "sources",
                "id,q98_lps,lon,lat|Dam,100,10.41,0.63|Intake,150,10.17,0.25");
        String job = api.start("network", "{'hydraulics':{'maxPumpHeadM':150}}");
        JsonNode routed = api.result(job);

        api.put(
                        "/collections/links",
                        api.get(job + "/results/candidates.geojson").body())
                .expect(201);
        assertThat(solve(api, "network", "{'hydraulics':{'maxPumpHeadM':150}}")
                        .at("/costs/total")
                        .asDouble())
                .isCloseTo(routed.at("/costs/total").asDouble(), withinPercentage(0.001));
        Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), routed);
    }
}
