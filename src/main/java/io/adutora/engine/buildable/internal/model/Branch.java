package io.adutora.engine.buildable.internal.model;

import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.design.Profile;
import io.adutora.engine.economics.BuildablePricing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A main in its tree, with all that the designer needs of it at any resolution. */
public final class Branch {
    public final TreeMain main;
    public final BuildablePricing pricing;
    public final @Nullable Branch parent;

    /** Those that take over the levels at its end. */
    public final List<Branch> children = new ArrayList<>();

    /** All that keep to the velocity limit and bear the least pressure. */
    public final List<Pipe> pipes;

    public final StationCost stationCost;
    public final double minPressureM;

    /** With its upkeep. */
    public final double tankCost;

    /** The most that any of its pipes bears. */
    public final double allowableM;

    /** The resting level that reaches its start if the tree has no tank. */
    public final double unbrokenLevelM;

    private Branch(TreeMain main, BuildablePricing pricing, @Nullable Branch parent) {
        this.main = main;
        this.pricing = pricing;
        this.parent = parent;
        minPressureM = pricing.rules().minPressureM();
        tankCost = pricing.tank().total();
        pipes = pricing.pipeSets(main.flowM3s(), main.existing()).stream()
                .map(set -> new Pipe(
                        set,
                        pricing.pipe(set.pricePerM()).total(),
                        set.frictionMPerM(),
                        pricing.allowablePressureM(set)))
                .filter(pipe -> pipe.allowableM() >= minPressureM)
                .toList();
        allowableM = pipes.stream().mapToDouble(Pipe::allowableM).reduce(0, Math::max);
        stationCost = new StationCost(pricing, main.flowM3s());
        unbrokenLevelM = parent == null ? openLevelM() : Math.max(parent.unbrokenLevelM, parent.highestGroundM());
    }

    /** Each tree lists a main before those that it feeds. */
    public static List<List<Branch>> trees(List<TreeMain> mains, BuildablePricing pricing) {
        Map<TreeMain.Feed, List<TreeMain>> byFeed = mains.stream().collect(Collectors.groupingBy(TreeMain::feed));
        if (mains.stream().map(TreeMain::id).distinct().count() < mains.size()) {
            throw new IllegalArgumentException("Two mains have one id");
        }
        List<List<Branch>> trees = new ArrayList<>();
        for (TreeMain first : mains) {
            if (!(first.feed() instanceof TreeMain.FromMain)) {
                List<Branch> tree = new ArrayList<>(List.of(new Branch(first, pricing, null)));
                for (int i = 0; i < tree.size(); i++) {
                    Branch parent = tree.get(i);
                    byFeed.getOrDefault(new TreeMain.FromMain(parent.main.id()), List.of())
                            .forEach(main -> parent.children.add(new Branch(main, pricing, parent)));
                    tree.addAll(parent.children);
                }
                trees.add(tree);
            }
        }
        if (trees.stream().mapToInt(List::size).sum() < mains.size()) {
            throw new IllegalArgumentException("Every main must lead back to a source or a tank");
        }
        return trees;
    }

    /** The best of its strongest pipes, where head is pumped. */
    public Pipe usualStrongPipe() {
        return Collections.min(
                Pipe.hull(pipes, allowableM),
                Comparator.comparingDouble(pipe -> pipe.costPerM(stationCost.leastFloorSlope())));
    }

    public Profile profile() {
        return main.way().profile();
    }

    public double endGroundM() {
        return main.startGroundM() + profile().riseM();
    }

    /** The running level that its end must reach, for its own sake and for its town. */
    public double leastEndLevelM() {
        return Math.max(main.deliveryLevelM(), endGroundM() + minPressureM);
    }

    /** The water that the first main of a tree draws from. */
    public double openLevelM() {
        return main.feed() instanceof TreeMain.FromTank tank
                ? tank.levelM()
                : ((TreeMain.FromSource) main.feed()).levelM();
    }

    public boolean paysForItsTank() {
        return main.feed() instanceof TreeMain.FromTank tank && tank.isNew();
    }

    /** What no design of it can change. */
    public double fixedCost() {
        return main.way().crossingCost() + (paysForItsTank() ? tankCost : 0);
    }

    private double highestGroundM() {
        return main.startGroundM()
                + profile().points().stream().mapToDouble(Profile.Point::riseM).reduce(0, Math::max);
    }
}
