package io.adutora.engine.route;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.internal.MainReview;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.internal.RouteNames;
import io.adutora.engine.route.internal.graph.Waypoint;
import io.adutora.engine.route.internal.grid.Cells;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.Terrain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What an engineer should check on a route. */
final class RouteReview {

    private RouteReview() {}

    static List<Message> notices(Route route, List<Route> alternatives, RouteProblem problem) {
        Map<String, Message> names = RouteNames.of(alternatives.size());
        Map<String, Double> crossedM = new LinkedHashMap<>(Map.of(RouteNames.MAIN_ID, route.levelWaterM()));
        alternatives.forEach(other -> crossedM.put(RouteNames.alternativeId(crossedM.size()), other.levelWaterM()));
        Function<String, Message> nameOf = id -> Objects.requireNonNull(names.get(id));
        List<Message> warnings = new ArrayList<>(MainReview.ofLevelWater(crossedM, problem.avoidLevelWater, nameOf));
        Map<String, MainDesign> design = Map.of(RouteNames.MAIN_ID, route.design());
        warnings.addAll(MainReview.ofBrokenRules(design, nameOf));
        warnings.addAll(MainReview.ofPressureMains(design, nameOf));
        if (route.unitRates() != null
                && route.pumpHeadM() > 0
                && route.ground()
                                .requiredHeadM(
                                        route.frictionMPerM(),
                                        route.design().hydraulics().deliveryPressureM())
                        <= 0) {
            warnings.add(Messages.about(
                    List.of(RouteNames.MAIN_ID),
                    Messages.of("main.pumpedThoughFalling", Arguments.number(route.pumpHeadM(), 1))));
        }
        Terrain terrain = problem.terrain;
        besideUnknownGround(route, terrain)
                .ifPresent(point -> warnings.add(Messages.about(
                        List.of(RouteNames.MAIN_ID),
                        Messages.of("main.besideUnknownGround", terrain.grid().toLonLat(point)))));
        return warnings;
    }

    private static Optional<GridPoint> besideUnknownGround(Route route, Terrain terrain) {
        return route.profile().stream()
                .flatMap(point -> terrain.grid().locate(point.position()).stream())
                .map(Waypoint::snap)
                .filter(point -> IntStream.range(0, Cells.DIRECTIONS)
                        .anyMatch(direction -> Float.isNaN(terrain.heightM(
                                point.column() + Cells.dx(direction), point.row() + Cells.dy(direction)))))
                .findFirst();
    }
}
