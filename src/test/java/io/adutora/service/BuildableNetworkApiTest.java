package io.adutora.service;

import static io.adutora.service.Results.byId;
import static io.adutora.service.Results.features;
import static io.adutora.service.Results.featuresOfNotice;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.sum;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BuildableNetworkApiTest {
    private static final String BUILDABLE = "{'costModel':'buildable','hydraulics':{'maxLines':1},'timeLimitS':6}";
    private static final String LAKE = "id,yield_lps,elevation_m|Lake,200,300";

    /** A short price book keeps the designs quick. */
    private final Api api = tables(
            Database.EMBEDDED.newProject(),
            "pipes",
            "id,diameter_mm,max_pressure_m,roughness_mm,price_per_m|weak,200,100,0.1,300|strong,200,400,0.1,900");

    @Test
    void everyFigureOfTheResultIsOfOneDesignOnOneDatum() {
        tables(
                api,
                "towns",
                "id,demand_lps,tank|Low,10,|Hill,10,yes|Far,5,|Bought,5,|Beyond,5,",
                "sources",
                "id,yield_lps,elevation_m,quote|Lake,200,300,1000",
                "links",
                "id,from,to,length_m,rise_m,quote,system,baseline|a,Lake,Low,2000,-50,,x,yes|b,Low,Hill,1000,20,,x,yes|c,Hill,Far,1000,30,,y,yes|q,Lake,Bought,,40,9000,y,yes|d,Bought,Beyond,500,-20,,y,yes");
        JsonNode result = solve(api, "network", BUILDABLE);
        Map<String, JsonNode> pipes = features(result, "pipe");
        Map<String, JsonNode> mains = byId(result.path("mains").valueStream());
        double total = result.at("/costs/total").asDouble();

        assertThat(result.at("/solve/provenFor").asString()).isEqualTo("design");
        assertThat(result.at("/solve/objective").asDouble()).isCloseTo(total, within(0.01));
        assertThat(result.at("/solve/lowerBound").asDouble()).isBetween(total / 2, total + 0.01);
        assertThat(sum(result.at("/network/systems").values(), "/cost")).isCloseTo(total - 1000, within(0.01));
        assertThat(result.at("/network/sources/0/costs/total").asDouble()).isCloseTo(total, within(0.01));
        assertThat(result.at("/network/savings").asDouble()).isCloseTo(0, within(0.01));
        assertThat(result.at("/assumptions/settings/costModel").asString()).isEqualTo("buildable");

        assertThat(mains).containsOnlyKeys("a", "b", "c", "d");
        assertThat(Stream.of("a", "b", "c", "d")
                        .map(id -> mains.get(id).path("inlet").asString()))
                .containsExactly("source", "main", "tank", "tank");
        assertThat(Stream.of("a", "b", "c", "d")
                        .map(id -> mains.get(id).at("/profile/0/elevationM").asDouble()))
                .containsExactly(295.0, 250.0, 270.0, 340.0);
        double atLowM = pipes.get("a").path("endLevelM").asDouble();
        assertThat(mains.get("b").at("/profile/0/gradeLineM").asDouble()).isCloseTo(atLowM, within(0.002));
        assertThat(pipes.get("b").path("startLevelM").asDouble()).isEqualTo(atLowM);
        assertThat(pipes.get("b").path("endLevelM").asDouble()).isEqualTo(275);
        assertThat(pipes.get("b").path("riseM").asDouble()).isCloseTo(275 - atLowM, within(0.002));
        assertThat(features(result, "town").get("Low").path("pressureM").asDouble())
                .isCloseTo(atLowM - 250, within(0.002));
        assertThat(features(result, "town").get("Bought").has("pressureM")).isFalse();
        assertThat(pipes.get("q").path("endLevelM").asDouble()).isEqualTo(345);
        assertThat(featuresOfNotice(result, "plan.unpricedPumping")).containsExactly("q");
        assertThat(warnings(result)).contains("only for the design of this layout");
    }

    @Test
    void flowsAreThoseOfThePublishedModel() {
        tables(
                api,
                "towns",
                "id,population|Town,20000",
                "sources",
                LAKE,
                "links",
                "from,to,length_m,rise_m|Lake,Town,500,-20");

        // 150 litres × 1.2 in 20 hours.
        assertThat(solve(api, "network", BUILDABLE).at("/network/townFlowLps").asDouble())
                .isEqualTo(50);
    }

    @Test
    void anExistingMainIsFreeToLayAndItsCandidatesPlanAgain() {
        tables(
                api,
                "towns",
                "id,demand_lps|Hill,10|Big,100",
                "sources",
                LAKE,
                "links",
                "id,from,to,length_m,rise_m,existing,diameter_mm,max_pressure_m,roughness_mm,quote|up,Lake,Hill,3000,40,yes,200,,,5e9|rival,Lake,Hill,3000,40,,150,,,|narrow,Lake,Big,1000,-30,yes,200,100,0.2,0");
        String job = api.start("network", BUILDABLE);
        JsonNode result = api.result(job);
        JsonNode up = features(result, "pipe").get("up");
        Map<String, JsonNode> mains = byId(result.path("mains").valueStream());

        assertThat(up.path("pipeCost").asDouble(-1)).isZero();
        assertThat(up.path("energyCost").asDouble()).isPositive();
        assertThat(mains.get("up").at("/reaches/0/existing/roughnessMm").asDouble())
                .isEqualTo(0.125);
        assertThat(mains.get("narrow").at("/reaches/0/existing/ratingM").asDouble())
                .isEqualTo(100);
        assertThat(featuresOfNotice(result, "link.existingRatingAssumed")).containsExactly("up");
        assertThat(warnings(result))
                .contains(
                        "up (" + Math.round(up.path("maxPressureM").asDouble()) + " m of pressure",
                        "400 m was assumed");
        assertThat(featuresOfNotice(result, "link.existingDoubled")).containsExactly("narrow");
        assertThat(featuresOfNotice(result, "link.existingQuoteIgnored")).containsExactly("up");
        assertThat(featuresOfNotice(result, "link.diameterWithoutExisting")).containsExactly("rival");

        api.put(
                        "/collections/links",
                        api.get(job + "/results/candidates.geojson").body())
                .expect(200);
        JsonNode again = solve(api, "network", BUILDABLE);
        assertThat(again.path("mains")).isEqualTo(result.path("mains"));
        assertThat(again.at("/network/candidates")).isEqualTo(result.at("/network/candidates"));
    }

    @Test
    void thePublishedModelIgnoresTheNewColumnsAndSaysSo() {
        tables(
                api,
                "towns",
                "id,demand_lps|A,10|B,5",
                "sources",
                LAKE,
                "links",
                "id,from,to,length_m,rise_m|a,Lake,A,3000,-40|b,A,B,900,10");
        JsonNode plain = solve(api, "network", "{}");
        tables(
                api,
                "towns",
                "id,demand_lps,tank|A,10,yes|B,5,elevated",
                "links",
                "id,from,to,length_m,rise_m,existing,diameter_mm|a,Lake,A,3000,-40,yes,|b,A,B,900,10,1987,wide");
        JsonNode marked = solve(api, "network", "{'prices':{'tankCost':1}}");

        assertThat(marked.path("features")).isEqualTo(plain.path("features"));
        assertThat(featuresOfNotice(marked, "link.existingIgnored")).containsExactly("a");
        assertThat(featuresOfNotice(marked, "town.tankIgnored")).containsExactly("A");
        assertThat(warnings(marked)).contains("prices.tankCost");
    }

    @Test
    void everyFaultIsNamedWithItsRow() {
        tables(
                api,
                "towns",
                "id,demand_lps,tank|A,10,elevated",
                "sources",
                LAKE,
                "links",
                "from,to,length_m,rise_m,existing,diameter_mm,roughness_mm,quote|Lake,A,100,0,yes,,,|Lake,A,100,0,yes,0.3,,|Lake,A,100,0,yes,300,130,|Lake,A,,,yes,300,,0|Lake,A,100,0,1987,300,,");
        JsonNode errors = api.post("network", "{'costModel':'buildable','sizing':'bresse'}")
                .expect(422)
                .path("errors");

        assertThat(errors.valueStream()
                        .map(error -> error.path("field").asString() + " "
                                + error.path("row").asInt(0)))
                .containsExactlyInAnyOrder(
                        "sizing 0",
                        "towns.tank 2",
                        "links.diameter_mm 2",
                        "links.diameter_mm 3",
                        "links.roughness_mm 4",
                        "links.length_m 5",
                        "links.existing 6");
    }

    @Test
    void onlyRoutedLinksKeepOffWaterByDefault() {
        onALake();
        JsonNode routed = solve(api, "network", BUILDABLE);
        tables(api, "links", across("{'from':'Dam','to':'East'}"));
        JsonNode drawn = solve(api, "network", BUILDABLE);
        JsonNode rerouted = solve(api, "network", "{'costModel':'buildable','avoidLevelWater':true}");

        assertThat(Stream.of(routed, drawn, rerouted)
                        .map(result -> features(result, "pipe")
                                        .get("Dam-East")
                                        .path("levelWaterM")
                                        .asDouble()
                                > 0))
                .containsExactly(false, true, false);
        assertThat(featuresOfNotice(drawn, "main.levelWater")).containsExactly("Dam-East");
        assertThat(warnings(routed)).contains("candidate links in candidates.geojson, were chosen");
    }

    @Test
    void anExistingMainIsNeverRerouted() {
        onALake();
        tables(
                api,
                "links",
                across("{'id':'old','from':'Dam','to':'East','existing':true,'diameter_mm':300}"),
                "zones",
                Samples.zone("{'forbidden':true}", -38.99, -6, -38.989, -4));
        JsonNode result = solve(api, "network", "{'costModel':'buildable','avoidLevelWater':true}");

        assertThat(features(result, "pipe").get("old").path("levelWaterM").asDouble())
                .isPositive();
        assertThat(result.at("/costs/pipe").asDouble(-1)).isZero();
        assertThat(featuresOfNotice(result, "link.existingInForbiddenZone")).containsExactly("old");

        tables(
                api,
                "links",
                Samples.line(
                        "{'from':'Dam','to':'East','existing':true,'diameter_mm':300}",
                        -38.9995,
                        -4.9925,
                        -38.99,
                        -4.9,
                        -38.9795,
                        -4.9925));
        assertThat(api.post("network", BUILDABLE).faultyFields()).containsExactly("links.geometry");
    }

    private void onALake() {
        Samples.putDem(api, "bay", (x, y) -> x > 5 && x < 15 && y < 8 ? 90 : 100 + x / 10 + y / 7)
                .expect(201);
        tables(
                api,
                "towns",
                "id,demand_lps,lon,lat|East,10,-38.9795,-4.9925",
                "sources",
                "id,yield_lps,lon,lat|Dam,50,-38.9995,-4.9925");
    }

    private static String across(String properties) {
        return Samples.line(properties, -38.9995, -4.9925, -38.9795, -4.9925);
    }
}
