package io.adutora.engine.route;

import io.adutora.engine.Proof;
import java.util.List;

/**
 * The answer to a {@link RouteProblem}.
 *
 * @param proof about the grid path, before straightening
 * @param alternatives shortest first; each is shorter or needs less head than every other route here
 */
public record RoutePlan(Route route, Proof proof, List<Route> alternatives, List<String> warnings) {}
