package io.adutora.engine.route;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.internal.RouteNames;
import io.adutora.engine.route.internal.RouteSolver;
import io.adutora.engine.route.internal.graph.PointCheck;
import io.adutora.engine.route.internal.zones.ZoneShapes;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the cheapest route for one main, and its pipe, on the grid that joins each cell centre to its eight neighbours.
 * The problem is that of Duarte (2023). One station at the source does all the pumping, unless its head is limited. The
 * pipe follows the ground: tunnels and deep cuts are not considered. Under {@link CostModel#buildable} the route that was
 * found is then designed, with its pipe classes, stations and tanks.
 */
public final class RoutePlanner {
    /** The id of the chosen route among the features of a result. */
    private static final List<String> MAIN = List.of(RouteNames.MAIN_ID);

    /** Where designing starts on the progress bar. */
    private static final double DESIGN_FROM = 0.7;

    /** A quarter of the time limit is kept from the search, for designing. */
    private static final int DESIGN_TIME_DIVISOR = 4;

    /** A design usually ends well within this, and a warning gives the gap of one that does not. */
    private static final double WIDE_GAP_PERCENT = 1;

    private RoutePlanner() {}

    /** The points that are outside the terrain, on a void, too high or in a forbidden zone. It needs no search. */
    public static List<PointFault> pointFaults(
            Terrain terrain, List<LonLat> points, List<Zone> zones, double maxElevationM) {
        List<Zone> forbidden = zones.stream().filter(Zone::forbidden).toList();
        return new PointCheck(terrain, new ZoneShapes(terrain.grid(), forbidden, Progress.NONE), maxElevationM)
                .faults(points);
    }

    /**
     * Throws {@link NoPlanException} if a point is at fault, if there is no way between the points, or if the model is the
     * buildable one and no route that was found can be built.
     */
    public static RoutePlan plan(RouteProblem problem, Progress progress) {
        RouteDesigner designer = problem.costModel.designer;
        return designer == null ? search(problem, progress) : searchAndDesign(problem, designer, progress);
    }

    private static RoutePlan search(RouteProblem problem, Progress progress) {
        RouteSolver.Solution solution = RouteSolver.solve(problem.request(), progress);
        List<Message> notices = new ArrayList<>(solution.zoneNotices());
        if (!solution.proof().isOptimal()) {
            notices.add(Messages.about(MAIN, unproven(problem, solution)));
        }
        fewAlternatives(problem, solution).ifPresent(notices::add);
        notices.addAll(RouteReview.notices(solution.route(), solution.alternatives(), problem));
        return new RoutePlan(solution.route(), solution.proof(), solution.alternatives(), new Notices(notices));
    }

    private static RoutePlan searchAndDesign(RouteProblem problem, RouteDesigner designer, Progress progress) {
        long startedNanos = System.nanoTime();
        Effort effort = problem.effort();
        Duration leastForDesign = effort.timeLimit().dividedBy(DESIGN_TIME_DIVISOR);
        Duration forSearch = effort.timeLimit().minus(leastForDesign);
        RouteSolver.Solution solution = RouteSolver.solve(problem.request(forSearch), progress.part(0, DESIGN_FROM));
        Duration unspent = forSearch.minusNanos(System.nanoTime() - startedNanos);
        RouteDesigner.Choice choice = designer.cheapestOf(
                Stream.concat(Stream.of(solution.route()), solution.alternatives().stream())
                        .toList(),
                problem.startLevelM,
                effort.within(unspent.isNegative() ? leastForDesign : leastForDesign.plus(unspent)),
                progress.part(DESIGN_FROM, 1));
        RouteDesigner.Designed main = choice.cheapest();

        List<Message> notices = new ArrayList<>(solution.zoneNotices());
        notices.add(Messages.about(MAIN, scopeOf(main.proof())));
        searchCutShort(problem, solution).ifPresent(why -> notices.add(Messages.about(MAIN, why)));
        fewAlternatives(problem, solution).ifPresent(notices::add);
        if (choice.leftOut() > 0) {
            notices.add(Messages.about(MAIN, Messages.of("route.undesignedLeftOut", choice.leftOut())));
        }
        notices.addAll(RouteReview.notices(main.route(), choice.alternatives(), problem));
        return new RoutePlan(main.route(), main.proof(), choice.alternatives(), new Notices(notices));
    }

    private static Optional<Message> fewAlternatives(RouteProblem problem, RouteSolver.Solution solution) {
        int found = solution.alternatives().size();
        if (found >= problem.alternatives) {
            return Optional.empty();
        }
        return Optional.of(Messages.about(
                MAIN,
                Messages.of(
                        solution.isOutOfTime() ? "route.alternativesOutOfTime" : "route.fewAlternatives",
                        found,
                        problem.alternatives)));
    }

    private static Message scopeOf(Proof ofDesign) {
        Message scope = Messages.of("route.provenForDesign");
        return ofDesign.gapPercent() > WIDE_GAP_PERCENT
                ? Messages.joined(scope, Messages.of("route.designGap", Arguments.number(ofDesign.gapPercent(), 2)))
                : scope;
    }

    /** It gives no gap, for that of the grid path is in another model's costs and says nothing of the design. */
    private static Optional<Message> searchCutShort(RouteProblem problem, RouteSolver.Solution solution) {
        if (solution.proof().isOptimal()) {
            return Optional.empty();
        }
        if (problem.maprDestinyWeight != null) {
            return Optional.of(Messages.of("route.chosenByMapr"));
        }
        return solution.isSearchFinished()
                ? Optional.empty()
                : Optional.of(
                        Messages.of(solution.isOutOfTime() ? "route.chosenOutOfTime" : "route.chosenOutOfMemory"));
    }

    private static Message unproven(RouteProblem problem, RouteSolver.Solution solution) {
        Message why;
        if (problem.maprDestinyWeight != null) {
            why = Messages.of("route.maprUnproven");
        } else if (solution.isSearchFinished()) {
            why = Messages.of("route.stationLimitGap");
        } else {
            why = Messages.of(solution.isOutOfTime() ? "route.timeLimit" : "route.memoryLimit");
        }
        return Messages.joined(
                why, Messages.of("route.gap", Arguments.number(solution.proof().gapPercent(), 2)));
    }
}
