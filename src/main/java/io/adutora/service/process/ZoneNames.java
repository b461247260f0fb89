package io.adutora.service.process;

import io.adutora.formats.collection.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The zones input, which names any number of collections. Its schema is text with commas between the names, which no name
 * can hold, so that generated clients need no union type. A JSON list is taken as well.
 */
final class ZoneNames {
    static final String INPUT = Kind.ZONES.wireName();

    private ZoneNames() {}

    /** A copy of the inputs with a list of names as text, or else the inputs themselves. */
    static JsonNode withListAsText(JsonNode inputs) {
        JsonNode given = inputs.path(INPUT);
        if (!(inputs instanceof ObjectNode members)
                || !given.isArray()
                || !given.valueStream().allMatch(JsonNode::isString)) {
            return inputs;
        }
        return members.deepCopy()
                .put(INPUT, given.valueStream().map(JsonNode::asString).collect(Collectors.joining(",")));
    }

    /** Each name once, or its crossings would be paid twice. */
    static List<String> in(String text) {
        return text.isEmpty()
                ? List.of()
                : Arrays.stream(text.split(",", -1))
                        .map(String::strip)
                        .distinct()
                        .toList();
    }
}
