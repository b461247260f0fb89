package io.adutora.engine.supply;

import io.adutora.engine.buildable.TreeMain;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.message.Message;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Town;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * A layout as the {@link TreeDesigner} takes it, and the network that its designs make. */
final class TreeMains {
    private final Network layout;
    private final BuildablePricing pricing;
    private final Connections connections;
    private final NetworkDatum datum;
    private final Map<String, String> startsByMain = new HashMap<>();
    private final List<List<TreeMain>> trees = new ArrayList<>();

    TreeMains(Network layout, List<Town> towns, Function<String, Place> places, BuildablePricing pricing) {
        this.layout = layout;
        this.pricing = pricing;
        connections = new Connections(layout, towns, places, pricing);
        datum = connections.datum;
        Map<String, List<TreeMain>> treeOfMain = new HashMap<>();
        for (Main main : connections.inOrderOfFlow().stream()
                .filter(Connections::isDesigned)
                .toList()) {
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
                        .filter(main -> !Connections.isDesigned(main))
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

    List<Message> warnings() {
        return connections.warnings();
    }

    private TreeMain treeMain(Main main) {
        Link link = main.link();
        NetworkDatum.Ground ground = datum.along(link);
        TreeMain.Feed feed = connections.feed(main, ground.startM());
        double deliveryLevelM = connections.deliveryLevelM(link.to());
        double endLevelM =
                Math.max(ground.endM(), deliveryLevelM) - pricing.hydraulics().deliveryPressureM();
        Profile profile = ground.way()
                .profile()
                .withLevels(openLevelM(feed).orElse(ground.startM()) - ground.startM(), endLevelM - ground.startM());
        // An existing main's crossings are added after its design, and only if it gets new line.
        RightOfWay way = new RightOfWay(
                profile,
                ground.way().surveyed(),
                ground.way().pricedLengthM(),
                link.existing() == null ? ground.way().crossingCost() : 0);
        return new TreeMain(
                link.id(), way, ground.startM(), Flows.toM3s(main.flowLps()), link.existing(), feed, deliveryLevelM);
    }

    private Main built(Main main, Map<String, MainDesign> designs) {
        Link link = main.link();
        double startGroundM = link.course() == null
                ? datum.groundM(link.from())
                : datum.along(link).startM();
        Main.Levels levels = new Main.Levels(
                startGroundM,
                openLevelM(connections.feed(main, startGroundM))
                        .orElseGet(() -> endLevelM(
                                connections.feedsOf(link.from()).get(0).link(), designs)),
                endLevelM(link, designs));
        if (!Connections.isDesigned(main)) {
            return new Main(link, main.flowLps(), main.laid(), main.breakdown(), main.hubShares(), levels);
        }
        MainDesign design = withCrossingsOfNewLine(link, Objects.requireNonNull(designs.get(link.id())));
        return new Main(link, main.flowLps(), design, design.costs(), main.hubShares(), levels);
    }

    private double endLevelM(Link link, Map<String, MainDesign> designs) {
        if (connections.hasOpenTank(link.to())) {
            return connections.tankLevelM(link.to());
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
}
