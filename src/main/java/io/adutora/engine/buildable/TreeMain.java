package io.adutora.engine.buildable;

import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.ExistingPipe;
import org.jspecify.annotations.Nullable;

/**
 * One main to design. The mains of a tree share one datum for their heights.
 *
 * @param startGroundM the height of the ground at its start
 * @param flowM3s above 0
 * @param existing what is already laid along all of it, if anything
 * @param deliveryLevelM the running level that its end must reach. Negative infinity if the least pressure is enough
 */
public record TreeMain(
        String id,
        RightOfWay way,
        double startGroundM,
        double flowM3s,
        @Nullable ExistingPipe existing,
        Feed feed,
        double deliveryLevelM) {

    /** What a main draws from. */
    public sealed interface Feed {}

    /** A reservoir or an intake, with its water at a level. */
    public record FromSource(double levelM) implements Feed {}

    /**
     * An open tank at a town, with its water at a level.
     *
     * @param isNew whether this main pays for the tank
     */
    public record FromTank(double levelM, boolean isNew) implements Feed {}

    /** The end of another main, whose running and resting levels it takes over. */
    public record FromMain(String id) implements Feed {}
}
