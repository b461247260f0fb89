package io.adutora.service.process.region;

import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The height that each main starts at: from its DEM or its place, or else carried along the mains, from 0 if need be. */
final class Heights {
    private final Map<String, Double> byPlaceM = new HashMap<>();
    private final Map<String, List<Link>> linksByPlace = new HashMap<>();

    Heights(Network network, Places places) {
        for (Main main : network.mains()) {
            for (Link link : List.of(main.link(), main.link().reversed())) {
                linksByPlace
                        .computeIfAbsent(link.from(), unused -> new ArrayList<>())
                        .add(link);
                Optional.ofNullable(places.get(link.from()).number("elevation_m"))
                        .or(() -> Optional.ofNullable(link.course()).map(Course::startM))
                        .ifPresent(heightM -> byPlaceM.putIfAbsent(link.from(), heightM));
            }
        }
        carryFrom(new TreeSet<>(byPlaceM.keySet()));
        network.hubFlowsLps().keySet().forEach(hub -> byPlaceM.putIfAbsent(hub, 0.0));
        carryFrom(network.hubFlowsLps().keySet());
    }

    double startM(Main main) {
        return Optional.ofNullable(main.link().course())
                .map(Course::startM)
                .orElse(byPlaceM.getOrDefault(main.link().from(), 0.0));
    }

    private void carryFrom(Set<String> known) {
        Deque<String> open = new ArrayDeque<>(known);
        while (!open.isEmpty()) {
            String place = open.remove();
            for (Link link : linksByPlace.getOrDefault(place, List.of())) {
                Course course = link.course();
                if (byPlaceM.putIfAbsent(
                                link.to(),
                                byPlaceM.getOrDefault(place, 0.0)
                                        + (course == null ? 0 : course.profile().riseM()))
                        == null) {
                    open.add(link.to());
                }
            }
        }
    }
}
