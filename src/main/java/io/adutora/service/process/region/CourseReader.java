package io.adutora.service.process.region;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Words;
import io.adutora.engine.design.Profile;
import io.adutora.engine.region.Course;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds where a link runs: from its own figures, from the DEM under its line, or by leaving it to be routed. */
final class CourseReader {
    /** Stands in for the course of a link at fault, so that the towns beyond it are not also called cut off. */
    private static final Course AT_FAULT = Course.of(Profile.straight(0, 0), List.of());

    private static final double LONGEST_M = 1e7;
    private static final double HIGHEST_M = 1e4;
    private static final double FARTHEST_END_M = 500;

    private final JobGround ground;
    private final Sites sites;
    private final Findings findings;

    CourseReader(JobGround ground, Sites sites, Findings findings) {
        this.ground = ground;
        this.sites = sites;
        this.findings = findings;
    }

    /** Null for a quoted link whose course is not known. */
    @Nullable
    Course read(Item row, String id, Item from, Item to) {
        List<LonLat> line = line(row, id, from, to);
        boolean drawn = row.geometry() != null;
        boolean quoted = row.number("quote") != null;
        Double lengthM = row.number("length_m");
        if (drawn && ground.isOffered() && (lengthM == null || row.number("rise_m") == null)) {
            return surveyed(row, id, line, quoted);
        }
        if (!drawn && lengthM == null && !quoted && ground.isOffered()) {
            sites.require(from);
            sites.require(to);
            noteIgnored(row, id);
            return Course.UNROUTED;
        }
        if (lengthM == null && drawn) {
            findings.note(
                    "With no DEM, nothing is known of the ground along these drawn links but the heights given", id);
            lengthM = Geodesy.lengthM(line);
        }
        Double riseM = quoted && lengthM == null ? null : riseM(row, from, to);
        if (lengthM != null && riseM != null) {
            if (!drawn && lengthM < Geodesy.lengthM(line) / 2) {
                findings.note(
                        "These links are under half as long as the distance between their ends, so check that length_m is in metres",
                        id);
            }
            return isSound(row, lengthM, riseM) ? Course.of(profile(row, lengthM, riseM, line), line) : AT_FAULT;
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

    private @Nullable Course surveyed(Item row, String id, List<LonLat> line, boolean quoted) {
        noteIgnored(row, id);
        try {
            return (quoted ? ground.surveyorWithoutZones() : ground.surveyor())
                    .map(surveyor -> Course.of(surveyor.survey(line), line))
                    .orElse(AT_FAULT);
        } catch (NoPlanException offTheGround) {
            if (quoted) {
                return null;
            }
            findings.fault(Kind.LINKS, row, "geometry", "'" + id + "': " + offTheGround.getMessage());
            return AT_FAULT;
        }
    }

    private void noteIgnored(Item row, String id) {
        if (Stream.of("length_m", "rise_m", "summit_m").anyMatch(column -> row.number(column) != null)) {
            findings.note(
                    "These links took their length and heights from the DEM. To use their own, give both length_m and rise_m",
                    id);
        }
    }

    /** As drawn, turned to start at its from; or else straight between its ends; or empty. */
    private List<LonLat> line(Item row, String id, Item from, Item to) {
        LonLat start = from.position();
        LonLat end = to.position();
        if (row.geometry() == null) {
            return start == null || end == null ? List.of() : List.of(start, end);
        }
        List<LonLat> line = row.line();
        List<LonLat> back = new ArrayList<>(line);
        Collections.reverse(back);
        ToDoubleFunction<List<LonLat>> missM = way -> (start == null ? 0 : Geodesy.distanceM(start, way.get(0)))
                + (end == null ? 0 : Geodesy.distanceM(end, way.get(way.size() - 1)));
        if (Math.min(missM.applyAsDouble(line), missM.applyAsDouble(back)) > FARTHEST_END_M) {
            findings.note("These drawn links stop over 500 m short of their places, and the gap is not priced", id);
        }
        return missM.applyAsDouble(back) < missM.applyAsDouble(line) ? back : line;
    }

    private @Nullable Double riseM(Item row, Item from, Item to) {
        if (row.number("rise_m") != null) {
            return row.number("rise_m");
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

    private boolean isSound(Item row, double lengthM, double riseM) {
        int before = findings.faults.size();
        Double summitM = row.number("summit_m");
        Double summitAtM = row.number("summit_at_m");
        if (lengthM > LONGEST_M) {
            findings.fault(Kind.LINKS, row, "length_m", "The link is over 10,000 km long. Give its length in metres.");
        } else if (Math.abs(riseM) > Math.min(lengthM, HIGHEST_M)) {
            findings.fault(
                    Kind.LINKS,
                    row,
                    "length_m",
                    "A pipe " + Words.number(lengthM, 2) + " m long cannot " + (riseM > 0 ? "rise " : "fall ")
                            + Words.number(Math.abs(riseM), 2)
                            + " m. Check that its length and heights are in metres.");
        }
        if ((summitM == null) != (summitAtM == null)) {
            findings.fault(
                    Kind.LINKS,
                    row,
                    summitM == null ? "summit_m" : "summit_at_m",
                    "A summit needs both its height above the start, summit_m, and its distance from it, summit_at_m.");
        } else if (summitAtM != null && summitAtM > lengthM) {
            findings.fault(
                    Kind.LINKS,
                    row,
                    "summit_at_m",
                    "The summit lies beyond the end of the link, at " + Words.number(lengthM, 2) + " m.");
        } else if (summitM != null && Math.abs(summitM) > Math.min(lengthM, HIGHEST_M)) {
            findings.fault(
                    Kind.LINKS,
                    row,
                    "summit_m",
                    "No pipe of this length climbs so far. Give the summit's height above the start, in metres.");
        }
        return findings.faults.size() == before;
    }

    private static Profile profile(Item row, double lengthM, double riseM, List<LonLat> line) {
        List<Profile.Point> points = new ArrayList<>(List.of(new Profile.Point(0, 0, Geodesy.along(line, 0))));
        Double summitM = row.number("summit_m");
        if (summitM != null && lengthM > 0) {
            double summitAtM = row.numberOrZero("summit_at_m");
            points.add(new Profile.Point(summitAtM, summitM, Geodesy.along(line, summitAtM / lengthM)));
        }
        points.add(new Profile.Point(lengthM, riseM, Geodesy.along(line, 1)));
        return new Profile(points);
    }
}
