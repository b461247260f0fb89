package io.adutora.service.process.region;

import io.adutora.engine.route.Surveyor;
import io.adutora.engine.survey.Site;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The places that routes will start or end at. Each is checked against the terrain once. */
final class Sites {
    private static final double SURPRISING_DIFFERENCE_M = 20;

    private final Places places;
    private final JobGround ground;
    private final Findings findings;
    private final Map<String, Boolean> soundById = new LinkedHashMap<>();

    Sites(Places places, JobGround ground, Findings findings) {
        this.places = places;
        this.ground = ground;
        this.findings = findings;
    }

    void require(Item place) {
        ground.surveyor()
                .ifPresent(surveyor -> soundById.computeIfAbsent(place.label(), unused -> isSound(place, surveyor)));
    }

    boolean hasFaults() {
        return soundById.containsValue(false);
    }

    /** The sound ones, given each place's flow or limit. */
    List<Site> list(Map<String, Double> flowsLps) {
        return soundById.keySet().stream()
                .filter(id -> soundById.getOrDefault(id, false))
                .map(id -> new Site(
                        id,
                        Objects.requireNonNull(places.get(id).position()),
                        places.kindOf(id) != Kind.TOWNS,
                        flowsLps.getOrDefault(id, 0.0)))
                .toList();
    }

    private boolean isSound(Item place, Surveyor surveyor) {
        LonLat position = place.position();
        Optional<String> fault = position == null
                ? Optional.of("It has no position to route from. Give its lon and lat.")
                : surveyor.fault(position);
        fault.ifPresent(message ->
                findings.fault(places.kindOf(place.label()), place, "geometry", "'" + place.label() + "': " + message));
        Double givenM = place.number("elevation_m");
        if (position != null
                && givenM != null
                && Math.abs(surveyor.heightM(position).orElse(givenM) - givenM) > SURPRISING_DIFFERENCE_M) {
            findings.note(
                    "Routes take their heights from the DEM, which is over 20 m from the elevation_m of",
                    place.label());
        }
        return fault.isEmpty();
    }
}
