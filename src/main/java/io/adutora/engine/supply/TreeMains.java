package io.adutora.engine.supply;

import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.design.internal.Checklist;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.hydraulics.internal.Flows;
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
 * A layout as the {@link TreeDesigner} takes it, and the network that its designs make. Head is carried past towns, so mains
 * form trees. A tree starts at a source or at an open tank: a town's own, one that a quoted link ends in, or one in which
 * several feeds meet.
 */
final class TreeMains {
    /** Figures and elevations that differ by less are taken to agree. */
    private static final double HEIGHTS_AGREE_M = 1;

    private final Network layout;
    private final BuildablePricing pricing;
    private final Function<String, Place> places;
    private final Set<String> townsWithDemand;
    private final Map<String, List<Main>> feeds;
    private final Map<String, List<Main>> outlets;
    private final Datum datum;
    private final Map<String, String> startsByMain = new HashMap<>();
    private final List<List<TreeMain>> trees = new ArrayList<>();

    TreeMains(Network layout, List<Town> towns, Function<String, Place> places, BuildablePricing pricing) {
        this.layout = layout;
        this.pricing = pricing;
        this.places = places;
        townsWithDemand =
                towns.stream().filter(town -> town.flowLps() > 0).map(Town::id).collect(Collectors.toSet());
        feeds = byPlace(Link::to);
        outlets = byPlace(Link::from);
        List<Main> ordered = inOrderOfFlow();
        datum = new Datum(
                ordered, layout.hubFlowsLps().keySet(), places, pricing.rules().minPressureM());
        Map<String, List<TreeMain>> treeOfMain = new HashMap<>();
        for (Main main : ordered.stream().filter(TreeMains::isDesigned).toList()) {
            TreeMain toDesign = treeMain(main);
            List<TreeMain> tree;
            if (toDesign.feed() instanceof TreeMain.FromMain feed) {
                tree = Objects.requireNonNull(treeOfMain.get(feed.id()));
            } else {
                tree = new ArrayList<>();
                trees.add(tree);
            }
            tree.add(toDesign);
            treeOfMain.put(toDesign.id(), tree);
            startsByMain.put(toDesign.id(), main.link().from());
        }
    }

    /** Each can be designed apart from the others. */
    List<List<TreeMain>> trees() {
        return trees;
    }

    /** The place that one of the mains of its trees leaves. */
    String startOf(TreeMain main) {
        return Objects.requireNonNull(startsByMain.get(main.id()));
    }

    /** What no design changes: the quotes of links and sources. */
    double quotedCost() {
        return layout.hubCost()
                + layout.mains().stream()
                        .filter(main -> !isDesigned(main))
                        .mapToDouble(main -> main.breakdown().total())
                        .sum();
    }

