package io.adutora.engine.region;

import io.adutora.engine.Words;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the flows of the links marked as the baseline. They follow from the demands only if the links form trees. */
final class Baseline {
    private static final String NO_COMPARISON = "There is no baseline cost: ";

    private final Region region;
    private final double hubShare;
    private final List<String> warnings;

    Baseline(Region region, double hubShare, List<String> warnings) {
        this.region = region;
        this.hubShare = hubShare;
        this.warnings = warnings;
    }

    Optional<Network> network() {
        if (region.links.stream().noneMatch(Link::baseline)) {
            return Optional.empty();
        }
        int towns = region.towns.size();
        Map<Integer, List<Integer>> outlets = IntStream.range(0, region.ways.size())
                .filter(i -> region.ways.get(i).link().baseline())
                .boxed()
                .collect(Collectors.groupingBy(i -> region.ways.get(i).inner()));
        Map<Integer, Link> feeds = new HashMap<>();
        Deque<Integer> outermostFirst = new ArrayDeque<>();
        Deque<Integer> open = new ArrayDeque<>(
                IntStream.range(towns, towns + region.hubs.size()).boxed().toList());
        while (!open.isEmpty()) {
            int node = open.remove();
            Link feed = feeds.get(node);
            for (int i : outlets.getOrDefault(node, List.of())) {
                Region.Way way = region.ways.get(i);
                if (feed != null && region.purpose.inner(feed).equals(region.purpose.outer(way.link()))) {
                    continue;
                }
                Link rival = feeds.putIfAbsent(way.outer(), way.link());
                if (rival != null) {
                    return none("the baseline links " + rival.id() + " and "
                            + way.link().id() + " both serve "
                            + region.towns.get(way.outer()).id() + ". Mark only one way to each town.");
                }
                outermostFirst.push(i);
                open.add(way.outer());
            }
        }
        List<String> unserved = IntStream.range(0, towns)
                .filter(town -> region.towns.get(town).flowLps() > 0 && !feeds.containsKey(town))
                .mapToObj(town -> region.towns.get(town).id())
                .toList();
        return unserved.isEmpty()
                ? priced(outermostFirst)
                : none("the baseline links do not join " + Words.list(unserved) + " to a " + region.purpose.hub + ".");
    }

    private Optional<Network> priced(Collection<Integer> outermostFirst) {
        int towns = region.towns.size();
        double[] loadsLps = new double[towns + region.hubs.size()];
        IntStream.range(0, towns)
                .forEach(town -> loadsLps[town] = region.towns.get(town).flowLps());
        List<Double> flowsLps = new ArrayList<>(Collections.nCopies(region.ways.size(), 0.0));
        for (int i : outermostFirst) {
            Region.Way way = region.ways.get(i);
            double flowLps = loadsLps[way.outer()];
            if (flowLps > 0 && way.cost().at(flowLps) == Double.POSITIVE_INFINITY) {
                return none("no pipe in the catalog carries the " + Words.number(flowLps, 1) + " L/s of link "
                        + way.link().id() + ".");
            }
            flowsLps.set(i, flowLps);
            loadsLps[way.inner()] += flowLps;
        }
        List<Double> hubFlowsLps =
                Arrays.stream(loadsLps, towns, loadsLps.length).boxed().toList();
        List<String> breaches = Breaches.of(region, hubShare, flowsLps, hubFlowsLps);
        if (!breaches.isEmpty()) {
            warnings.add(
                    "The baseline breaks limits that the plan keeps, so the savings do not compare like with like: "
                            + Words.list(breaches) + ".");
        }
        return Optional.of(region.network(flowsLps, hubFlowsLps));
    }

    private Optional<Network> none(String why) {
        warnings.add(NO_COMPARISON + why);
        return Optional.empty();
    }
}
