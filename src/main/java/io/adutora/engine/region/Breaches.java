package io.adutora.engine.region;

import io.adutora.engine.Words;
import java.util.ArrayList;
import java.util.List;

/** The limits that some flows break, each in a few words. */
final class Breaches {
    private static final double ROUNDING = 1e-9;

    private Breaches() {}

    static List<String> of(Region region, double hubShare, List<Double> wayFlowsLps, List<Double> hubFlowsLps) {
        List<String> breaches = new ArrayList<>();
        for (int i = 0; i < region.hubs.size(); i++) {
            Hub hub = region.hubs.get(i);
            double flowLps = hubFlowsLps.get(i);
            if (flowLps > hubShare * hub.mostLps() * (1 + ROUNDING)) {
                breaches.add(over(hub.id(), flowLps, hubShare * hub.mostLps()));
            } else if (flowLps == 0 && hub.required()) {
                breaches.add(hub.id() + " is required and gets no flow");
            } else if (flowLps > 0 && flowLps < hub.leastLps() * (1 - ROUNDING)) {
                breaches.add(hub.id() + " is " + lps(hub.leastLps() - flowLps) + " short of its least flow of "
                        + lps(hub.leastLps()));
            }
        }
        for (List<Integer> required : region.requiredWays()) {
            if (required.stream().allMatch(i -> wayFlowsLps.get(i) == 0)) {
                breaches.add(
                        "link " + region.ways.get(required.get(0)).link().id() + " is required and carries no flow");
            }
        }
        for (int i = 0; i < wayFlowsLps.size(); i++) {
            Region.Way way = region.ways.get(i);
            if (wayFlowsLps.get(i) > 0 && way.link().isForbidden()) {
                breaches.add("link " + way.link().id() + " is forbidden");
            } else if (wayFlowsLps.get(i) > way.mostLps() * (1 + ROUNDING)) {
                breaches.add(over("link " + way.link().id(), wayFlowsLps.get(i), way.mostLps()));
            }
        }
        return breaches;
    }

    /** To a tenth, or finer where that would read as nothing. */
    static String lps(double flowLps) {
        return Words.number(flowLps, flowLps >= 1 ? 1 : flowLps >= 0.01 ? 3 : 6) + " L/s";
    }

    private static String over(String name, double flowLps, double mostLps) {
        return name + " is " + lps(flowLps - mostLps) + " over its limit of " + lps(mostLps);
    }
}
