package io.adutora.service.job;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.adutora.formats.export.ReachFeatures;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.feature.FeatureGeometry;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.service.collection.Layer;
import io.adutora.service.collection.Layers;
import io.adutora.service.project.Project;
import io.adutora.service.web.Ids;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Each finished job's pipes, points and reaches, as collections named job-ID-pipes, job-ID-points and job-ID-reaches. */
@Component
class ResultLayers implements Layers {
    private static final List<String> KINDS = List.of("pipes", "points", "reaches");
    private static final Pattern NAME = Pattern.compile("job-(" + Ids.PATTERN + ")-(" + String.join("|", KINDS) + ")");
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
        List<Layer.Member> pipes = new ArrayList<>();
        List<Layer.Member> points = new ArrayList<>();
        List<Layer.Member> reaches = new ArrayList<>();
        results.find(job.id()).ifPresent(stored -> {
            stored.forEachFeature((feature, properties) ->
                    (feature.properties() instanceof PipeProperties ? pipes : points).add(member(feature, properties)));
            ReachFeatures.of(stored.load())
                    .features()
                    .forEach(reach -> reaches.add(member(reach, ResultJson.members(reach.properties()))));
        });
        String title = job.processId() + " " + job.createdAt().truncatedTo(ChronoUnit.SECONDS) + ": ";
        return Map.of(
                "pipes", new Layer(title + "pipes", "pipes", pipes),
                "points", new Layer(title + "points", "points", points),
                "reaches", new Layer(title + "reaches", "reaches", reaches));
    }

    private static Layer.Member member(PlanFeature<?> feature, Map<String, Object> properties) {
        FeatureGeometry geometry = feature.geometry();
        return new Layer.Member(feature.id(), properties, geometry == null ? null : geometry.toJts());
    }
}
