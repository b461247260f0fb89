package io.adutora.service.process.region;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.design.Profile;
import io.adutora.engine.region.Course;
import io.adutora.engine.route.Surveyor;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a link runs: from its own figures, from the DEM under its line, or by leaving it to be routed. */
final class CourseReader {
    /** Stands in for the course of a link at fault, so that the towns beyond it are not also called cut off. */
    private static final Course AT_FAULT = Course.of(Profile.straight(0, 0), List.of());

    /** Marks a drawn link that is blocked at a place which the plan can do without. */
    static final Course BLOCKED = Course.of(Profile.straight(0, 0), List.of());

    private static final double HEIGHTS_AGREE_M = 1;
    private static final double FARTHEST_END_M = 500;

    private static final String REDRAWN = "These links are drawn on lines that their length_m does not fit, and ";

    private final JobGround ground;
    private final Sites sites;
    private final Findings findings;

    private final Set<String> townsWithFlow;

    CourseReader(JobGround ground, Sites sites, Set<String> townsWithFlow, Findings findings) {
        this.townsWithFlow = townsWithFlow;
        this.ground = ground;
        this.sites = sites;
        this.findings = findings;
    }

    /** Null for a quoted link whose course is not known. */
    @Nullable
    Course read(Item row, String id, Item from, Item to) {
        LinkLine line = LinkLine.of(row, from, to);
        if (line.gapM() > FARTHEST_END_M) {
            findings.note("These drawn links stop over 500 m short of their places, and the gap is not priced", id);
        }
        boolean quoted = row.number("quote") != null;
        Double lengthM = row.number("length_m");
        boolean redrawn = line.outdatesLengthOf(row);
        if (line.drawn() && ground.isOffered() && (lengthM == null || row.number("rise_m") == null)) {
            noteIgnored(row, id);
            return surveyed(row, id, line, from, to);
        }
        if (redrawn && isOnTheDem(line)) {
            findings.note(REDRAWN + "were measured again on the DEM", id);
            return surveyed(row, id, line, from, to);
        }
        if (!line.drawn() && lengthM == null && !quoted && ground.isOffered()) {
            sites.require(from);
            sites.require(to);
            noteIgnored(row, id);
            return Course.UNROUTED;
        }
        if (lengthM == null && line.drawn()) {
            findings.note(
                    "With no DEM, nothing is known of the ground along these drawn links but the heights given", id);
            lengthM = line.lengthM();
        }
        Double riseM = quoted && lengthM == null ? null : riseM(row, id, from, to);
        if (lengthM != null && riseM != null) {
            LinkFigures figures = new LinkFigures(lengthM, riseM, row.number("summit_m"), row.number("summit_at_m"));
            if (redrawn) {
                findings.note(
                        REDRAWN
                                + "were measured again on the map. With no DEM under them, they keep their rise and summit",
                        id);
                figures = figures.stretchedTo(Math.hypot(line.lengthM(), riseM));
            } else if (lengthM < line.lengthM() / 2) {
                findings.note(
                        "These links are under half as long as the distance between their ends, so check that length_m is in metres",
                        id);
            }
            return figures.areSound(row, findings)
                    ? Course.of(figures.profile(line.positions()), line.positions())
                    : AT_FAULT;
        }
        if (quoted) {
            return null;
        }
        if (lengthM == null) {
            findings.fault(
                    Kind.LINKS,
                    row,
                    "length_m",
                    "Give the link's length or its quote, draw it, or upload a DEM to route it on.");
        }
        if (riseM == null) {
            List<String> lacking = Stream.of(from, to)
                    .filter(place -> heightM(place) == null)
                    .map(place -> "'" + place.label() + "'")
                    .toList();
            findings.fault(
                    Kind.LINKS,
                    row,
                    "rise_m",
                    "The link's heights are missing. Give its rise_m, or an elevation_m for "
                            + String.join(" and ", lacking) + ", or a position on a DEM.");
        }
        return AT_FAULT;
    }

    /** A quoted main may well run where a new one could not. Any other that is blocked is routed again. */
    private @Nullable Course surveyed(Item row, String id, LinkLine line, Item from, Item to) {
        boolean quoted = row.number("quote") != null;
        Surveyor surveyor = (quoted ? ground.surveyorWithoutZones() : ground.surveyor()).orElse(null);
        if (surveyor == null) {
            return AT_FAULT;
        }
        try {
            Course course = Course.of(surveyor.survey(line.positions()), line.positions());
            if (!quoted && ground.avoidsLevelWater() && course.levelWaterM() > 0) {
                return routedAgain(id, line, from, to, "cross level water");
            }
            sites.compareLevel(from, line.start());
            sites.compareLevel(to, line.end());
            return course.withLevelsM(from.number("elevation_m"), to.number("elevation_m"));
        } catch (NoPlanException blocked) {
            return quoted
                    ? null
                    : routedAgain(id, line, from, to, "cross a forbidden zone or a void, or leave the DEM");
        }
    }

    private Course routedAgain(String id, LinkLine line, Item from, Item to, String why) {
        Predicate<Item> isOptional = place -> !townsWithFlow.contains(place.label());
        if ((isOptional.test(from) && !sites.canRouteFrom(from, line.start()))
                || (isOptional.test(to) && !sites.canRouteFrom(to, line.end()))) {
            findings.note(
                    "These drawn links were left out, because they end in a forbidden zone, on a void or outside the DEM",
                    id);
            return BLOCKED;
        }
        sites.require(from, line.start());
        sites.require(to, line.end());
        findings.note("These drawn links " + why + ", so they were routed again between their places", id);
        return Course.UNROUTED;
    }

    private boolean isOnTheDem(LinkLine line) {
        return ground.surveyorWithoutZones()
                .filter(surveyor -> surveyor.heightM(line.start()).isPresent()
                        && surveyor.heightM(line.end()).isPresent())
                .isPresent();
    }

    private void noteIgnored(Item row, String id) {
        if (Stream.of("length_m", "rise_m", "summit_m").anyMatch(column -> row.number(column) != null)) {
            findings.note(
                    "These links took their length and heights from the DEM. To use their own, give both length_m and rise_m",
                    id);
        }
    }

    private @Nullable Double riseM(Item row, String id, Item from, Item to) {
        Double givenM = row.number("rise_m");
        if (givenM != null) {
            if (from.number("elevation_m") != null
                    && to.number("elevation_m") != null
                    && Math.abs(to.numberOrZero("elevation_m") - from.numberOrZero("elevation_m") - givenM)
                            > HEIGHTS_AGREE_M) {
                findings.note(
                        "These links are planned with their rise_m, which is not the difference of their places' elevation_m",
                        id);
            }
            return givenM;
        }
        Double startM = heightM(from);
        Double endM = heightM(to);
        return startM == null || endM == null ? null : endM - startM;
    }

    private @Nullable Double heightM(Item place) {
        LonLat position = place.position();
        return place.number("elevation_m") != null || position == null
                ? place.number("elevation_m")
                : ground.surveyor()
                        .flatMap(surveyor -> surveyor.heightM(position))
                        .orElse(null);
    }
}
