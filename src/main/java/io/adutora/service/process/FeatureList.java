package io.adutora.service.process;

import io.adutora.engine.terrain.LonLat;
import io.adutora.service.web.Feature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The features of a plan, numbered as they are added. */
public final class FeatureList {
    private final List<Feature> features = new ArrayList<>();

    /** Returns the new feature's properties, to add the rest to. */
    public Map<String, @Nullable Object> add(String kind, String id, Feature.@Nullable FeatureGeometry geometry) {
        Map<String, @Nullable Object> properties = new LinkedHashMap<>();
        properties.put("kind", kind);
        properties.put("id", id);
        features.add(Feature.of(features.size() + 1, geometry, properties));
        return properties;
    }

    public Map<String, @Nullable Object> addPoint(String kind, String id, @Nullable LonLat position) {
        return add(kind, id, position == null ? null : Feature.FeatureGeometry.point(position));
    }

    public ResultDocument.PlanFeatures build() {
        return ResultDocument.PlanFeatures.of(List.copyOf(features));
    }
}
