package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.RouteAlternatives;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ProfileLevel;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.feature.AlternativeProperties;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.StationProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a plan's mains, and of what stands along them. */
public final class MainSheets {
    /** A row of one main's own table, in a sheet that has those of all. */
    private record OnMain<T>(String pipe, T item) {}

    /** Where a station or a tank stands, which is all that its feature and its entry in a design share. */
    record Place(String pipe, double distanceM) {}

    private record Compared(
            String id,
            @Nullable Double lengthM,
            @Nullable Double pumpHeadM,
            @Nullable Double levelWaterM,
            double pipeCost,
            double stationCost,
            double energyCost,
            double crossingCost,
            @Nullable Double tankCost,
            @Nullable Double upkeepCost,
            double cost,
            @Nullable Double extraCost) {}

    private MainSheets() {}

    /** A network's has the pipe first. */
    public static Sheet profile(PlanDocument plan) {
        if (plan.isBuildable()) {
            return DesignSheets.profile(plan);
        }
        Message name = Messages.of("sheet.profile");
        RouteResult route = plan.result().route();
        return route != null
                ? withLevels(Sheet.of(name, route.profile()), point -> point).build()
                : withLevels(byMain(plan, name, MainResult::profile), OnMain::item)
                        .build();
    }

    static Sheet mains(PlanDocument plan) {
        return Sheet.of(Messages.of("sheet.mains"), plan.propertiesOf(PipeProperties.class))
                .cell(Column.ID, pipe -> name(plan, pipe.id()))
                .term(Column.TYPE, PipeProperties::type, Terms::pipeType)
                .figure(Column.FLOW_LPS, PipeProperties::flowLps)
                .figure(Column.LINES, PipeProperties::lines)
                .figure(Column.DIAMETER_MM, PipeProperties::diameterMm)
                .figure(Column.LENGTH_M, PipeProperties::lengthM)
                .figure(Column.VELOCITY_MPS, PipeProperties::velocityMps)
                .figure(Column.SLOPE_PERCENT, PipeProperties::slopePercent)
                .figure(Column.DEPTH_RATIO, PipeProperties::depthRatio)
                .figure(Column.PUMP_HEAD_M, PipeProperties::pumpHeadM)
                .term(Column.PRESSURE_CLASS, PipeProperties::pressureClass, Terms::pressureClass)
                .figure(Column.COST, PipeProperties::cost)
                .build();
    }

    static Sheet ends(PlanDocument plan) {
        return Sheet.of(Messages.of("sheet.endsOfMains"), plan.propertiesOf(PipeProperties.class))
                .cell(Column.ID, pipe -> name(plan, pipe.id()))
                .cell(Column.FROM, pipe -> name(plan, pipe.from()))
                .cell(Column.TO, pipe -> name(plan, pipe.to()))
                .text(Column.SOURCE, PipeProperties::source)
                .text(Column.PLANT, PipeProperties::plant)
                .text(Column.SYSTEM, PipeProperties::system)
                .figure(Column.PIPE_COST, PipeProperties::pipeCost)
                .figure(Column.STATION_COST, PipeProperties::stationCost)
                .figure(Column.ENERGY_COST, PipeProperties::energyCost)
                .figure(Column.CROSSING_COST, PipeProperties::crossingCost)
                .figure(Column.TANK_COST, PipeProperties::tankCost)
                .figure(Column.UPKEEP_COST, PipeProperties::upkeepCost)
                .figure(Column.START_LEVEL_M, PipeProperties::startLevelM)
                .figure(Column.END_LEVEL_M, PipeProperties::endLevelM)
                .figure(Column.TRENCH_M, PipeProperties::trenchM)
                .figure(Column.LEVEL_WATER_M, PipeProperties::levelWaterM)
                .figure(Column.UNPRICED_STATION_COST, PipeProperties::unpricedStationCost)
                .figure(Column.UNPRICED_ENERGY_COST, PipeProperties::unpricedEnergyCost)
                .build();
    }

    static Sheet stations(PlanDocument plan) {
        Map<Place, @Nullable Double> costs = new HashMap<>();
        plan.designs()
                .forEach(main -> main.stations()
                        .forEach(station -> costs.put(new Place(main.id(), station.atM()), station.cost())));
        return Sheet.of(Messages.of("sheet.stations"), plan.propertiesOf(StationProperties.class))
                .cell(Column.PIPE, station -> name(plan, station.pipe()))
                .figure(Column.DISTANCE_M, StationProperties::distanceM)
                .figure(Column.ELEVATION_M, StationProperties::elevationM)
                .figure(Column.FLOW_LPS, StationProperties::flowLps)
                .figure(Column.PUMP_HEAD_M, StationProperties::pumpHeadM)
                .figure(Column.POWER_KW, StationProperties::powerKw)
                .figure(Column.COST, station -> costs.get(new Place(station.pipe(), station.distanceM())))
                .build();
    }

    static Sheet valves(PlanDocument plan) {
        return Sheet.of(Messages.of("sheet.valves"), plan.propertiesOf(ValveProperties.class))
                .cell(Column.PIPE, valve -> name(plan, valve.pipe()))
                .term(Column.TYPE, ValveProperties::type, Terms::valveType)
                .figure(Column.DISTANCE_M, ValveProperties::distanceM)
                .figure(Column.ELEVATION_M, ValveProperties::elevationM)
                .figure(Column.HEAD_M, ValveProperties::headM)
                .build();
    }

