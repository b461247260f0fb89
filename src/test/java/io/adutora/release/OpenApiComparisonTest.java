package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.service.StoredJson;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The guard of the API fails on each kind of break in the first release's document, and allows additions. */
class OpenApiComparisonTest {
    private static JsonNode released;

    @BeforeAll
    static void read() throws IOException {
        released = OpenApiComparison.read(new Release(Release.RECORDS.resolve("0.1.0")).openApi());
    }

    /** Sets one member, or removes it. "Schema.field" and "keys" are short for their places in the document. */
    private static JsonNode changed(String place, String json) {
        JsonPointer pointer = JsonPointer.compile(
                place.startsWith("keys")
                        ? "/paths/~1api~1v1~1" + place
                        : "/components/schemas/" + place.replace(".", "/properties/"));
        JsonNode document = released.deepCopy();
        ObjectNode parent = (ObjectNode) document.at(pointer.head());
        String name = pointer.last().getMatchingProperty();
        if (json == null) {
            assertThat(parent.remove(name)).isNotNull();
        } else {
            parent.set(name, StoredJson.tree(json));
        }
        return document;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keys                                     |             | /api/v1/keys is gone
            keys/post                                |             | post /api/v1/keys is gone
            keys/get/operationId                     | "keys"      | changed its operationId
            keys/get/parameters/0/name               | "most"      | query limit is gone
            keys/get/parameters/0/required           | true        | query limit is newly required
            keys/get/parameters/0/schema/maximum     | 5           | query limit is narrowed
            keys/get/requestBody                     | {"required":true} | body is newly required
            keys/post/requestBody/content            | {}          | body application/json is gone
            keys/post/responses/201                  |             | 201 is gone
            RouteInputs.zones                        |             | inputs.zones is gone
            RouteInputs.via/items/items/type         | "string"    | via[][] changed its type
            RouteInputs/required                     | ["dem"]     | inputs.dem is newly required
            RouteInputs.method/enum                  | ["exact"]   | method no longer takes mapr
            RouteInputs.dem/enum                     | ["a"]       | dem is narrowed
            RouteInputs.dem/pattern                  | "a+"        | dem changed its pattern
            RouteInputs.via/maxItems                 | 3           | via is narrowed
            RouteInputs.alternatives/maximum         | 9           | alternatives is narrowed
            RouteInputs.alternatives/minimum         | 1           | alternatives is narrowed
            RouteInputs.alternatives/exclusiveMinimum| true        | alternatives is narrowed
            RouteInputs.alternatives/multipleOf      | 2           | changed its multipleOf
            KeyRequest.name/maxLength                | 100         | name is narrowed
            JobStatus.message                        |             | message is gone
            JobStatus.progress/format                | "int64"     | progress changed its format
            NetworkResult.lengthM/type               | "string"    | lengthM changed its type
            NetworkResult.lengthM/nullable           | true        | lengthM may now be null
            ProcessInput.minOccurs                   |             | inputs.*.minOccurs is gone
            Problem.detail                           |             | detail is gone
            """)
    void findsABreak(String place, String json, String said) {
        assertThat(OpenApiComparison.breaks(released, changed(place, json))).anyMatch(found -> found.contains(said));
    }

    @Test
    void findsAPromiseThatWasWithdrawn() {
        assertThat(OpenApiComparison.breaks(changed("KeyInfo/required", "[\"id\"]"), released))
                .anyMatch(found -> found.endsWith("id may now be absent"));
        assertThat(OpenApiComparison.breaks(changed("RouteInputs.dem/nullable", "true"), released))
                .anyMatch(found -> found.endsWith("dem may no longer be null"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keys~1new                                | {"get":{}}
            keys/post/parameters                     | [{"in":"query","name":"new"}]
            keys/get/responses/202                   | {}
            RouteInputs.new                          | {"type":"object","required":["x"]}
            RouteInputs/required                     | ["from"]
            RouteInputs.method/enum                  | ["exact","mapr","new"]
            RouteInputs.alternatives/maximum         | 11
            RouteInputs.alternatives/minimum         |
            RouteInputs.timeLimitS/exclusiveMinimum  |
            RouteInputs.dem/description              | "Other words."
            NetworkResult.new                        | {"type":"number","nullable":true}
            NetworkResult.savings/nullable           |
            NetworkResult/required                   | ["lengthM"]
            """)
    void allowsAnAddition(String place, String json) {
        List<String> breaks = OpenApiComparison.breaks(released, changed(place, json));
        assertThat(breaks).isEmpty();
    }
}
