package io.adutora.engine.region;

import io.adutora.engine.Words;
import io.adutora.engine.layout.Outcome;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells a user why a search gave no plan, and what to change. */
final class NoLayout {
    private static final int MOST_SHORTAGES_SHOWN = 10;

    private final Region region;
    private final double hubShare;
    private final boolean splitFlows;
    private final boolean supply;

    NoLayout(Region region, double hubShare, boolean splitFlows) {
        this.region = region;
        this.hubShare = hubShare;
        this.splitFlows = splitFlows;
        this.supply = region.purpose == Purpose.SUPPLY;
    }

    String explain(Outcome outcome) {
        if (outcome instanceof Outcome.Lacking lacking) {
            return explain(lacking.shortages());
        }
        Outcome.Missed missed = (Outcome.Missed) outcome;
        String nearest = " In the nearest layout found, "
                + Words.list(Breaches.of(region, hubShare, missed.arcFlows(), missed.rootFlows())) + ".";
        if (!missed.proven()) {
            return "No plan was found in time, though one may exist. Raise timeLimitS"
                    + (splitFlows ? "." : ", or set splitFlows.") + nearest;
        }
        return splitFlows
                ? "No plan keeps every least flow and all that is required, even with divided flows." + nearest
                        + " Relax those limits, or add links."
                : "No plan keeps every limit while each town has one " + (supply ? "feed." : "outlet.") + nearest
                        + " Set splitFlows, relax those limits, or add links.";
    }

    private String explain(List<Outcome.Shortage> shortages) {
        double totalLps =
                shortages.stream().mapToDouble(Outcome.Shortage::shortfall).sum();
        boolean byHubs =
                shortages.stream().anyMatch(shortage -> !shortage.fullRoots().isEmpty());
        boolean byLinks =
                shortages.stream().anyMatch(shortage -> !shortage.fullArcs().isEmpty());
        return "There is too little " + (!byHubs ? "link capacity" : supply ? "water" : "plant capacity")
                + ": the shortfall is " + Breaches.lps(totalLps) + ". "
                + shortages.stream()
                        .limit(MOST_SHORTAGES_SHOWN)
                        .map(this::explain)
                        .collect(Collectors.joining(" "))
                + (!byHubs
                        ? ""
                        : supply
                                ? " Raise alpha, choose a lower yieldLevel, or link other sources."
                                : " Raise max_lps, or link other plants.")
                + (byLinks ? " Raise capacity_lps, allow wider pipes or more hydraulics.maxLines, or add links." : "");
    }

    private String explain(Outcome.Shortage shortage) {
        List<Town> towns = shortage.towns().stream().map(region.towns::get).toList();
        List<String> limits = Stream.concat(
                        shortage.fullRoots().stream()
                                .map(region.hubs::get)
                                .map(hub -> hub.id() + " (" + Breaches.lps(hubShare * hub.mostLps()) + ")"),
                        shortage.fullArcs().stream()
                                .map(region.ways::get)
                                .map(way -> "link " + way.link().id() + " (" + Breaches.lps(way.mostLps()) + ")"))
                .toList();
        return "The " + Breaches.lps(towns.stream().mapToDouble(Town::flowLps).sum()) + " of "
                + Words.list(towns.stream().map(Town::id).toList())
                + (limits.isEmpty()
                        ? " has no way to a " + region.purpose.hub + "."
                        : " is " + Breaches.lps(shortage.shortfall()) + " more than can "
                                + (supply ? "come from " : "go to ")
                                + String.join(", ", limits.subList(0, Math.min(limits.size(), 50))) + ".");
    }
}
