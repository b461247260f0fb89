package io.adutora.engine.region;

import io.adutora.engine.economics.ExistingPipe;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A candidate main, from and to as the water flows. It needs a course, a quote or both.
 *
 * @param capacityLps infinite if there is no limit
 * @param quote a lump sum in place of the computed cost: 0 for a main that exists
 * @param system a group for subtotals
 * @param baseline whether it belongs to the layout to compare against
 * @param existing the main that is already laid along its course. It is free to lay, but its pumping is priced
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
        boolean baseline,
        Choice choice,
        @Nullable ExistingPipe existing) {

    /** Whether the planner may choose to lay it. */
    public enum Choice {
        OPTIONAL,
        /** It must carry flow, in either direction if it is two-way. Two opposite links of one id count as one two-way link. */
        REQUIRED,
        /** It serves only the baseline. */
        FORBIDDEN
    }

    /** One that the planner may lay or leave. */
    public Link(
            String id,
            String from,
            String to,
            boolean twoWay,
            @Nullable Course course,
            double capacityLps,
            @Nullable Double quote,
            @Nullable String system,
            boolean baseline) {
        this(id, from, to, twoWay, course, capacityLps, quote, system, baseline, Choice.OPTIONAL);
    }

    /** One with nothing laid yet. */
    public Link(
            String id,
            String from,
            String to,
            boolean twoWay,
            @Nullable Course course,
            double capacityLps,
            @Nullable Double quote,
            @Nullable String system,
            boolean baseline,
            Choice choice) {
        this(id, from, to, twoWay, course, capacityLps, quote, system, baseline, choice, null);
    }

    public Link {
        if (existing != null && quote != null) {
            throw new IllegalArgumentException("Link " + id + " is priced either as an existing main or by a quote");
        }
        if (course == null && quote == null) {
            throw new IllegalArgumentException("Link " + id + " has neither a course nor a quote");
        }
    }

    /** The same link, for water that flows the other way. */
    public Link reversed() {
        return new Link(
                id,
                to,
                from,
                twoWay,
                course == null ? null : course.reversed(),
                capacityLps,
                quote,
                system,
                baseline,
                choice,
                existing);
    }

    public Link oneWayAlong(Course route) {
        return new Link(id, from, to, false, route, capacityLps, quote, system, baseline, choice, existing);
    }

    /** Its two places, whichever way it runs. */
    Set<String> ends() {
        return Set.copyOf(List.of(from, to));
    }

    public boolean isRequired() {
        return choice == Choice.REQUIRED;
    }

    public boolean isForbidden() {
        return choice == Choice.FORBIDDEN;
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
