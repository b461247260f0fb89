package io.adutora.formats.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.formats.result.input.PricesInput;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "The total, and the parts that add up to it. A part that a process lacks is 0.")
public record Costs(
        @Schema(example = "BRL") String currency,

        Basis basis,

        double total,
        double pipe,
        double stations,
        double energy,
        double plants,
        double sources,
        double crossings,
        double parts,

        @Schema(description = "Break-pressure tanks. Absent from results of release 0.1.0, as is upkeep.")
        double tanks,

        @Schema(description = "Of pipes, stations and tanks, at present value.")
        double upkeep,

        @Schema(
                description =
                        "Present if the total relies on default prices in this other currency, which were not converted.",
                example = "BRL")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String defaultPricesCurrency) {

    public enum Basis {
        @JsonProperty("presentValue")
        PRESENT_VALUE,
        @JsonProperty("annual")
        ANNUAL,
        @JsonProperty("purchase")
        PURCHASE
    }

    /** Of mains, and of the plants or sources that they serve. */
    public static Costs of(String currency, Basis basis, CostBreakdown mains, double plants, double sources) {
        return new Costs(
                currency,
                basis,
                mains.total() + plants + sources,
                mains.pipe(),
                mains.stations(),
                mains.energy(),
                plants,
                sources,
                mains.crossings(),
                0,
                mains.tanks(),
                mains.upkeep(),
                null);
    }

    /** Of the parts that a village buys. */
    public static Costs ofParts(String currency, double parts) {
        return new Costs(currency, Basis.PURCHASE, parts, 0, 0, 0, 0, 0, 0, parts, 0, 0, null);
    }

    public Costs relyingOnDefaultPrices(boolean relies) {
        String other = relies && !currency.equals(PricesInput.DEFAULTS_CURRENCY) ? PricesInput.DEFAULTS_CURRENCY : null;
        return new Costs(
                currency, basis, total, pipe, stations, energy, plants, sources, crossings, parts, tanks, upkeep,
                other);
    }
}
