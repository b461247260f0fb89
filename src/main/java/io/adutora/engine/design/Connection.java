package io.adutora.engine.design;

/**
 * How a main of the buildable model joins the rest of its tree. Levels are above the ground at its start, and before any
 * tank or station that stands there.
 *
 * @param restingLevelM where the water stands when nothing flows
 * @param carriesHeadOn whether another main takes over the levels at its end
 */
public record Connection(Inlet inlet, double runningLevelM, double restingLevelM, boolean carriesHeadOn) {

    /** What a main draws from. */
    public enum Inlet {
        SOURCE,
        /** An open tank at a town. */
        TANK,
        /** The main that feeds its town, at the pressure that arrives there. */
        MAIN
    }
}
