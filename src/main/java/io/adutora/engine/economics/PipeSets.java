package io.adutora.engine.economics;

import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the ways to carry a flow within the velocity limit. */
final class PipeSets {
    /** Enough to halve a flow down to its last bit. */
    private static final int BISECTIONS = 52;

    private final Hydraulics hydraulics;
    private final double flowM3s;

    PipeSets(Hydraulics hydraulics, double flowM3s) {
        this.hydraulics = hydraulics;
        this.flowM3s = flowM3s;
    }

    List<PipeSet> of(PriceBook book, @Nullable ExistingPipe existing) {
        List<PipeSet> sets = new ArrayList<>();
        if (existing != null) {
            sets.add(new PipeSet(
                    null,
                    0,
                    existing,
                    flowM3s,
                    velocityMps(flowM3s, existing.diameterMm()),
                    friction(existing, flowM3s)));
        }
        for (int lines = 1; lines <= hydraulics.maxLines(); lines++) {
            for (PressurePipe pipe : book.pressurePipes()) {
                double eachM3s = flowM3s / lines;
                sets.add(new PipeSet(
                        pipe, lines, null, 0, velocityMps(eachM3s, pipe.innerMm()), friction(pipe, eachM3s)));
                if (existing != null) {
                    sets.add(beside(existing, pipe, lines));
                }
            }
        }
        sets.removeIf(set -> set.velocityMps() > hydraulics.maxVelocityMps());
        return sets;
    }

    /** Pipes side by side lose the same head, and each one's loss grows with its flow. */
    private PipeSet beside(ExistingPipe existing, PressurePipe pipe, int lines) {
        double lowM3s = 0;
        double highM3s = flowM3s;
        for (int i = 0; i < BISECTIONS; i++) {
            double middleM3s = (lowM3s + highM3s) / 2;
            if (friction(existing, middleM3s) < friction(pipe, (flowM3s - middleM3s) / lines)) {
                lowM3s = middleM3s;
            } else {
                highM3s = middleM3s;
            }
        }
        double eachM3s = (flowM3s - lowM3s) / lines;
        // The two differ only where one of them is on the jump from laminar flow.
        double frictionMPerM = Math.min(friction(existing, highM3s), friction(pipe, eachM3s));
        return new PipeSet(
                pipe,
                lines,
                existing,
                lowM3s,
                Math.max(velocityMps(lowM3s, existing.diameterMm()), velocityMps(eachM3s, pipe.innerMm())),
                frictionMPerM);
    }

    private double friction(ExistingPipe pipe, double ownM3s) {
        return hydraulics.darcyFrictionMPerM(ownM3s, pipe.diameterMm() / 1000, pipe.roughnessMm());
    }

    private double friction(PressurePipe pipe, double ownM3s) {
        return hydraulics.darcyFrictionMPerM(ownM3s, pipe.innerMm() / 1000, pipe.roughnessMm());
    }

    private static double velocityMps(double ownM3s, double innerMm) {
        return Hydraulics.velocityMps(ownM3s, innerMm / 1000);
    }
}
