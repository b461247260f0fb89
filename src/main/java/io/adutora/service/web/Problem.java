package io.adutora.service.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(description = "An error, as in RFC 9457.")
record Problem(
        @Schema(example = "about:blank") String type,
        @Schema(example = "Unprocessable Content") String title,
        @Schema(example = "422") int status,
        @Schema(description = "The cause and the cure.") String detail,
        @Schema(description = "The path of the request.") String instance,

        @Schema(description = "Every fault in the input, up to 1,000.")
        List<ProblemFault> errors) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ProblemFault(
            @Schema(description = "The input, parameter or column at fault.", example = "flowLps") @Nullable
            String field,

            @Schema(description = "The line of a table, or the place of a feature in its file, from 1.") @Nullable
            Integer row,

            String message) {}
}
