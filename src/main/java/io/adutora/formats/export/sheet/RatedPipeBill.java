package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PipeLegend;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.result.MainResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The lines of a buildable plan's bill that add up to the cost of its pipe. */
final class RatedPipeBill {
    /** Both ends of a reach are rounded to the millimetre. */
    private static final double ROUNDING_M = 0.0011;

    private static final Comparator<String> BY_NAME = Comparator.nullsFirst(Comparator.naturalOrder());
    private static final Comparator<BillLine.Pipe> ORDER = Comparator.comparing(BillLine.Pipe::material, BY_NAME)
            .thenComparing(BillLine.Pipe::pipeClass, BY_NAME)
            .thenComparingDouble(BillLine.Pipe::diameterMm)
            .thenComparing(BillLine.Pipe::row, BY_NAME);

    private final Map<BillLine.Pipe, Double> laidM = new TreeMap<>(ORDER);
    private final Map<BillLine.Pipe, Double> pricesPerM = new HashMap<>();
    private final Map<Double, Double> existingMByDiameter = new TreeMap<>();
    private final List<BillLine> quotes = new ArrayList<>();
    private double zonesCost;

    private RatedPipeBill() {}

    /** New pipe at the price book's prices, what zones add to that, existing mains, and quotes. */
    static List<BillLine> of(PlanDocument plan) {
        RatedPipeBill bill = new RatedPipeBill();
        for (PlannedMain main : plan.mains()) {
            if (main.isQuoted()) {
                bill.quotes.add(BillLine.lumpSum(
                        BillLine.Part.PIPE,
                        Messages.of("sheet.item.quoteOf", main.pipe().id()),
                        main.pipe().pipeCost()));
            } else {
                main.reaches().forEach(bill::add);
            }
        }
        return bill.lines();
    }

    private void add(MainResult.Reach reach) {
        double lengthM = reach.toM() - reach.fromM();
        MainResult.ExistingLine existing = reach.existing();
        if (existing != null) {
            existingMByDiameter.merge(existing.diameterMm(), lengthM, Double::sum);
        }
        Double pricePerM = reach.pricePerM();
        if (pricePerM == null) {
            return;
        }
        double pipeM = reach.lines() * lengthM;
        double extraCost = reach.cost() - pipeM * pricePerM;
        if (Math.abs(extraCost) < reach.lines() * ROUNDING_M * pricePerM) {
            // No zone made so small a difference, and the cost gives the length before it was rounded.
            pipeM = reach.cost() / pricePerM;
        } else {
            zonesCost += extraCost;
        }
        BillLine.Pipe pipe = new BillLine.Pipe(
                reach.pipe(), reach.material(), reach.pipeClass(), Objects.requireNonNull(reach.diameterMm()));
        laidM.merge(pipe, pipeM, Double::sum);
        pricesPerM.put(pipe, pricePerM);
    }

    private List<BillLine> lines() {
        List<BillLine> lines = new ArrayList<>();
        laidM.forEach((pipe, lengthM) -> lines.add(line(
                Messages.of(
                        "sheet.item.ratedPipe",
                        PipeLegend.nameOf(pipe.material(), pipe.pipeClass()),
                        Arguments.number(pipe.diameterMm(), 1)),
                pipe,
                lengthM,
                Objects.requireNonNull(pricesPerM.get(pipe)))));
        if (zonesCost != 0) {
            lines.add(BillLine.lumpSum(
                    BillLine.Part.PIPE,
                    Messages.of(zonesCost > 0 ? "sheet.item.zonesAdd" : "sheet.item.zonesSave"),
                    zonesCost));
        }
        existingMByDiameter.forEach((diameterMm, lengthM) -> lines.add(line(
                Messages.of("sheet.item.existingMain", Arguments.number(diameterMm, 1)),
                new BillLine.Pipe(null, null, null, diameterMm),
                lengthM,
                0)));
        lines.addAll(quotes);
        return lines;
    }

    private static BillLine line(Message item, BillLine.Pipe pipe, double lengthM, double pricePerM) {
        return new BillLine(BillLine.Part.PIPE, item, BillLine.METRES, lengthM, pricePerM, lengthM * pricePerM, pipe);
    }
}
