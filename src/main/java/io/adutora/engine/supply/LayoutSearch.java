package io.adutora.engine.supply;

import io.adutora.engine.Effort;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.layout.FlowCost;
import io.adutora.engine.layout.Layout;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Hub;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Region;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Chooses a problem's layout, and those of its trade-off, at the prices of a published model. */
final class LayoutSearch {
    final Region region;
    final Network network;
    final Proof proof;
    /** Cheapest first; empty unless asked for. */
    final List<SupplyPlan.Step> steps;
    /** Whether every step is there, and proven. */
    final boolean isWhole;

    private final SupplyProblem problem;
    private final double share;

    /** Runs the search. Throws {@link NoPlanException} if it finds no layout. */
    LayoutSearch(SupplyProblem problem, @Nullable Network start, Effort effort, Progress progress) {
        this.problem = problem;
        double topAlpha = problem.tradeOff() ? Math.max(1, problem.alpha()) : problem.alpha();
        share = problem.alpha() / topAlpha;
        List<Hub> hubs = problem.sources().stream()
                .map(source ->
                        new Hub(source.id(), 0, topAlpha * source.yieldLps(), false, FlowCost.fixed(source.quote())))
                .toList();
        region = new Region(Purpose.SUPPLY, problem.towns(), hubs, problem.links(), problem.pricing(), null);
        Staircase staircase = new Staircase(
                region.solver(effort, problem.splitFlows()), hubs, region.starts(start), effort.timeLimit(), progress);
        Layout layout =
                region.layoutOrFail(staircase.solveFirst(share, problem.tradeOff()), share, problem.splitFlows());
        if (problem.tradeOff()) {
            isWhole = staircase.descend(problem.splitFlows());
            layout = staircase.bestWithin(share);
            steps = staircase.steps().stream()
                    .map(step -> new SupplyPlan.Step(
                            topAlpha * staircase.shareUsed(step), region.network(step), step.proof()))
                    .toList();
        } else {
            isWhole = false;
            steps = List.of();
        }
        network = region.network(layout);
        proof = layout.proof();
    }

    Optional<Network> baseline(Consumer<Message> warnings) {
        return region.pricedBaseline(share, warnings);
    }

    /** Names the sources that give a plan more than their yield. */
    Optional<Message> overdrawnWarning(Network plan) {
        List<String> overdrawn = problem.sources().stream()
                .filter(source -> plan.flowLps(source.id()) > source.yieldLps() * (1 + 1e-9))
                .map(Source::id)
                .toList();
        return overdrawn.isEmpty()
                ? Optional.empty()
                : Optional.of(Messages.of("network.overdrawnSources", Arguments.features(overdrawn)));
    }
}
