package io.adutora.engine.supply;

import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.design.internal.Checklist;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Town;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * How the mains of a layout meet at its places: what each draws from, and the level that it must reach. Head is carried past
 * a town unless there is an open tank: the town's own, one that a quoted link ends in, or one in which several feeds meet.
 */
final class Connections {
    /** Figures and elevations that differ by less are taken to agree. */
    private static final double HEIGHTS_AGREE_M = 1;

    final NetworkDatum datum;

    private final Network layout;
    private final BuildablePricing pricing;
    private final Function<String, Place> places;
    private final Set<String> townsWithDemand;
    private final Map<String, List<Main>> feeds;
    private final Map<String, List<Main>> outlets;

    Connections(Network layout, List<Town> towns, Function<String, Place> places, BuildablePricing pricing) {
        this.layout = layout;
        this.pricing = pricing;
        this.places = places;
        townsWithDemand =
                towns.stream().filter(town -> town.flowLps() > 0).map(Town::id).collect(Collectors.toSet());
        feeds = byPlace(Link::to);
        outlets = byPlace(Link::from);
        datum = new NetworkDatum(
                inOrderOfFlow(),
                layout.hubFlowsLps().keySet(),
                places,
                pricing.rules().minPressureM());
    }

    TreeMain.Feed feed(Main main, double startGroundM) {
        String place = main.link().from();
        if (!feeds.containsKey(place)) {
            return new TreeMain.FromSource(Objects.requireNonNullElse(
                    places.apply(place).elevationM(),
                    startGroundM + pricing.rules().minPressureM()));
        }
        return hasOpenTank(place)
                ? new TreeMain.FromTank(
                        tankLevelM(place),
                        needsNewTank(place) && firstDesignedOutlet(place).equals(Optional.of(main)))
                : new TreeMain.FromMain(feedsOf(place).get(0).link().id());
    }

    /** Negative infinity where the least pressure is enough. */
    double deliveryLevelM(String town) {
        double levelM = Math.max(datum.levelM(town), elevationOrNoneM(town));
        return Math.max(
                townsWithDemand.contains(town)
                        ? levelM + pricing.hydraulics().deliveryPressureM()
                        : Double.NEGATIVE_INFINITY,
                hasOpenTank(town) ? tankLevelM(town) : Double.NEGATIVE_INFINITY);
    }

    boolean hasOpenTank(String town) {
        return hasFreeTank(town) || feedsOf(town).size() > 1;
    }

    double tankLevelM(String town) {
        return Math.max(
                elevationOrNoneM(town), datum.groundM(town) + pricing.rules().minPressureM());
    }

    List<Main> feedsOf(String town) {
        return feeds.getOrDefault(town, List.of());
    }

    /** Each main after all that feed it. No water runs in a loop. */
    List<Main> inOrderOfFlow() {
        List<Main> ordered = new ArrayList<>();
        Map<String, Integer> arrived = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>(layout.hubFlowsLps().keySet());
        while (!ready.isEmpty()) {
            for (Main main : outlets.getOrDefault(ready.remove(), List.of())) {
                ordered.add(main);
                String next = main.link().to();
                if (arrived.merge(next, 1, Integer::sum) == feedsOf(next).size()) {
                    ready.add(next);
                }
            }
        }
        return ordered;
    }

    /** What the design assumes of tanks and heights. */
    List<Message> warnings() {
        return new Checklist<>(feeds)
                .check(
                        own -> needsNewTank(townOf(own))
                                && firstDesignedOutlet(townOf(own)).isPresent(),
                        towns -> Messages.of("network.feedsMeetInNewTank", towns))
                .check(
                        own -> needsNewTank(townOf(own))
                                && firstDesignedOutlet(townOf(own)).isEmpty(),
                        towns -> Messages.of("network.feedsMeetInUnpricedTank", towns))
                .figure(
                        this::heightSpreadM,
                        metres -> metres > HEIGHTS_AGREE_M,
                        Checklist.metres(0),
                        towns -> Messages.of("network.heightsDisagree", towns))
                .warnings();
    }

    static boolean isDesigned(Main main) {
        return main.link().quote() == null;
    }

    private double elevationOrNoneM(String town) {
        return Objects.requireNonNullElse(places.apply(town).elevationM(), Double.NEGATIVE_INFINITY);
    }

    private boolean needsNewTank(String town) {
        return hasOpenTank(town) && !hasFreeTank(town);
    }

    private boolean hasFreeTank(String town) {
        return places.apply(town).hasTank() || !feedsOf(town).stream().allMatch(Connections::isDesigned);
    }

    private Optional<Main> firstDesignedOutlet(String town) {
        return outlets.getOrDefault(town, List.of()).stream()
                .filter(Connections::isDesigned)
                .findFirst();
    }

    /** Between a town's elevation and the heights at which the figures of its feeds end. */
    private double heightSpreadM(List<Main> own) {
        DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
        Optional.ofNullable(places.apply(townOf(own)).elevationM()).ifPresent(heightsM::accept);
        for (Main feed : own) {
            Course course = feed.link().course();
            if (course != null && course.startM() == null) {
                heightsM.accept(
                        datum.levelM(feed.link().from()) + course.profile().riseM());
            }
        }
        return heightsM.getMax() - heightsM.getMin();
    }

    private Map<String, List<Main>> byPlace(Function<Link, String> end) {
        return layout.mains().stream()
                .collect(
                        Collectors.groupingBy(main -> end.apply(main.link()), LinkedHashMap::new, Collectors.toList()));
    }

    private static String townOf(List<Main> feeds) {
        return feeds.get(0).link().to();
    }
}
