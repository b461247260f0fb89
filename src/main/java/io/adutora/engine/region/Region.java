package io.adutora.engine.region;

import io.adutora.engine.Effort;
import io.adutora.engine.NoPlanException;
import io.adutora.engine.Proof;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.layout.FlowCost;
import io.adutora.engine.layout.Layout;
import io.adutora.engine.layout.LayoutProblem;
import io.adutora.engine.layout.LayoutSolver;
import io.adutora.engine.layout.Outcome;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Towns, hubs and priced links: puts them to the layout solver, and reads its answers back as mains. */
public final class Region {
    /** One direction of a link, from the node nearer the hub. */
    record Way(Link link, int inner, int outer, @Nullable CourseCost sized) {
        double mostLps() {
            return sized == null || link.quote() != null
                    ? link.capacityLps()
                    : Math.min(link.capacityLps(), sized.mostLps());
        }

        FlowCost cost() {
            Double quote = link.quote();
            return quote != null ? FlowCost.fixed(quote) : Objects.requireNonNull(sized);
        }
    }

    final Purpose purpose;
    final List<Town> towns;
    final List<Hub> hubs;
    final List<Link> links;
    /** Those of forbidden links come last, and are not put to the solver. */
    final List<Way> ways = new ArrayList<>();

    final @Nullable SewerRules sewers;

    /**
     * Ids are unique across towns and hubs, and every link joins two of them.
     *
     * @param sewers null if every link is a pressure main
     */
    public Region(
            Purpose purpose,
            List<Town> towns,
            List<Hub> hubs,
            List<Link> links,
            MainPricing pricing,
            @Nullable SewerRules sewers) {
        this.purpose = purpose;
        this.sewers = sewers;
        // A junction with no link would only make the problem look larger.
        Set<String> linked = links.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .collect(Collectors.toSet());
        this.towns = towns.stream()
                .filter(town -> town.flowLps() > 0 || linked.contains(town.id()))
                .toList();
        this.hubs = List.copyOf(hubs);
        this.links = List.copyOf(links);

        Map<String, Integer> nodes = new HashMap<>();
        Stream.concat(this.towns.stream().map(Town::id), hubs.stream().map(Hub::id))
                .forEach(id -> {
                    if (nodes.putIfAbsent(id, nodes.size()) != null) {
                        throw new IllegalArgumentException("Two places have the id " + id);
                    }
                });
        Map<Optional<ExistingPipe>, PipeChoices> choicesByExisting = new HashMap<>();
        for (Link given :
                links.stream().sorted(Comparator.comparing(Link::isForbidden)).toList()) {
            if (given.existing() != null && (sewers != null || pricing.sizing() == Sizing.BRESSE)) {
                throw new IllegalArgumentException(
                        "Link " + given.id() + " exists, which needs pressure mains from a catalog");
            }
            PipeChoices choices = choicesByExisting.computeIfAbsent(
                    Optional.ofNullable(given.existing()), unused -> new PipeChoices(pricing, given.existing()));
            for (Link link : given.twoWay() ? List.of(given, given.reversed()) : List.of(given)) {
                Integer inner = nodes.get(purpose.inner(link));
                Integer outer = nodes.get(purpose.outer(link));
                if (inner == null || outer == null) {
                    throw new IllegalArgumentException("Link " + link.id() + " ends at an unknown place");
                }
                Course course = link.course();
                if (outer < this.towns.size()) {
                    ways.add(new Way(
                            link,
                            inner,
                            outer,
                            course == null ? null : new CourseCost(pricing, choices, sewers, course)));
                }
            }
        }
    }

