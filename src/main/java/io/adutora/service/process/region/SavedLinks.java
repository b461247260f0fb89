package io.adutora.service.process.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.engine.terrain.LonLat;
import io.adutora.service.process.ResultDocument;
import io.adutora.service.web.Feature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes links as a links collection. One from a DEM is only its line, so that it can be redrawn. */
final class SavedLinks {
    private SavedLinks() {}

    static ResultDocument.PlanFeatures of(List<Link> links, LinkReader.Read given, Network plan) {
        Set<String> ids = links.stream().map(Link::id).collect(Collectors.toCollection(HashSet::new));
        given.setAside().forEach(row -> ids.add(row.label()));
        Map<String, Long> directions = links.stream().collect(Collectors.groupingBy(Link::id, Collectors.counting()));
        Set<Link> laid = plan.mains().stream().map(Main::link).collect(Collectors.toSet());
        Set<String> written = new HashSet<>();
        List<Feature> features = new ArrayList<>();
        for (Link link : links) {
            // A required two-way link was routed each way. As two rows it would be required twice.
            boolean requiredEitherWay = link.isRequired() && directions.getOrDefault(link.id(), 0L) > 1;
            if (requiredEitherWay && !laid.contains(link)) {
                continue;
            }
            Map<String, @Nullable Object> columns = new LinkedHashMap<>();
            columns.put("id", written.add(link.id()) ? link.id() : Link.freeId(link.id(), "back", ids));
            columns.put("from", link.from());
            columns.put("to", link.to());
            columns.put("two_way", link.twoWay() || requiredEitherWay);
            columns.put("baseline", link.baseline());
            columns.put("required", link.isRequired());
            columns.put("forbidden", link.isForbidden());
            columns.put("capacity_lps", Double.isFinite(link.capacityLps()) ? link.capacityLps() : null);
            columns.put("quote", link.quote());
            columns.put("system", link.system());
            Course course = link.course();
            if (course == null) {
                Stream.of("rise_m", "summit_m", "summit_at_m")
                        .forEach(column ->
                                columns.put(column, given.figure(link, column).orElse(null)));
            } else if (course.startM() == null) {
                addFigures(course.profile(), columns);
                columns.put("saved_line_m", course.line().isEmpty() ? null : Math.rint(Geodesy.lengthM(course.line())));
            }
            columns.values().removeIf(Objects::isNull);
            add(features, course == null ? List.of() : course.line(), columns);
        }
        given.setAside().forEach(row -> add(features, row.line(), new LinkedHashMap<>(row.properties())));
        return ResultDocument.PlanFeatures.of(features);
    }

    private static void add(List<Feature> features, List<LonLat> line, Map<String, @Nullable Object> columns) {
        features.add(
                Feature.of(features.size() + 1, line.isEmpty() ? null : Feature.FeatureGeometry.line(line), columns));
    }

    private static void addFigures(Profile profile, Map<String, @Nullable Object> columns) {
        columns.put("length_m", profile.lengthM());
        columns.put("rise_m", profile.riseM());
        if (profile.points().size() > 2) {
            columns.put("summit_m", profile.points().get(1).riseM());
            columns.put("summit_at_m", profile.points().get(1).distanceM());
        }
    }
}
