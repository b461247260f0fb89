package io.adutora.engine.supply;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Network;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the links that supply every town at the least cost, within the sources' yields. A source passes no water on,
 * and each main starts from an open tank, so pressure left at the end of one does not help the next.
 */
public final class SupplyPlanner {
    private SupplyPlanner() {}

    /** Throws {@link NoPlanException} if no plan exists, or none was found in time. Its message says which. */
    public static SupplyPlan plan(SupplyProblem problem, Effort effort, Progress progress) {
        return plan(problem, null, effort, progress);
    }

    /** The same, starting from a network of the same towns and links. */
    public static SupplyPlan plan(SupplyProblem problem, @Nullable Network start, Effort effort, Progress progress) {
        LayoutSearch search = new LayoutSearch(problem, start, effort, progress);
        List<Message> warnings = new ArrayList<>(
                search.region.notices(search.network, search.proof).all());
        if (problem.tradeOff() && !search.isWhole) {
            warnings.add(Messages.of(problem.splitFlows() ? "network.tradeOffSampled" : "network.tradeOffUnfinished"));
        }
        search.overdrawnWarning(search.network).ifPresent(warnings::add);
        Network baseline = search.baseline(warnings::add).orElse(null);
        return new SupplyPlan(
                search.network, search.proof, baseline, search.steps, search.isWhole, new Notices(warnings));
    }
}
