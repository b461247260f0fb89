package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;
import java.util.List;

/** Carries the costs to go of one resting level back over one step, for every state of commitment. */
final class StepCosts {
    static final double ABOVE_ANY_LEVEL_M = 1e5;

    private final Branch branch;
    private final Steps steps;
    private final Commitments commitments;

    /** By family. */
    private final List<PipeStep> staying;

    /** For a step in which the family changes: any pipes, in any order. */
    private final PipeStep changing;

    private final StationStep station;
    private final Thinning thinning;
    private final LowerEnvelope envelope = new LowerEnvelope();
    private final double cheapestFrictionMPerM;
    private long work;

    StepCosts(Branch branch, Steps steps, Commitments commitments, StationStep station, Resolution resolution) {
        this.branch = branch;
        this.steps = steps;
        this.commitments = commitments;
        this.station = station;
        double dearestPerM = resolution.headPriceFactor() * branch.stationCost.dearHeadPricePerM();
        changing = new PipeStep(steps, new PipeHulls(branch.pipes, dearestPerM));
        staying = commitments.families.size() == 1
                ? List.of(changing)
                : commitments.families.stream()
                        .map(pipes -> new PipeStep(steps, new PipeHulls(pipes, dearestPerM)))
                        .toList();
        cheapestFrictionMPerM = staying.stream()
                .mapToDouble(PipeStep::cheapestFrictionMPerM)
                .max()
                .orElseThrow();
        thinning = new Thinning(resolution.vertices());
    }

    long work() {
        return work;
    }

    boolean isHarmless(int step, double restingLevelM) {
        return changing.isHarmless(step, restingLevelM) && staying.get(0).isHarmless(step, restingLevelM);
    }

    /** With a station in the step, by the level that would reach its end if there were none. */
    Polyline[] pumping(int step, Polyline[] after) {
        // To lose more head than the cheapest pipe does, and then lift the water again, saves nothing.
        double lowM = steps.lowGroundM(step)
                + branch.minPressureM
                - cheapestFrictionMPerM * steps.lengthM(step)
                - 2 * MainCostToGo.SLACK_M;
        double highM = steps.highGroundM(step) + branch.minPressureM + MainCostToGo.SLACK_M;
        return Polyline.mapShared(
                after,
                beyond -> envelope.add(station.beforeOne(beyond, lowM, highM))
                        .add(station.beforeMoreThan(1, beyond, lowM, highM, highM + branch.stationCost.maxLiftM))
                        .build());
    }

    /**
     * With a tank in the step, by the state at its start. The resting level that arrives does not change it.
     *
     * @param flowing the costs after the step for water that flows on from the tank
     * @param pumping those for water that a station draws from it
     */
    Polyline[] withTank(int step, Polyline[] flowing, Polyline[] pumping) {
        double highestM = steps.highGroundM(step) + branch.minPressureM + MainCostToGo.SLACK_M;
        Polyline[] belowTank = new Polyline[flowing.length];
        Arrays.setAll(
                belowTank,
                state -> envelope.add(pumping[state])
                        .add(flowing[state].between(Double.NEGATIVE_INFINITY, highestM))
                        .build()
                        .runningMinimum(ABOVE_ANY_LEVEL_M)
                        .moved(0, branch.tankCost));
        Polyline[] before = new Polyline[commitments.states(step)];
        for (int state = 0; state < before.length; state++) {
            int changed = commitments.changing(step, state);
            envelope.add(staying.get(commitments.family(state))
                    .beforeInAnyClass(step, belowTank[commitments.staying(step, state)]));
            before[state] = envelope.add(
                            changed < 0 ? Polyline.EMPTY : changing.beforeInAnyClass(step, belowTank[changed]))
                    .build();
        }
        return before;
    }

    /**
     * The least of all ways through the step, by the state at its start.
     *
     * @param highestRunningM no water of this resting level runs higher
     */
    Polyline[] before(
            int step,
            double restingLevelM,
            double highestRunningM,
            Polyline[] after,
            Polyline[] pumping,
            Polyline[] withTank) {
        double groundM = steps.groundsM[step];
        Polyline[] before = new Polyline[withTank.length];
        for (int state = 0; state < before.length; state++) {
            PipeStep pipe = staying.get(commitments.family(state));
            // Only water that is not yet in this main's pipe can be under more pressure than that bears.
            double allowedM = step == 0 ? ABOVE_ANY_LEVEL_M : groundM + pipe.allowableM() + MainCostToGo.SLACK_M;
            double highestM = Math.min(highestRunningM, allowedM);
            if (restingLevelM > allowedM) {
                before[state] = Polyline.EMPTY;
            } else if (state != commitments.released(state) && !mayHaveChanged(step, restingLevelM)) {
                before[state] = before[commitments.released(state)];
            } else {
                int stayed = commitments.staying(step, state);
                int changed = commitments.changing(step, state);
                envelope.add(through(pipe, step, restingLevelM, highestM, after[stayed], pumping[stayed]));
                if (changed >= 0) {
                    envelope.add(through(changing, step, restingLevelM, highestM, after[changed], pumping[changed]));
                }
                before[state] = thinning.of(envelope.add(withTank[state])
                        .buildBetween(groundM + branch.minPressureM - MainCostToGo.SLACK_M, highestM));
            }
        }
        return before;
    }

    private Polyline through(
            PipeStep pipe, int step, double restingLevelM, double highestM, Polyline after, Polyline pumping) {
        Polyline before = pipe.before(step, restingLevelM, highestM, after, pumping);
        work += before.size() + 1;
        return before;
    }

    /** Whether the weak family bears a resting level anywhere within the shortest reach before a step. */
    private boolean mayHaveChanged(int step, double restingLevelM) {
        double fromM = steps.distancesM[step] - branch.pricing.rules().minReachM();
        for (int point = step; point >= 0; point--) {
            if (restingLevelM <= steps.groundsM[point] + staying.get(0).allowableM()) {
                return true;
            }
            if (steps.distancesM[point] < fromM) {
                return false;
            }
        }
        return true;
    }
}
