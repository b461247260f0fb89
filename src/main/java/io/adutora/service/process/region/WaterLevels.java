package io.adutora.service.process.region;

import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.formats.collection.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The water's level at the ends of a plan's mains: from a place or the DEM, or else carried along the mains. Where no level is
 * known at all, the source or plant is taken to be at 0.
 */
final class WaterLevels {
    private final RegionJob job;
    private final Map<String, Double> byPlaceM = new HashMap<>();
    private final Map<String, List<Link>> linksByPlace = new HashMap<>();
    /** The places whose level is no guess. */
    private final Set<String> known;

    WaterLevels(Network network, RegionJob job) {
        this(network.mains().stream().map(Main::link).toList(), job);
    }

    WaterLevels(List<Link> links, RegionJob job) {
        this.job = job;
        for (Link given : links) {
            for (Link link : List.of(given, given.reversed())) {
                linksByPlace
                        .computeIfAbsent(link.from(), unused -> new ArrayList<>())
                        .add(link);
                surveyedStartM(link)
                        .or(() -> job.levelM(link.from()))
                        .ifPresent(levelM -> byPlaceM.putIfAbsent(link.from(), levelM));
            }
        }
        Deque<Link> unknownLifts = new ArrayDeque<>();
        new TreeSet<>(byPlaceM.keySet()).forEach(place -> carryFrom(place, unknownLifts));
        known = Set.copyOf(byPlaceM.keySet());
        carryLevelAcross(unknownLifts);
        for (String hub : job.hubs.stream().map(Item::label).toList()) {
            if (byPlaceM.putIfAbsent(hub, 0.0) == null) {
                carryFrom(hub, unknownLifts);
                carryLevelAcross(unknownLifts);
            }
        }
    }

    /** Known or guessed. */
    double levelM(String place) {
        return byPlaceM.getOrDefault(place, 0.0);
    }

    /** The ground at the start of a link that has a course. */
    double startGroundM(Link link) {
        return Optional.ofNullable(link.course()).map(Course::startM).orElse(levelM(link.from()));
    }

    Optional<Double> startM(Link link) {
        return link.course() == null
                ? knownM(link.from())
                : surveyedStartM(link).or(() -> Optional.of(startGroundM(link)));
    }

    Optional<Double> endM(Link link) {
        return startM(link)
                .flatMap(startM -> ownLiftM(link).map(liftM -> startM + liftM))
                .or(() -> knownM(link.to()));
    }

    /** From the level at its start to that at its end. */
    Optional<Double> liftM(Link link) {
        return ownLiftM(link)
                .or(() ->
                        knownM(link.from()).flatMap(startM -> knownM(link.to()).map(endM -> endM - startM)));
    }

    /** The least that a link must lift its water, before friction; empty if its heights are not known. */
    Optional<Double> staticHeadM(Link link, double deliveryPressureM) {
        Course course = link.course();
        if (course != null) {
            return Optional.of(course.profile().requiredHeadM(0, deliveryPressureM));
        }
        Optional<Double> liftM = liftM(link);
        return Stream.of(liftM.map(each -> each + deliveryPressureM), job.linkRows.summitM(link, liftM))
                .flatMap(Optional::stream)
                .max(Double::compare);
    }

    boolean knowsAnyLevel() {
        return !known.isEmpty();
    }

    private Optional<Double> ownLiftM(Link link) {
        Course course = link.course();
        return course != null ? Optional.of(course.profile().liftM()) : job.linkRows.riseM(link);
    }

    private Optional<Double> knownM(String place) {
        return known.contains(place) ? Optional.ofNullable(byPlaceM.get(place)) : Optional.empty();
    }

    private static Optional<Double> surveyedStartM(Link link) {
        return Optional.ofNullable(link.course())
                .flatMap(course -> Optional.ofNullable(course.startM())
                        .map(groundM -> groundM + course.profile().startLevelM()));
    }

    /** Along the links whose lift is known. It gathers the others that it meets. */
    private void carryFrom(String start, Deque<Link> unknownLifts) {
        Deque<String> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            String place = open.remove();
            for (Link link : linksByPlace.getOrDefault(place, List.of())) {
                Optional<Double> liftM = ownLiftM(link);
                if (liftM.isEmpty()) {
                    unknownLifts.add(link);
                } else if (byPlaceM.putIfAbsent(link.to(), byPlaceM.getOrDefault(place, 0.0) + liftM.get()) == null) {
                    open.add(link.to());
                }
            }
        }
    }

    private void carryLevelAcross(Deque<Link> unknownLifts) {
        while (!unknownLifts.isEmpty()) {
            Link link = unknownLifts.remove();
            if (byPlaceM.putIfAbsent(link.to(), byPlaceM.getOrDefault(link.from(), 0.0)) == null) {
                carryFrom(link.to(), unknownLifts);
            }
        }
    }
}
