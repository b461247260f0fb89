package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.feature.PlanFeature;
import io.adutora.formats.result.feature.ReachProperties;
import io.adutora.formats.result.feature.TankProperties;
import io.adutora.formats.result.feature.TownProperties;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The schedules of a buildable plan: its mains, reaches, tanks and towns, and the levels along it. */
public final class DesignSheets {
    /** @param reach null at an end of the main, where the water is in a station or a tank and in no pipe */
    private record Point(String main, MainResult.Level level, MainResult.@Nullable Reach reach) {
        /** Empty where nothing is laid. */
        Optional<MainResult.Reach> laid() {
            return Optional.ofNullable(reach).filter(each -> each.pipe() != null);
        }
    }

    private DesignSheets() {}

    /** A main has no one pipe, so its diameters are a range. */
    static Sheet mains(PlanDocument plan) {
        return Sheet.of(Messages.of("sheet.mains"), plan.mains())
                .cell(Column.ID, main -> MainSheets.name(plan, main.pipe().id()))
                .figure(Column.FLOW_LPS, main -> main.pipe().flowLps())
                .figure(Column.LENGTH_M, main -> main.pipe().lengthM())
                .words(Column.DIAMETERS_MM, DesignSheets::diameters)
                .figure(
                        Column.REACHES,
                        main -> main.isQuoted() ? null : main.reaches().size())
                .figure(
                        Column.STATIONS,
                        main -> main.isQuoted() ? null : main.stations().size())
                .figure(
                        Column.TANKS,
                        main -> main.isQuoted() ? null : main.tanks().size())
                .figure(
                        Column.PUMP_HEAD_M,
                        main -> main.isQuoted() ? null : main.pipe().pumpHeadM())
                .figure(Column.MAX_PRESSURE_M, main -> main.pipe().maxPressureM())
                .figure(Column.COST, main -> main.pipe().cost())
                .build();
    }

    /** Those of every main that is designed. */
    static Sheet reaches(PlanDocument plan) {
        return reaches(
                plan,
                plan.reaches().stream()
                        .map(PlanFeature::properties)
                        .filter(reach -> !reach.quoted())
                        .toList());
    }

    /** Those of one main, with the columns that fit a page. */
    public static Sheet reachesOfMain(PlanDocument plan, List<ReachProperties> reaches) {
        return reaches(plan, reaches)
                .without(
                        Column.PIPE,
                        Column.LENGTH_M,
                        Column.MATERIAL,
                        Column.PIPE_CLASS,
                        Column.DIAMETER_MM,
                        Column.UNIT_PRICE,
                        Column.EXISTING_FLOW_LPS)
                .withoutEmptyColumns();
    }

    private static Sheet reaches(PlanDocument plan, List<ReachProperties> reaches) {
        return Sheet.of(Messages.of("sheet.reaches"), reaches)
                .cell(Column.PIPE, reach -> MainSheets.name(plan, reach.main()))
                .figure(Column.FROM_M, ReachProperties::fromM)
                .figure(Column.TO_M, ReachProperties::toM)
                .figure(Column.LENGTH_M, ReachProperties::lengthM)
                .text(Column.PRICE_BOOK_ROW, ReachProperties::pipe)
                .words(
                        Column.MATERIAL,
                        reach -> Optional.ofNullable(reach.material())
                                .map(PipeLegend::materialName)
                                .orElse(null))
                .text(Column.PIPE_CLASS, ReachProperties::pipeClass)
                .figure(Column.DIAMETER_MM, reach -> reach.pipe() == null ? null : reach.diameterMm())
                .figure(Column.LINES, reach -> reach.pipe() == null ? null : reach.lines())
                .figure(Column.EXISTING_DIAMETER_MM, ReachProperties::existingDiameterMm)
                .figure(Column.EXISTING_FLOW_LPS, ReachProperties::existingFlowLps)
                .figure(Column.VELOCITY_MPS, ReachProperties::velocityMps)
                .figure(Column.MAX_RUNNING_PRESSURE_M, ReachProperties::maxRunningPressureM)
                .figure(Column.MAX_RESTING_PRESSURE_M, ReachProperties::maxRestingPressureM)
                .figure(Column.RATING_M, ReachProperties::ratingM)
                .figure(Column.EXISTING_RATING_M, ReachProperties::existingRatingM)
                .figure(Column.UNIT_PRICE, ReachProperties::pricePerM)
                .figure(Column.COST, ReachProperties::cost)
                .build();
    }