    /** The towns with a flow that no chain of links joins to a hub. It needs no prices. */
    public static List<Town> cutOff(Purpose purpose, List<Town> towns, Set<String> hubIds, List<Link> links) {
        Map<String, List<String>> beyond = new HashMap<>();
        for (Link link : links.stream().filter(each -> !each.isForbidden()).toList()) {
            beyond.computeIfAbsent(purpose.inner(link), unused -> new ArrayList<>())
                    .add(purpose.outer(link));
            if (link.twoWay()) {
                beyond.computeIfAbsent(purpose.outer(link), unused -> new ArrayList<>())
                        .add(purpose.inner(link));
            }
        }
        Set<String> reached = new HashSet<>(hubIds);
        Deque<String> open = new ArrayDeque<>(hubIds);
        while (!open.isEmpty()) {
            beyond.getOrDefault(open.remove(), List.of()).stream()
                    .filter(reached::add)
                    .forEach(open::add);
        }
        return towns.stream()
                .filter(town -> town.flowLps() > 0 && !reached.contains(town.id()))
                .toList();
    }

    /** What a main on a course costs at a flow; infinite if no pipe carries it. */
    public static double cost(Course course, double flowLps, MainPricing pricing, @Nullable SewerRules sewers) {
        return new CourseCost(pricing, new PipeChoices(pricing), sewers, course).at(flowLps);
    }

    /** A network of the same links, perhaps on other courses, as a layout to start from. None for null. */
    public List<Layout> starts(@Nullable Network network) {
        if (network == null) {
            return List.of();
        }
        Function<Link, List<String>> key = link -> List.of(link.id(), link.from());
        Map<List<String>, Double> flowsLps =
                network.mains().stream().collect(Collectors.toMap(main -> key.apply(main.link()), Main::flowLps));
        return List.of(new Layout(
                openWays().stream()
                        .map(way -> flowsLps.getOrDefault(key.apply(way.link()), 0.0))
                        .toList(),
                hubs.stream().map(hub -> network.flowLps(hub.id())).toList(),
                new Proof(network.cost(), 0)));
    }

    public LayoutSolver solver(Effort effort, boolean splitFlows) {
        LayoutProblem problem = new LayoutProblem(
                towns.stream().map(Town::flowLps).toList(),
                hubs.stream()
                        .map(hub -> new LayoutProblem.Root(hub.leastLps(), hub.mostLps(), hub.required(), hub.cost()))
                        .toList(),
                openWays().stream()
                        .map(way -> new LayoutProblem.Arc(way.inner(), way.outer(), way.mostLps(), way.cost()))
                        .toList(),
                splitFlows,
                requiredWays());
        return new LayoutSolver(problem, effort.seed(), effort.memoryBytes());
    }

    boolean isSupply() {
        return purpose == Purpose.SUPPLY;
    }

    private List<Way> openWays() {
        return ways.stream().filter(way -> !way.link().isForbidden()).toList();
    }

    /** For each required link, the one or two ways that it may be laid in. */
    List<List<Integer>> requiredWays() {
        record Key(String id, Set<String> ends) {}
        Map<Key, List<Integer>> byLink = new LinkedHashMap<>();
        Function<Link, Key> key = link -> new Key(link.id(), link.ends());
        links.stream().filter(Link::isRequired).forEach(link -> byLink.put(key.apply(link), new ArrayList<>()));
        IntStream.range(0, ways.size())
                .filter(i -> ways.get(i).link().isRequired())
                .forEach(i -> Objects.requireNonNull(
                                byLink.get(key.apply(ways.get(i).link())))
                        .add(i));
        byLink.forEach((link, own) -> {
            if (own.isEmpty()) {
                throw new NoPlanException(Messages.of(
                        isSupply() ? "network.requiredLinkIntoSource" : "network.requiredLinkOutOfPlant",
                        Arguments.feature(link.id())));
            }
        });
        return List.copyOf(byLink.values());
    }

    /** The layout that a search found. Otherwise throws a {@link NoPlanException} that says why there is none. */
    public Layout layoutOrFail(Outcome outcome, double hubShare, boolean splitFlows) {
        if (outcome instanceof Outcome.Found found) {
            return found.layout();
        }
        throw new NoPlanException(new NoLayout(this, hubShare, splitFlows).explain(outcome));
    }

    public Network network(Layout layout) {
        return network(layout.arcFlows(), layout.rootFlows());
    }

