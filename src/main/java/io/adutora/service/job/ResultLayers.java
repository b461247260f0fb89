package io.adutora.service.job;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.adutora.formats.table.GeoJsonGeometry;
import io.adutora.service.StoredJson;
import io.adutora.service.collection.Layer;
import io.adutora.service.collection.Layers;
import io.adutora.service.project.Project;
import io.adutora.service.web.Ids;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** Each finished job's pipes and points, as collections named job-ID-pipes and job-ID-points. */
@Component
class ResultLayers implements Layers {
    private static final Pattern NAME = Pattern.compile("job-(" + Ids.PATTERN + ")-(pipes|points)");
    private static final List<String> KINDS = List.of("pipes", "points");
    private static final int CACHED_FEATURES = 30_000;

    private final JobRepository jobs;
    private final ResultStore results;
    /** A result never changes, and whether its job still has one is asked each time. */
    private final Cache<UUID, Map<String, Layer>> byJob = Caffeine.newBuilder()
            .maximumWeight(CACHED_FEATURES)
            .<UUID, Map<String, Layer>>weigher((id, layers) ->
                    layers.values().stream().mapToInt(Layer::size).sum())
            .build();

    ResultLayers(JobRepository jobs, ResultStore results) {
        this.jobs = jobs;
        this.results = results;
    }

    @Override
    public List<String> names(Project project) {
        return jobs.successfulNewestFirst(project.id()).stream()
                .flatMap(id -> KINDS.stream().map(kind -> "job-" + id + "-" + kind))
                .toList();
    }

    @Override
    public Optional<Layer> find(Project project, String name) {
        Matcher parts = NAME.matcher(name);
        return !parts.matches()
                ? Optional.empty()
                : jobs.find(project.id(), UUID.fromString(parts.group(1)))
                        .filter(job -> job.status() == Status.SUCCESSFUL)
                        .map(job -> byJob.get(job.id(), unused -> layers(job)).get(parts.group(2)));
    }

    private Map<String, Layer> layers(Job job) {
        JsonNode features = StoredJson.tree(results.find(job.id()).orElse("{}")).at("/features/features");
        Map<String, Layer> layers = new HashMap<>();
        for (String kind : KINDS) {
            List<Layer.Member> members = features.valueStream()
                    .filter(feature -> feature.at("/properties/kind").asString().equals("pipe") == kind.equals("pipes"))
                    .map(feature -> new Layer.Member(
                            feature.path("id").asInt(),
                            StoredJson.members(feature.path("properties").toString()),
                            geometry(feature.at("/geometry/coordinates"))))
                    .toList();
            layers.put(
                    kind,
                    new Layer(
                            job.processId() + " " + job.createdAt().truncatedTo(ChronoUnit.SECONDS) + ": " + kind,
                            kind,
                            members));
        }
        return layers;
    }

    private static @Nullable Geometry geometry(JsonNode coordinates) {
        Function<JsonNode, Coordinate> position =
                pair -> new Coordinate(pair.path(0).asDouble(), pair.path(1).asDouble());
        if (coordinates.path(0).isNumber()) {
            return GeoJsonGeometry.WGS84.createPoint(position.apply(coordinates));
        }
        return coordinates.isEmpty()
                ? null
                : GeoJsonGeometry.WGS84.createLineString(
                        coordinates.valueStream().map(position).toArray(Coordinate[]::new));
    }
}
