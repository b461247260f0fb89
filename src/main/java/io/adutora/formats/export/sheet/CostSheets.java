package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.result.Costs;
import java.util.ArrayList;
import java.util.List;

/** The parts of a plan's cost. */
public final class CostSheets {
    private record Part(String name, Message words, double exactCost) {
        double cost() {
            return Math.rint(100 * exactCost) / 100;
        }
    }

    private CostSheets() {}

    /** Every part, and the total. */
    public static Sheet costs(PlanDocument plan) {
        Costs costs = plan.result().costs();
        return Sheet.of(Messages.of("sheet.costs"), parts(plan))
                .cell(Column.PART, part -> new Cell.Term(part.name(), part.words()))
                .figure(Column.COST, Part::cost)
                .text(Column.CURRENCY, part -> costs.currency())
                .term(Column.BASIS, part -> costs.basis(), Terms::basis)
                .build();
    }

    /** The parts that cost anything, with their shares of the total. */
    public static Sheet shares(PlanDocument plan) {
        Costs costs = plan.result().costs();
        return Sheet.of(
                        Messages.of("sheet.costsIn", costs.currency()),
                        parts(plan).stream().filter(part -> part.cost() > 0).toList())
                .text(Column.PART, part -> plan.capitalised(part.words()))
                .figure(Column.COST, Part::cost)
                .figure(Column.SHARE_PERCENT, part -> 100 * part.cost() / costs.total())
                .build();
    }

    /** What it takes to build: all but energy and upkeep. */
    public static double capitalCost(Costs costs) {
        return costs.total() - costs.energy() - costs.upkeep();
    }

    /** Only the buildable model prices tanks and upkeep. */
    private static List<Part> parts(PlanDocument plan) {
        Costs costs = plan.result().costs();
        List<Part> parts = new ArrayList<>(List.of(
                new Part("pipe", Messages.of("sheet.part.pipe"), costs.pipe()),
                new Part("stations", Messages.of("sheet.part.stations"), costs.stations()),
                new Part("energy", Messages.of("sheet.part.energy"), costs.energy()),
                new Part("plants", Messages.of("sheet.part.plants"), costs.plants()),
                new Part("sources", Messages.of("sheet.part.sources"), costs.sources()),
                new Part("crossings", Messages.of("sheet.part.crossings"), costs.crossings()),
                new Part("parts", Messages.of("sheet.part.parts"), costs.parts())));
        if (plan.isBuildable()) {
            parts.add(new Part("tanks", Messages.of("sheet.part.tanks"), costs.tanks()));
            parts.add(new Part("upkeep", Messages.of("sheet.part.upkeep"), costs.upkeep()));
        }
        parts.add(new Part("total", Messages.of("sheet.part.total"), costs.total()));
        return parts;
    }
}
