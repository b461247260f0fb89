package io.adutora.engine.route;

import io.adutora.engine.terrain.GridPoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A route as straight runs, in one list for each leg between waypoints. */
record Alignment(List<Waypoint> waypoints, EndLevels levels, List<List<Run>> legs) {
    /** @param cells the path, with {@link Cells#NONE} for each waypoint that it passes, both ends included */
    static Alignment throughCells(Course course, int[] cells) {
        List<Waypoint> waypoints = course.waypoints();
        List<List<Run>> legs = new ArrayList<>();
        List<Run> leg = new ArrayList<>();
        GridPoint last = waypoints.get(0).point();
        for (int i = 1; i < cells.length; i++) {
            boolean endsLeg = cells[i] == Cells.NONE;
            GridPoint next = endsLeg ? waypoints.get(legs.size() + 1).point() : Cells.centre(cells[i]);
            if (next.cellsTo(last) > 0) {
                leg.add(new Run(course.ground(), last, next));
            }
            if (endsLeg) {
                legs.add(leg);
                leg = new ArrayList<>();
            }
            last = next;
        }
        return new Alignment(waypoints, course.levels(), legs);
    }

    List<Run> runs() {
        return legs.stream().flatMap(List::stream).toList();
    }

    Stretch stretch(double gradientMPerM) {
        Stretch whole = Stretch.NONE;
        for (Run run : runs()) {
            whole = whole.then(run.stretch(gradientMPerM), gradientMPerM);
        }
        return whole;
    }

    double highestM() {
        return stretch(0).peakM();
    }

    double cost(Tariff tariff) {
        return tariff.cost(stretch(tariff.needGradientMPerM()), levels);
    }

    Tariff cheapestOf(List<Tariff> tariffs) {
        return Collections.min(tariffs, Comparator.comparingDouble(this::cost));
    }

    Tariff.Bill bill(Tariff tariff) {
        Stretch whole = stretch(tariff.needGradientMPerM());
        return tariff.bill(whole, tariff.needM(whole, levels));
    }
}
