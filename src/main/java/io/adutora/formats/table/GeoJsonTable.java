package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A GeoJSON FeatureCollection, or one Feature, as a table of its properties. */
final class GeoJsonTable {
    private static final JsonMapper JSON = new JsonMapper();

    private GeoJsonTable() {}

    static Table read(DecodedText file) {
        JsonNode root;
        try {
            root = JSON.readTree(file.text());
        } catch (JacksonException e) {
            throw new BadInputException(
                    "The GeoJSON is truncated or malformed: " + JsonErrors.describe(e) + " Export it again.");
        }
        boolean single = root.path("type").asString("").equals("Feature");
        if (!single && !root.path("features").isArray()) {
            throw new BadInputException(
                    "The JSON is not a GeoJSON FeatureCollection. Put each geometry in a Feature, with its properties.");
        }
        List<Table.Row> rows = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Set<String> columns = new LinkedHashSet<>();
        int number = 0;
        for (JsonNode feature : single ? List.of(root) : root.path("features").values()) {
            number++;
            Map<String, Object> cells = cells(feature, columns);
            Table.checkSize(number, columns.size());
            try {
                rows.add(new Table.Row(
                        number,
                        cells,
                        feature.hasNonNull("geometry") ? GeoJsonGeometry.read(feature.path("geometry")) : null));
            } catch (IllegalArgumentException e) {
                faults.add(new Fault("geometry", number, e.getMessage() + ". Repair the feature in a GIS."));
            }
        }
        BadInputException.throwIfAny(faults);
        JsonNode crs = root.path("crs").path("properties").path("name");
        return new Table(
                List.copyOf(columns),
                rows,
                ',',
                crs.isString() ? crs.asString() : null,
                List.of("GeoJSON in " + file.encoding()),
                file.warnings());
    }

    private static Map<String, Object> cells(JsonNode feature, Set<String> columns) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> property : feature.path("properties").properties()) {
            columns.add(property.getKey());
            JsonNode value = property.getValue();
            if (!value.isNull() && !(value.isString() && value.asString().isBlank())) {
                cells.put(
                        property.getKey(),
                        value.isString() ? value.asString().strip() : JSON.treeToValue(value, Object.class));
            }
        }
        if (feature.path("id").isValueNode() && feature.hasNonNull("id")) {
            // Under a name of its own, so that an id or a name among the properties comes first.
            columns.add("feature_id");
            cells.putIfAbsent("feature_id", feature.path("id").asString());
        }
        return cells;
    }
}
