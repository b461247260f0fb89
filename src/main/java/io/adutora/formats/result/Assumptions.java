package io.adutora.formats.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(description = "The prices and constants in force, defaults included.")
public record Assumptions(
        PricesInput prices,
        HydraulicsInput hydraulics,

        @Schema(description = "The process's own inputs.", additionalProperties = Schema.AdditionalPropertiesValue.TRUE)
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        Map<String, Object> settings,

        @Schema(
                description =
                        "The collection of pipes that priced it. Absent if the default price book did, and under other models than buildable.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String priceBook,

        @Schema(
                description =
                        "The inputs whose defaults were used and are planning assumptions, such as prices.tankCost. pipes.price_per_m and pipes.max_pressure_m stand for the extrapolated prices and derived ratings of the default price book. Only under buildable, and absent if there are none.")
        @JsonInclude(JsonInclude.Include.NON_EMPTY)
        List<String> assumed) {
    /** JSON leaves out what is empty. */
    public Assumptions {
        settings = Objects.requireNonNullElse(settings, Map.of());
        assumed = Objects.requireNonNullElse(assumed, List.of());
    }

    /** Of a model that has no price book. */
    public Assumptions(PricesInput prices, HydraulicsInput hydraulics, Map<String, Object> settings) {
        this(prices, hydraulics, settings, null, List.of());
    }
}
