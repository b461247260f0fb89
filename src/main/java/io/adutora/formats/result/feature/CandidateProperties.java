package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "A link of network.candidates, in the columns of a links collection. An empty cell is absent, and a row that no plan could lay keeps the columns that it came with.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CandidateProperties(
        String id,
        String from,
        String to,
        @JsonProperty("two_way") @Nullable Boolean twoWay,
        @Nullable Boolean baseline,
        @Nullable Boolean required,
        @Nullable Boolean forbidden,
        @JsonProperty("capacity_lps") @Nullable Double capacityLps,
        @Nullable Double quote,
        @Nullable String system,
        @JsonProperty("length_m") @Nullable Double lengthM,
        @JsonProperty("rise_m") @Nullable Double riseM,
        @JsonProperty("summit_m") @Nullable Double summitM,
        @JsonProperty("summit_at_m") @Nullable Double summitAtM,

        @Schema(description = "The length of its line when it was saved.") @JsonProperty("saved_line_m") @Nullable
        Double savedLineM,

        @Nullable Boolean existing,
        @JsonProperty("diameter_mm") @Nullable Double diameterMm,
        @JsonProperty("max_pressure_m") @Nullable Double maxPressureM,
        @JsonProperty("roughness_mm") @Nullable Double roughnessMm)
        implements LinkColumns {}
