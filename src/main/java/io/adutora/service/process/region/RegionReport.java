package io.adutora.service.process.region;

import io.adutora.engine.Proof;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.internal.MainReview;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.Notices;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Course;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Town;
import io.adutora.engine.survey.Candidates;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.collection.Item;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.TownDemand;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.TownProperties;
import io.adutora.service.process.MainReport;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the parts of the result document that supply networks and wastewater share. */
final class RegionReport {
    /** Gives the properties of a source or plant that the plan uses. */
    @FunctionalInterface
    interface HubProperties {
        PlanProperties of(String id, double flowLps, @Nullable Double elevationM, double cost);
    }

    private final RegionJob job;
    private final Network network;
    private final boolean supply;
    private final WaterLevels levels;
    private final UnpricedPumping unpriced;
    /** The mains that feed each town, or take its sewage away. */
    private final Map<String, List<Main>> mainsByTown;

    RegionReport(RegionJob job, Network network) {
        this.job = job;
        this.network = network;

        levels = new WaterLevels(network, job);
        unpriced = new UnpricedPumping(
                network,
                levels,
                job.pricing,
                job.buildable == null ? 0 : job.buildable.pricing().works().stationFixedCost());
        supply = job.purpose == Purpose.SUPPLY;
        mainsByTown = network.mains().stream()
                .collect(Collectors.groupingBy(
                        main -> supply ? main.link().to() : main.link().from()));
    }

    /** A flow without the last bits that the solver rounds. */
    static double lps(double flowLps) {
        return Math.rint(flowLps * 1e8) / 1e8;
    }

    /** The document without the members that only one of the processes has. */
    ResultDocument document(
            RegionSolver.Solved<?> solved,
            Proof proof,
            Notices ofPlanner,
            Map<String, Object> ownSettings,
            HubProperties hubs) {
        List<MainReport> mains = mains();
        return new ResultDocument(
                        features(mains, hubs),
                        costs(network.breakdown(), network.hubCost())
                                .relyingOnDefaultPrices(job.reliesOnDefaultPrices()),
                        Solve.of(
                                proof,
                                solved.time(),
                                job.buildable == null ? Solve.Scope.CANDIDATES : Solve.Scope.DESIGN),
                        warnings(ofPlanner, solved.settled()),
                        job.assumptions(solved.effort(), ownSettings))
                .withDemand(job.demands)
                .withMains(MainReport.results(mains));
    }

    /** What the proof covers and the cost leaves out, then the planner's, then those of reading, then any reliance on default prices. */
    private List<Message> warnings(Notices ofPlanner, Candidates.Settled settled) {
        return Stream.of(
                        scopeWarning(settled.links().size()).stream().toList(),
                        unpriced.warnings(job.prices.tariffNote()),
                        levelWaterWarnings(),
                        ofPlanner.all(),
                        job.existingMains.warnings(network),
                        settled.notices().all(),
                        job.findings.warnings(),
                        job.priceWarnings())
                .flatMap(List::stream)
                .toList();
    }

    private Optional<Message> scopeWarning(int candidates) {
        if (job.buildable != null) {
            return Optional.of(
                    job.routesLinks()
                            ? Messages.of("plan.boundHoldsForRoutedDesign", candidates)
                            : Messages.of("plan.boundHoldsForDesign"));
        }
        return job.routesLinks()
                ? Optional.of(Messages.of("plan.boundHoldsForCandidates", candidates))
                : Optional.empty();
    }

    /** A line that is kept as it was drawn has not been steered off water, even where the routed links have. */
    private List<Message> levelWaterWarnings() {
        Set<String> given = job.linkRows.links().stream()
                .filter(link -> !Course.UNROUTED.equals(link.course()))
                .map(Link::id)
                .collect(Collectors.toSet());
        Map<String, Double> steeredM = new LinkedHashMap<>();
        Map<String, Double> unsteeredM = new LinkedHashMap<>();
        for (Main main : network.mains()) {
            Link link = main.link();
            if (link.quote() == null && link.existing() == null) {
                (job.ground.avoidsLevelWater() && !given.contains(link.id()) ? steeredM : unsteeredM)
                        .put(link.id(), Objects.requireNonNull(link.course()).levelWaterM());
            }
        }
        return Stream.concat(
                        MainReview.ofLevelWater(steeredM, true, id -> id).stream(),
                        MainReview.ofLevelWater(unsteeredM, false, id -> id).stream())
                .toList();
    }

    Costs costsOf(String hub) {
        return costs(network.breakdownOf(hub), network.hubCosts().getOrDefault(hub, 0.0));
    }

    List<String> townsOf(String hub) {
        return job.towns.stream()
                .filter(town -> town.flowLps() > 0
                        && mainsOf(town).stream()
                                .anyMatch(main -> main.hubShares().containsKey(hub)))
                .map(Town::id)
                .toList();
    }

    NetworkResult result(
            List<Link> links,
            @Nullable Network baseline,
            List<NetworkResult.SourceDraw> sources,
            List<NetworkResult.TradeOffStep> steps,
            @Nullable Boolean complete) {
        return new NetworkResult(
                lps(job.towns.stream().mapToDouble(Town::flowLps).sum()),
                lps(network.hubFlowsLps().values().stream()
                        .mapToDouble(flow -> flow)
                        .sum()),
                network.mains().stream().mapToDouble(Main::lengthM).sum(),
                baseline == null ? null : baseline.cost(),
                baseline == null ? null : baseline.cost() - network.cost(),
                links.stream()
                        .map(Link::system)
                        .distinct()
                        .map(system -> system(system, baseline))
                        .toList(),
                sources,
                steps,
                complete,
                SavedLinks.of(links, job.linkRows, job.existingMains, network));
    }

