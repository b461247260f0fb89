package io.adutora.engine.survey;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.Words;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Region;
import io.adutora.engine.region.SewerRules;
import io.adutora.engine.region.Town;
import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives links their routes. The best route depends on the flow, and the flow on the layout. So links are routed at a
 * guessed flow, and those that a plan lays are routed again at their true one, for as long as the cost falls.
 */
public final class Candidates {
    private static final int MOST_ROUNDS = 4;
    /** Each round's layout search gets one such part of the time limit. */
    private static final int TIME_PARTS = 10;

    private static final double LEAST_GAIN = 1e-6;

    /** Finds a layout over some links, no worse than a start that uses the same ones. */
    @FunctionalInterface
    public interface Planner {
        Network plan(List<Link> links, @Nullable Network start, Effort effort, Progress progress);
    }

    /**
     * The links to plan with in the end.
     *
     * @param start the best layout so far
     * @param effortLeft less the time that layout searches took
     */
    public record Settled(List<Link> links, @Nullable Network start, Effort effortLeft, List<String> warnings) {}

    private final Landscape landscape;
    private final Purpose purpose;
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final MainPricing pricing;
    private final @Nullable SewerRules sewers;
    private final Effort effort;
    private final LinkRouter router;
    private final List<Link> links = new ArrayList<>();
    /** The flow that each link of ours was last routed at, by its place among the links. */
    private final Map<Integer, Double> routedAtLps = new HashMap<>();

    public Candidates(
            Landscape landscape,
            Purpose purpose,
            List<Site> sites,
            MainPricing pricing,
            @Nullable SewerRules sewers,
            Effort effort) {
        this.landscape = landscape;
        this.purpose = purpose;
        sites.forEach(site -> this.sites.put(site.id(), site));
        this.pricing = pricing;
        this.sewers = sewers;
        this.effort = effort;
        router = new LinkRouter(landscape, pricing, effort.memoryBytes());
    }

    /** One-way links between neighbouring sites, yet to be routed. Throws {@link NoPlanException} naming any towns cut off. */
    public List<Link> propose(Progress progress) {
        List<List<Site>> groups =
                Pairs.groups(List.copyOf(sites.values()), landscape.surveyor(), effort.memoryBytes(), progress);
        refuse(Pairs.cutOff(groups).stream().map(Site::id).toList());
        Set<String> ids = new HashSet<>();
        List<Link> proposed = new ArrayList<>();
        for (List<Site> pair : groups.stream()
                .filter(group -> group.stream().anyMatch(Site::hub))
                .flatMap(group -> Pairs.choose(group).stream())
                .toList()) {
            for (int first = 0; first < 2; first++) {
                Site from = pair.get(first);
                Site to = pair.get(1 - first);
                if (!(purpose == Purpose.SUPPLY ? to : from).hub()) {
                    proposed.add(new Link(
                            Link.freeId(from.id(), to.id(), ids),
                            from.id(),
                            to.id(),
                            false,
                            Course.UNROUTED,
                            Double.POSITIVE_INFINITY,
                            null,
                            null,
                            false));
                }
            }
        }
        return proposed;
    }

