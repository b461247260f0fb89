package io.adutora.service.process.region;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.design.Profile;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Course;
import io.adutora.engine.route.Surveyor;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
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

    /**
     * Null for a quoted link whose course is not known.
     *
     * @param exists whether it is planned as an existing main, which is never routed and whose quote does not count
     */
    @Nullable
    Course read(Item row, String id, Item from, Item to, boolean exists) {
        LinkLine line = LinkLine.of(row, from, to);
        if (line.gapM() > FARTHEST_END_M) {
            findings.note(id, links -> Messages.of("link.stopsShort", links));
        }
        boolean quoted = !exists && row.number("quote") != null;
        Double lengthM = row.number("length_m");
        if (exists && !line.drawn() && lengthM == null) {
            findings.fault(Kind.LINKS, row, "length_m", Messages.of("link.existingWithoutCourse"));
            return AT_FAULT;
        }
        boolean redrawn = line.outdatesLengthOf(row);
        if (line.drawn() && ground.isOffered() && (lengthM == null || row.number("rise_m") == null)) {
            noteIgnored(row, id);
            return exists ? surveyedAsLaid(row, id, line, from, to) : surveyed(row, id, line, from, to);
        }
        if (redrawn && isOnTheDem(line)) {
            findings.note(id, links -> Messages.of("link.remeasuredOnDem", links));
            return exists ? surveyedAsLaid(row, id, line, from, to) : surveyed(row, id, line, from, to);
        }
        if (!line.drawn() && lengthM == null && !quoted && ground.isOffered()) {
            sites.require(from);
            sites.require(to);
            noteIgnored(row, id);
            return Course.UNROUTED;
        }
        if (lengthM == null && line.drawn()) {
            findings.note(id, links -> Messages.of("link.groundUnknown", links));
            lengthM = line.lengthM();
        }
        Double riseM = quoted && lengthM == null ? null : riseM(row, id, from, to);
        if (lengthM != null && riseM != null) {
            LinkFigures figures = new LinkFigures(lengthM, riseM, row.number("summit_m"), row.number("summit_at_m"));
            if (redrawn) {
                findings.note(id, links -> Messages.of("link.remeasuredOnMap", links));
                figures = figures.stretchedTo(Math.hypot(line.lengthM(), riseM));
            } else if (lengthM < line.lengthM() / 2) {
                findings.note(id, links -> Messages.of("link.shorterThanDistance", links));
            }
            return figures.areSound(row, findings)
                    ? Course.of(figures.profile(line.positions()), line.positions())
                    : AT_FAULT;
        }
        if (quoted) {
            return null;
        }
        if (lengthM == null) {
            findings.fault(Kind.LINKS, row, "length_m", Messages.of("link.noLength"));
        }
        if (riseM == null) {
            List<Object> lacking = Stream.of(from, to)
                    .filter(place -> heightM(place) == null)
                    .map(Item::label)
                    .map(Arguments::feature)
                    .toList();
            findings.fault(
                    Kind.LINKS,
                    row,
                    "rise_m",
                    lacking.size() == 1
                            ? Messages.of("link.noHeightAtOneEnd", lacking.get(0))
                            : Messages.of("link.noHeightAtEitherEnd", lacking.get(0), lacking.get(1)));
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
            if (!quoted && ground.reroutesDrawnLinesOffWater() && course.levelWaterM() > 0) {
                return routedAgain(id, line, from, to, links -> Messages.of("link.reroutedOffWater", links));
            }
            return betweenLevels(course, line, from, to);
        } catch (NoPlanException blocked) {
            return quoted
                    ? null
                    : routedAgain(id, line, from, to, links -> Messages.of("link.reroutedAroundObstacle", links));
        }
    }

    private Course surveyedAsLaid(Item row, String id, LinkLine line, Item from, Item to) {
        if (ground.surveyor().isEmpty()) {
            return AT_FAULT;
        }
        Optional<Course> course = survey(ground.surveyor(), line);
        if (course.isEmpty()) {
            course = survey(ground.surveyorWithNothingForbidden(), line);
            if (course.isEmpty()) {
                findings.fault(Kind.LINKS, row, "geometry", Messages.of("link.existingOffTheDem"));
                return AT_FAULT;
            }
            findings.note(id, links -> Messages.of("link.existingInForbiddenZone", links));
        }
        return betweenLevels(course.get(), line, from, to);
    }

    /** Empty if the line is blocked. */
    private static Optional<Course> survey(Optional<Surveyor> surveyor, LinkLine line) {
        try {
            return surveyor.map(each -> Course.of(each.survey(line.positions()), line.positions()));
        } catch (NoPlanException blocked) {
            return Optional.empty();
        }
    }

    private Course betweenLevels(Course course, LinkLine line, Item from, Item to) {
        sites.compareLevel(from, line.start());
        sites.compareLevel(to, line.end());
        return course.withLevelsM(from.number("elevation_m"), to.number("elevation_m"));
    }

    private Course routedAgain(String id, LinkLine line, Item from, Item to, Function<Object, Message> why) {
        Predicate<Item> isOptional = place -> !townsWithFlow.contains(place.label());
        if ((isOptional.test(from) && !sites.canRouteFrom(from, line.start()))
                || (isOptional.test(to) && !sites.canRouteFrom(to, line.end()))) {
            findings.note(id, links -> Messages.of("link.leftOut", links));
            return BLOCKED;
        }
        sites.require(from, line.start());
        sites.require(to, line.end());
        findings.note(id, why);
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
            findings.note(id, links -> Messages.of("link.figuresFromDem", links));
        }
    }

    private @Nullable Double riseM(Item row, String id, Item from, Item to) {
        Double givenM = row.number("rise_m");
        if (givenM != null) {
            if (from.number("elevation_m") != null
                    && to.number("elevation_m") != null
                    && Math.abs(to.numberOrZero("elevation_m") - from.numberOrZero("elevation_m") - givenM)
                            > HEIGHTS_AGREE_M) {
                findings.note(id, links -> Messages.of("link.riseDisagrees", links));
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
