package io.adutora.engine.economics;

import java.util.List;

/** The pipes that can be bought. */
public record PriceBook(List<PressurePipe> pressurePipes, List<SewerPipe> sewerPipes) {
    /** Brazilian reais of October 2023. docs/price-book.md gives the sources. */
    public static final PriceBook DEFAULT = new PriceBook(DefaultPipes.PRESSURE, DefaultPipes.SEWER);

    public PriceBook {
        pressurePipes = List.copyOf(pressurePipes);
        sewerPipes = List.copyOf(sewerPipes);
    }
}
