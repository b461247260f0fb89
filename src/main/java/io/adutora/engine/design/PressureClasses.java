package io.adutora.engine.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Gathers the pressures along a main into stretches of one nominal class. */
final class PressureClasses {
    private static final double M_PER_BAR = 10.19;
    private static final List<Integer> BARS = List.of(10, 16, 25, 40);
    /** No one changes to a lighter pipe for less than this. */
    private static final double SHORTEST_M = 200;

    /** What PN16 holds. */
    static final double COMMON_M = 16 * M_PER_BAR;

    private final List<Detail.Reach> reaches = new ArrayList<>();

    void add(double fromM, double toM, double runningM, double staticM) {
        append(reaches, reach(fromM, toM, runningM, staticM));
    }

    List<Detail.Reach> reaches() {
        List<Detail.Reach> merged = new ArrayList<>();
        for (int i = 0; i < reaches.size(); i++) {
            Detail.Reach reach = reaches.get(i);
            Detail.Reach before = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            Detail.Reach after = i + 1 < reaches.size() ? reaches.get(i + 1) : null;
            String stronger = Stream.of(before, after)
                    .filter(Objects::nonNull)
                    .filter(beside ->
                            beside.pressureM() > reach.pressureM() && reach.toM() - reach.fromM() < SHORTEST_M)
                    .min(Comparator.comparingDouble(Detail.Reach::pressureM))
                    .orElse(reach)
                    .pressureClass();
            append(merged, new Detail.Reach(reach.fromM(), reach.toM(), stronger, reach.runningM(), reach.staticM()));
        }
        return List.copyOf(merged);
    }

    private static void append(List<Detail.Reach> reaches, Detail.Reach next) {
        Detail.Reach last = reaches.isEmpty() ? null : reaches.get(reaches.size() - 1);
        if (last != null && last.pressureClass().equals(next.pressureClass())) {
            reaches.set(
                    reaches.size() - 1,
                    new Detail.Reach(
                            last.fromM(),
                            next.toM(),
                            last.pressureClass(),
                            Math.max(last.runningM(), next.runningM()),
                            Math.max(last.staticM(), next.staticM())));
        } else if (last == null || next.toM() > next.fromM() || next.pressureM() > last.pressureM()) {
            // One of no length is the outlet of a station. At the very end, it rises into a tank.
            reaches.add(next);
        }
    }

    private static Detail.Reach reach(double fromM, double toM, double runningM, double staticM) {
        String name = BARS.stream()
                .filter(bar -> bar * M_PER_BAR >= Math.max(runningM, staticM))
                .findFirst()
                .map(bar -> "PN" + bar)
                .orElse("above PN40");
        return new Detail.Reach(fromM, toM, name, runningM, staticM);
    }
}
