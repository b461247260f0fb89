package io.adutora.formats.export.epanet;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ResultJson;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The points of a buildable main that become nodes of an EPANET model. */
final class BuildableStops {
    /**
     * @param arriving the levels before any tank or station that stands here
     * @param leaving those after them
     * @param bends the points passed since the stop before
     */
    record Stop(
            MainResult.Level arriving,
            MainResult.Level leaving,
            @Nullable LonLat position,
            List<LonLat> bends,
            String note,
            MainResult.@Nullable Tank tank,
            MainResult.@Nullable Station station) {
        double distanceM() {
            return arriving.distanceM();
        }
    }

    private final PlannedMain main;
    private final MainResult design;

    /** By distance. A tank, a station or a change of pipe has several. */
    private final NavigableMap<Double, List<MainResult.Level>> levels;

    private BuildableStops(PlannedMain main, MainResult design) {
        this.main = main;
        this.design = design;
        levels = design.profile().stream()
                .collect(Collectors.groupingBy(MainResult.Level::distanceM, TreeMap::new, Collectors.toList()));
    }

    /** In their order. A main of no length has one. */
    static List<Stop> of(PlannedMain main, MainResult design) {
        return new BuildableStops(main, design).stops();
    }

    private List<Stop> stops() {
        List<Stop> stops = new ArrayList<>();
        double beforeM = 0;
        for (Map.Entry<Double, String> note : notes().entrySet()) {
            double atM = note.getKey();
            List<MainResult.Level> here = Objects.requireNonNull(levels.get(atM));
            stops.add(new Stop(
                    here.get(0),
                    here.get(here.size() - 1),
                    position(here.get(0)),
                    between(beforeM, atM).stream()
                            .map(MainResult.Level::position)
                            .filter(Objects::nonNull)
                            .toList(),
                    note.getValue(),
                    design.tanks().stream()
                            .filter(tank -> tank.atM() == atM)
                            .findFirst()
                            .orElse(null),
                    design.stations().stream()
                            .filter(station -> station.atM() == atM)
                            .findFirst()
                            .orElse(null)));
            beforeM = atM;
        }
        return stops;
    }

    /** Why each stop is one. Of several reasons, the first is given. */
    private NavigableMap<Double, String> notes() {
        NavigableMap<Double, String> notes = new TreeMap<>();
        design.tanks().forEach(tank -> notes.putIfAbsent(tank.atM(), "tank inlet"));
        design.stations().forEach(station -> notes.putIfAbsent(station.atM(), "station inlet"));
        notes.putIfAbsent(levels.firstKey(), "start");
        notes.putIfAbsent(levels.lastKey(), "end");
        design.reaches().forEach(reach -> notes.putIfAbsent(reach.fromM(), "change of pipe"));
        Comparator<MainResult.Level> byPressure =
                Comparator.comparingDouble(level -> level.gradeLineM() - level.elevationM());
        for (MainResult.Reach reach : design.reaches()) {
            List<MainResult.Level> along = levels.subMap(reach.fromM(), true, reach.toM(), true).values().stream()
                    .flatMap(List::stream)
                    .filter(level -> isIn(reach, level))
                    .toList();
            notes.putIfAbsent(Collections.min(along, byPressure).distanceM(), "least pressure of the reach");
            notes.putIfAbsent(Collections.max(along, byPressure).distanceM(), "greatest pressure of the reach");
        }
        main.valves()
                .forEach(valve -> notes.putIfAbsent(valve.distanceM(), ResultJson.nameOf(valve.type()) + " valve"));
        return notes;
    }

    /** At its start a reach has the level that leaves the works there, and at its end the level that arrives. */
    private boolean isIn(MainResult.Reach reach, MainResult.Level level) {
        List<MainResult.Level> here = Objects.requireNonNull(levels.get(level.distanceM()));
        return level.distanceM() == reach.fromM()
                ? level.equals(here.get(here.size() - 1))
                : level.distanceM() < reach.toM() || level.equals(here.get(0));
    }

    private List<MainResult.Level> between(double fromM, double toM) {
        return levels.subMap(fromM, false, toM, false).values().stream()
                .map(here -> here.get(0))
                .toList();
    }

    /** A main that is known only by its length is drawn straight between its places. */
    private @Nullable LonLat position(MainResult.Level level) {
        List<LonLat> line = main.line();
        double lengthM = levels.lastKey();
        return level.position() != null || line.isEmpty()
                ? level.position()
                : line.get(0).towards(line.get(line.size() - 1), lengthM > 0 ? level.distanceM() / lengthM : 0);
    }
}
