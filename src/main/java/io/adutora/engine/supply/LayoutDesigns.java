package io.adutora.engine.supply;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Proof;
import io.adutora.engine.buildable.TreeDesign;
import io.adutora.engine.buildable.TreeDesigner;
import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.region.Network;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Designs several layouts of the same links, and each tree that they share only once. The trees that belong to just the same
 * layouts go to the {@link TreeDesigner} together, so that a layout's bound is the sum of those of its batches.
 */
final class LayoutDesigns {
    /** A layout as it would be built, with the proof of its whole cost. */
    record Built(Network network, Proof proof) {}

    /** What tells two mains on the same links apart. Sums differ in their last bits, so flows are counted in whole steps. */
    private record Duty(
            String id, String from, long flowSteps, double startGroundM, TreeMain.Feed feed, double deliveryLevelM) {}

    private static final double FLOW_STEP_M3S = 1e-12;

    private final List<TreeMains> layouts;
    private final Map<TreeMains, List<TreeDesign>> designs = new HashMap<>();
    private final Map<TreeMains, NoPlanException> failures = new HashMap<>();

    /** Throws {@link NoPlanException} at once if the first layout cannot be built. */
    LayoutDesigns(List<TreeMains> layouts, BuildablePricing pricing, Effort effort, Progress progress) {
        this.layouts = layouts;
        Map<Set<TreeMains>, List<TreeMain>> batches = batches();
        long endNanos = System.nanoTime() + effort.timeLimit().toNanos();
        double allWork =
                batches.values().stream().mapToDouble(LayoutDesigns::work).sum();
        double done = 0;
        for (Map.Entry<Set<TreeMains>, List<TreeMain>> batch : batches.entrySet()) {
            double work = work(batch.getValue());
            Duration time =
                    Duration.ofNanos((long) (Math.max(0, endNanos - System.nanoTime()) * work / (allWork - done)));
            try {
                TreeDesign design = TreeDesigner.design(
                        batch.getValue(),
                        pricing,
                        effort.within(time),
                        progress.part(done / allWork, (done + work) / allWork));
                batch.getKey()
                        .forEach(layout -> designs.computeIfAbsent(layout, unused -> new ArrayList<>())
                                .add(design));
            } catch (NoPlanException failure) {
                if (batch.getKey().contains(layouts.get(0))) {
                    throw failure;
                }
                batch.getKey().forEach(layout -> failures.putIfAbsent(layout, failure));
            }
            done += work;
        }
    }

    /** Throws the designer's {@link NoPlanException} if this layout cannot be built. */
    Built of(TreeMains layout) {
        NoPlanException failure = failures.get(layout);
        if (failure != null) {
            throw failure;
        }
        Map<String, MainDesign> mains = new HashMap<>();
        double bound = layout.quotedCost();
        for (TreeDesign design : designs.getOrDefault(layout, List.of())) {
            mains.putAll(design.mains());
            bound += design.proof().lowerBound();
        }
        Network network = layout.network(mains);
        return new Built(network, new Proof(network.cost(), Math.min(network.cost(), bound)));
    }

    /** Those of the first layout come first. */
    private Map<Set<TreeMains>, List<TreeMain>> batches() {
        Map<List<Duty>, List<TreeMain>> trees = new LinkedHashMap<>();
        Map<List<Duty>, Set<TreeMains>> owners = new HashMap<>();
        for (TreeMains layout : layouts) {
            for (List<TreeMain> tree : layout.trees()) {
                List<Duty> duties =
                        tree.stream().map(main -> duty(main, layout)).toList();
                trees.putIfAbsent(duties, tree);
                owners.computeIfAbsent(duties, unused -> new HashSet<>()).add(layout);
            }
        }
        Map<Set<TreeMains>, List<TreeMain>> batches = new LinkedHashMap<>();
        trees.forEach((duties, tree) -> batches.computeIfAbsent(
                        Objects.requireNonNull(owners.get(duties)), unused -> new ArrayList<>())
                .addAll(tree));
        return batches;
    }

    private static Duty duty(TreeMain main, TreeMains layout) {
        return new Duty(
                main.id(),
                layout.startOf(main),
                Math.round(main.flowM3s() / FLOW_STEP_M3S),
                main.startGroundM(),
                main.feed(),
                main.deliveryLevelM());
    }

    /** The time that a design takes grows with its length. It is above 0 even for mains of no length. */
    private static double work(List<TreeMain> mains) {
        return mains.stream()
                .mapToDouble(main -> 1 + main.way().profile().lengthM())
                .sum();
    }
}