    static Sheet pressureClasses(PlanDocument plan) {
        return byMain(plan, Messages.of("sheet.pressureClasses"), MainResult::pressureClasses)
                .figure(Column.FROM_M, row -> row.item().fromM())
                .figure(Column.TO_M, row -> row.item().toM())
                .term(Column.PRESSURE_CLASS, row -> row.item().pressureClass(), Terms::pressureClass)
                .figure(Column.MAX_RUNNING_PRESSURE_M, row -> row.item().maxRunningPressureM())
                .figure(Column.MAX_STATIC_PRESSURE_M, row -> row.item().maxStaticPressureM())
                .build();
    }

    static Sheet flatStretches(PlanDocument plan) {
        return byMain(plan, Messages.of("sheet.flatStretches"), MainResult::flatStretches)
                .figure(Column.FROM_M, row -> row.item().fromM())
                .figure(Column.TO_M, row -> row.item().toM())
                .figure(Column.SLOPE_PERCENT, row -> row.item().slopePercent())
                .build();
    }

    /** With the chosen route first; empty if there are no others. */
    static Sheet alternatives(PlanDocument plan) {
        Stream<Compared> chosen = plan.propertiesOf(PipeProperties.class).stream()
                .map(pipe -> new Compared(
                        pipe.id(),
                        pipe.lengthM(),
                        pipe.pumpHeadM(),
                        pipe.levelWaterM(),
                        pipe.pipeCost(),
                        pipe.stationCost(),
                        pipe.energyCost(),
                        pipe.crossingCost(),
                        pipe.tankCost(),
                        pipe.upkeepCost(),
                        pipe.cost(),
                        null));
        List<Compared> others =
                RouteAlternatives.features(plan.result()).propertiesOf(AlternativeProperties.class).stream()
                        .map(other -> new Compared(
                                other.id(),
                                other.lengthM(),
                                other.pumpHeadM(),
                                other.levelWaterM(),
                                other.pipeCost(),
                                other.stationCost(),
                                other.energyCost(),
                                other.crossingCost(),
                                other.tankCost(),
                                other.upkeepCost(),
                                other.cost(),
                                other.extraCost()))
                        .toList();
        List<Compared> routes = others.isEmpty()
                ? others
                : Stream.concat(chosen, others.stream()).toList();
        boolean hasCrossings = routes.stream().anyMatch(route -> route.crossingCost() > 0);
        return Sheet.of(Messages.of("sheet.alternatives"), routes)
                .cell(Column.ID, route -> name(plan, route.id()))
                .figure(Column.LENGTH_M, Compared::lengthM)
                .figure(Column.PUMP_HEAD_M, Compared::pumpHeadM)
                .figure(Column.LEVEL_WATER_M, Compared::levelWaterM)
                .figure(Column.PIPE_COST, Compared::pipeCost)
                .figure(Column.STATION_COST, Compared::stationCost)
                .figure(Column.ENERGY_COST, Compared::energyCost)
                .figure(Column.CROSSING_COST, route -> hasCrossings ? route.crossingCost() : null)
                .figure(Column.TANK_COST, Compared::tankCost)
                .figure(Column.UPKEEP_COST, Compared::upkeepCost)
                .figure(Column.COST, Compared::cost)
                .figure(Column.EXTRA_COST, Compared::extraCost)
                .build();
    }

    static Sheet profilesOfAlternatives(PlanDocument plan) {
        List<OnMain<ProfileLevel>> rows = new ArrayList<>();
        RouteAlternatives.byId(plan.result())
                .forEach((id, route) -> route.profile().forEach(point -> rows.add(new OnMain<>(id, point))));
        return withLevels(withPipe(plan, Messages.of("sheet.profilesOfAlternatives"), rows), OnMain::item)
                .build();
    }

    private static <T> Sheet.Builder<OnMain<T>> byMain(
            PlanDocument plan, Message name, Function<MainResult, List<T>> items) {
        return withPipe(
                plan,
                name,
                plan.designs().stream()
                        .flatMap(main -> items.apply(main).stream().map(item -> new OnMain<>(main.id(), item)))
                        .toList());
    }

    private static <T> Sheet.Builder<OnMain<T>> withPipe(PlanDocument plan, Message name, List<OnMain<T>> rows) {
        return Sheet.of(name, rows).cell(Column.PIPE, row -> name(plan, row.pipe()));
    }

    static <R> Sheet.Builder<R> withLevels(Sheet.Builder<R> sheet, Function<R, ProfileLevel> level) {
        return sheet.figure(Column.DISTANCE_M, row -> level.apply(row).distanceM())
                .figure(Column.ELEVATION_M, row -> level.apply(row).elevationM())
                .figure(Column.GRADE_LINE_M, row -> level.apply(row).gradeLineM())
                .figure(Column.LON, row -> degrees(level.apply(row), LonLat::lon))
                .figure(Column.LAT, row -> degrees(level.apply(row), LonLat::lat));
    }

    private static @Nullable Double degrees(ProfileLevel level, ToDoubleFunction<LonLat> axis) {
        LonLat position = level.position();
        return position == null ? null : axis.applyAsDouble(position);
    }

    static Cell name(PlanDocument plan, String id) {
        return new Cell.Term(id, plan.nameOf(id));
    }
}
