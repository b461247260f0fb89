package io.adutora.formats.result;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import io.adutora.engine.Proof;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "How good the plan is. It holds for the scope in provenFor. Under grid it describes the path before straightening; for a village, tubes of any length, before cutting.")
public record Solve(
        @Schema(description = "optimal only with a proven gap of 0.01% or less.")
        Status status,

        double objective,

        @Schema(description = "No plan has a smaller objective. Null if there is no bound.", nullable = true) @Nullable
        Double lowerBound,

        @Schema(description = "The objective less the bound, in percent of the objective.", nullable = true) @Nullable
        Double gapPercent,

        @Schema(description = "The time that solving took.") double seconds,

        @Schema(
                description =
                        "What the status, the bound and the gap hold for. grid: the paths on the DEM's grid. candidates: the layouts of these links on their routes. design: the designs of this one route and layout, so another route or layout may cost less. Absent for a village, and from results of release 0.1.0.")
        @JsonInclude(JsonInclude.Include.NON_NULL)
        @Nullable
        Scope provenFor) {

    @Schema(name = "ProofScope")
    public enum Scope {
        @JsonProperty("grid")
        GRID,
        @JsonProperty("candidates")
        CANDIDATES,
        @JsonProperty("design")
        DESIGN
    }

    public enum Status {
        @JsonProperty("optimal")
        OPTIMAL,
        @JsonProperty("feasible")
        FEASIBLE;

        public static Status of(Proof proof) {
            return proof.isOptimal() ? OPTIMAL : FEASIBLE;
        }
    }

    public static Solve of(Proof proof, Duration time, @Nullable Scope provenFor) {
        return new Solve(
                Status.of(proof),
                proof.objective(),
                proof.lowerBound(),
                proof.gapPercent(),
                time.toMillis() / 1000.0,
                provenFor);
    }

    public static Solve unbounded(double objective, Duration time) {
        return new Solve(Status.FEASIBLE, objective, null, null, time.toMillis() / 1000.0, null);
    }
}
