package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import org.jspecify.annotations.Nullable;

/**
 * One line of a bill of quantities.
 *
 * @param quantity null for a sum of other lines, as is its unit
 * @param unitCost null where the things that it counts differ in price, or have none
 * @param cost null for what is only counted
 * @param pipe for a line of pipe from a price book, or of existing main
 */
record BillLine(
        Part part,
        Message item,
        @Nullable Message unit,
        @Nullable Double quantity,
        @Nullable Double unitCost,
        @Nullable Double cost,
        @Nullable Pipe pipe) {
    static final Message EACH = Messages.of("sheet.unit.each");
    static final Message METRES = Messages.verbatim("m");

    /** The part of a result's costs that a line belongs to. Valves have no cost, and the last two are sums of other lines. */
    enum Part {
        PIPE,
        STATIONS,
        TANKS,
        VALVES,
        PLANTS,
        PARTS,
        SOURCES,
        CROSSINGS,
        ENERGY,
        UPKEEP,
        CAPITAL,
        TOTAL
    }

    /** An existing main has only a diameter. */
    record Pipe(
            @Nullable String row,
            @Nullable String material,
            @Nullable String pipeClass,
            double diameterMm) {}

    /** Its unit cost is the mean. */
    static BillLine of(Part part, Message item, Message unit, double quantity, @Nullable Double cost) {
        return new BillLine(
                part, item, unit, quantity, cost == null || quantity == 0 ? null : cost / quantity, cost, null);
    }

    static BillLine lumpSum(Part part, Message item, double cost) {
        return of(part, item, Messages.of("sheet.unit.sum"), 1, cost);
    }

    static BillLine sumOfOthers(Part part, Message item, double cost) {
        return new BillLine(part, item, null, null, null, cost, null);
    }
}
