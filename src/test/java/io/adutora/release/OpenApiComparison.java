package io.adutora.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Finds what a client of one OpenAPI 3.0 document could no longer send to, or read from, the service of another. */
final class OpenApiComparison {
    private static final List<String> LOWER_LIMITS = List.of("minimum", "minLength", "minItems");
    private static final List<String> UPPER_LIMITS = List.of("maximum", "maxLength", "maxItems");
    /** There is no rule for these, so any change to one counts as a break. */
    private static final List<String> UNJUDGED = List.of(
            "allOf",
            "anyOf",
            "oneOf",
            "not",
            "discriminator",
            "readOnly",
            "writeOnly",
            "multipleOf",
            "uniqueItems",
            "minProperties",
            "maxProperties",
            "style",
            "explode");

    private enum Direction {
        INPUT,
        OUTPUT
    }

    private record Visit(String releasedRef, String currentRef, Direction direction) {}

    private final JsonNode released;
    private final JsonNode current;
    private final Set<Visit> visited = new HashSet<>();
    private final List<String> breaks = new ArrayList<>();

    private OpenApiComparison(JsonNode released, JsonNode current) {
        this.released = released;
        this.current = current;
    }

    static JsonNode read(Path yaml) throws IOException {
        Object document = new Yaml().load(Files.readString(yaml));
        return new JsonMapper().valueToTree(document);
    }

