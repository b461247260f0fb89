package io.adutora.formats.export;

import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.MainResult;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.feature.PipeProperties;
import io.adutora.formats.result.feature.ValveProperties;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * All that a result says of one main.
 *
 * @param line empty if its places have no position
 * @param design null for a quoted main
 */
public record PlannedMain(
        PipeProperties pipe, List<LonLat> line, @Nullable MainResult design, List<ValveProperties> valves) {
    static List<PlannedMain> allOf(ResultDocument result) {
        Map<String, MainResult> designs = new HashMap<>();
        Objects.requireNonNullElse(result.mains(), List.<MainResult>of()).forEach(main -> designs.put(main.id(), main));
        Map<String, List<ValveProperties>> valves = result.features().propertiesOf(ValveProperties.class).stream()
                .collect(Collectors.groupingBy(ValveProperties::pipe));
        return result.features().ofKind(PipeProperties.class).stream()
                .map(feature -> new PlannedMain(
                        feature.properties(),
                        feature.positions(),
                        designs.get(feature.properties().id()),
                        valves.getOrDefault(feature.properties().id(), List.of())))
                .toList();
    }

    /** A quoted main is one reach, of whatever is known of its pipe. */
    public List<MainResult.Reach> reaches() {
        return design != null
                ? design.reaches()
                : List.of(MainResult.Reach.ofWhole(pipe, Objects.requireNonNullElse(pipe.lengthM(), 0.0)));
    }

    /** The reach that leaves a point. At the main's end, the last. */
    public MainResult.Reach reachFrom(double distanceM) {
        List<MainResult.Reach> reaches = reaches();
        return reaches.stream()
                .filter(reach -> distanceM < reach.toM())
                .findFirst()
                .orElse(reaches.get(reaches.size() - 1));
    }

    /** A reach's ends are rounded to the millimetre, so this is its share of the pipe's own length. */
    public double exactLengthM(MainResult.Reach reach) {
        List<MainResult.Reach> reaches = reaches();
        double endM = reaches.get(reaches.size() - 1).toM();
        double share = endM > 0 ? (reach.toM() - reach.fromM()) / endM : 1;
        return share * Objects.requireNonNullElse(pipe.lengthM(), 0.0);
    }

    public List<MainResult.Station> stations() {
        return design == null ? List.of() : design.stations();
    }

    public List<MainResult.Tank> tanks() {
        return design == null ? List.of() : design.tanks();
    }

    public boolean isQuoted() {
        return Objects.equals(pipe.quoted(), true);
    }

    public List<MainResult.ClassStretch> pressureClasses() {
        return design == null ? List.of() : design.pressureClasses();
    }
}
