package io.adutora.service;

import static io.adutora.service.Results.example;
import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import io.adutora.Prerequisites;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What GIS clients and front ends rely on. */
@ParameterizedClass
@EnumSource(Database.class)
record ClientsApiTest(Database database) {
    private static Api.Answer get(Api api, String path, String... headers) {
        return api.send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    @Test
    void aJobsPipesAndPointsAreCollectionsUntilItIsDismissed() throws Exception {
        Api api = example(database.newProject(), "banabuiu", "towns", "sources", "links");
        String job = api.start("network", "{}");
        JsonNode result = api.result(job);
        String layer = "job-" + job.substring("/jobs/".length());

        assertThat(Samples.texts(api.get("/collections").expect(200).path("collections"), "id"))
                .containsExactly("links", "sources", "towns", layer + "-pipes", layer + "-points", layer + "-reaches");
        JsonNode second = api.get(Samples.link(api.get("/collections?limit=3").expect(200), "next"))
                .expect(200);
        assertThat(second.at("/collections/0/featureCount").asInt()).isEqualTo(18);
        JsonNode points = api.get("/collections/" + layer + "-points/items?limit=1000")
                .expect(200)
                .path("features");
        assertThat(points).hasSize(result.at("/features/features").size() - 18);
        assertThat(points.valueStream()
                        .map(point -> List.copyOf(point.path("properties").propertyNames()))
                        .distinct())
                .hasSize(1);
        JsonNode near = api.get("/collections/" + layer + "-pipes/items?bbox=-40.1,-4.8,-40,-4.7")
                .expect(200)
                .path("features");
        assertThat(near.valueStream().map(pipe -> pipe.at("/properties/to").asString()))
                .containsExactly("Monsenhor Tabosa");
        assertThat(api.get("/collections/" + layer + "-pipes/items/" + near.at("/0/id"))
                        .expect(200)
                        .path("properties"))
                .isEqualTo(near.at("/0/properties"));
        database.newProject().get("/collections/" + layer + "-pipes").problem(404);

        Map<String, Integer> counts =
                Map.of("towns", 18, layer + "-pipes", 18, layer + "-reaches", 18, layer + "-points", points.size());
        for (Map.Entry<String, Integer> each : counts.entrySet()) {
            JsonNode copy = new JsonMapper()
                    .readTree(Prerequisites.run(
                            "",
                            "ogr2ogr",
                            "--config",
                            "no_proxy",
                            "127.0.0.1",
                            "-oo",
                            "PAGE_SIZE=10",
                            "-f",
                            "GeoJSON",
                            "/vsistdout/",
                            "OAPIF:" + api.url(),
                            each.getKey()));
            assertThat(copy.path("features")).hasSize(each.getValue());
            assertThat(copy.findValues(each.getKey().matches(".*(pipes|reaches)") ? "cost" : "population"))
                    .anyMatch(JsonNode::isNumber)
                    .noneMatch(JsonNode::isString);
        }

        api.delete(job).expect(200);
        api.get("/collections/" + layer + "-pipes/items").problem(404);
        assertThat(api.get("/collections").json().path("collections")).hasSize(3);
    }

    @Test
    void aTileShadesSlopesWhereTheyAreAndLeavesTheRestClear() throws IOException {
        Api api = database.newProject();
        Samples.putDem(api, "ridge", (x, y) -> 400 - 30 * Math.abs(x - 10)).expect(201);
        // Tile 3208, 4209 of zoom 13 spans longitude -39.0234 to -38.9795, and latitude -4.9596 to -5.0034.
        String tile = "/dems/ridge/tiles/13/3208/4209.png";
        BufferedImage image = ImageIO.read(URI.create(api.url() + tile).toURL());
        DoubleBinaryOperator green = (lon, lat) ->
                (image.getRGB((int) ((lon + 39.0234) / 0.0439 * 256), (int) ((-4.9596 - lat) / 0.0438 * 256)) >> 8)
                        & 0xff;

        assertThat(green.applyAsDouble(-38.9935, -4.995))
                .as("facing the light")
                .isGreaterThan(green.applyAsDouble(-38.9855, -4.995) + 30);
        assertThat(List.of(green.applyAsDouble(-39.001, -4.995), green.applyAsDouble(-38.99, -4.988)))
                .containsOnly(0.0);
        assertThat(List.of(green.applyAsDouble(-38.999, -4.995), green.applyAsDouble(-38.99, -4.990)))
                .doesNotContain(0.0);
        assertThat(api.get("/dems/ridge/tiles/0/0/0.png").status()).isEqualTo(200);
        api.get("/dems/ridge/tiles/2/4/0.png").problem(404);

        String tag = api.get(tile).header("ETag");
        assertThat(get(api, tile, "If-None-Match", tag).status()).isEqualTo(304);
        Samples.putDem(api, "ridge", (x, y) -> 1).expect(200);
        assertThat(get(api, tile, "If-None-Match", tag).status()).isEqualTo(200);
    }

    @Test
    void resultsAndTheirFilesHaveETags() throws IOException {
        Api api = example(database.newProject(), "valley", "towns");
        String job = api.start("demand", "{}");
        api.result(job);
        for (String path : List.of(job + "/results", job + "/results/report.html", job + "/results/plan.xlsx")) {
            assertThat(get(api, path, "If-None-Match", api.get(path).header("ETag"))
                            .status())
                    .isEqualTo(304);
            assertThat(get(api, path, "If-None-Match", "\"other\"").status()).isEqualTo(200);
        }
    }

    @Test
    void onlyTheConfiguredOriginsMayCallFromABrowser() {
        Api api = database.newProject();
        Function<String, Api.Answer> preflight = origin -> api.send(
                "OPTIONS",
                "/processes/route/execution",
                HttpRequest.BodyPublishers.noBody(),
                "Origin",
                origin,
                "Access-Control-Request-Method",
                "POST",
                "Access-Control-Request-Headers",
                "idempotency-key");

        assertThat(preflight.apply(Database.FRONT_END).header("Access-Control-Allow-Origin"))
                .isEqualTo(Database.FRONT_END);
        assertThat(preflight.apply("https://other.example").status()).isEqualTo(403);
        assertThat(get(api, "/jobs/none", "Origin", Database.FRONT_END).header("Access-Control-Expose-Headers"))
                .contains("Location", "ETag");
    }

    @Test
    void theListsOfDemsAndProcessesArePaged() {
        Api api = database.newProject();
        Stream.of("a", "b")
                .forEach(name -> Samples.putDem(api, name, (x, y) -> 1).expect(201));
        assertThat(Samples.texts(
                        api.get(Samples.link(api.get("/dems?limit=1").expect(200), "next"))
                                .expect(200)
                                .path("dems"),
                        "id"))
                .containsExactly("b");
        assertThat(api.get("/processes?limit=2&offset=1").expect(200).path("processes"))
                .hasSize(2);
    }
}
