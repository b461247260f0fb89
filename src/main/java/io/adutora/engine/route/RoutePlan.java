package io.adutora.engine.route;

import io.adutora.engine.Proof;
import io.adutora.engine.message.Notices;
import java.util.List;

/**
 * The answer to a {@link RouteProblem}.
 *
 * @param proof about the grid path, before straightening; under the buildable model, about the designs of this route
 * @param alternatives shortest first; each was shorter or needed less head than every other route here, as the search
 *     priced them
 */
public record RoutePlan(Route route, Proof proof, List<Route> alternatives, Notices notices) {
    /** With warnings that are only text. */
    public RoutePlan(Route route, Proof proof, List<Route> alternatives, List<String> warnings) {
        this(route, proof, alternatives, Notices.ofTexts(warnings));
    }

    /** The notices, in English. */
    public List<String> warnings() {
        return notices.texts();
    }
}