    static Sheet tanks(PlanDocument plan) {
        Map<MainSheets.Place, Double> costs = new HashMap<>();
        plan.designs()
                .forEach(main -> main.tanks()
                        .forEach(tank -> costs.put(new MainSheets.Place(main.id(), tank.atM()), tank.cost())));
        return Sheet.of(Messages.of("sheet.tanks"), plan.propertiesOf(TankProperties.class))
                .cell(Column.PIPE, tank -> MainSheets.name(plan, tank.pipe()))
                .figure(Column.DISTANCE_M, TankProperties::distanceM)
                .figure(Column.ELEVATION_M, TankProperties::elevationM)
                .figure(Column.WATER_LEVEL_M, TankProperties::levelM)
                .figure(Column.HEAD_BROKEN_M, TankProperties::headM)
                .figure(Column.COST, tank -> costs.get(new MainSheets.Place(tank.pipe(), tank.distanceM())))
                .build();
    }

    /** None under another model, which carries no pressure to them. */
    static Sheet towns(PlanDocument plan) {
        Map<String, Double> restingM = new HashMap<>();
        for (PlannedMain main : plan.mains()) {
            MainResult design = main.design();
            if (design != null) {
                MainResult.Level end = design.profile().get(design.profile().size() - 1);
                Optional.ofNullable(end.restingLevelM())
                        .ifPresent(levelM -> restingM.merge(main.pipe().to(), levelM - end.elevationM(), Math::max));
            }
        }
        return Sheet.of(
                        Messages.of("sheet.towns"),
                        plan.isBuildable() ? plan.propertiesOf(TownProperties.class) : List.<TownProperties>of())
                .text(Column.ID, TownProperties::id)
                .text(Column.SOURCE, TownProperties::source)
                .figure(Column.FLOW_LPS, TownProperties::flowLps)
                .figure(Column.ELEVATION_M, TownProperties::elevationM)
                .figure(Column.RUNNING_PRESSURE_M, TownProperties::pressureM)
                .figure(Column.RESTING_PRESSURE_M, town -> restingM.get(town.id()))
                .build();
    }

    /** The columns of any profile, and then the other two levels and the pipe. */
    static Sheet profile(PlanDocument plan) {
        Sheet.Builder<Point> sheet = Sheet.of(
                Messages.of("sheet.profile"),
                plan.designs().stream().flatMap(main -> points(main).stream()).toList());
        if (!plan.isRoute()) {
            sheet.text(Column.PIPE, Point::main);
        }
        return MainSheets.withLevels(sheet, Point::level)
                .figure(Column.RESTING_LEVEL_M, point -> point.level().restingLevelM())
                .figure(Column.ALLOWABLE_LEVEL_M, point -> point.level().allowableLevelM())
                .text(
                        Column.PRICE_BOOK_ROW,
                        point -> point.laid().map(MainResult.Reach::pipe).orElse(null))
                .figure(
                        Column.LINES,
                        point -> point.laid().map(MainResult.Reach::lines).orElse(null))
                .figure(
                        Column.EXISTING_DIAMETER_MM,
                        point -> Optional.ofNullable(point.reach())
                                .map(MainResult.Reach::existing)
                                .map(MainResult.ExistingLine::diameterMm)
                                .orElse(null))
                .build();
    }

    /** Of several points where the pipe changes, the first is in the reach that arrives and the others are in the next. */
    private static List<Point> points(MainResult main) {
        List<Point> points = new ArrayList<>();
        List<MainResult.Reach> reaches = main.reaches();
        int reach = 0;
        double passedM = Double.NEGATIVE_INFINITY;
        for (MainResult.Level level : main.profile()) {
            while (reach + 1 < reaches.size() && reaches.get(reach).toM() <= passedM) {
                reach++;
            }
            points.add(new Point(main.id(), level, level.allowableLevelM() == null ? null : reaches.get(reach)));
            passedM = level.distanceM();
        }
        return points;
    }

    private static Message diameters(PlannedMain main) {
        if (main.isQuoted()) {
            return Messages.of("sheet.quoted");
        }
        DoubleSummaryStatistics mm = main.reaches().stream()
                .mapToDouble(reach -> Objects.requireNonNull(reach.diameterMm()))
                .summaryStatistics();
        return mm.getMin() == mm.getMax()
                ? Messages.of("sheet.oneDiameter", Arguments.number(mm.getMin(), 1))
                : Messages.of(
                        "sheet.diameterRange", Arguments.number(mm.getMin(), 1), Arguments.number(mm.getMax(), 1));
    }
}
