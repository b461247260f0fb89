package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Steps;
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

    /** By family. A station that draws at the least pressure lifts no more than the pipe after it bears. */
    private final List<StationStep> stations;

    private final Thinning thinning;
    private final LowerEnvelope envelope = new LowerEnvelope();
    private final double cheapestFrictionMPerM;

    StepCosts(Branch branch, Steps steps, Commitments commitments, Resolution resolution) {
        this.branch = branch;
        this.steps = steps;
        this.commitments = commitments;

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
        stations = staying.stream()
                .map(pipe -> new StationStep(
                        branch.stationCost,
                        Math.min(
                                branch.stationCost.maxLiftM,
                                pipe.allowableM() - branch.minPressureM + 2 * MainCostToGo.SLACK_M),
                        resolution.chordM()))
                .toList();
        thinning = new Thinning(resolution.vertices());
    }

    boolean isHarmless(int step, double restingLevelM) {
        return changing.isHarmless(step, restingLevelM) && staying.get(0).isHarmless(step, restingLevelM);
    }

    /**
     * With a station in the step, by the level that would reach its end if there were none. There is one for each state
     * after the step, and a last for changing family into the weak one, where strong pipe may take the station's outlet.
     */
    Polyline[] pumping(int step, Polyline[] after) {
        // To lose more head than the cheapest pipe does, and then lift the water again, saves nothing.
        double lowM = steps.lowGroundM(step)
                + branch.minPressureM
                - cheapestFrictionMPerM * steps.lengthM(step)
                - 2 * MainCostToGo.SLACK_M;
        double highM = steps.highGroundM(step) + branch.minPressureM + MainCostToGo.SLACK_M;
        Polyline[] pumping = new Polyline[after.length + 1];
        for (int state = 0; state < after.length; state++) {
            int shorter = commitments.shorter(state);
            pumping[state] = shorter >= 0 && after[shorter] == after[state]
                    ? pumping[shorter]
                    : shared(
                            stations.get(commitments.family(state)).beforeAny(after[state], lowM, highM),
                            pumping,
                            shorter);
        }
        int intoWeak = commitments.changing(step, Commitments.STRONG);
        pumping[after.length] = intoWeak < 0
                ? Polyline.EMPTY
                : stations.get(Commitments.STRONG).beforeAny(after[intoWeak], lowM, highM);
        return pumping;
    }

    /**
     * With a tank in the step, by the state at its start. The resting level that arrives does not change it.
     *
     * @param flowing the costs after the step for water that flows on from the tank
     * @param pumping those for water that a station draws from it
     */
    Polyline[] withTank(int step, Polyline[] flowing, Polyline[] pumping) {
        double highestM = steps.highGroundM(step) + branch.minPressureM + MainCostToGo.SLACK_M;
        Polyline[] before = new Polyline[commitments.states(step)];
        for (int state = 0; state < before.length; state++) {
            int stayed = commitments.staying(step, state);
            int changed = commitments.changing(step, state);
            Polyline stays = staying.get(commitments.family(state))
                    .beforeInAnyClass(step, beforeTank(flowing[stayed], pumping[stayed], highestM));
            Polyline changes = changed < 0
                    ? Polyline.EMPTY
                    : changing.beforeInAnyClass(
                            step, beforeTank(flowing[changed], pumpingOnChange(pumping, changed), highestM));
            before[state] = shared(envelope.add(stays).add(changes).build(), before, commitments.shorter(state));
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
        double lowestM = steps.groundsM[step] + branch.minPressureM - MainCostToGo.SLACK_M;
        Polyline[] before = new Polyline[withTank.length];
        for (int state = 0; state < before.length; state++) {
            PipeStep pipe = staying.get(commitments.family(state));
            // Only water that is not yet in this main's pipe can be under more pressure than that bears.
            double allowedM =
                    step == 0 ? ABOVE_ANY_LEVEL_M : steps.groundsM[step] + pipe.allowableM() + MainCostToGo.SLACK_M;
            double highestM = Math.min(highestRunningM, allowedM);
            int shorter = commitments.shorter(state);
            int stayed = commitments.staying(step, state);
            if (restingLevelM > allowedM) {
                before[state] = Polyline.EMPTY;
            } else if (shorter < 0) {
                int changed = commitments.changing(step, state);
                envelope.add(pipe.before(step, restingLevelM, highestM, after[stayed], pumping[stayed]));
                if (changed >= 0) {
                    envelope.add(changing.before(
                            step, restingLevelM, highestM, after[changed], pumpingOnChange(pumping, changed)));
                }
                before[state] =
                        thinning.of(envelope.addWhereLower(withTank[state]).buildBetween(lowestM, highestM));
            } else if (restingLevelM > commitments.highestAtEntryM(step)
                    || isAsShorter(step, state, after, pumping, withTank)) {
                before[state] = before[shorter];
            } else {
                // Higher up, the weak family is out of reach until the commitment ends.
                double bindsUpToM = Math.min(highestM, commitments.highestAtExitM(step));
                Polyline own = envelope.add(
                                pipe.before(step, restingLevelM, bindsUpToM, after[stayed], pumping[stayed]))
                        .addWhereLower(withTank[state])
                        .buildBetween(lowestM, bindsUpToM);
                before[state] = shared(
                        thinning.of(own).thenFrom(bindsUpToM, before[commitments.family(state)]), before, shorter);
            }
        }
        return before;
    }

    /** Whether a commitment meets the same costs as the next shorter one. */
    private boolean isAsShorter(int step, int state, Polyline[] after, Polyline[] pumping, Polyline[] withTank) {
        int shorter = commitments.shorter(state);
        int own = commitments.staying(step, state);
        int its = commitments.staying(step, shorter);
        return commitments.changing(step, shorter) < 0
                && after[own] == after[its]
                && pumping[own] == pumping[its]
                && withTank[state] == withTank[shorter];
    }

    /** Equal costs are made one object, so that the steps before can see at once that they are equal. */
    private static Polyline shared(Polyline cost, Polyline[] others, int other) {
        return other >= 0 && cost.isSameAs(others[other]) ? others[other] : cost;
    }

    private Polyline beforeTank(Polyline flowing, Polyline pumping, double highestLevelM) {
        return envelope.add(pumping)
                .add(flowing.between(Double.NEGATIVE_INFINITY, highestLevelM))
                .build()
                .runningMinimum(ABOVE_ANY_LEVEL_M)
                .moved(0, branch.tankCost);
    }

    private Polyline pumpingOnChange(Polyline[] pumping, int changed) {
        return pumping[commitments.family(changed) == Commitments.STRONG ? changed : pumping.length - 1];
    }
}
