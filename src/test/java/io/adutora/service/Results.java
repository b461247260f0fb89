package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Reads result documents, and sets up the projects that give them. */
final class Results {
    private Results() {}

    /** Uploads the tables of one of the examples in api. */
    static Api example(Api api, String folder, String... kinds) throws IOException {
        for (String kind : kinds) {
            api.putFile("/collections/" + kind, Path.of("api", folder, kind + ".csv"))
                    .expect(201);
        }
        return api;
    }

    /** Takes each collection's name and then its table, with a bar for each line break. */
    static Api tables(Api api, String... namesAndTables) {
        for (int i = 0; i < namesAndTables.length; i += 2) {
            assertThat(api.put("/collections/" + namesAndTables[i], namesAndTables[i + 1].replace('|', '\n'))
                            .status())
                    .isIn(200, 201);
        }
        return api;
    }

    static JsonNode solve(Api api, String process, String inputs) {
        JsonNode result = api.result(api.start(process, inputs));
        JsonNode costs = result.path("costs");
        assertThat(Stream.of("pipe", "stations", "energy", "plants", "sources", "crossings", "parts", "tanks", "upkeep")
                        .mapToDouble(part -> costs.path(part).asDouble())
                        .sum())
                .isCloseTo(costs.path("total").asDouble(), within(0.01));
        return result;
    }

    static String failure(Api api, String process, String inputs) {
        JsonNode status = api.ended(api.start(process, inputs));
        assertThat(status.path("status").asString()).isEqualTo("failed");
        return status.path("message").asString();
    }

    /** The properties of the features of a kind, by id. */
    static Map<String, JsonNode> features(JsonNode result, String kind) {
        return byId(result.at("/features/features")
                .valueStream()
                .map(feature -> feature.path("properties"))
                .filter(each -> each.path("kind").asString().equals(kind)));
    }

    static Map<String, JsonNode> byId(Stream<JsonNode> rows) {
        return rows.collect(Collectors.toMap(row -> row.path("id").asString(), row -> row));
    }

    static double sum(Collection<JsonNode> rows, String pointer) {
        return rows.stream().mapToDouble(row -> row.at(pointer).asDouble()).sum();
    }

    /** The features of a result's only notice with this code. */
    static List<String> featuresOfNotice(JsonNode result, String code) {
        List<JsonNode> notices = result.path("notices")
                .valueStream()
                .filter(notice -> notice.path("code").asString().equals(code))
                .toList();
        assertThat(notices).as("%s in %s", code, result.path("notices")).hasSize(1);
        return notices.get(0)
                .path("features")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    static String warnings(JsonNode result) {
        return result.path("warnings").valueStream().map(JsonNode::asString).collect(Collectors.joining("\n"));
    }
}
