package io.adutora.service.process;

import io.adutora.engine.Words;
import io.adutora.formats.export.CsvExport;
import io.adutora.service.web.Link;
import io.adutora.service.web.Refusal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The files that are cut from a stored result document. */
public enum ResultFile {
    PLAN("plan.geojson", Link.GEOJSON),
    COSTS("costs.csv", "text/csv"),
    PROFILE("profile.csv", "text/csv"),
    DEMAND("demand.csv", "text/csv"),
    HOUSES("houses.csv", "text/csv");

    private static final List<String> COST_PARTS =
            List.of("pipe", "stations", "energy", "plants", "sources", "crossings", "parts", "total");

    public final String filename;
    public final String mediaType;

    ResultFile(String filename, String mediaType) {
        this.filename = filename;
        this.mediaType = mediaType;
    }

    /** Refuses a name that is not among those offered. */
    public static ResultFile named(String filename, Set<ResultFile> offered) {
        return offered.stream()
                .filter(file -> file.filename.equals(filename))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This result has no file '" + filename + "'. Its files are "
                        + Words.list(offered.stream().map(file -> file.filename).toList()) + "."));
    }

    public byte[] write(JsonNode result) {
        return switch (this) {
            case PLAN -> result.path("features").toString().getBytes(StandardCharsets.UTF_8);
            case COSTS ->
                CsvExport.of(
                        List.of("part", "cost", "currency", "basis"),
                        COST_PARTS.stream()
                                .map(part -> costRow(result.path("costs"), part))
                                .toList());
            case PROFILE ->
                CsvExport.of(
                        List.of("distanceM", "elevationM", "gradeLineM", "lon", "lat"),
                        result.path("route").path("profile"));
            case HOUSES ->
                CsvExport.of(
                        List.of(
                                "id",
                                "manifold",
                                "restrictorM",
                                "boosted",
                                "startPressureM",
                                "endPressureM",
                                "manifoldBefore",
                                "endPressureBeforeM"),
                        result.at("/features/features").findValues("properties"));
            case DEMAND ->
                CsvExport.of(
                        List.of(
                                "id",
                                "method",
                                "flowLps",
                                "population",
                                "perCapitaLpd",
                                "projectedPopulation",
                                "latestCount",
                                "residual"),
                        result.path("demand"));
        };
    }

    private static JsonNode costRow(JsonNode costs, String part) {
        return ((ObjectNode) costs.deepCopy())
                .put("part", part)
                .put("cost", Math.rint(100 * costs.path(part).asDouble()) / 100);
    }
}
