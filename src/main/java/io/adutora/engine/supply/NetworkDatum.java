package io.adutora.engine.supply;

import io.adutora.engine.design.Profile;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Puts the mains of a layout on one datum. A course on a DEM has its own ground. A course of figures alone hangs on the level
 * of the place that it leaves, and gives the next place its level.
 */
final class NetworkDatum {
    /** The ground along a main, and its height at the start. */
    record Ground(RightOfWay way, double startM) {
        double endM() {
            return startM + way.profile().riseM();
        }
    }

    /** A place, and how far it stands above another. */
    private record Rise(String place, double riseM) {}

    private final Function<String, Place> places;
    private final Set<String> sources;
    private final double minPressureM;
    /** For each place, the far ends of its courses of figures. */
    private final Map<String, List<Rise>> neighbours = new HashMap<>();

    private final Map<String, Double> surveyedGroundsM = new HashMap<>();
    private final Map<String, Double> levelsM = new HashMap<>();
    private final Map<String, Double> arrivalGroundsM = new HashMap<>();

    /** @param mains each after those that feed it */
    NetworkDatum(List<Main> mains, Set<String> sources, Function<String, Place> places, double minPressureM) {
        this.places = places;
        this.sources = sources;
        this.minPressureM = minPressureM;
        List<Link> links = mains.stream()
                .map(Main::link)
                .filter(link -> link.course() != null)
                .toList();
        links.forEach(this::index);
        links.forEach(this::carryLevelAlong);
    }

    /** A place's elevation or else its ground, unless figures lead to it: then it is the height at which they end. */
    double levelM(String place) {
        return levelsM.computeIfAbsent(place, this::nearestKnownLevelM);
    }

    /** The highest at which its feeds end. */
    double groundM(String place) {
        Double knownM = arrivalGroundsM.getOrDefault(place, surveyedGroundsM.get(place));
        return knownM != null ? knownM : levelM(place);
    }

    /** Of a link that has a course. */
    Ground along(Link link) {
        Course course = Objects.requireNonNull(link.course());
        Double surveyedM = course.startM();
        if (surveyedM != null) {
            return new Ground(course.rightOfWay(), surveyedM);
        }
        // A source's elevation is that of its water. Were the ground there too, every main would need a pump to leave
        // it.
        boolean startsAtWater =
                sources.contains(link.from()) && places.apply(link.from()).elevationM() != null;
        double levelM = levelM(link.from());
        double startM = startsAtWater ? levelM - minPressureM : groundM(link.from());
        Profile profile = course.profile().lengthM() == 0
                ? course.profile()
                : withStartLowered(course.profile(), levelM - startM);
        return new Ground(new RightOfWay(profile, false, course.pricedLengthM(), course.crossingCost()), startM);
    }

    /** Its summit and its end keep their heights. */
    private static Profile withStartLowered(Profile profile, double byM) {
        List<Profile.Point> points = new ArrayList<>(profile.points());
        for (int i = 1; i < points.size(); i++) {
            Profile.Point point = points.get(i);
            points.set(i, new Profile.Point(point.distanceM(), point.riseM() + byM, point.position()));
        }
        return new Profile(points)
                .withCostFactors(IntStream.range(0, points.size() - 1)
                        .mapToObj(profile::costFactor)
                        .toList());
    }

    private void index(Link link) {
        Course course = Objects.requireNonNull(link.course());
        Double startM = course.startM();
        double riseM = course.profile().riseM();
        if (startM != null) {
            surveyedGroundsM.putIfAbsent(link.from(), startM);
            surveyedGroundsM.putIfAbsent(link.to(), startM + riseM);
        } else {
            neighbours.computeIfAbsent(link.from(), unused -> new ArrayList<>()).add(new Rise(link.to(), riseM));
            neighbours.computeIfAbsent(link.to(), unused -> new ArrayList<>()).add(new Rise(link.from(), -riseM));
        }
    }

    private void carryLevelAlong(Link link) {
        Course course = Objects.requireNonNull(link.course());
        double groundM = along(link).endM();
        double levelM = course.startM() == null
                ? levelM(link.from()) + course.profile().riseM()
                : Objects.requireNonNullElse(places.apply(link.to()).elevationM(), groundM);
        arrivalGroundsM.merge(link.to(), groundM, Math::max);
        levelsM.merge(link.to(), levelM, Math::max);
    }

    /** Its own, or that of the nearest place that figures join it to, less the rise between them. */
    private double nearestKnownLevelM(String start) {
        Set<String> seen = new HashSet<>(List.of(start));
        Deque<Rise> open = new ArrayDeque<>(List.of(new Rise(start, 0)));
        while (!open.isEmpty()) {
            Rise here = open.remove();
            Optional<Double> levelM = Optional.ofNullable(levelsM.get(here.place()))
                    .or(() -> Optional.ofNullable(places.apply(here.place()).elevationM()))
                    .or(() -> Optional.ofNullable(surveyedGroundsM.get(here.place())));
            if (levelM.isPresent()) {
                return levelM.get() - here.riseM();
            }
            neighbours.getOrDefault(here.place(), List.of()).stream()
                    .filter(next -> seen.add(next.place()))
                    .forEach(next -> open.add(new Rise(next.place(), here.riseM() + next.riseM())));
        }
        return places.apply(start).assumedHeightM();
    }
}
