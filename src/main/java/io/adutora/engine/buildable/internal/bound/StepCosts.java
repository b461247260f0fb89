package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    private final StationStep anyStation;
    private final Thinning thinning;
    private final LowerEnvelope envelope = new LowerEnvelope();
    private final double cheapestFrictionMPerM;
    private final double weakestM;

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
        stations = staying.stream().map(pipe -> stationBefore(pipe, resolution)).toList();
        anyStation = stationBefore(changing, resolution);
        weakestM = Stream.concat(Stream.of(changing), staying.stream())
                .mapToDouble(PipeStep::lowestBandM)
                .min()
                .orElseThrow();
        thinning = new Thinning(resolution.vertices());
    }

    private StationStep stationBefore(PipeStep pipe, Resolution resolution) {
        double borneM = pipe.allowableM() - branch.minPressureM + 2 * MainCostToGo.SLACK_M;
        return new StationStep(branch.stationCost, Math.min(branch.stationCost.maxLiftM, borneM), resolution.chordM());
    }

    /** Whether every pipe bears a resting level all along a step. All such levels give the same result. */
    boolean isHarmless(int step, double restingLevelM) {
        return restingLevelM <= steps.lowGroundM(step) + weakestM;
    }

    /**
     * With a station in the step, by the level that would reach its end if there were none. There is one for each state
     * after the step, and then one for entering each family, where a stronger pipe may take the station's outlet.
     */
    Polyline[] pumping(int step, Polyline[] after) {
        // To lose more head than the cheapest pipe does, and then lift the water again, saves nothing.
        double lowM = steps.lowGroundM(step)
                + branch.minPressureM
                - cheapestFrictionMPerM * steps.lengthM(step)
                - 2 * MainCostToGo.SLACK_M;
        double highM = steps.highGroundM(step) + branch.minPressureM + MainCostToGo.SLACK_M;
        Polyline[] pumping = new Polyline[after.length + staying.size()];
        for (int state = 0; state < after.length; state++) {
            int shorter = commitments.shorter(state);
            pumping[state] = shorter >= 0 && after[shorter] == after[state]
                    ? pumping[shorter]
                    : shared(
                            stations.get(commitments.family(state)).beforeAny(after[state], lowM, highM),
                            pumping,
                            shorter);
        }
        for (int family = 0; family < staying.size(); family++) {
            int entered = commitments.entering(step, family);
            boolean bearsAnyLift = stations.get(family).maxLiftM == anyStation.maxLiftM;
            pumping[after.length + family] = bearsAnyLift || !commitments.mayChange(step)
                    ? pumping[entered]
                    : anyStation.beforeAny(after[entered], lowM, highM);
        }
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
        Polyline[] entering = new Polyline[commitments.mayChange(step) ? staying.size() : 0];
        Arrays.setAll(
                entering,
                family -> changing.beforeInAnyClass(
                        step,
                        beforeTank(
                                flowing[commitments.entering(step, family)],
                                pumping[flowing.length + family],
                                highestM)));
        Polyline[] before = new Polyline[commitments.states(step)];
        for (int state = 0; state < before.length; state++) {
            int stayed = commitments.staying(step, state);
            envelope.add(staying.get(commitments.family(state))
                    .beforeInAnyClass(step, beforeTank(flowing[stayed], pumping[stayed], highestM)));
            for (int family = 0; family < entering.length && commitments.shorter(state) < 0; family++) {
                envelope.add(family == state ? Polyline.EMPTY : entering[family]);
            }
            before[state] = shared(envelope.build(), before, commitments.shorter(state));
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
        @Nullable Polyline[] entering = new Polyline[commitments.mayChange(step) ? staying.size() : 0];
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
                envelope.add(pipe.before(step, restingLevelM, highestM, after[stayed], pumping[stayed]));
                for (int family = 0; family < entering.length; family++) {
                    Polyline entered = family == state ? Polyline.EMPTY : entering[family];
                    if (entered == null) {
                        // With two families, only this state can use it.
                        double wantedM = entering.length == 2 ? highestM : highestRunningM;
                        entered = changing.before(
                                step,
                                restingLevelM,
                                wantedM,
                                after[commitments.entering(step, family)],
                                pumping[after.length + family]);
                        entering[family] = entered;
                    }
                    envelope.add(entered);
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
        return (commitments.shorter(shorter) >= 0 || !commitments.mayChange(step))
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
}
