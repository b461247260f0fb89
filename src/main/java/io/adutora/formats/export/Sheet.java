package io.adutora.formats.export;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A table to export.
 *
 * @param rows of JSON values, so that text and numbers stay apart
 */
public record Sheet(String name, List<String> columns, List<List<JsonNode>> rows) {
    private static final JsonMapper JSON = new JsonMapper();

    /** The named members of each object. A column may be a path, such as {@code costs/total}. */
    static Sheet of(String name, Collection<JsonNode> objects, String... columns) {
        return new Sheet(
                name,
                List.of(columns),
                objects.stream()
                        .map(object -> Arrays.stream(columns)
                                .map(column -> object.at("/" + column))
                                .toList())
                        .toList());
    }

    static List<JsonNode> row(@Nullable Object... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell == null ? JSON.nullNode() : JSON.<JsonNode>valueToTree(cell))
                .toList();
    }

    Sheet withoutEmptyColumns() {
        int[] kept = IntStream.range(0, columns.size())
                .filter(column ->
                        rows.stream().anyMatch(row -> !text(row.get(column)).isEmpty()))
                .toArray();
        return new Sheet(
                name,
                Arrays.stream(kept).mapToObj(columns::get).toList(),
                rows.stream()
                        .map(row -> Arrays.stream(kept).mapToObj(row::get).toList())
                        .toList());
    }

    static String text(JsonNode cell) {
        return cell.isArray()
                ? cell.valueStream().map(Sheet::text).collect(Collectors.joining(", "))
                : cell.isNull() ? "" : cell.asString("");
    }
}
