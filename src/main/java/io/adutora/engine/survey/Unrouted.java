package io.adutora.engine.survey;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Words;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Region;
import io.adutora.engine.region.Town;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The links for which no route was found, and what to tell the user of them. */
final class Unrouted {

    private final Map<Link, NoPlanException> failures = new LinkedHashMap<>();

    void add(Link link, NoPlanException failure) {
        failures.put(link, failure);
    }

    List<String> warnings() {
        return failures.values().stream()
                .map(NoPlanException::reason)
                .distinct()
                .sorted()
                .map(this::warning)
                .toList();
    }

    /** Throws {@link NoPlanException} if a required link has no route in any direction. */
    void refuseIfRequired(List<Link> routed) {
        failures.forEach((link, failure) -> {
            if (link.isRequired()
                    && routed.stream().noneMatch(other -> other.id().equals(link.id()))) {
                throw new NoPlanException(
                        failure.reason(),
                        "Link " + link.id() + " is required, and has no route. " + failure.getMessage());
            }
        });
    }

    /** Throws {@link NoPlanException} if the links that are left join some towns to no hub. The terrain is blamed only if that is proven. */
    void refuseIfCutOff(Purpose purpose, List<Town> towns, Set<String> hubIds, List<Link> routed) {
        List<Link> possible = new ArrayList<>(routed);
        failures.forEach((link, failure) -> {
            if (failure.reason() != NoPlanException.Reason.NO_WAY) {
                possible.add(link.oneWayAlong(Course.UNROUTED));
            }
        });
        refuseIfBarred(purpose, ids(Region.cutOff(purpose, towns, hubIds, possible)));
        List<String> unserved = ids(Region.cutOff(purpose, towns, hubIds, routed));
        if (!unserved.isEmpty()) {
            throw new NoPlanException(
                    !failedFor(NoPlanException.Reason.OUT_OF_MEMORY).isEmpty()
                            ? NoPlanException.Reason.OUT_OF_MEMORY
                            : NoPlanException.Reason.OTHER,
                    "No routed link joins these towns to a " + purpose.hub() + ": " + String.join(", ", unserved) + ". "
                            + String.join(" ", warnings()));
        }
    }

    static void refuseIfBarred(Purpose purpose, List<String> cutOff) {
        if (!cutOff.isEmpty()) {
            throw new NoPlanException(
                    NoPlanException.Reason.NO_WAY,
                    "Voids in the DEM or forbidden zones cut these towns off from every "
                            + purpose.hub() + ": " + String.join(", ", cutOff)
                            + ". Move the points, redraw the zones, or upload a DEM with its voids filled.");
        }
    }

    private String warning(NoPlanException.Reason reason) {
        List<Map.Entry<Link, NoPlanException>> failed = failedFor(reason);
        String ids = Words.list(
                failed.stream().map(each -> each.getKey().id()).distinct().toList());
        return switch (reason) {
            case NO_WAY ->
                "These links were left out, for no route was found round the voids and forbidden zones: " + ids + ".";
            case OUT_OF_MEMORY ->
                "These links were left out because their searches ran out of memory, though routes may exist: " + ids
                        + ". Use a coarser DEM, or give the service a larger heap.";
            case OTHER ->
                "These links were left out, for they could not be designed: " + ids + ". "
                        + failed.get(0).getValue().getMessage();
        };
    }

    private List<Map.Entry<Link, NoPlanException>> failedFor(NoPlanException.Reason reason) {
        return failures.entrySet().stream()
                .filter(each -> each.getValue().reason() == reason)
                .toList();
    }

    private static List<String> ids(List<Town> towns) {
        return towns.stream().map(Town::id).toList();
    }
}
