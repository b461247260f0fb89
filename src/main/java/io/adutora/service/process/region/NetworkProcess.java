package io.adutora.service.process.region;

import io.adutora.engine.Effort;
import io.adutora.engine.demand.DemandRules;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Link;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.Town;
import io.adutora.engine.supply.BuildablePlanner;
import io.adutora.engine.supply.Place;
import io.adutora.engine.supply.Source;
import io.adutora.engine.supply.SupplyPlan;
import io.adutora.engine.supply.SupplyPlanner;
import io.adutora.engine.supply.SupplyProblem;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.NetworkResult.YieldLevel;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.feature.SourceProperties;
import io.adutora.service.Settings;
import io.adutora.service.process.BuildableInputs;
import io.adutora.service.process.Efforts;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.MainReport;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.process.PlanningProcess;
import io.adutora.service.process.ResultFile;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Which source feeds which town. */
@Component
class NetworkProcess implements PlanningProcess<NetworkInputs> {
    private static final String BUILDABLE = "buildable";
    private static final List<String> YIELDS = List.of("q90", "q95", "q98", "yield");

    private final NamedUploads uploads;
    private final Settings settings;

    NetworkProcess(NamedUploads uploads, Settings settings) {
        this.uploads = uploads;
        this.settings = settings;
    }

    @Override
    public String id() {
        return "network";
    }

    @Override
    public Message displayName() {
        return Messages.of("process.network");
    }

    @Override
    public String description() {
        return "Chooses the mains that supply every town from sources of limited yield at the least cost, with a lower bound, and prices water security. Under the buildable cost model it designs their pipe classes, stations and tanks.";
    }

    @Override
    public Class<NetworkInputs> inputType() {
        return NetworkInputs.class;
    }

    @Override
    public String exampleInputs() {
        return """
                {"towns": "banabuiu-towns", "sources": "banabuiu-sources", "links": "banabuiu-links", "sizing": "bresse", "tradeOff": true}""";
    }

    @Override
    public Set<ResultFile> files() {
        return ResultFile.usualAnd(
                ResultFile.COSTS, ResultFile.PROFILE, ResultFile.MODEL, ResultFile.DEMAND, ResultFile.CANDIDATES);
    }

    @Override
    public Solver prepare(NetworkInputs inputs, JobContext context) {
        Findings findings = new Findings();
        String sizing = Objects.requireNonNullElse(inputs.sizing(), "catalog");
        String yieldLevel = Objects.requireNonNullElse(inputs.yieldLevel(), "q98");
        double alpha = Objects.requireNonNullElse(inputs.alpha(), 1.0);
        double peakDayFactor = Objects.requireNonNullElse(inputs.peakDayFactor(), DemandRules.PEAK_DAY_FACTOR);
        BuildableInputs buildable = buildable(inputs, peakDayFactor, context, findings);
        MainPricing pricing = buildable != null
                ? buildable.pricing().forSearch()
                : RegionJob.pricing(
                        inputs,
                        Prices.DEFAULTS,
                        Hydraulics.DEFAULTS,
                        sizing.equals("bresse") ? Sizing.BRESSE : Sizing.CATALOG,
                        findings);
        // The search prices the shorter hours of the mean day, but mains are sized for the peak day.
        Hydraulics onPeakDay = buildable != null ? buildable.pricing().hydraulics() : pricing.hydraulics();
        TownReader towns =
                TownReader.forSupply(inputs.perCapitaLpd(), peakDayFactor, onPeakDay, inputs.horizonYear(), findings);
        RegionJob job = new RegionJob(
                inputs,
                new RegionJob.Terms(Purpose.SUPPLY, inputs.sources(), pricing, buildable, towns),
                uploads,
                context,
                findings);
        List<Source> sources =
                job.hubs.stream().map(row -> source(row, yieldLevel, findings)).toList();
        BadInputException.throwIfAny(findings.faults);
        boolean tradeOff = Objects.requireNonNullElse(inputs.tradeOff(), false);
        Effort effort = Efforts.of(inputs.timeLimitS(), inputs.seed(), settings);
        return progress -> {
            RegionSolver.Solved<SupplyPlan> solved = new RegionSolver(job)
                    .solve(
                            sources.stream().collect(Collectors.toMap(Source::id, source -> alpha * source.yieldLps())),
                            null,
                            effort,
                            (links, start, share, part, isLast) -> {
                                SupplyProblem problem = new SupplyProblem(
                                        job.towns, sources, links, pricing, alpha, job.splitFlows, tradeOff && isLast);
                                return buildable != null && isLast
                                        ? new BuildablePlanner(problem, buildable.pricing(), places(job, links))
                                                .plan(start, share, part)
                                        : SupplyPlanner.plan(problem, start, share, part);
                            },
                            SupplyPlan::network,
                            progress);
            SupplyPlan plan = solved.plan();
            RegionReport report = new RegionReport(job, plan.network());
            Map<String, Object> ownSettings = new HashMap<>(
                    Map.of("sizing", sizing, "yieldLevel", yieldLevel, "alpha", alpha, "peakDayFactor", peakDayFactor));
            if (buildable != null) {
                ownSettings.put("costModel", BUILDABLE);
            }
            return report.document(
                            solved, plan.proof(), plan.notices(), ownSettings, (id, flowLps, elevationM, cost) -> {
                                Map<YieldLevel, Double> shares = shares(job.places.get(id), flowLps);
                                return new SourceProperties(
                                        id,
                                        flowLps,
                                        elevationM,
                                        cost,
                                        shares.get(YieldLevel.Q90),
                                        shares.get(YieldLevel.Q95),
                                        shares.get(YieldLevel.Q98),
                                        shares.get(YieldLevel.YIELD));
                            })
                    .withNetwork(report.result(
                            solved.settled().links(),
                            plan.baseline(),
                            sources.stream()
                                    .map(source -> draw(source, job, plan.network(), report))
                                    .toList(),
                            plan.tradeOff().stream()
                                    .map(step -> step(step, job))
                                    .toList(),
                            tradeOff ? plan.tradeOffIsWhole() : null));
        };
    }

