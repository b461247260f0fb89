package io.adutora.engine.route;

import io.adutora.engine.Progress;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The height that every route must reach if it is at most some detour longer than the direct one. The lowest pass of all
 * is often far out of the way; once a known route rules that detour out, a higher pass bounds the search far better.
 */
final class Passes {
    static final double NO_WAY = Double.POSITIVE_INFINITY;

    /** Detours are rounded up to a ladder, so that the searches for all pipes share their floods. */
    private static final double FIRST_RUNG_SHARE = 0.02;

    private static final double RUNG_RATIO = 1.3;
    private static final int UNLIMITED_RUNG = 30;
    private static final int[] LIKELY_RUNGS = {8, 13, 18, UNLIMITED_RUNG};

    private final Course course;
    private final Budget budget;
    private final Progress progress;
    private final Map<Integer, Double> heightsByRungM = new HashMap<>();

    Passes(Course course, Budget budget, Progress progress) {
        this.course = course;
        this.budget = budget;
        this.progress = progress;
    }

    /** The pass within a modest detour, where the best route usually lies; {@link #NO_WAY} if there is none at all. */
    double likelyM() {
        return Arrays.stream(LIKELY_RUNGS)
                .mapToDouble(this::atRungM)
                .filter(heightM -> heightM < NO_WAY)
                .findFirst()
                .orElse(NO_WAY);
    }

    double lowestM() {
        return atRungM(UNLIMITED_RUNG);
    }

    /** A height that every route cheaper than {@code cost} must reach; {@link #NO_WAY} if none can be cheaper. */
    double forcedM(Tariff tariff, double cost) {
        double passM = Double.NEGATIVE_INFINITY;
        while (passM < NO_WAY) {
            Outlook outlook = new Outlook(course, tariff, passM);
            if (outlook.leastCost(0) >= cost) {
                return NO_WAY;
            }
            int rung = 0;
            while (rung < UNLIMITED_RUNG && outlook.leastCost(detourM(rung)) < cost) {
                rung++;
            }
            // A higher pass leaves less money for a detour, which may force a higher pass still.
            if (atRungM(rung) <= passM) {
                break;
            }
            passM = atRungM(rung);
        }
        return passM;
    }

    /** The first leg that has no way at all. */
    int blockedLeg() {
        return IntStream.range(0, course.legs())
                .filter(leg -> LowestPass.heightM(course, leg, NO_WAY, budget.untimed(), progress) == NO_WAY)
                .findFirst()
                .orElse(0);
    }

    private double atRungM(int rung) {
        return heightsByRungM.computeIfAbsent(
                rung,
                unused -> IntStream.range(0, course.legs())
                        .mapToDouble(leg -> LowestPass.heightM(course, leg, detourM(rung), budget, progress))
                        .max()
                        .orElseThrow());
    }

    private double detourM(int rung) {
        return rung == UNLIMITED_RUNG
                ? Double.POSITIVE_INFINITY
                : course.leastLengthM() * FIRST_RUNG_SHARE * Math.pow(RUNG_RATIO, rung);
    }
}
