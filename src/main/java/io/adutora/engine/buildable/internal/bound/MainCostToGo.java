package io.adutora.engine.buildable.internal.bound;

import io.adutora.engine.buildable.internal.model.Branch;
import io.adutora.engine.buildable.internal.model.Pipe;
import io.adutora.engine.buildable.internal.model.Resolution;
import io.adutora.engine.buildable.internal.model.Steps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound on what a main and all beyond it cost, from each of its points, by the resting and the running level that
 * arrive there. It is dynamic programming from the leaves, on a relaxed problem that every design solves.
 *
 * <p>Stations, tanks and changes of pipe may stand anywhere, and not only at the ends of steps. The relaxations are these.
 *
 * <ul>
 *   <li>Pipes are mixed at will, apart from the {@link Commitments}. See {@link PipeStep}.
 *   <li>Moving a station downstream only lowers the pressure that it passes. So some best design has each station where the
 *       pressure has fallen to the least allowed, or at an end of its main. Within a step, such a station is moved on to
 *       the step's end, where it may draw from below the ground.
 *   <li>A step with a tank may be laid in any class. The tank's resting level is that of its lowest place in the step, and
 *       the running level that of its highest, if the water arrives so high.
 *   <li>{@link RestingLevels} are rounded down, and costs are thinned from below.
 * </ul>
 */
public final class MainCostToGo {
    /** Every limit gives this much, so that rounding cannot cut off a design that just keeps to it. */
    static final double SLACK_M = 1e-6;

    /** Costs are kept at every so many points. The search works out again the few that it needs between them. */
    private static final int KEPT_EVERY = 24;

    /** A step with fewer costs than this is not worth sharing among threads. */
    private static final int PARALLEL_FROM_COSTS = 150;

    private static final int MOST_THREADS = 8;

    /** What is known at one point, by the slot of the resting level and then by the state of commitment. */
    private final class Row {
        /** Slots with equal costs share one array. */
        final Polyline[] @Nullable [] costs;

        /** By open slot: with a station in the step that ends here. */
        final Polyline[] @Nullable [] pumping;

        Row(int point) {
            costs = new Polyline[levels.slots(point)][];
            pumping = new Polyline[levels.openSlots(point)][];
        }
    }

    public final Branch branch;
    public final Steps steps;
    public final List<MainCostToGo> children = new ArrayList<>();

    private final RestingLevels levels;
    private final Commitments commitments;
    private final Resolution resolution;
    private final StepCosts stepCosts;
    private final EndCosts ends;
    private final @Nullable Row[] rows;

    /** By step and state: the cost of passing it with a tank. */
    private final Polyline[][] withTank;

    /** By slot: before any station that must lift the water out of the ground at the start. */
    private final Polyline[] atInlet;

    /** By slot: after any station at the end. */
    private final Polyline[] atOutlet;

    /** Holds no cost until it is solved. */
    public MainCostToGo(Branch branch, Steps steps, @Nullable MainCostToGo parent, Resolution resolution) {
        this.branch = branch;
        this.steps = steps;
        this.resolution = resolution;
        levels = new RestingLevels(branch, steps, resolution.levelStepM(), parent == null ? null : parent.levels);
        commitments = new Commitments(branch, steps, resolution);

        stepCosts = new StepCosts(branch, steps, commitments, resolution);
        ends = new EndCosts(branch, resolution);
        rows = new Row[steps.count + 1];
        withTank = new Polyline[steps.count][];
        atInlet = new Polyline[levels.slots(0)];
        atOutlet = new Polyline[levels.slots(steps.count)];
        if (parent != null) {
            parent.children.add(this);
        }
    }

    /**
     * Its children must be solved first.
     *
     * @param poll throws to stop the work
     */
    public void solve(Runnable poll) {
        solveEnd();
        List<StepCosts> byThread = new ArrayList<>(List.of(stepCosts));
        for (int step = steps.count - 1; step >= 0; step--) {
            poll.run();
            carryBack(step, byThread);
            forget(step + 1);
        }
        Map<List<Polyline>, Polyline> shared = new HashMap<>();
        for (int slot = 0; slot < atInlet.length; slot++) {
            Polyline[] costs = at(0, slot);
            Polyline[] pumped = at(0, openSlotAt(0, levels.levelM(0, slot)));
            List<Polyline> flowing =
                    commitments.firstStates().mapToObj(state -> costs[state]).toList();
            atInlet[slot] = shared.computeIfAbsent(
                    flowing,
                    unused -> ends.atInlet(
                            flowing,
                            commitments
                                    .firstStates()
                                    .mapToObj(state -> pumped[state])
                                    .toList()));
        }
    }

