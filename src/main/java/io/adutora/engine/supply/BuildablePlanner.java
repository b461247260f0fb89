package io.adutora.engine.supply;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a layout as the {@link SupplyPlanner} does, and then designs it so that it can be built. The baseline and the steps
 * of the trade-off are designed too. Each proof is of one layout's design: another layout may cost less.
 */
public final class BuildablePlanner {
    /** The design may take at least the time limit over this. */
    private static final int TIME_PARTS = 3;

    private static final double SEARCH_SHARE_OF_PROGRESS = 2.0 / 3;
    /** A safer layout is no step of its own unless the cheaper one saves this share. */
    private static final double COST_TOLERANCE = 1e-12;

    private final SupplyProblem problem;
    private final BuildablePricing pricing;
    private final Map<String, Place> places;

    /**
     * @param problem its pricing chooses the layout, and should be {@link BuildablePricing#forSearch}
     * @param places any that is left out has no elevation and no tank
     */
    public BuildablePlanner(SupplyProblem problem, BuildablePricing pricing, List<Place> places) {
        this.problem = problem;
        this.pricing = pricing;
        this.places = places.stream().collect(Collectors.toMap(Place::id, place -> place));
    }

    /**
     * Throws {@link NoPlanException} if no layout is found, or the one found cannot be built.
     *
     * @param start a network of the same towns and links, for the search to start from
     */
    public SupplyPlan plan(@Nullable Network start, Effort effort, Progress progress) {
        long endNanos = System.nanoTime() + effort.timeLimit().toNanos();
        Duration reserved = effort.timeLimit().dividedBy(TIME_PARTS);
        LayoutSearch search = new LayoutSearch(
                problem,
                start,
                effort.within(effort.timeLimit().minus(reserved)),
                progress.part(0, SEARCH_SHARE_OF_PROGRESS));
        List<Message> comparisons = new ArrayList<>();
        TreeMains chosen = trees(search.network);
        Optional<TreeMains> baselineLayout = search.baseline(comparisons::add).map(this::trees);
        Map<Double, TreeMains> stepLayouts = new TreeMap<>();
        search.steps.forEach(step -> stepLayouts.put(step.minAlpha(), trees(step.network())));
        LayoutDesigns designs = new LayoutDesigns(
                Stream.of(Stream.of(chosen), baselineLayout.stream(), stepLayouts.values().stream())
                        .flatMap(each -> each)
                        .toList(),
                pricing,
                effort.within(Duration.ofNanos(Math.max(reserved.toNanos(), endNanos - System.nanoTime()))),
                progress.part(SEARCH_SHARE_OF_PROGRESS, 1));

        List<Message> unbuilt = new ArrayList<>();
        List<SupplyPlan.Step> steps = steps(stepLayouts, designs, unbuilt::add);
        TreeMains layout = steps.stream()
                .filter(step -> step.minAlpha() <= problem.alpha() * (1 + Staircase.FIT_TOLERANCE))
                .findFirst()
                .map(step -> stepLayouts.get(step.minAlpha()))
                .orElse(chosen);
        LayoutDesigns.Built plan = designs.of(layout);
        Network baseline = baselineLayout
                .flatMap(each -> baseline(each, designs, plan.proof(), comparisons::add))
                .orElse(null);

        List<Message> warnings = new ArrayList<>(searchWarnings(search));
        warnings.addAll(layout.warnings());
        warnings.addAll(search.region.notices(plan.network()).all());
        search.overdrawnWarning(plan.network()).ifPresent(warnings::add);
        warnings.addAll(unbuilt);
        warnings.addAll(comparisons);
        return new SupplyPlan(
                plan.network(),
                plan.proof(),
                baseline,
                steps,
                search.isWhole && unbuilt.isEmpty(),
                new Notices(warnings));
    }

    private TreeMains trees(Network layout) {
        return new TreeMains(
                layout, problem.towns(), id -> places.getOrDefault(id, new Place(id, null, 0, false)), pricing);
    }

    /** Takes the layouts safest first. Returns them cheapest first, less those that a safer one beats once built. */
    private static List<SupplyPlan.Step> steps(
            Map<Double, TreeMains> byMinAlpha, LayoutDesigns designs, Consumer<Message> warnings) {
        List<SupplyPlan.Step> steps = new ArrayList<>();
        byMinAlpha.forEach((minAlpha, layout) -> {
            try {
                LayoutDesigns.Built built = designs.of(layout);
                if (steps.isEmpty()
                        || built.network().cost() < steps.get(0).network().cost() * (1 - COST_TOLERANCE)) {
                    steps.add(0, new SupplyPlan.Step(minAlpha, built.network(), built.proof()));
                }
            } catch (NoPlanException failure) {
                warnings.accept(Messages.joined(
                        Messages.of("network.stepNotBuilt", Arguments.number(minAlpha, 4)), failure.explanation()));
            }
        });
        return List.copyOf(steps);
    }

    private static Optional<Network> baseline(
            TreeMains layout, LayoutDesigns designs, Proof plan, Consumer<Message> warnings) {
        try {
            Network baseline = designs.of(layout).network();
            if (baseline.cost() < plan.objective() * (1 - COST_TOLERANCE)) {
                warnings.accept(Messages.of("baseline.cheaperOnceBuilt"));
            }
            return Optional.of(baseline);
        } catch (NoPlanException failure) {
            warnings.accept(Messages.joined(Messages.of("baseline.notBuilt"), failure.explanation()));
            return Optional.empty();
        }
    }

    /** Worded so that none reads as a claim about the design. */
    private List<Message> searchWarnings(LayoutSearch search) {
        List<Message> warnings = new ArrayList<>();
        if (!search.proof.isOptimal()) {
            warnings.add(Messages.of("network.layoutNotProven", Arguments.number(search.proof.gapPercent(), 2)));
        }
        if (problem.tradeOff() && !search.isWhole) {
            warnings.add(Messages.of(
                    problem.splitFlows() ? "network.tradeOffSampled" : "network.tradeOffLayoutsUnfinished"));
        }
        return warnings;
    }
}