    /** The costs of the pipes and of the sources or plants add up to the total. */
    private PlanFeatures<PlanProperties> features(List<MainReport> mains, HubProperties hubs) {
        FeatureList<PlanProperties> features = new FeatureList<>();
        MainReport.addFeatures(mains, features);
        for (int i = 0; i < job.towns.size(); i++) {
            addTown(features, job.towns.get(i), job.demands.get(i));
        }
        network.hubFlowsLps().forEach((hub, flowLps) -> {
            if (flowLps > 0) {
                Item place = job.places.get(hub);
                features.addPoint(
                        place.position(),
                        hubs.of(
                                hub,
                                lps(flowLps),
                                place.number("elevation_m"),
                                network.hubCosts().getOrDefault(hub, 0.0)));
            }
        });
        return features.build();
    }

    List<MainReport> mains() {
        return network.mains().stream().map(this::main).toList();
    }

    private NetworkResult.SystemCosts system(@Nullable String system, @Nullable Network baseline) {
        List<Main> mains = inSystem(network, system);
        return new NetworkResult.SystemCosts(
                system,
                sum(mains).total(),
                costs(sum(mains), 0),
                mains.stream().mapToDouble(Main::lengthM).sum(),
                baseline == null ? null : sum(inSystem(baseline, system)).total(),
                mains.stream().map(main -> main.link().id()).toList());
    }

    private static List<Main> inSystem(Network network, @Nullable String system) {
        return network.mains().stream()
                .filter(main -> Objects.equals(main.link().system(), system))
                .toList();
    }

    private static CostBreakdown sum(List<Main> mains) {
        return mains.stream().map(Main::breakdown).reduce(CostBreakdown.NONE, CostBreakdown::plus);
    }

    private Costs costs(CostBreakdown mains, double hubCost) {
        return Costs.of(job.currency, Costs.Basis.PRESENT_VALUE, mains, supply ? 0 : hubCost, supply ? hubCost : 0);
    }

    private MainReport main(Main main) {
        Link link = main.link();
        Course course = link.course();
        Optional<Main.Levels> designed = Optional.ofNullable(main.levels());
        // A quoted link may have no heights at all, and the design's datum is then only a guess.
        Optional<Double> startM = levels.startM(link)
                .map(known -> designed.map(Main.Levels::startM).orElse(known));
        Optional<Double> endM =
                levels.endM(link).map(known -> designed.map(Main.Levels::endM).orElse(known));
        Optional<Double> riseM = designed.isPresent() && startM.isPresent() && endM.isPresent()
                ? Optional.of(endM.get() - startM.get())
                : levels.liftM(link);
        MainReport.Placement placement = new MainReport.Placement(
                link.from(),
                link.to(),
                line(link),
                course == null ? null : main.lengthM(),
                designed.map(Main.Levels::startGroundM).orElse(levels.startGroundM(link)),
                startM.orElse(null),
                endM.orElse(null),
                course == null || course.startM() == null ? null : course.levelWaterM());
        MainReport.LinkFacts facts = new MainReport.LinkFacts(
                riseM.orElse(null),
                supply ? main.hub() : null,
                supply ? null : main.hub(),
                link.system(),
                link.quote() != null,
                link.baseline(),
                unpriced.of(main).orElse(null));
        // What the layout search would have laid on a quoted link is no buildable design.
        MainDesign design = designed.isPresent() ? main.pricedDesign().orElse(null) : main.laid();
        return new MainReport(link.id(), placement, lps(main.flowLps()), design, main.breakdown(), null, facts);
    }

    private List<LonLat> line(Link link) {
        Course course = link.course();
        LonLat start = job.places.get(link.from()).position();
        LonLat end = job.places.get(link.to()).position();
        return course != null ? course.line() : start == null || end == null ? List.of() : List.of(start, end);
    }

    private void addTown(FeatureList<PlanProperties> features, Town town, TownDemand demand) {
        Map<String, Double> flowsByHub = new TreeMap<>();
        mainsOf(town)
                .forEach(main -> main.hubShares()
                        .forEach((hub, share) -> flowsByHub.merge(hub, share * main.flowLps(), Double::sum)));
        if (!flowsByHub.isEmpty()) {
            String hub = Collections.max(flowsByHub.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            Item place = job.places.get(town.id());
            features.addPoint(
                    place.position(),
                    new TownProperties(
                            town.id(),
                            lps(town.flowLps()),
                            place.number("elevation_m"),
                            demand.population(),
                            null,
                            supply ? hub : null,
                            supply ? null : hub,
                            pressureM(town)));
        }
    }

    /** Null unless a main of the buildable model feeds it. */
    private @Nullable Double pressureM(Town town) {
        return mainsOf(town).stream()
                .flatMap(main -> main.pricedDesign().stream())
                .filter(design -> design.connection().isPresent())
                .map(design -> design.gradeLine().riseM(design.lengthM())
                        - design.profile().riseM())
                .min(Double::compare)
                .map(MainReport::toMillimetres)
                .orElse(null);
    }

    private List<Main> mainsOf(Town town) {
        return mainsByTown.getOrDefault(town.id(), List.of());
    }
}
