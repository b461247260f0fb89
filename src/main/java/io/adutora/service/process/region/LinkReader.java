package io.adutora.service.process.region;

import io.adutora.engine.Words;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Profile;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Makes candidate links from the rows of a collection. */
final class LinkReader {
    /** Stands in for the course of a link at fault, so that the towns beyond it are not also called cut off. */
    private static final Course UNKNOWN = Course.of(Profile.straight(0, 0), List.of());

    private static final double LONGEST_M = 1e7;
    private static final double HIGHEST_M = 1e4;

    private final Places places;
    private final Findings findings;
    private final Set<String> ids = new HashSet<>();

    LinkReader(Places places, Findings findings) {
        this.places = places;
        this.findings = findings;
    }

    /** Leaves out the rows whose ends are unknown. */
    List<Link> read(List<Item> rows) {
        rows.stream().map(row -> row.text("id")).filter(Objects::nonNull).forEach(ids::add);
        List<Link> links = new ArrayList<>();
        for (Item row : rows) {
            Item from = places.namedBy(row, "from").orElse(null);
            Item to = places.namedBy(row, "to").orElse(null);
            if (from != null && from.equals(to)) {
                findings.fault(Kind.LINKS, row, "to", "The link starts and ends at '" + from.label() + "'.");
            } else if (from != null && to != null) {
                String id = id(row, from, to);
                links.add(new Link(
                        id,
                        from.label(),
                        to.label(),
                        row.isYes("two_way"),
                        course(row, id, from, to),
                        Objects.requireNonNullElse(row.number("capacity_lps"), Double.POSITIVE_INFINITY),
                        row.number("quote"),
                        row.text("system"),
                        row.isYes("baseline")));
            }
        }
        return links;
    }

    private String id(Item row, Item from, Item to) {
        String given = row.text("id");
        if (given != null) {
            return given;
        }
        String id = from.label() + "-" + to.label();
        while (!ids.add(id)) {
            id += " (row " + row.row() + ")";
        }
        return id;
    }

    /** Null for a quoted link whose course is not given. */
    private @Nullable Course course(Item row, String id, Item from, Item to) {
        List<LonLat> line = line(row, from, to);
        Double lengthM = row.number("length_m");
        if (lengthM == null && row.geometry() != null) {
            lengthM = Geodesy.lengthM(line);
        }
        Double riseM = riseM(row, from, to);
        if (lengthM != null && riseM != null) {
            if (row.geometry() == null && lengthM < Geodesy.lengthM(line) / 2) {
                findings.note(
                        "These links are under half as long as the distance between their ends, so check that length_m is in metres",
                        id);
            }
            return isSound(row, lengthM, riseM) ? Course.of(profile(row, lengthM, riseM, line), line) : UNKNOWN;
        }
        if (row.number("quote") != null) {
            return null;
        }
        if (lengthM == null) {
            findings.fault(Kind.LINKS, row, "length_m", "Give the link's length, draw it, or give its quote.");
        }
        if (riseM == null) {
            List<String> lacking = Stream.of(from, to)
                    .filter(place -> place.number("elevation_m") == null)
                    .map(place -> "'" + place.label() + "'")
                    .toList();
            findings.fault(
                    Kind.LINKS,
                    row,
                    "rise_m",
                    "The link's heights are missing. Give its rise_m, or an elevation_m for "
                            + String.join(" and ", lacking) + ".");
        }
        return UNKNOWN;
    }

    /** As drawn, turned to start at its from; or else straight between its ends; or empty. */
    private static List<LonLat> line(Item row, Item from, Item to) {
        LonLat start = from.position();
        LonLat end = to.position();
        Geometry drawn = row.geometry();
        if (drawn == null) {
            return start == null || end == null ? List.of() : List.of(start, end);
        }
        List<LonLat> line = new ArrayList<>(Arrays.stream(drawn.getCoordinates())
                .map(point -> new LonLat(point.x, point.y))
                .toList());
        LonLat first = line.get(0);
        LonLat last = line.get(line.size() - 1);
        double backwardsM = (start == null ? 0 : Geodesy.distanceM(start, first) - Geodesy.distanceM(start, last))
                + (end == null ? 0 : Geodesy.distanceM(end, last) - Geodesy.distanceM(end, first));
        if (backwardsM > 0) {
            Collections.reverse(line);
        }
        return line;
    }

    private static @Nullable Double riseM(Item row, Item from, Item to) {
        Double givenM = row.number("rise_m");
        Double startM = from.number("elevation_m");
        Double endM = to.number("elevation_m");
        return givenM != null || startM == null || endM == null ? givenM : Double.valueOf(endM - startM);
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
