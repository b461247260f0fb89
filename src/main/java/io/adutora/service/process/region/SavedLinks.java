package io.adutora.service.process.region;

import io.adutora.engine.design.Profile;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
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
import org.jspecify.annotations.Nullable;

/** Writes links as a links collection. One from a DEM is only its line, so that it can be redrawn. */
final class SavedLinks {
    private SavedLinks() {}

    static ResultDocument.PlanFeatures of(List<Link> links) {
        Set<String> ids = links.stream().map(Link::id).collect(Collectors.toCollection(HashSet::new));
        Set<String> written = new HashSet<>();
        List<Feature> features = new ArrayList<>();
        for (Link link : links) {
            Map<String, @Nullable Object> columns = new LinkedHashMap<>();
            columns.put("id", written.add(link.id()) ? link.id() : Link.freeId(link.id(), "back", ids));
            columns.put("from", link.from());
            columns.put("to", link.to());
            columns.put("two_way", link.twoWay());
            columns.put("baseline", link.baseline());
            columns.put("capacity_lps", Double.isFinite(link.capacityLps()) ? link.capacityLps() : null);
            columns.put("quote", link.quote());
            columns.put("system", link.system());
            Course course = link.course();
            if (course != null && course.startM() == null) {
                addFigures(course.profile(), columns);
            }
            columns.values().removeIf(Objects::isNull);
            features.add(Feature.of(
                    features.size() + 1,
                    course == null || course.line().isEmpty() ? null : Feature.FeatureGeometry.line(course.line()),
                    columns));
        }
        return ResultDocument.PlanFeatures.of(features);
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
