package io.adutora.formats.result.feature;

import com.fasterxml.jackson.annotation.JsonTypeName;
import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "A break-pressure tank that is built and priced.")
@JsonTypeName("tank")
public record TankProperties(
        String id,
        @Schema(description = "The id of its main.") String pipe,
        @Schema(description = "Along the main.") double distanceM,
        @Schema(description = "The height of the ground.") double elevationM,
        @Schema(description = "Of its water.") double levelM,

        @Schema(description = "The running head that its inlet valve takes away.")
        double headM)
        implements PlanProperties {}
