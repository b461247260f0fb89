package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeName;
import com.fasterxml.jackson.annotation.JsonView;
import io.swagger.v3.oas.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(description = "A town.")
@JsonTypeName("town")
public record TownProperties(
        String id,
        @Schema(description = "Its design flow.") double flowLps,

        @Schema(description = "Not in a demand job.", nullable = true) @JsonView(Views.Network.class) @Nullable
        Double elevationM,

        @Schema(description = "What the flow is sized for.", nullable = true) @Nullable
        Double population,

        @Schema(description = "How its flow was found. Only in a demand job.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        DemandMethod method,

        @Schema(description = "In a supply network, the source that gives most of its flow.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String source,

        @Schema(description = "In wastewater, the plant that takes most of its flow.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        String plant,

        @Schema(
                description =
                        "The running level that reaches it, above the ground. With several feeds, the lowest. Only under buildable.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Double pressureM)
        implements PlanProperties {}