    /** For the first main of a tree: no design of the tree's pipes, stations and tanks costs less. */
    public double ofTree() {
        return inlet(branch.openLevelM(), true).at(branch.openLevelM());
    }

    /** How many costs it may have to work out. */
    public long size() {
        return IntStream.rangeClosed(0, steps.count)
                .mapToLong(point -> (long) levels.slots(point) * commitments.states(point))
                .sum();
    }

    /**
     * The costs at the two nearest resting levels.
     *
     * @param shareOver how far the level lies from the lower to the higher
     */
    public record Bracket(Polyline under, Polyline over, double shareOver) {}

    /**
     * At a point; one past the last is the outlet, after any station at the end.
     *
     * @param byGravity whether the water has passed no station since its open surface
     * @param reachFromM where the reach of {@code pipe} began
     */
    public Bracket around(int point, double restingLevelM, boolean byGravity, Pipe pipe, double reachFromM) {
        int own = Math.min(point, steps.count);
        int under = levels.openSlotUnder(own, restingLevelM);
        int gravity = byGravity ? levels.gravitySlotUnder(own, restingLevelM) : -1;
        if (gravity >= 0
                && restingLevelM - levels.levelM(own, under)
                        > Math.min(SLACK_M, restingLevelM - levels.levelM(own, gravity) - SLACK_M)) {
            under = gravity;
        }
        double aboveM = restingLevelM - levels.levelM(own, under);
        int over = aboveM > SLACK_M ? levels.slotOver(own, under) : under;
        double share = over == under ? 0 : Math.min(1, aboveM / (levels.levelM(own, over) - levels.levelM(own, under)));
        int state = commitments.of(own, pipe, reachFromM);
        return point > own
                ? new Bracket(atOutlet[under], atOutlet[over], share)
                : new Bracket(at(own, under)[state], at(own, over)[state], share);
    }

    /** From the start of a step, with a tank somewhere in it. */
    public double withTankIn(int step, double runningLevelM) {
        return IntStream.range(0, commitments.families.size())
                .mapToDouble(state -> withTank[step][state].at(runningLevelM))
                .min()
                .orElseThrow();
    }

    /** Frees the costs at a point, unless they are kept for working out others. */
    public void forget(int point) {
        if (point % KEPT_EVERY != 0 && point < steps.count) {
            rows[point] = null;
        }
    }

    private Polyline inlet(double restingLevelM, boolean byGravity) {
        int slot = byGravity ? levels.gravitySlotUnder(0, restingLevelM) : -1;
        return atInlet[slot >= 0 ? slot : openSlotAt(0, restingLevelM)];
    }

    private void solveEnd() {
        int end = steps.count;
        Map<List<Polyline>, Polyline> sums = new HashMap<>();
        Map<Polyline, Polyline> pumped = new HashMap<>();
        Map<Polyline, Polyline[]> byOutlet = new HashMap<>();
        for (int slot = 0; slot < atOutlet.length; slot++) {
            double restingLevelM = levels.levelM(end, slot);
            boolean byGravity = slot >= levels.openSlots(end);
            atOutlet[slot] = sums.computeIfAbsent(
                    children.stream()
                            .map(child -> child.inlet(restingLevelM, byGravity))
                            .toList(),
                    ends::atOutlet);
            Polyline pumping = pumped.computeIfAbsent(
                    atOutlet[byGravity ? openSlotAt(end, restingLevelM) : slot], ends::pumpingAtEnd);
            row(end).costs[slot] = byOutlet.computeIfAbsent(
                    atOutlet[slot], outlet -> everyState(end, ends.beforeEnd(outlet, pumping)));
        }
    }

