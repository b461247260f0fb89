package io.adutora.engine.survey;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Progress;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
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
    public record Settled(List<Link> links, @Nullable Network start, Effort effortLeft, Notices notices) {
        /** With warnings that are only text. */
        public Settled(List<Link> links, @Nullable Network start, Effort effortLeft, List<String> warnings) {
            this(links, start, effortLeft, Notices.ofTexts(warnings));
        }

        /** The notices, in English. */
        public List<String> warnings() {
            return notices.texts();
        }
    }

    private final Landscape landscape;
    private final Purpose purpose;
    private final Map<String, Site> sites = new LinkedHashMap<>();
    private final MainPricing pricing;
    private final @Nullable SewerRules sewers;
    private final Effort effort;
    private final LinkRouter router;
    private final List<Link> links = new ArrayList<>();
    /** The flow that each link of ours was last routed at. */
    private final Map<Link, Double> routedAtLps = new HashMap<>();

    private Duration planningTime = Duration.ZERO;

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
        Unrouted.refuseIfBarred(
                purpose, Pairs.cutOff(groups).stream().map(Site::id).toList());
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
        Unrouted failed = routeAll(given, progress.part(0, 0.6));
        failed.refuseIfRequired(links);
        failed.refuseIfCutOff(purpose, towns, hubIds, links);

        Set<String> junctions =
                towns.stream().filter(town -> town.flowLps() == 0).map(Town::id).collect(Collectors.toSet());
        Predicate<Link> direct = link -> !junctions.contains(link.from()) && !junctions.contains(link.to());
        List<Message> warnings = new ArrayList<>(failed.warnings());
        leaveOutWetJunctionLinks(direct, towns, hubIds).ifPresent(warnings::add);

        // Planning first as if there were no junctions gives a start that they can only improve on.
        boolean staged = !links.stream().allMatch(direct)
                && links.stream().filter(Link::isRequired).allMatch(direct)
                && Region.cutOff(
                                purpose,
                                towns,
                                hubIds,
                                links.stream().filter(direct).toList())
                        .isEmpty();
        Duration eachRound = effort.timeLimit().dividedBy(staged ? 2 * TIME_PARTS : TIME_PARTS);
        Network best = staged ? improve(direct, null, planner, eachRound, progress.part(0.6, 0.8)) : null;
        best = improve(link -> true, best, planner, eachRound, progress.part(staged ? 0.8 : 0.6, 1));

        Duration left = effort.timeLimit().minus(planningTime);
        Duration least = effort.timeLimit().dividedBy(2);
        return new Settled(
                List.copyOf(links),
                best,
                effort.within(left.compareTo(least) > 0 ? left : least),
                new Notices(warnings));
    }

    /** Unless a town needs them. Returns a warning if it left out any. */
    private Optional<Message> leaveOutWetJunctionLinks(Predicate<Link> direct, List<Town> towns, Set<String> hubIds) {
        Predicate<Link> isWet = link -> !direct.test(link) && !link.isRequired() && mustCrossWater(link);
        List<String> wetIds =
                links.stream().filter(isWet).map(Link::id).distinct().toList();
        if (wetIds.isEmpty()
                || !Region.cutOff(
                                purpose,
                                towns,
                                hubIds,
                                links.stream().filter(isWet.negate()).toList())
                        .isEmpty()) {
            return Optional.empty();
        }
        links.removeIf(isWet);
        return Optional.of(Messages.of("survey.wetJunctionLinks", Arguments.features(wetIds)));
    }

    /** Of the links that we route. One that is level from end to end is on a plain, or else among others that are left out. */
    private boolean mustCrossWater(Link link) {
        Course course = link.course();
        return landscape.avoidLevelWater()
                && routedAtLps.containsKey(link)
                && course != null
                && course.levelWaterM() > 0
                && course.levelWaterM() < course.profile().lengthM() * (1 - 1e-9);
    }

    /** Plans over some of the links and routes the laid ones again, in turn. Null if there is no plan so far. */
    private @Nullable Network improve(
            Predicate<Link> inPlay, @Nullable Network start, Planner planner, Duration eachRound, Progress progress) {
        Network best = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Progress part = progress.part((double) round / MOST_ROUNDS, (round + 1.0) / MOST_ROUNDS);
            long startedNanos = System.nanoTime();
            try {
                best = planner.plan(
                        links.stream().filter(inPlay).toList(), best, effort.within(eachRound), part.part(0, 0.3));
            } catch (NoPlanException notYet) {
                // The last search has more time, and says why if it fails too.
                break;
            } finally {
                planningTime = planningTime.plusNanos(System.nanoTime() - startedNanos);
            }
            if (routeAgain(best, part.part(0.3, 1)) <= LEAST_GAIN * best.cost()) {
                break;
            }
        }
        return best;
    }

    private Unrouted routeAll(List<Link> given, Progress progress) {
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
        List<LinkRouter.Answer> answers = router.route(
                unrouted.stream().map(link -> request(link, guessLps(link))).toList(),
                Messages.of("survey.routingCandidates"),
                progress);
        Unrouted failed = new Unrouted();
        for (int i = 0; i < unrouted.size(); i++) {
            Link link = unrouted.get(i);
            Course course = answers.get(i).course();
            if (course == null) {
                failed.add(link, Objects.requireNonNull(answers.get(i).failure()));
            } else {
                Link routed = link.oneWayAlong(course);
                routedAtLps.put(routed, guessLps(link));
                links.add(routed);
            }
        }
        return failed;
    }

    /** Returns what the layout saves. */
    private double routeAgain(Network network, Progress progress) {
        Map<Link, Double> flowsLps = network.mains().stream().collect(Collectors.toMap(Main::link, Main::flowLps));
        List<Integer> stale = IntStream.range(0, links.size())
                .filter(i -> routedAtLps.containsKey(links.get(i)) && flowsLps.containsKey(links.get(i)))
                .filter(i ->
                        Math.abs(flowsLps.getOrDefault(links.get(i), 0.0) / routedAtLps.getOrDefault(links.get(i), 1.0)
                                        - 1)
                                > 1e-6)
                .boxed()
                .toList();
        List<LinkRouter.Request> requests = stale.stream()
                .map(links::get)
                .map(link -> request(link, flowsLps.getOrDefault(link, 0.0)))
                .toList();
        List<LinkRouter.Answer> answers = router.route(requests, Messages.of("survey.routingLaidLinks"), progress);
        double saved = 0;
        for (int i = 0; i < stale.size(); i++) {
            Link link = links.get(stale.get(i));
            Course old = Objects.requireNonNull(link.course());
            Course fresh = Objects.requireNonNullElse(answers.get(i).course(), old);
            double flowLps = requests.get(i).flowLps();
            double gain = Region.cost(old, flowLps, pricing, sewers) - Region.cost(fresh, flowLps, pricing, sewers);
            if (gain > 0) {
                routedAtLps.remove(link);
                links.set(stale.get(i), link.oneWayAlong(fresh));
                saved += gain;
            }
            routedAtLps.put(links.get(stale.get(i)), flowLps);
        }
        return saved;
    }

    /**
     * A link carries its town's flow and often more; one at a hub, a good part of what the hub can. Junctions and other
     * hubs have no say, so adding them moves no route.
     */
    private double guessLps(Link link) {
        DoubleSummaryStatistics townsLps = sites.values().stream()
                .filter(Site::isTownWithFlow)
                .mapToDouble(Site::flowLps)
                .summaryStatistics();
        Site inner = site(purpose.inner(link));

        double typicalLps = inner.hub() ? Math.min(inner.flowLps(), townsLps.getSum()) / 2 : townsLps.getAverage();
        Site outer = site(purpose.outer(link));
        return Math.max(0.1, Math.min(link.capacityLps(), Math.max(outer.hub() ? 0 : outer.flowLps(), typicalLps)));
    }

    private LinkRouter.Request request(Link link, double flowLps) {
        return new LinkRouter.Request(site(link.from()), site(link.to()), flowLps);
    }

    private Site site(String id) {
        return Objects.requireNonNull(sites.get(id));
    }
}
