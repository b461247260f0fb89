package io.adutora.engine.buildable.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Chooses the labels that go on. The cost to go knows no shortest reach, so the best labels may all be bound to a pipe that
 * they will regret. Hence each pipe keeps a few labels of its own, apart for those that may leave it and those that may not.
 */
final class Beam {
    /** Labels whose levels are this close have the same future. */
    private static final double SAME_LEVEL_M = 0.02;

    private final int width;
    private final int widthPerPipe;
    private final int pipes;
    private final double minReachM;

    /** No label goes on whose score is further than this above the best. */
    final double margin;

    Beam(int width, int widthPerPipe, double margin, int pipes, double minReachM) {
        this.width = width;
        this.widthPerPipe = widthPerPipe;
        this.margin = margin;
        this.pipes = pipes;
        this.minReachM = minReachM;
    }

    /** Best first. */
    List<Label> select(List<Label> labels, double atM) {
        labels.sort(Comparator.comparingDouble(label -> label.score));
        List<Label> kept = new ArrayList<>();
        int[] counts = new int[2 * pipes];
        for (Label label : labels) {
            if (label.score > labels.get(0).score + margin) {
                break;
            }
            int group = group(label, atM);
            if ((kept.size() < width || counts[group] < widthPerPipe)
                    && (counts[group] == 0 || !hasTwin(kept, label, group, atM))) {
                kept.add(label);
                counts[group]++;
            }
        }
        return kept;
    }

    private int group(Label label, double atM) {
        return 2 * label.pipe + (atM - label.reachFromM >= minReachM ? 1 : 0);
    }

    private boolean hasTwin(List<Label> kept, Label label, int group, double atM) {
        for (Label other : kept) {
            if (other.pipe == label.pipe
                    && Math.abs(other.runningLevelM - label.runningLevelM) < SAME_LEVEL_M
                    && other.restingLevelM <= label.restingLevelM + SAME_LEVEL_M
                    && other.spareLiftM >= label.spareLiftM - SAME_LEVEL_M
                    && other.hasOpenStation() == label.hasOpenStation()
                    && group(other, atM) == group) {
                return true;
            }
        }
        return false;
    }
}