    /** Null under the published model. */
    private @Nullable BuildableInputs buildable(
            NetworkInputs inputs, double peakDayFactor, JobContext context, Findings findings) {
        if (!BUILDABLE.equals(inputs.costModel())) {
            BuildableInputs.ignored(inputs.pipes(), inputs.prices(), inputs.hydraulics())
                    .forEach(findings::warn);
            return null;
        }
        if ("bresse".equals(inputs.sizing())) {
            findings.faults.add(Fault.in("sizing", Messages.of("network.bresseNotBuildable")));
        }
        return new BuildableInputs(
                inputs.pipes(),
                inputs.prices(),
                inputs.hydraulics(),
                peakDayFactor,
                null,
                uploads,
                context,
                findings.faults);
    }

    private static List<Place> places(RegionJob job, List<Link> links) {
        WaterLevels levels = new WaterLevels(links, job);
        return Stream.concat(job.towns.stream().map(Town::id), job.hubs.stream().map(Item::label))
                .map(id -> new Place(
                        id,
                        job.places.get(id).number("elevation_m"),
                        levels.levelM(id),
                        job.townsWithTank.contains(id)))
                .toList();
    }

    private static Source source(Item row, String yieldLevel, Findings findings) {
        String column = yieldLevel + "_lps";
        Double yieldLps = row.number(column) != null ? row.number(column) : row.number("yield_lps");
        if (yieldLps == null) {
            findings.fault(Kind.SOURCES, row, column, missingYield(row, column));
        }
        List<Double> byLevel = YIELDS.stream()
                .limit(3)
                .map(level -> row.number(level + "_lps"))
                .filter(Objects::nonNull)
                .toList();
        if (IntStream.range(1, byLevel.size()).anyMatch(i -> byLevel.get(i) > byLevel.get(i - 1))) {
            findings.note(row.label(), sources -> Messages.of("place.yieldsOutOfOrder", sources));
        }
        return new Source(row.label(), Objects.requireNonNullElse(yieldLps, 0.0), row.numberOrZero("quote"));
    }

    private static Message missingYield(Item row, String column) {
        Object source = Arguments.feature(row.label());
        return YIELDS.stream()
                .filter(level -> row.number(level + "_lps") != null)
                .map(Object.class::cast)
                .reduce((some, next) -> Messages.of("input.either", some, next))
                .map(levels -> Messages.of("place.noYieldAtLevel", source, column, levels))
                .orElseGet(() -> Messages.of("place.noYield", source, column));
    }

    private static NetworkResult.SourceDraw draw(Source source, RegionJob job, Network network, RegionReport report) {
        double flowLps = RegionReport.lps(network.flowLps(source.id()));
        return new NetworkResult.SourceDraw(
                source.id(),
                flowLps,
                source.yieldLps(),
                shares(job.places.get(source.id()), flowLps),
                report.townsOf(source.id()),
                report.costsOf(source.id()));
    }

    private static Map<YieldLevel, Double> shares(Item source, double flowLps) {
        Map<YieldLevel, Double> shares = new EnumMap<>(YieldLevel.class);
        for (YieldLevel level : YieldLevel.values()) {
            double yieldLps = source.numberOrZero(ResultJson.nameOf(level) + "_lps");
            if (yieldLps > 0) {
                shares.put(level, flowLps / yieldLps);
            }
        }
        return shares;
    }

    private static NetworkResult.TradeOffStep step(SupplyPlan.Step step, RegionJob job) {
        return new NetworkResult.TradeOffStep(
                step.minAlpha(),
                step.network().cost(),
                step.network().mains().stream().map(main -> main.link().id()).toList(),
                Solve.Status.of(step.proof()),
                step.proof().lowerBound(),
                MainReport.pipes(new RegionReport(job, step.network()).mains()));
    }
}
