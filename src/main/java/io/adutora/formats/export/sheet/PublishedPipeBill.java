package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.feature.PipeType;
import io.adutora.formats.result.feature.PressureClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The lines of a bill that add up to the cost of its pipe, under a published model: by diameter and the pressure class needed. */
final class PublishedPipeBill {
    /** @param diameterMm 0 if it is not known */
    private record PipeItem(
            double diameterMm, PipeType type, @Nullable PressureClass pressureClass) {
        static final Comparator<PipeItem> ORDER = Comparator.comparingDouble(PipeItem::diameterMm)
                .thenComparing(PipeItem::type)
                .thenComparingInt(item -> item.pressureClass == null ? 0 : 1)
                .thenComparing(item -> Objects.requireNonNullElse(item.pressureClass, PressureClass.PN10));

        Message name() {
            Message name = Messages.of(type == PipeType.SEWER ? "sheet.item.sewer" : "sheet.item.pressurePipe");
            if (diameterMm > 0) {
                name = Messages.of("sheet.item.withDiameter", name, Arguments.number(diameterMm, 0));
            }
            return pressureClass == null
                    ? name
                    : Messages.of("sheet.item.withClass", name, Terms.pressureClass(pressureClass));
        }
    }

    private final Map<PipeItem, Double> lengthsM = new TreeMap<>(PipeItem.ORDER);
    private final Map<PipeItem, Double> costs = new HashMap<>();

    private PublishedPipeBill() {}

    static List<BillLine> of(PlanDocument plan) {
        PublishedPipeBill bill = new PublishedPipeBill();
        plan.mains().stream()
                .filter(main -> !main.isQuoted())
                .forEach(main -> main.reaches().forEach(reach -> bill.addReach(main, reach)));
        List<BillLine> lines = new ArrayList<>();
        bill.lengthsM.forEach((item, lengthM) -> lines.add(
                BillLine.of(BillLine.Part.PIPE, item.name(), BillLine.METRES, lengthM, bill.costs.get(item))));
        List<Double> quotes = plan.mains().stream()
                .filter(PlannedMain::isQuoted)
                .map(main -> main.pipe().pipeCost())
                .toList();
        if (!quotes.isEmpty()) {
            lines.add(BillLine.of(
                    BillLine.Part.PIPE,
                    Messages.of("sheet.item.quotedMain"),
                    BillLine.EACH,
                    quotes.size(),
                    quotes.stream().reduce(0.0, Double::sum)));
        }
        return lines;
    }

    /** Its length and its cost are shared among the pressure classes along it. */
    private void addReach(PlannedMain main, MainResult.Reach reach) {
        double diameterMm = Objects.requireNonNullElse(reach.diameterMm(), 0.0);
        double lengthM = main.exactLengthM(reach);
        List<MainResult.ClassStretch> stretches = main.pressureClasses().stream()
                .filter(stretch -> overlapM(stretch, reach) > 0)
                .toList();
        if (stretches.isEmpty()) {
            addPipe(new PipeItem(diameterMm, reach.type(), null), reach.lines() * lengthM, reach.cost());
        }
        double coveredM = stretches.stream()
                .mapToDouble(stretch -> overlapM(stretch, reach))
                .sum();
        for (MainResult.ClassStretch stretch : stretches) {
            double share = overlapM(stretch, reach) / coveredM;
            addPipe(
                    new PipeItem(diameterMm, reach.type(), stretch.pressureClass()),
                    share * reach.lines() * lengthM,
                    share * reach.cost());
        }
    }

    private static double overlapM(MainResult.ClassStretch stretch, MainResult.Reach reach) {
        return Math.min(stretch.toM(), reach.toM()) - Math.max(stretch.fromM(), reach.fromM());
    }

    private void addPipe(PipeItem item, double lengthM, double cost) {
        lengthsM.merge(item, lengthM, Double::sum);
        costs.merge(item, cost, Double::sum);
    }
}
