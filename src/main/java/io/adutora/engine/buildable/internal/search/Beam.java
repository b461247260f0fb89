package io.adutora.engine.buildable.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the labels that go on. The cost to go is too hopeful, and more so for some labels than for others, so the best
 * few may all share a choice that they will regret. Hence labels are kept from several lineages, which differ in their
 * resting level or their last station. Within a lineage each pipe keeps a label that may leave it, and one that may not yet.
 */
final class Beam {
    /** Labels whose levels are this close have the same future. */
    private static final double SAME_LEVEL_M = 0.02;

    private static final double LINEAGE_LEVEL_M = 1;
    private static final double LINEAGE_DISTANCE_M = 100;

    /** So many of the best labels go on whatever their kind, and so many of those lead. */
    private static final int BEST = 12;

    private static final int LEADERS = 3;

    /** The first lineage keeps this many labels, and each other fewer. */
    private static final int LARGEST_LINEAGE = 24;

    private static final int SMALLEST_LINEAGE = 8;

    private static final class Lineage {
        final Label best;
        final int size;
        final List<Label> labels = new ArrayList<>();
        boolean hasFreeLeader;

        Lineage(Label best, int size) {
            this.best = best;
            this.size = size;
        }

        boolean takes(Label label, double levelM) {
            return Math.abs(label.restingLevelM - best.restingLevelM) <= levelM
                    && (label.hasOpenStation()
                            ? Math.abs(label.stationAtM - best.stationAtM) <= LINEAGE_DISTANCE_M
                            : !best.hasOpenStation());
        }
    }

    /** No label goes on whose score is further than this above the best. */
    final double margin;

    private final int lineages;
    private final double minReachM;

    Beam(int lineages, double margin, double minReachM) {
        this.lineages = lineages;
        this.margin = margin;
        this.minReachM = minReachM;
    }

    /** Best first. */
    List<Label> select(List<Label> labels, double atM) {
        labels.sort(Comparator.comparingDouble(label -> label.score));
        List<Label> kept = new ArrayList<>();
        List<Lineage> known = new ArrayList<>();
        for (Label label : labels) {
            if (label.score > labels.get(0).score + margin) {
                break;
            }
            Lineage lineage = lineageOf(label, known);
            if (lineage != null && isWanted(label, lineage, kept.size() < BEST, atM)) {
                boolean isFree = isFree(label, atM);
                label.leads = kept.size() < LEADERS || (isFree && !lineage.hasFreeLeader);
                lineage.hasFreeLeader |= isFree;
                lineage.labels.add(label);
                kept.add(label);
            }
        }
        return kept;
    }

    /** Later lineages are wider, so that they reach to tanks far from the best one. Null if there is no room for another. */
    private @Nullable Lineage lineageOf(Label label, List<Lineage> known) {
        for (int i = 0; i < known.size(); i++) {
            if (known.get(i).takes(label, LINEAGE_LEVEL_M * (1 + i * i) / 2)) {
                return known.get(i);
            }
        }
        if (known.size() == lineages) {
            return null;
        }
        known.add(new Lineage(label, Math.max(SMALLEST_LINEAGE, LARGEST_LINEAGE / (1 + known.size()))));
        return known.get(known.size() - 1);
    }

    private boolean isWanted(Label label, Lineage lineage, boolean isAmongBest, double atM) {
        boolean isFree = isFree(label, atM);
        if (!isAmongBest && lineage.labels.size() >= lineage.size && (lineage.hasFreeLeader || !isFree)) {
            return false;
        }
        for (Label other : lineage.labels) {
            if (other.pipe == label.pipe && isFree(other, atM) == isFree && (!isAmongBest || areTwins(other, label))) {
                return false;
            }
        }
        return true;
    }

    private boolean isFree(Label label, double atM) {
        return atM - label.reachFromM >= minReachM;
    }

    private static boolean areTwins(Label better, Label label) {
        return Math.abs(better.runningLevelM - label.runningLevelM) < SAME_LEVEL_M
                && better.restingLevelM <= label.restingLevelM + SAME_LEVEL_M
                && better.spareLiftM >= label.spareLiftM - SAME_LEVEL_M;
    }
}
