package io.adutora.engine.region;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A candidate main, from and to as the water flows. It needs a course, a quote or both.
 *
 * @param capacityLps infinite if there is no limit
 * @param quote a lump sum in place of the computed cost: 0 for a main that exists
 * @param system a group for subtotals
 * @param baseline whether it belongs to the layout to compare against
 */
public record Link(
        String id,
        String from,
        String to,
        boolean twoWay,
        @Nullable Course course,
        double capacityLps,
        @Nullable Double quote,
        @Nullable String system,
        boolean baseline) {
    public Link {
        if (course == null && quote == null) {
            throw new IllegalArgumentException("Link " + id + " has neither a course nor a quote");
        }
    }

    /** The same link, for water that flows the other way. */
    public Link reversed() {
        return new Link(
                id, to, from, twoWay, course == null ? null : course.reversed(), capacityLps, quote, system, baseline);
    }

    public Link oneWayAlong(Course route) {
        return new Link(id, from, to, false, route, capacityLps, quote, system, baseline);
    }

    /** An id made of two names, and a number if need be. It is added to those taken. */
    public static String freeId(String from, String to, Set<String> taken) {
        String id = from + "-" + to;
        for (int number = 2; !taken.add(id); number++) {
            id = from + "-" + to + "-" + number;
        }
        return id;
    }
}
