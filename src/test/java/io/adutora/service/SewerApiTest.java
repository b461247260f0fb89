package io.adutora.service;

import static io.adutora.service.Results.features;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Sewers lie in the ground, and say when the peak would overfill them. */
class SewerApiTest {
    private final Api api = Database.EMBEDDED.newProject();

    /** A fall of 20 m in 2 km, with the ground at a given height halfway. */
    private JsonNode plan(double flowLps, double halfwayM, String inputs) {
        return solve(
                tables(
                        api,
                        "towns",
                        "id,flow_lps,elevation_m|Town," + flowLps + ",120",
                        "plants",
                        "id,elevation_m|Works,100",
                        "links",
                        "id,from,to,length_m,summit_m,summit_at_m|x,Town,Works,2000," + (halfwayM - 120) + ",1000"),
                "wastewater",
                inputs);
    }

    private static void assertSewersLieInTheirTrench(JsonNode result, double maxTrenchM) {
        Map<String, JsonNode> pipes = features(result, "pipe");
        for (JsonNode main : result.path("mains")) {
            if (pipes.get(main.path("id").asString()).path("type").asString().equals("sewer")) {
                assertThat(main.path("profile").values())
                        .allSatisfy(point -> assertThat(point.path("elevationM").asDouble()
                                        - point.path("gradeLineM").asDouble())
                                .isBetween(-0.002, maxTrenchM + 0.002));
            }
        }
    }

    @Test
    void aSewerGoesUnderAShallowDipAndDoesNotBridgeADeepOne() {
        JsonNode shallow = plan(30, 106, "{}");

        assertThat(features(shallow, "pipe").get("x").path("trenchM").asDouble())
                .isEqualTo(4);
        assertSewersLieInTheirTrench(shallow, 4);
        assertThat(warnings(shallow)).contains("arrive below the main or plant that follows", "x (4 m)");
        assertThat(features(plan(30, 90, "{}"), "pipe").get("x").path("type").asString())
                .isEqualTo("pressure");
    }

    /** Full, 200 mm at 1% carries 45.2 L/s by Colebrook-White, and 150 mm carries 21. */
    @Test
    void aSewerThatThePeakWouldOverfillIsNamed() {
        assertThat(warnings(plan(30, 110, "{}")))
                .contains("would surcharge at a peak of 1.8 times it: x (119 % of full bore)");
        assertThat(warnings(plan(22, 110, "{}"))).doesNotContain("surcharge");
        assertThat(warnings(plan(22, 110, "{'peakFactor':2.5}"))).contains("surcharge at a peak of 2.5");
    }

    @ParameterizedTest
    @CsvSource({"city,fortaleza-srtm.tif,?crs=EPSG:4326,20", "valley,N42E001.hgt.zip,'',60"})
    void noSewerOnRealTerrainHangsInTheAir(String region, String dem, String options, double deepTrenchM)
            throws Exception {
        api.putFile("/dems/ground" + options, RealData.file("data/dems/" + dem)).expect(201);
        for (String kind : List.of("towns", "plants")) {
            api.putFile("/collections/" + kind, RealData.file("cases/buildable-sewers/" + region + "-" + kind + ".csv"))
                    .expect(201);
        }
        String job = api.start("wastewater", "{}");
        assertSewersLieInTheirTrench(api.result(job), 6);

        // Few routes allow a sewer at the usual depth, so a deeper trench makes sure that some are checked.
        tables(api, "links", api.get(job + "/results/candidates.geojson").body());
        JsonNode deep = solve(api, "wastewater", "{'maxTrenchM':" + deepTrenchM + "}");
        assertThat(features(deep, "pipe").values())
                .anyMatch(pipe -> pipe.path("type").asString().equals("sewer"));
        assertSewersLieInTheirTrench(deep, deepTrenchM);
    }
}