    /** Routes the links whose course is {@link Course#UNROUTED}. A two-way one becomes two, with one id. */
    public Settled settle(List<Link> given, List<Town> towns, Set<String> hubIds, Planner planner, Progress progress) {
        List<String> warnings = new ArrayList<>();
        routeAll(given, warnings, progress.part(0, 0.6));
        refuse(Region.cutOff(purpose, towns, hubIds, links).stream()
                .map(Town::id)
                .toList());
        Duration left = effort.timeLimit();
        Network best = null;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Progress part = progress.part(0.6 + 0.1 * round, 0.7 + 0.1 * round);
            long startedNanos = System.nanoTime();
            try {
                best = planner.plan(
                        List.copyOf(links),
                        best,
                        effort.within(effort.timeLimit().dividedBy(TIME_PARTS)),
                        part.part(0, 0.3));
            } catch (NoPlanException notYet) {
                // The last search has more time, and says why if it fails too.
                break;
            } finally {
                left = left.minusNanos(System.nanoTime() - startedNanos);
            }
            if (routeAgain(best, part.part(0.3, 1)) <= LEAST_GAIN * best.cost()) {
                break;
            }
        }
        Duration least = effort.timeLimit().dividedBy(2);
        return new Settled(List.copyOf(links), best, effort.within(left.compareTo(least) > 0 ? left : least), warnings);
    }

    private void routeAll(List<Link> given, List<String> warnings, Progress progress) {
        List<Link> unrouted = new ArrayList<>();
        for (Link link : given) {
            if (!Course.UNROUTED.equals(link.course())) {
                links.add(link);
            } else {
                Stream.of(link, link.reversed())
                        .limit(link.twoWay() ? 2 : 1)
                        .filter(way ->
                                !link.twoWay() || !site(purpose.outer(way)).hub())
                        .forEach(unrouted::add);
            }
        }
        List<Optional<Course>> courses = router.route(
                unrouted.stream().map(link -> request(link, guessLps(link))).toList(),
                "Routing the candidates",
                progress);
        Set<String> noWay = new LinkedHashSet<>();
        for (int i = 0; i < unrouted.size(); i++) {
            Link link = unrouted.get(i);
            courses.get(i)
                    .ifPresentOrElse(
                            course -> {
                                routedAtLps.put(links.size(), guessLps(link));
                                links.add(link.oneWayAlong(course));
                            },
                            () -> noWay.add(link.id()));
        }
        if (!noWay.isEmpty()) {
            warnings.add("These links were left out, for no route was found round the voids and forbidden zones: "
                    + Words.list(noWay) + ".");
        }
    }

    /** Returns what the layout saves. */
    private double routeAgain(Network network, Progress progress) {
        Map<Link, Double> flowsLps = network.mains().stream().collect(Collectors.toMap(Main::link, Main::flowLps));
        List<Integer> stale = IntStream.range(0, links.size())
                .filter(i -> routedAtLps.containsKey(i) && flowsLps.containsKey(links.get(i)))
                .filter(i -> Math.abs(flowsLps.getOrDefault(links.get(i), 0.0) / routedAtLps.getOrDefault(i, 1.0) - 1)
                        > 1e-6)
                .boxed()
                .toList();
        List<LinkRouter.Request> requests = stale.stream()
                .map(links::get)
                .map(link -> request(link, flowsLps.getOrDefault(link, 0.0)))
                .toList();
        List<Optional<Course>> courses = router.route(requests, "Routing the laid links at their flows", progress);
        double saved = 0;
        for (int i = 0; i < stale.size(); i++) {
            Link link = links.get(stale.get(i));
            Course old = Objects.requireNonNull(link.course());
            Course fresh = courses.get(i).orElse(old);
            double flowLps = requests.get(i).flowLps();
            double gain = Region.cost(old, flowLps, pricing, sewers) - Region.cost(fresh, flowLps, pricing, sewers);
            routedAtLps.put(stale.get(i), flowLps);
            if (gain > 0) {
                links.set(stale.get(i), link.oneWayAlong(fresh));
                saved += gain;
            }
        }
        return saved;
    }

    /** A link carries its town's flow and often more; one at a hub, a good part of what the hub can. */
    private double guessLps(Link link) {
        DoubleSummaryStatistics townsLps = sites.values().stream()
                .filter(site -> !site.hub())
                .mapToDouble(Site::flowLps)
                .summaryStatistics();
        Site inner = site(purpose.inner(link));
        double hubs = sites.size() - townsLps.getCount();
        double typicalLps =
                inner.hub() ? Math.min(inner.flowLps(), townsLps.getSum() / hubs) / 2 : townsLps.getAverage();
        Site outer = site(purpose.outer(link));
        return Math.max(0.1, Math.min(link.capacityLps(), Math.max(outer.hub() ? 0 : outer.flowLps(), typicalLps)));
    }

    private LinkRouter.Request request(Link link, double flowLps) {
        return new LinkRouter.Request(
                site(link.from()).position(), site(link.to()).position(), flowLps);
    }

    private Site site(String id) {
        return Objects.requireNonNull(sites.get(id));
    }

    private void refuse(List<String> cutOff) {
        if (!cutOff.isEmpty()) {
            throw new NoPlanException("Voids in the DEM or forbidden zones cut these towns off from every "
                    + purpose.hub() + ": " + String.join(", ", cutOff)
                    + ". Move the points, redraw the zones, or upload a DEM with its voids filled.");
        }
    }
}