    /** The layout of the links marked as the baseline, priced as a plan is. Tells what is wrong with it. */
    public Optional<Network> pricedBaseline(double hubShare, Consumer<Message> warnings) {
        return new Baseline(this, hubShare, warnings).network();
    }

    /** As {@link #pricedBaseline}, adding its warnings in English. */
    public Optional<Network> baseline(double hubShare, List<String> warnings) {
        return pricedBaseline(hubShare, warning -> warnings.add(warning.text()));
    }

    /** What an engineer should check on a plan. */
    public Notices notices(Network network, Proof proof) {
        List<Message> warnings = new ArrayList<>();
        if (!proof.isOptimal()) {
            warnings.add(Messages.of("network.notProven", Arguments.number(proof.gapPercent(), 2)));
        }
        warnings.addAll(notices(network).all());
        return new Notices(warnings);
    }

    /** The same, with nothing on how far the search got. */
    public Notices notices(Network network) {
        return new Notices(NetworkReview.warnings(this, network));
    }

    /** The notices, in English. */
    public List<String> review(Network network, Proof proof) {
        return notices(network, proof).texts();
    }

    Network network(List<Double> wayFlowsLps, List<Double> hubFlowsLps) {
        List<Map<String, Double>> shares = hubShares(wayFlowsLps);
        List<Main> mains = new ArrayList<>();
        for (int i = 0; i < wayFlowsLps.size(); i++) {
            double flowLps = wayFlowsLps.get(i);
            if (flowLps > 0) {
                Way way = ways.get(i);
                CourseCost sized = way.sized();
                MainDesign design = sized == null ? null : sized.design(flowLps);
                Double quote = way.link().quote();
                CostBreakdown costs = quote != null
                        ? new CostBreakdown(quote, 0, 0, 0)
                        : Objects.requireNonNull(design).costs();
                mains.add(new Main(
                        way.link(), flowLps, design, costs, Collections.unmodifiableMap(shares.get(way.inner()))));
            }
        }
        Map<String, Double> flows = new LinkedHashMap<>();
        Map<String, Double> costs = new LinkedHashMap<>();
        for (int i = 0; i < hubs.size(); i++) {
            double flowLps = hubFlowsLps.get(i);
            flows.put(hubs.get(i).id(), flowLps);
            costs.put(hubs.get(i).id(), flowLps > 0 ? hubs.get(i).cost().at(flowLps) : 0);
        }
        return new Network(List.copyOf(mains), Collections.unmodifiableMap(flows), Collections.unmodifiableMap(costs));
    }

    /** By node. Where flows meet they mix fully, so each node is done once all its feeds are. */
    private List<Map<String, Double>> hubShares(List<Double> wayFlowsLps) {
        int nodes = towns.size() + hubs.size();
        List<Map<String, Double>> shares =
                Stream.<Map<String, Double>>generate(TreeMap::new).limit(nodes).toList();
        List<List<Integer>> outlets =
                Stream.<List<Integer>>generate(ArrayList::new).limit(nodes).toList();
        double[] inflowLps = new double[nodes];
        int[] feedsLeft = new int[nodes];
        IntStream.range(0, wayFlowsLps.size())
                .filter(i -> wayFlowsLps.get(i) > 0)
                .forEach(i -> {
                    outlets.get(ways.get(i).inner()).add(i);
                    inflowLps[ways.get(i).outer()] += wayFlowsLps.get(i);
                    feedsLeft[ways.get(i).outer()]++;
                });
        Deque<Integer> ready = new ArrayDeque<>();
        for (int i = 0; i < hubs.size(); i++) {
            shares.get(towns.size() + i).put(hubs.get(i).id(), 1.0);
            ready.add(towns.size() + i);
        }
        while (!ready.isEmpty()) {
            int node = ready.remove();
            for (int i : outlets.get(node)) {
                int next = ways.get(i).outer();
                double part = wayFlowsLps.get(i) / inflowLps[next];
                shares.get(node).forEach((hub, share) -> shares.get(next).merge(hub, part * share, Double::sum));
                if (--feedsLeft[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return shares;
    }
}
