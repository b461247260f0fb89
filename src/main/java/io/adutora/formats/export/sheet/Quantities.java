package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.sheet.BillLine.Part;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.EquityResult;
import io.adutora.formats.result.feature.PlantProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The bill of quantities. Its costs add up to the plan's total. A pipe's price is that of the pipe laid with its valves, so they
 * are only counted. The tanks that a published model advises are left out: they are another way to build the main than the
 * pressure classes billed.
 */
public final class Quantities {

    private static final Message LITRES_A_SECOND = Messages.verbatim("L/s");

    private final PlanDocument plan;
    private final Costs costs;
    private final List<BillLine> lines = new ArrayList<>();

    private Quantities(PlanDocument plan) {
        this.plan = plan;
        costs = plan.result().costs();
        addWorks();
        addRunningCosts();
        lines.add(BillLine.sumOfOthers(
                Part.TOTAL,
                Messages.of(costs.defaultPricesCurrency() == null ? "sheet.item.total" : "sheet.item.unconvertedTotal"),
                costs.total()));
    }

    /** For a page, where an item's name says all. */
    public static Sheet of(PlanDocument plan) {
        return forPrograms(plan)
                .without(Column.PART, Column.PRICE_BOOK_ROW, Column.MATERIAL, Column.PIPE_CLASS, Column.DIAMETER_MM);
    }

    /** With what a price book says of each pipe, to sort and filter by. */
    static Sheet forWorkbook(PlanDocument plan) {
        return plan.isBuildable() ? forPrograms(plan).without(Column.PART) : of(plan);
    }

    /** With the same columns for every plan. The first tells the items from their sums. */
    public static Sheet forPrograms(PlanDocument plan) {
        boolean isBuildable = plan.isBuildable();
        return Sheet.of(Messages.of("sheet.quantities"), new Quantities(plan).lines)
                .text(Column.PART, line -> line.part().name().toLowerCase(Locale.ROOT))
                .cell(Column.ITEM, line -> line.quantity() == null ? new Cell.Sum(line.item()) : Cell.of(line.item()))
                .text(
                        Column.PRICE_BOOK_ROW,
                        line -> pipe(line).map(BillLine.Pipe::row).orElse(null))
                .words(
                        Column.MATERIAL,
                        line -> pipe(line)
                                .map(BillLine.Pipe::material)
                                .map(PipeLegend::materialName)
                                .orElse(null))
                .text(
                        Column.PIPE_CLASS,
                        line -> pipe(line).map(BillLine.Pipe::pipeClass).orElse(null))
                .figure(
                        Column.DIAMETER_MM,
                        line -> pipe(line).map(BillLine.Pipe::diameterMm).orElse(null))
                .figure(isBuildable ? Column.BILLED_QUANTITY : Column.QUANTITY, BillLine::quantity)
                .words(Column.UNIT, BillLine::unit)
                .figure(isBuildable ? Column.UNIT_PRICE : Column.UNIT_COST, BillLine::unitCost)
                .figure(Column.COST, BillLine::cost)
                .build();
    }

    private static Optional<BillLine.Pipe> pipe(BillLine line) {
        return Optional.ofNullable(line.pipe());
    }

    private void addWorks() {
        lines.addAll(plan.isBuildable() ? RatedPipeBill.of(plan) : PublishedPipeBill.of(plan));
        addStations();
        addCounted(
                Part.TANKS,
                Messages.of("sheet.item.tank"),
                plan.mains().stream().mapToLong(main -> main.tanks().size()).sum(),
                costs.tanks());
        addValves(ValveProperties.Type.AIR, Messages.of("sheet.item.airValve"));
        addValves(ValveProperties.Type.CONTROL, Messages.of("sheet.item.controlValve"));
        addValves(ValveProperties.Type.DRAIN, Messages.of("sheet.item.drain"));
        for (PlantProperties plant : plan.propertiesOf(PlantProperties.class)) {
            lines.add(BillLine.of(
                    Part.PLANTS,
                    Messages.of("sheet.item.plant", plant.id()),
                    LITRES_A_SECOND,
                    plant.flowLps(),
                    plant.cost()));
        }
        plan.village().ifPresent(village -> village.parts().forEach(this::addPart));
        addSum(Part.SOURCES, Messages.of("sheet.item.sources"), costs.sources());
        addSum(Part.CROSSINGS, Messages.of("sheet.item.crossings"), costs.crossings());
    }

    private void addRunningCosts() {
        if (plan.isBuildable()) {
            lines.add(BillLine.sumOfOthers(
                    Part.CAPITAL, Messages.of("sheet.item.capital"), CostSheets.capitalCost(costs)));
        }
        addSum(
                Part.ENERGY,
                Messages.of(
                        costs.basis() == Costs.Basis.ANNUAL ? "sheet.item.yearlyEnergy" : "sheet.item.presentEnergy"),
                costs.energy());
        addSum(Part.UPKEEP, Messages.of("sheet.item.upkeep"), costs.upkeep());
    }

    private void addStations() {
        int count =
                plan.mains().stream().mapToInt(main -> main.stations().size()).sum();
        double powerKw = plan.stationPowerKw();
        Message item = powerKw > 0
                ? Messages.of("sheet.item.stationsOfPower", Arguments.number(powerKw, 1))
                : Messages.of("sheet.item.stations");
        if (plan.isBuildable() && count > 1) {
            // Each has its own price in the table of stations, and their mean is the price of none.
            lines.add(new BillLine(Part.STATIONS, item, BillLine.EACH, (double) count, null, costs.stations(), null));
        } else {
            addCounted(Part.STATIONS, item, count, costs.stations());
        }
    }

    /** Where nothing is laid, no price of pipe includes them. */
    private void addValves(ValveProperties.Type type, Message item) {
        long count = plan.mains().stream()
                .flatMap(main -> main.valves().stream()
                        .filter(valve -> valve.type() == type)
                        .map(valve -> main.reachFrom(valve.distanceM())))
                .filter(reach -> reach.existing() == null || reach.pipe() != null)
                .count();
        addCounted(Part.VALVES, item, count, null);
    }

    private void addPart(EquityResult.Part part) {
        lines.add(BillLine.of(
                Part.PARTS,
                part.type().item(part.diameterMm()),
                part.unit() == EquityResult.Part.Unit.M ? BillLine.METRES : BillLine.EACH,
                part.quantity(),
                part.cost()));
    }

    private void addCounted(Part part, Message item, long count, @Nullable Double cost) {
        if (count > 0) {
            lines.add(BillLine.of(part, item, BillLine.EACH, (double) count, cost));
        }
    }

    private void addSum(Part part, Message item, double cost) {
        if (cost > 0) {
            lines.add(BillLine.lumpSum(part, item, cost));
        }
    }
}
