package io.adutora.formats.collection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.adutora.engine.Words;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.SewerPipe;
import java.util.ArrayList;
import java.util.List;

/** The items of a collection of pipes, as a price book. */
public final class PipeRows {

    private PipeRows() {}

    /** Pressure pipes that have no roughness take {@code roughnessMm}. */
    public static PriceBook book(List<Item> rows, double roughnessMm) {
        List<PressurePipe> pressurePipes = new ArrayList<>();
        List<SewerPipe> sewerPipes = new ArrayList<>();
        for (Item row : rows) {
            String material = requireNonNullElse(row.text("material"), "");
            String pipeClass = requireNonNullElse(row.text("class"), "");
            double diameterMm = requireNonNull(row.number("diameter_mm"));
            double innerMm = requireNonNullElse(row.number("inner_mm"), diameterMm);
            double pricePerM = requireNonNull(row.number("price_per_m"));
            if (isPressure(row)) {
                double ratingM = requireNonNull(row.number("max_pressure_m"));
                pressurePipes.add(new PressurePipe(
                        row.label(),
                        material,
                        pipeClass.isEmpty() ? nominalPressure(ratingM) : pipeClass,
                        diameterMm,
                        innerMm,
                        ratingM,
                        requireNonNullElse(row.number("roughness_mm"), roughnessMm),
                        pricePerM));
            } else {
                sewerPipes.add(new SewerPipe(row.label(), material, pipeClass, diameterMm, innerMm, pricePerM));
            }
        }
        return new PriceBook(pressurePipes, sewerPipes);
    }

    public static boolean isPressure(Item row) {
        return PipeUse.of(row) == PipeUse.PRESSURE;
    }

    /** In bar, as makers name it. Bills and legends tell pipes of one diameter apart by their class, so each needs one. */
    private static String nominalPressure(double ratingM) {
        return "PN " + Words.number(ratingM / 10, 2);
    }
}
