package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Api;
import io.adutora.service.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The answers that a release gave from a database, which a later one must give from it too. */
public record StoredAnswers(JsonNode record, String root) {
    static final String FILE = "answers.json";
    static final String PROJECT = "kept";
    /** Stands for the service's address, which differs at each start. */
    static final String ROOT = "ROOT";

    public static StoredAnswers read(Path folder, String root) throws IOException {
        return new StoredAnswers(
                StoredJson.tree(Files.readString(folder.resolve(FILE)).replace(ROOT, root)), root);
    }

    /** The administrator's key serves for a database from before keys were stored. */
    public void assertWhole(String adminKey) throws Exception {
        Api api = new Api(root, PROJECT, record.path("key").asString(adminKey));
        assertThat(record.path("answers").size()).isGreaterThan(15);
        record.path("answers")
                .forEachEntry((path, then) -> assertContains(api.get(path).expect(200), then, path));
        for (JsonNode call : record.path("statuses")) {
            String path = call.path("path").asString();
            Api caller = api.as(call.path("key").asString());
            assertThat((call.has("put") ? caller.put(path, call.path("put").asString()) : caller.get(path)).status())
                    .as(call.toString())
                    .isEqualTo(call.path("status").asInt());
        }
        record.path("idempotent")
                .forEachEntry((key, job) -> assertThat(api.post(
                                        job.path("processID").asString(),
                                        job.path("inputs").toString(),
                                        "Idempotency-Key",
                                        key)
                                .json()
                                .path("jobID"))
                        .isEqualTo(job.path("jobID")));
        JsonNode queued = record.path("queued");
        (queued.isArray() ? queued : List.of(queued)).forEach(job -> api.result(job.asString()));
        for (Map.Entry<String, JsonNode> file : record.path("outlines").properties()) {
            assertThat(Outline.download(api, file.getKey()))
                    .as("The parts of %s, which are none if it was refused", file.getKey())
                    .containsAll(file.getValue()
                            .valueStream()
                            .map(JsonNode::asString)
                            .toList());
        }
        // The oldest records hold only one height, so a route stands for the rest of their tiles.
        if (record.has("route")) {
            JsonNode route = record.path("route");
            assertThat(api.result(api.start("route", route.path("inputs").toString()))
                            .at("/solve/objective")
                            .asDouble())
                    .isCloseTo(route.path("objective").asDouble(), withinPercentage(0.01));
        }
    }

    /** A later release may add members, and links. */
    static void assertContains(JsonNode now, JsonNode then, String where) {
        if (then.isObject()) {
            then.forEachEntry((name, member) -> assertContains(now.path(name), member, where + " " + name));
        } else if (then.isArray() && then.path(0).has("href")) {
            assertThat(targets(now)).as(where).containsAll(targets(then));
        } else if (then.isArray()) {
            assertThat(now.isArray()).as("%s is a list", where).isTrue();
            assertThat(now.size()).as(where).isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertContains(now.get(i), then.get(i), where + " " + i));
        } else {
            assertThat(now).as(where).isEqualTo(then);
        }
    }

    private static List<String> targets(JsonNode links) {
        return links.valueStream()
                .map(link -> link.path("rel") + " " + link.path("type") + " " + link.path("href"))
                .toList();
    }
}