    static List<String> breaks(JsonNode released, JsonNode current) {
        OpenApiComparison comparison = new OpenApiComparison(released, current);
        released.path("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, then) -> comparison.operation(
                        then, current.path("paths").path(path).path(method), method + " " + path)));
        return comparison.breaks;
    }

    private void operation(JsonNode then, JsonNode now, String where) {
        if (isGone(now, where)) {
            return;
        }
        same("operationId", then, now, where);
        Map<String, JsonNode> before = parameters(released, then);
        Map<String, JsonNode> after = parameters(current, now);
        before.forEach((name, parameter) -> {
            JsonNode kept = after.get(name);
            report(kept == null, where + " " + name, "is gone");
            if (kept != null) {
                UNJUDGED.forEach(keyword -> same(keyword, parameter, kept, where + " " + name));
                schema(parameter.path("schema"), kept.path("schema"), Direction.INPUT, where + " " + name);
            }
        });
        after.forEach((name, parameter) -> report(
                isSet("required", parameter) && !(before.containsKey(name) && isSet("required", before.get(name))),
                where + " " + name,
                "is newly required"));

        JsonNode bodyThen = resolve(released, then.path("requestBody"));
        JsonNode bodyNow = resolve(current, now.path("requestBody"));
        report(isNewlySet("required", bodyThen, bodyNow), where + " body", "is newly required");
        content(bodyThen, bodyNow, Direction.INPUT, where + " body");
        then.path("responses").forEachEntry((status, response) -> {
            JsonNode kept = resolve(current, now.path("responses").path(status));
            if (!isGone(kept, where + " " + status)) {
                content(resolve(released, response), kept, Direction.OUTPUT, where + " " + status);
            }
        });
    }

    private void content(JsonNode then, JsonNode now, Direction direction, String where) {
        then.path("content").forEachEntry((mediaType, body) -> {
            JsonNode kept = now.path("content").path(mediaType);
            if (!isGone(kept, where + " " + mediaType)) {
                schema(body.path("schema"), kept.path("schema"), direction, where);
            }
        });
    }

    private void schema(JsonNode thenOrRef, JsonNode nowOrRef, Direction direction, String where) {
        if (thenOrRef.isMissingNode() || isGone(nowOrRef, where)) {
            return;
        }
        // Schemas are shared, and may contain themselves.
        if (thenOrRef.has("$ref")
                && nowOrRef.has("$ref")
                && !visited.add(new Visit(
                        thenOrRef.path("$ref").asString(), nowOrRef.path("$ref").asString(), direction))) {
            return;
        }
        JsonNode then = resolve(released, thenOrRef);
        JsonNode now = resolve(current, nowOrRef);
        same("type", then, now, where);
        same("format", then, now, where);
        UNJUDGED.forEach(keyword -> same(keyword, then, now, where));
        if (direction == Direction.INPUT) {
            acceptsAsMuch(then, now, where);
        } else {
            report(isNewlySet("nullable", then, now), where, "may now be null");
            lacking("required", then, now).forEach(name -> breaks.add(where + "." + name + " may now be absent"));
        }
        then.path("properties")
                .forEachEntry((name, field) ->
                        schema(field, now.path("properties").path(name), direction, where + "." + name));
        schema(then.path("items"), now.path("items"), direction, where + "[]");
        if (then.path("additionalProperties").isObject()) {
            schema(then.path("additionalProperties"), now.path("additionalProperties"), direction, where + ".*");
        } else {
            same("additionalProperties", then, now, where);
        }
    }

    private void acceptsAsMuch(JsonNode then, JsonNode now, String where) {
        lacking("required", now, then).forEach(name -> breaks.add(where + "." + name + " is newly required"));
        report(isNewlySet("nullable", now, then), where, "may no longer be null");
        if (now.has("enum")) {
            report(!then.has("enum"), where, "is narrowed to a list of values");
            lacking("enum", then, now).forEach(value -> breaks.add(where + " no longer takes " + value));
        }
        if (now.has("pattern")) {
            same("pattern", then, now, where);
        }
        LOWER_LIMITS.forEach(limit -> limit(limit, 1, then, now, where));
        UPPER_LIMITS.forEach(limit -> limit(limit, -1, then, now, where));
    }

    /** {@code inward} is the sign of a change that narrows the range. */
    private void limit(String keyword, int inward, JsonNode then, JsonNode now, String where) {
        if (now.has(keyword)) {
            int narrowing = then.has(keyword)
                    ? inward
                            * now.path(keyword)
                                    .asDecimal()
                                    .compareTo(then.path(keyword).asDecimal())
                    : 1;
            boolean losesItsEnd = isNewlySet("exclusiveM" + keyword.substring(1), then, now);
            report(narrowing > 0 || (narrowing == 0 && losesItsEnd), where, "is narrowed by its " + keyword);
        }
    }

    private void same(String keyword, JsonNode then, JsonNode now, String where) {
        report(
                !then.path(keyword).equals(now.path(keyword)),
                where,
                "changed its " + keyword + " from " + then.get(keyword) + " to " + now.get(keyword));
    }

    private boolean isGone(JsonNode now, String where) {
        report(now.isMissingNode(), where, "is gone");
        return now.isMissingNode();
    }

    private void report(boolean isBroken, String where, String what) {
        if (isBroken) {
            breaks.add(where + " " + what);
        }
    }

    private static Map<String, JsonNode> parameters(JsonNode document, JsonNode operation) {
        Map<String, JsonNode> byName = new TreeMap<>();
        for (JsonNode listed : operation.path("parameters")) {
            JsonNode parameter = resolve(document, listed);
            byName.put(
                    parameter.path("in").asString() + " "
                            + parameter.path("name").asString(),
                    parameter);
        }
        return byName;
    }

    /** The entries of a list in the first schema that the same list in the second lacks. */
    private static Set<String> lacking(String keyword, JsonNode first, JsonNode second) {
        Set<String> entries = new TreeSet<>();
        first.path(keyword).forEach(entry -> entries.add(entry.asString()));
        second.path(keyword).forEach(entry -> entries.remove(entry.asString()));
        return entries;
    }

    private static boolean isNewlySet(String flag, JsonNode before, JsonNode after) {
        return isSet(flag, after) && !isSet(flag, before);
    }

    private static boolean isSet(String flag, JsonNode node) {
        return node.path(flag).asBoolean(false);
    }

    private static JsonNode resolve(JsonNode document, JsonNode node) {
        return node.has("$ref")
                ? document.requiredAt(node.path("$ref").asString().substring(1))
                : node;
    }
}
