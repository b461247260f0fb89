package io.adutora.engine.economics;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The pipes that carry one flow along a reach: equal new lines, an existing main, or both side by side.
 *
 * @param pipe null if nothing is laid
 * @param lines of that pipe; 0 if nothing is laid
 * @param existingFlowM3s the part of the flow that the existing main takes, so that it loses as much head as the new lines
 * @param velocityMps in the fastest of them
 */
public record PipeSet(
        @Nullable PressurePipe pipe,
        int lines,
        @Nullable ExistingPipe existing,
        double existingFlowM3s,
        double velocityMps,
        double frictionMPerM) {

    /** Of the new lines together. */
    public double pricePerM() {
        return pipe == null ? 0 : lines * pipe.pricePerM();
    }

    /** The rating of the weakest. */
    public double maxPressureM() {
        return Math.min(
                pipe == null ? Double.POSITIVE_INFINITY : pipe.maxPressureM(),
                existing == null ? Double.POSITIVE_INFINITY : existing.maxPressureM());
    }

    /** Described by the new lines, or by the existing main if there are none. */
    public PipeOption asOption() {
        double diameterMm = pipe != null
                ? pipe.diameterMm()
                : Objects.requireNonNull(existing).diameterMm();
        return new PipeOption(diameterMm, Math.max(1, lines), pricePerM(), velocityMps, frictionMPerM);
    }
}
