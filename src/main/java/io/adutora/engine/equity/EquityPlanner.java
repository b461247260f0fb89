package io.adutora.engine.equity;

import io.adutora.engine.Clock;
import io.adutora.engine.Crew;
import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Chooses each house's manifold, tube and booster. It solves the model, in which a tube may have any length, and then
 * searches again in whole centimetres. Every design is simulated before it is returned.
 *
 * <p> The work is fixed by the village's size, so a seed repeats itself unless the time limit cuts in.
 */
public final class EquityPlanner {
    private static final List<Weights> TRADE_OFF = List.of(
            new Weights(1, 0, 0),
            new Weights(0, 1, 0),
            new Weights(0, 0, 1),
            new Weights(0.1, 0.3, 0.6),
            new Weights(0.6, 0.1, 0.3),
            new Weights(0.3, 0.6, 0.1),
            new Weights(0.2, 0.4, 0.4),
            new Weights(0.4, 0.2, 0.4),
            new Weights(0.4, 0.4, 0.2),
            new Weights(1, 1, 1));

    private static final int STARTS = 12;
    /** Across a small village each house's draw moves the marks far, so a run is more often trapped, and is cheap. */
    private static final int STARTS_TIMES_HOUSES = 480;

    private static final int MOST_STARTS = 48;
    private static final int FINALISTS = 4;
    private static final int MOVES_PER_MANIFOLD = 1200;
    private static final int HALVINGS = 60_000;
    /** The most house scores that the bound may look at, which holds a large village to seconds. */
    private static final int MOST_BOUND_WORK = 60_000_000;

    private final EquityProblem problem;
    private final Village village;
    private final Crew crew;
    private final Clock clock;
    private final long memoryBytes;
    private final SplittableRandom random;

    private EquityPlanner(EquityProblem problem, Effort effort, Crew crew) {
        this.problem = problem;
        this.village = problem.village();
        this.crew = crew;
        clock = new Clock(effort.timeLimit(), crew);
        random = new SplittableRandom(effort.seed());
        memoryBytes = effort.memoryBytes();
    }

    /** Throws {@link NoPlanException} if there is no design, or none was found. Its message says which. */
    public static EquityPlan plan(EquityProblem problem, Effort effort, Progress progress) {
        try (Crew crew = new Crew()) {
            return new EquityPlanner(problem, effort, crew).solve(progress);
        }
    }

    private EquityPlan solve(Progress progress) {
        Weights asked = problem.weights();
        Scores model = new Scores(problem, asked, Scores.UNCUT);
        Limits.refuseTheImpossible(village, model);
        List<Weights> all = Stream.concat(Stream.of(asked), problem.tradeOff() ? TRADE_OFF.stream() : Stream.empty())
                .distinct()
                .toList();
        double each = 1.0 / (all.size() + 2);
        List<Draft> uncut = search(asked, Scores.UNCUT, List.of(), progress.part(0, each));
        List<Simulation> designs = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            Simulation design =
                    simulate(search(all.get(i), Scores.AS_CUT, uncut, progress.part((i + 1) * each, (i + 2) * each)));
            Optional<String> breach = Limits.breach(design, problem);
            if (breach.isEmpty()) {
                designs.add(design);
            } else if (i == 0) {
                throw new NoPlanException("No design was found" + (clock.isUp() ? " in time" : "")
                        + ", though one may exist. In the nearest, " + breach.get());
            }
        }
        boolean wasCutShort = clock.isUp();
        List<EquityPlan.Choice> choices = all.stream()
                .map(weights -> new EquityPlan.Choice(
                        weights,
                        Collections.min(
                                designs,
                                Comparator.comparingDouble(
                                        design -> design.score(weights.breakingTies(), problem.spreadOver())))))
                .toList();
        Simulation best = choices.get(0).design();
        double score = Stream.of(best, simulate(uncut))
                .filter(design -> Limits.breach(design, problem).isEmpty())
                .mapToDouble(design -> design.score(asked, problem.spreadOver()))
                .min()
                .orElseThrow();
        return new EquityPlan(
                best,
                prove(model, score, progress.part(1 - each, 1)),
                problem.tradeOff() ? choices : List.of(),
                wasCutShort);
    }

    private Proof prove(Scores model, double score, Progress progress) {
        // Any gap between 0 and a perfect design's last rounding would read as 100%.
        if (score <= model.gainBetweenSteps() + 1e-12) {
            return new Proof(0, 0);
        }
        int halvings = Math.min(HALVINGS, MOST_BOUND_WORK / (model.houses * model.manifolds));
        double bound = crew.runOne(
                () -> new MarkBound(model).raise(score, halvings, memoryBytes / 2, clock),
                () -> progress.report(0, "Bounding the score"));
        return new Proof(score, Math.max(0, bound - model.gainBetweenSteps()));
    }

    /** Many short runs, from the marks of some known drafts and from fresh starts; then longer, cooler ones from the best. */
    private List<Draft> search(Weights weights, int stepsPerM, List<Draft> known, Progress progress) {
        Scores model = new Scores(problem, weights.breakingTies(), stepsPerM);
        int moves = MOVES_PER_MANIFOLD * village.manifolds();
        List<Draft> drafts = run(
                model.acrossVillage
                        ? Math.max(STARTS, Math.min(MOST_STARTS, STARTS_TIMES_HOUSES / model.houses))
                        : STARTS,
                model,
                (i, search) -> i < known.size()
                        ? search.anneal(known.get(i).under(model), 0.02, moves, clock)
                        : search.anneal(search.start(), 0.1, moves, clock),
                progress.part(0, 0.5));
        return run(
                FINALISTS,
                model,
                (i, search) -> search.anneal(drafts.get(i), 0.01, 3 * moves, clock),
                progress.part(0.5, 1));
    }

    private Simulation simulate(List<Draft> bestFirst) {
        Plumbing plumbing = bestFirst.get(0).plumbing();
        return new Simulation(
                village,
                problem.todaysManifolds().isEmpty() ? plumbing : plumbing.numberedLike(problem.todaysManifolds()));
    }

    /** The results, best first. */
    private List<Draft> run(int count, Scores model, BiFunction<Integer, MarkSearch, Draft> work, Progress progress) {
        List<Callable<Draft>> tasks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            MarkSearch search = new MarkSearch(model, random.split());
            tasks.add(() -> work.apply(index, search));
        }
        return crew.run(tasks, () -> progress.report(0, "Searching for the fairest design")).stream()
                .sorted(Comparator.comparingDouble(draft -> draft.score))
                .toList();
    }
}
