package io.adutora.service.process.region;

import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.formats.Names;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Makes candidate links from the rows of a collection. */
final class LinkReader {
    /**
     * What was read.
     *
     * @param setAside the rows that no plan may lay and nothing prices, each with its id and the ids of its places filled in
     * @param withoutCourse the rows of the quoted links that have no course, by id, each with its from filled in
     */
    record Read(List<Link> links, List<Item> setAside, Map<String, Item> withoutCourse) {
        static final Read NONE = new Read(List.of(), List.of(), Map.of());

        /** What such a row gives, turned to the way that the link runs. */
        Optional<Double> riseM(Link link) {
            return figure(link, "rise_m").map(riseM -> isAsGiven(link) ? riseM : -riseM);
        }

        /** Likewise. Turning it needs the rise. */
        Optional<Double> summitM(Link link, Optional<Double> riseM) {
            return figure(link, "summit_m")
                    .flatMap(summitM -> isAsGiven(link) ? Optional.of(summitM) : riseM.map(each -> summitM + each));
        }

        Optional<Double> figure(Link link, String column) {
            return Optional.ofNullable(withoutCourse.get(link.id())).map(row -> row.number(column));
        }

        private boolean isAsGiven(Link link) {
            return link.from()
                    .equals(Objects.requireNonNull(withoutCourse.get(link.id())).text("from"));
        }
    }

    private final Places places;
    private final CourseReader courses;
    private final ExistingMains existingMains;
    private final Findings findings;
    private final Set<String> ids = new HashSet<>();
    private final Read read = new Read(new ArrayList<>(), new ArrayList<>(), new HashMap<>());

    LinkReader(Places places, CourseReader courses, ExistingMains existingMains, Findings findings) {
        this.existingMains = existingMains;
        this.courses = courses;
        this.places = places;
        this.findings = findings;
    }

    /** Leaves out the rows whose ends are unknown. */
    Read read(List<Item> rows) {
        rows.stream().map(row -> row.text("id")).filter(Objects::nonNull).forEach(ids::add);
        for (Item row : rows) {
            Item from = places.namedBy(row, "from").orElse(null);
            Item to = places.namedBy(row, "to").orElse(null);
            if (from != null && from.equals(to)) {
                findings.fault(Kind.LINKS, row, "to", Messages.of("link.sameEnds", Arguments.feature(from.label())));
            } else if (from != null && to != null) {
                add(row, from, to);
            }
        }
        return read;
    }

    private void add(Item row, Item from, Item to) {
        String id = Objects.requireNonNullElseGet(row.text("id"), () -> Link.freeId(from.label(), to.label(), ids));
        Link.Choice choice = choice(row, id);
        boolean unused = choice == Link.Choice.FORBIDDEN && !row.isYes("baseline");
        ExistingPipe existing = unused ? null : existingMains.read(row, id);
        Course course = unused ? null : courses.read(row, id, from, to, existing != null);
        if (unused || CourseReader.BLOCKED.equals(course)) {
            if (choice == Link.Choice.REQUIRED) {
                findings.fault(
                        Kind.LINKS, row, "geometry", Messages.of("link.requiredButBlocked", Arguments.feature(id)));
            }
            Map<String, Object> columns = new LinkedHashMap<>(row.properties());
            columns.keySet().removeIf(column -> Set.of("required", "forbidden").contains(Names.fold(column)));
            columns.put("id", id);
            columns.put("from", from.label());
            columns.put("to", to.label());
            columns.put("required", false);
            columns.put("forbidden", choice == Link.Choice.FORBIDDEN);
            read.setAside().add(new Item(row.row(), columns, row.geometry()));
            return;
        }
        if (course == null) {
            Map<String, Object> columns = new HashMap<>(row.properties());
            columns.put("from", from.label());
            read.withoutCourse().put(id, new Item(row.row(), columns, null));
        }
        read.links()
                .add(new Link(
                        id,
                        from.label(),
                        to.label(),
                        row.isYes("two_way"),
                        course,
                        Objects.requireNonNullElse(row.number("capacity_lps"), Double.POSITIVE_INFINITY),
                        existing == null ? row.number("quote") : null,
                        row.text("system"),
                        row.isYes("baseline"),
                        choice,
                        existing));
    }

    private Link.Choice choice(Item row, String id) {
        boolean required = isYes(row, id, "required");
        boolean forbidden = isYes(row, id, "forbidden");
        if (required && forbidden) {
            findings.fault(Kind.LINKS, row, "required", Messages.of("link.requiredAndForbidden"));
        }
        return required ? Link.Choice.REQUIRED : forbidden ? Link.Choice.FORBIDDEN : Link.Choice.OPTIONAL;
    }

    /** An upload checks these columns, but one stored before they were known may hold any text, and must still plan. */
    private boolean isYes(Item row, String id, String column) {
        try {
            return row.readsAsYes(column);
        } catch (IllegalArgumentException neither) {
            findings.note(id, links -> Messages.of("link.neitherYesNorNo", column, links));
            return false;
        }
    }
}