    private void carryBack(int step, List<StepCosts> byThread) {
        int openSlots = levels.openSlots(step);
        // Filled now, so that the threads only read them.
        IntStream.range(0, levels.slots(step)).forEach(slot -> pumping(step, levels.levelM(step, slot)));
        withTank[step] = stepCosts.withTank(
                step, afterFromTank(step), pumping(step, steps.lowGroundM(step) + branch.minPressureM));
        int[] sameAs = equalSlots(step);
        int[] distinct = IntStream.range(0, sameAs.length)
                .filter(slot -> sameAs[slot] == slot)
                .toArray();
        int threads = distinct.length * commitments.states(step) < PARALLEL_FROM_COSTS
                ? 1
                : Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
        while (byThread.size() < threads) {
            byThread.add(new StepCosts(branch, steps, commitments, resolution));
        }
        Row row = row(step);
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int i = next.getAndIncrement(); i < distinct.length; i = next.getAndIncrement()) {
                int slot = distinct[i];
                Polyline[] costs = workOut(byThread.get(thread), step, slot);
                row.costs[slot] = costs;
                if (slot < openSlots && step > 0) {
                    row.pumping[slot] = byThread.get(thread).pumping(step - 1, costs);
                }
            }
        });
        for (int slot = 1; slot < sameAs.length; slot++) {
            boolean isAsBelow =
                    slot < openSlots && sameAs[slot] == slot && Polyline.areSame(at(step, slot), at(step, slot - 1));
            row.costs[slot] = at(step, isAsBelow ? slot - 1 : sameAs[slot]);
        }
    }

    /** For each slot, the lowest that is sure to have the same costs. On gentle ground that spares most of the work. */
    private int[] equalSlots(int step) {
        int[] sameAs = new int[levels.slots(step)];
        for (int slot = 1; slot < sameAs.length; slot++) {
            double levelM = levels.levelM(step, slot);
            if (slot < levels.openSlots(step)) {
                boolean isAsBelow = stepCosts.isHarmless(step, levelM)
                        && afterOpen(step, levelM) == afterOpen(step, levels.levelM(step, slot - 1));
                sameAs[slot] = isAsBelow ? sameAs[slot - 1] : slot;
            } else {
                int under = openSlotAt(step, levelM);
                int over = levels.slotOver(step, under);
                sameAs[slot] = over != under && sameAs[over] == sameAs[under] ? sameAs[under] : slot;
            }
        }
        return sameAs;
    }

    private Polyline[] at(int point, int slot) {
        Row row = row(point);
        Polyline[] known = row.costs[slot];
        if (known == null) {
            known = workOut(stepCosts, point, slot);
            row.costs[slot] = known;
        }
        return known;
    }

    private Polyline[] workOut(StepCosts worker, int step, int slot) {
        double restingLevelM = levels.levelM(step, slot);
        Polyline[] after =
                slot < levels.openSlots(step) ? afterOpen(step, restingLevelM) : afterByGravity(step, restingLevelM);
        return worker.before(
                step,
                restingLevelM,
                levels.highestRunningM(step, slot),
                after,
                pumping(step, restingLevelM),
                withTank[step]);
    }

    private Polyline[] afterOpen(int step, double restingLevelM) {
        return at(step + 1, openSlotAt(step + 1, restingLevelM));
    }

    private Polyline[] afterByGravity(int step, double restingLevelM) {
        int slot = levels.gravitySlotUnder(step + 1, restingLevelM);
        return slot < 0 ? everyState(step + 1, Polyline.EMPTY) : at(step + 1, slot);
    }

    /** Water that flows on from a tank in a step rests no lower than a tank at the step's end would hold it. */
    private Polyline[] afterFromTank(int step) {
        double tankLevelM = steps.groundsM[step + 1] + branch.minPressureM;
        int slot = levels.gravitySlotUnder(step + 1, tankLevelM);
        boolean isCovered =
                slot >= 0 && steps.highGroundM(step) + branch.minPressureM <= levels.highestRunningM(step + 1, slot);
        return isCovered ? at(step + 1, slot) : afterOpen(step, tankLevelM);
    }

    private Polyline[] pumping(int step, double restingLevelM) {
        int slot = openSlotAt(step + 1, restingLevelM);
        Row row = row(step + 1);
        Polyline[] known = row.pumping[slot];
        if (known == null) {
            Polyline[] after = at(step + 1, slot);
            Polyline[] below = slot > 0 && row.costs[slot - 1] == after ? row.pumping[slot - 1] : null;
            known = below != null ? below : stepCosts.pumping(step, after);
            row.pumping[slot] = known;
        }
        return known;
    }

    /** The open slot of water that comes to a point with a resting level, which the ground there may raise. */
    private int openSlotAt(int point, double restingLevelM) {
        return levels.openSlotUnder(point, Math.max(restingLevelM, steps.groundsM[point]));
    }

    private Polyline[] everyState(int point, Polyline cost) {
        Polyline[] costs = new Polyline[commitments.states(point)];
        Arrays.fill(costs, cost);
        return costs;
    }

    private Row row(int point) {
        Row row = rows[point];
        if (row == null) {
            row = new Row(point);
            rows[point] = row;
        }
        return row;
    }
}
