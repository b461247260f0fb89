package io.adutora.engine.region;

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
    Link reversed() {
        return new Link(
                id, to, from, twoWay, course == null ? null : course.reversed(), capacityLps, quote, system, baseline);
    }
}
