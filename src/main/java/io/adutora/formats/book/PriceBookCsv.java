package io.adutora.formats.book;

import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.SewerPipe;
import io.adutora.formats.collection.PipeUse;
import java.math.BigDecimal;

/** Writes our price book as a table that uploads again as a collection of pipes. */
public final class PriceBookCsv {
    private static final String HEADER = "id,use,material,class,diameter_mm,max_pressure_m,roughness_mm,price_per_m\n";

    private PriceBookCsv() {}

    /** None of its names needs quotes, and every bore is the nominal diameter. */
    public static String of(DefaultPrices prices) {
        PriceBook book = prices.book();
        StringBuilder csv = new StringBuilder(HEADER);
        for (PressurePipe pipe : book.pressurePipes()) {
            csv.append(row(
                    pipe.id(),
                    PipeUse.PRESSURE.wireName(),
                    pipe.material(),
                    pipe.pipeClass(),
                    figure(pipe.diameterMm()),
                    figure(pipe.maxPressureM()),
                    figure(pipe.roughnessMm()),
                    figure(pipe.pricePerM())));
        }
        for (SewerPipe pipe : book.sewerPipes()) {
            csv.append(row(
                    pipe.id(),
                    PipeUse.SEWER.wireName(),
                    pipe.material(),
                    pipe.pipeClass(),
                    figure(pipe.diameterMm()),
                    "",
                    "",
                    figure(pipe.pricePerM())));
        }
        return csv.toString();
    }

    private static String row(String... cells) {
        return String.join(",", cells) + "\n";
    }

    private static String figure(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
