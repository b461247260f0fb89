package io.adutora.engine.design;

import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipeSet;
import org.jspecify.annotations.Nullable;

/** A length of a main in one kind of pipe. Distances are along the main's profile. */
public sealed interface Reach {
    double fromM();

    double toM();

    /** Null when only unit rates were given. */
    @Nullable
    PipeOption pipe();

    /** How steeply the grade line falls along it. */
    double frictionMPerM();

    /** Of its pipe, laid. */
    double cost();

    /** It runs full. */
    record Pressure(double fromM, double toM, @Nullable PipeOption pipe, double frictionMPerM, double cost)
            implements Reach {}

    /** It runs full, in pipes of a price book, in an existing main, or in both. */
    record Rated(double fromM, double toM, PipeSet pipes, double cost) implements Reach {
        @Override
        public PipeOption pipe() {
            return pipes.asOption();
        }

        @Override
        public double frictionMPerM() {
            return pipes.frictionMPerM();
        }
    }

    /**
     * It runs part full at one slope, which is its friction.
     *
     * @param startLevelM where it lies at its upper end, above the ground at the start of the main
     * @param depthRatio the water's depth, as a share of the diameter
     */
    record Sewer(
            double fromM,
            double toM,
            PipeOption pipe,
            double frictionMPerM,
            double startLevelM,
            double depthRatio,
            double cost)
            implements Reach {}
}
