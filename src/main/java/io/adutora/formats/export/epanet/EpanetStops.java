package io.adutora.formats.export.epanet;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.PlannedMain;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ProfileLevel;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.SourceProperties;
import io.adutora.formats.result.feature.TownProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The points of each main that become nodes of an EPANET model, and the levels of the places between the mains. */
final class EpanetStops {
    /**
     * A point of a main that becomes a node.
     *
     * @param riseM above the water at the main's start
     * @param pump null if none stands there
     */
    record Stop(
            double distanceM,
            double riseM,
            @Nullable LonLat position,
            String note,
            MainResult.@Nullable Station pump) {}

    /** The level that each place is planned at, where there is any. */
    private final Map<String, Double> levelsM = new HashMap<>();

    private final double deliveryPressureM;

    EpanetStops(PlanDocument plan, double deliveryPressureM) {
        this.deliveryPressureM = deliveryPressureM;
        plan.mains().forEach(main -> offerLevel(main.pipe().from(), main.pipe().startLevelM()));
        plan.mains().forEach(main -> offerLevel(main.pipe().to(), main.pipe().endLevelM()));
        // The pipes of a result from an earlier release have no levels.
        for (PlannedMain main : plan.mains()) {
            MainResult design = main.design();
            offerLevel(
                    main.pipe().from(),
                    design == null ? null : design.profile().get(0).elevationM());
        }
        plan.propertiesOf(SourceProperties.class).forEach(source -> offerLevel(source.id(), source.elevationM()));
        plan.propertiesOf(TownProperties.class).forEach(town -> offerLevel(town.id(), town.elevationM()));
    }

    /** In their order along a main, whose start the model has at {@code startM}. */
    List<Stop> of(PlannedMain main, double startM) {
        MainResult design = main.design();
        return design == null ? quotedStops(main, startM) : designedStops(main, design);
    }

    /** A source of unknown level is put where its first main needs it to be. */
    double sourceLevelM(PipeProperties firstPipe) {
        double riseM = Objects.requireNonNullElse(firstPipe.riseM(), 0.0);
        return levelsM.getOrDefault(firstPipe.from(), levelsM.getOrDefault(firstPipe.to(), riseM) - riseM);
    }

    private void offerLevel(String place, @Nullable Double levelM) {
        if (levelM != null) {
            levelsM.putIfAbsent(place, levelM);
        }
    }

    /** A quoted main has only its ends. If its pipe is unknown, so is its friction, and its pump gives just the lift. */
    private List<Stop> quotedStops(PlannedMain main, double startM) {
        PipeProperties pipe = main.pipe();
        List<LonLat> line = main.line();
        double riseM = Objects.requireNonNullElse(pipe.riseM(), levelsM.getOrDefault(pipe.to(), startM) - startM);
        double pumpHeadM = Objects.requireNonNullElse(pipe.pumpHeadM(), Math.max(0, riseM + deliveryPressureM));
        MainResult.Station pump = pumpHeadM > 0 ? new MainResult.Station(0, pumpHeadM, pipe.flowLps(), null) : null;
        return List.of(
                new Stop(0, 0, line.isEmpty() ? null : line.get(0), "", pump),
                new Stop(
                        Objects.requireNonNullElse(pipe.lengthM(), 1.0),
                        riseM,
                        line.isEmpty() ? null : line.get(line.size() - 1),
                        "",
                        null));
    }

    /** The start, the stations, the valves, the point of least pressure, each change of pipe, and the end. */
    private static List<Stop> designedStops(PlannedMain main, MainResult design) {
        List<MainResult.Level> profile = design.profile();
        double startM = Objects.requireNonNullElse(
                main.pipe().startLevelM(), profile.get(0).elevationM());
        Ground ground = new Ground(profile, startM);
        List<Stop> stops = new ArrayList<>();
        design.stations().forEach(station -> stops.add(ground.stop(station.atM(), "station", station)));
        List<Stop> others = new ArrayList<>(List.of(ground.stop(0, "", null)));
        for (ValveProperties valve : main.valves()) {
            others.add(ground.stop(
                    valve.distanceM(), valve.elevationM(), ResultJson.nameOf(valve.type()) + " valve", null));
        }
        MainResult.Level tightest = Collections.min(
                profile.subList(1, profile.size()),
                Comparator.comparingDouble(point -> point.gradeLineM() - point.elevationM()));
        others.add(ground.stop(tightest.distanceM(), tightest.elevationM(), "least pressure", null));
        design.reaches().forEach(reach -> others.add(ground.stop(reach.fromM(), "change of pipe", null)));
        MainResult.Level last = profile.get(profile.size() - 1);
        for (Stop stop : others) {
            boolean isNew = stops.stream().noneMatch(other -> other.distanceM() == stop.distanceM());
            if (stops.isEmpty() || (isNew && stop.distanceM() < last.distanceM())) {
                stops.add(stop);
            }
        }
        stops.sort(Comparator.comparingDouble(Stop::distanceM));
        double endM = Objects.requireNonNullElse(main.pipe().endLevelM(), last.elevationM());
        stops.add(new Stop(last.distanceM(), endM - startM, last.position(), "", null));
        return stops;
    }

    /** What stands at the very start stands at the water's level, and all else on the ground. */
    private record Ground(List<MainResult.Level> profile, double startLevelM) {
        Stop stop(double distanceM, String note, MainResult.@Nullable Station pump) {
            return stop(distanceM, ProfileLevel.nearest(profile, distanceM).elevationM(), note, pump);
        }

        Stop stop(double distanceM, double elevationM, String note, MainResult.@Nullable Station pump) {
            return new Stop(
                    distanceM,
                    distanceM == 0 ? 0 : elevationM - startLevelM,
                    ProfileLevel.nearest(profile, distanceM).position(),
                    note,
                    pump);
        }
    }
}
