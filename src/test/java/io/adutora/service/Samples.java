package io.adutora.service;

import io.adutora.Api;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** Small files and inputs that the API tests share. */
final class Samples {
    /** The centres of the first and last cells of the middle row. */
    static final String ENDS = "'from':[-38.9995,-4.9945],'to':[-38.9795,-4.9945]";

    private Samples() {}

    /** 21 by 11 cells of 0.001°, from longitude -39 and latitude -5. */
    static String grid(DoubleBinaryOperator height) {
        return IntStream.range(0, 21 * 11)
                .mapToObj(i -> String.valueOf(height.applyAsDouble(i % 21, Math.floorDiv(i, 21))))
                .collect(Collectors.joining(
                        " ",
                        "ncols 21\nnrows 11\nxllcorner -39\nyllcorner -5\ncellsize 0.001\nNODATA_value -1\n",
                        "\n"));
    }

    static Api.Answer putDem(Api api, String name, DoubleBinaryOperator height) {
        return api.put("/dems/" + name + "?crs=EPSG:4326", grid(height));
    }

    static String zone(String properties, double west, double south, double east, double north) {
        String ring = Stream.of(
                        List.of(west, south),
                        List.of(east, south),
                        List.of(east, north),
                        List.of(west, north),
                        List.of(west, south))
                .toList()
                .toString();
        return "{'type':'Feature','properties':" + properties + ",'geometry':{'type':'Polygon','coordinates':[" + ring
                + "]}}";
    }

    /** A link drawn through the positions lon, lat, lon, lat and so on. */
    static String line(String properties, double... lonLats) {
        return "{'type':'Feature','properties':" + properties + ",'geometry':{'type':'LineString','coordinates':"
                + IntStream.range(0, lonLats.length / 2)
                        .mapToObj(i -> List.of(lonLats[2 * i], lonLats[2 * i + 1]))
                        .toList()
                + "}}";
    }

    static List<String> texts(JsonNode array, String member) {
        return array.valueStream().map(each -> each.path(member).asString()).toList();
    }

    static String link(JsonNode resource, String rel) {
        return resource.path("links")
                .valueStream()
                .filter(link -> link.path("rel").asString().endsWith(rel))
                .map(link -> link.path("href").asString())
                .findFirst()
                .orElse(null);
    }

    /** Inputs of the process named trouble. */
    static String until(Path gate, String then) {
        return StoredJson.write(Map.of("until", gate.toString(), "then", then));
    }
}
