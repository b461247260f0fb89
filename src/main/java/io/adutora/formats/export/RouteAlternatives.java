package io.adutora.formats.export;

import io.adutora.engine.route.internal.RouteNames;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.feature.AlternativeProperties;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.PlanProperties;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A route's alternatives. They are kept apart from the plan's own features, whose costs add up to its total. */
public final class RouteAlternatives {
    private RouteAlternatives() {}

    /** In their order; none if the result is not a route. */
    public static Map<String, RouteResult.Alternative> byId(ResultDocument result) {
        Map<String, RouteResult.Alternative> routes = new LinkedHashMap<>();
        RouteResult route = result.route();
        if (route != null) {
            route.alternatives().forEach(other -> routes.put(RouteNames.alternativeId(routes.size() + 1), other));
        }
        return routes;
    }

    /** Empty if none was asked for or found. */
    public static PlanFeatures<PlanProperties> features(ResultDocument result) {
        FeatureList<PlanProperties> features = new FeatureList<>();
        boolean isBuildable = PlanDocument.isBuildable(result);
        byId(result).forEach((id, other) -> {
            RouteResult chosen = Objects.requireNonNull(result.route());
            Costs costs = other.costs();
            features.add(
                    other.geometry(),
                    new AlternativeProperties(
                            id,
                            isBuildable ? null : chosen.diameterMm(),
                            isBuildable ? null : chosen.lines(),
                            other.lengthM(),
                            other.pumpHeadM(),
                            other.levelWaterM(),
                            other.cost(),
                            other.cost() - result.costs().total(),
                            costs.pipe(),
                            costs.stations(),
                            costs.energy(),
                            costs.crossings(),
                            isBuildable ? costs.tanks() : null,
                            isBuildable ? costs.upkeep() : null));
        });
        return features.build();
    }

    /** The plan's features, and then these. */
    public static List<PlanFeature<PlanProperties>> withThePlan(ResultDocument result) {
        return Stream.concat(result.features().features().stream(), features(result).features().stream())
                .toList();
    }
}
