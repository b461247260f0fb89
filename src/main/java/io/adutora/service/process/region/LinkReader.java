package io.adutora.service.process.region;

import io.adutora.engine.region.Link;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Makes candidate links from the rows of a collection. */
final class LinkReader {
    private final Places places;
    private final CourseReader courses;
    private final Findings findings;
    private final Set<String> ids = new HashSet<>();

    LinkReader(Places places, CourseReader courses, Findings findings) {
        this.courses = courses;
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
                String id =
                        Objects.requireNonNullElseGet(row.text("id"), () -> Link.freeId(from.label(), to.label(), ids));
                links.add(new Link(
                        id,
                        from.label(),
                        to.label(),
                        row.isYes("two_way"),
                        courses.read(row, id, from, to),
                        Objects.requireNonNullElse(row.number("capacity_lps"), Double.POSITIVE_INFINITY),
                        row.number("quote"),
                        row.text("system"),
                        row.isYes("baseline")));
            }
        }
        return links;
    }
}
