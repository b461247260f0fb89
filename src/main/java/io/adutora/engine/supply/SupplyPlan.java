package io.adutora.engine.supply;

import io.adutora.engine.Proof;
import io.adutora.engine.message.Notices;
import io.adutora.engine.region.Network;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link SupplyProblem}.
 *
 * @param baseline null unless the links mark a whole one
 * @param tradeOff cheapest first; empty unless asked for
 * @param tradeOffIsWhole whether the layout search found every step and proved it, and each could be built
 */
public record SupplyPlan(
        Network network,
        Proof proof,
        @Nullable Network baseline,
        List<Step> tradeOff,
        boolean tradeOffIsWhole,
        Notices notices) {
    /** With warnings that are only text. */
    public SupplyPlan(
            Network network,
            Proof proof,
            @Nullable Network baseline,
            List<Step> tradeOff,
            boolean tradeOffIsWhole,
            List<String> warnings) {
        this(network, proof, baseline, tradeOff, tradeOffIsWhole, Notices.ofTexts(warnings));
    }

    /** The notices, in English. */
    public List<String> warnings() {
        return notices.texts();
    }

    /**
     * The cheapest layout found for any alpha from {@code minAlpha} up to that of the step before.
     *
     * @param proof at {@code minAlpha}. From the {@link BuildablePlanner}, of the design of this one layout
     */
    public record Step(double minAlpha, Network network, Proof proof) {}
}