    /** Takes the design of each main of its trees, by id. */
    Network network(Map<String, MainDesign> designs) {
        return new Network(
                layout.mains().stream().map(main -> built(main, designs)).toList(),
                layout.hubFlowsLps(),
                layout.hubCosts());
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

    private TreeMain treeMain(Main main) {
        Link link = main.link();
        Datum.Ground ground = datum.along(link);
        TreeMain.Feed feed = feed(main, ground.startM());
        double deliveryLevelM = deliveryLevelM(link.to());
        double endLevelM =
                Math.max(ground.endM(), deliveryLevelM) - pricing.hydraulics().deliveryPressureM();
        Profile profile = ground.way()
                .profile()
                .withLevels(openLevelM(feed).orElse(ground.startM()) - ground.startM(), endLevelM - ground.startM());
        // The designer cannot tell whether new line crosses anything, so an existing main's crossings are added
        // afterwards.
        RightOfWay way = new RightOfWay(
                profile,
                ground.way().surveyed(),
                ground.way().pricedLengthM(),
                link.existing() == null ? ground.way().crossingCost() : 0);
        return new TreeMain(
                link.id(), way, ground.startM(), Flows.toM3s(main.flowLps()), link.existing(), feed, deliveryLevelM);
    }

    private TreeMain.Feed feed(Main main, double startGroundM) {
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

    private double deliveryLevelM(String town) {
        double levelM = Math.max(datum.levelM(town), elevationOrNoneM(town));
        return Math.max(
                townsWithDemand.contains(town)
                        ? levelM + pricing.hydraulics().deliveryPressureM()
                        : Double.NEGATIVE_INFINITY,
                hasOpenTank(town) ? tankLevelM(town) : Double.NEGATIVE_INFINITY);
    }

    private double tankLevelM(String town) {
        return Math.max(
                elevationOrNoneM(town), datum.groundM(town) + pricing.rules().minPressureM());
    }

    private double elevationOrNoneM(String town) {
        return Objects.requireNonNullElse(places.apply(town).elevationM(), Double.NEGATIVE_INFINITY);
    }

    private boolean hasOpenTank(String town) {
        return hasFreeTank(town) || feedsOf(town).size() > 1;
    }

    private boolean needsNewTank(String town) {
        return hasOpenTank(town) && !hasFreeTank(town);
    }

    private boolean hasFreeTank(String town) {
        return places.apply(town).hasTank() || !feedsOf(town).stream().allMatch(TreeMains::isDesigned);
    }

    private Optional<Main> firstDesignedOutlet(String town) {
        return outlets.getOrDefault(town, List.of()).stream()
                .filter(TreeMains::isDesigned)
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

    private Main built(Main main, Map<String, MainDesign> designs) {
        Link link = main.link();
        double startGroundM = link.course() == null
                ? datum.groundM(link.from())
                : datum.along(link).startM();
        Main.Levels levels = new Main.Levels(
                startGroundM,
                openLevelM(feed(main, startGroundM))
                        .orElseGet(() -> endLevelM(feedsOf(link.from()).get(0).link(), designs)),
                endLevelM(link, designs));
        if (!isDesigned(main)) {
            return new Main(link, main.flowLps(), main.laid(), main.breakdown(), main.hubShares(), levels);
        }
        MainDesign design = withCrossingsOfNewLine(link, Objects.requireNonNull(designs.get(link.id())));
        return new Main(link, main.flowLps(), design, design.costs(), main.hubShares(), levels);
    }

    private double endLevelM(Link link, Map<String, MainDesign> designs) {
        if (hasOpenTank(link.to())) {
            return tankLevelM(link.to());
        }
        MainDesign design = Objects.requireNonNull(designs.get(link.id()));
        return datum.along(link).startM() + design.gradeLine().riseM(design.lengthM());
    }

    /** A course does not say where its crossings are, so any new line along an existing main pays for all of them. */
    private static MainDesign withCrossingsOfNewLine(Link link, MainDesign design) {
        if (link.existing() == null
                || design.reaches().stream()
                        .allMatch(reach -> ((Reach.Rated) reach).pipes().lines() == 0)) {
            return design;
        }
        double crossingCost = Objects.requireNonNull(link.course()).crossingCost();
        RightOfWay way = design.rightOfWay();
        return new MainDesign(
                new RightOfWay(way.profile(), way.surveyed(), way.pricedLengthM(), crossingCost),
                design.hydraulics(),
                design.reaches(),
                design.stations(),
                design.tanks(),
                design.costs().plus(new CostBreakdown(0, 0, 0, crossingCost)),
                design.connection().orElseThrow(),
                design.rules());
    }

    private static Optional<Double> openLevelM(TreeMain.Feed feed) {
        if (feed instanceof TreeMain.FromSource source) {
            return Optional.of(source.levelM());
        }
        return feed instanceof TreeMain.FromTank tank ? Optional.of(tank.levelM()) : Optional.empty();
    }

    /** Each main after all that feed it. No water runs in a loop. */
    private List<Main> inOrderOfFlow() {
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

    private Map<String, List<Main>> byPlace(Function<Link, String> end) {
        return layout.mains().stream()
                .collect(
                        Collectors.groupingBy(main -> end.apply(main.link()), LinkedHashMap::new, Collectors.toList()));
    }

    private List<Main> feedsOf(String town) {
        return feeds.getOrDefault(town, List.of());
    }

    private static String townOf(List<Main> feeds) {
        return feeds.get(0).link().to();
    }

    private static boolean isDesigned(Main main) {
        return main.link().quote() == null;
    }
}
