package io.adutora.engine.layout;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Improves a plan of its own, and starts afresh when that stops paying. So it reaches layouts that no change to one
 * region of the best plan would.
 */
final class Explorer {
    private static final int LEAST_PATIENCE_SWEEPS = 1000;

    private final Improver improver;
    private final SplittableRandom random;
    private @Nullable Plan own;
    private long age;
    private long ageAtLastGain;

    Explorer(Improver improver, SplittableRandom random) {
        this.improver = improver;
        this.random = random;
    }

    /** {@code shareByArc} is the bound's fractional plan, or empty. */
    Plan work(long work, double[] shareByArc) {
        Plan plan = own;
        if (plan == null || age > 1.5 * ageAtLastGain + LEAST_PATIENCE_SWEEPS * improver.workOfSweep()) {
            age = 0;
            ageAtLastGain = 0;
            plan = shareByArc.length > 0 && random.nextInt(3) > 0
                    ? improver.following(shareByArc, random)
                    : improver.first(random);
        }
        Plan improved = improver.improve(plan, work, random);
        age += work;
        ageAtLastGain = improved.isBetterThan(plan) ? age : ageAtLastGain;
        own = improved;
        return improved;
    }
}
