package io.adutora.service.process.region;

import io.adutora.engine.Effort;
import io.adutora.engine.demand.DemandRules;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Network;
import io.adutora.engine.region.Purpose;
import io.adutora.engine.region.SewerRules;
import io.adutora.engine.wastewater.Plant;
import io.adutora.engine.wastewater.WastewaterDefaults;
import io.adutora.engine.wastewater.WastewaterPlan;
import io.adutora.engine.wastewater.WastewaterPlanner;
import io.adutora.engine.wastewater.WastewaterProblem;
import io.adutora.formats.BadInputException;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.PlantResult;
import io.adutora.formats.result.feature.PlantProperties;
import io.adutora.service.Settings;
import io.adutora.service.process.BuildableInputs;
import io.adutora.service.process.Efforts;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.process.PlanningProcess;
import io.adutora.service.process.ResultFile;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;

/** Where a region treats its sewage. */
@Component
class WastewaterProcess implements PlanningProcess<WastewaterInputs> {
    private final NamedUploads uploads;
    private final Settings settings;

    WastewaterProcess(NamedUploads uploads, Settings settings) {
        this.uploads = uploads;
        this.settings = settings;
    }

    @Override
    public String id() {
        return "wastewater";
    }

    @Override
    public Message displayName() {
        return Messages.of("process.wastewater");
    }

    @Override
    public String description() {
        return "Chooses the plants, sewers and force mains that treat every town's sewage at the least cost, with a lower bound.";
    }

    @Override
    public Class<WastewaterInputs> inputType() {
        return WastewaterInputs.class;
    }

    @Override
    public String exampleInputs() {
        return """
                {"towns": "valley-towns", "plants": "valley-plants", "links": "valley-links", "horizonYear": 2050}""";
    }

    @Override
    public Set<ResultFile> files() {
        return ResultFile.usualAnd(ResultFile.COSTS, ResultFile.PROFILE, ResultFile.DEMAND, ResultFile.CANDIDATES);
    }

    @Override
    public Solver prepare(WastewaterInputs inputs, JobContext context) {
        Findings findings = new Findings();
        double returnFactor = Objects.requireNonNullElse(inputs.returnFactor(), DemandRules.RETURN_FACTOR);
        SewerRules sewers = new SewerRules(
                Objects.requireNonNullElse(inputs.maxTrenchM(), SewerRules.DEFAULTS.maxTrenchM()),
                Objects.requireNonNullElse(inputs.maxDepthRatio(), SewerRules.DEFAULTS.maxDepthRatio()),
                Objects.requireNonNullElse(inputs.peakFactor(), SewerRules.DEFAULTS.peakFactor()));
        MainPricing pricing = RegionJob.pricing(
                inputs, WastewaterDefaults.PRICES, WastewaterDefaults.HYDRAULICS, Sizing.CATALOG, findings);
        BuildableInputs.ignored(null, inputs.prices(), inputs.hydraulics()).forEach(findings::warn);
        TownReader towns = TownReader.forSewage(inputs.perCapitaLpd(), returnFactor, inputs.horizonYear(), findings);
        RegionJob job = new RegionJob(
                inputs,
                new RegionJob.Terms(Purpose.WASTEWATER, inputs.plants(), pricing, null, towns),
                uploads,
                context,
                findings);
        PlantReader reader = new PlantReader(Objects.requireNonNullElse(inputs.technologies(), List.of()), findings);
        List<Plant> plants = job.hubs.stream().map(reader::read).toList();
        BadInputException.throwIfAny(findings.faults);
        job.prices.checkSewageDefaults(reader.defaultsUsed(), findings);
        Effort effort = Efforts.of(inputs.timeLimitS(), inputs.seed(), settings);
        return progress -> {
            RegionSolver.Solved<WastewaterPlan> solved = new RegionSolver(job)
                    .solve(
                            plants.stream().collect(Collectors.toMap(Plant::id, Plant::maxLps)),
                            sewers,
                            effort,
                            (links, start, share, part, isLast) -> WastewaterPlanner.plan(
                                    new WastewaterProblem(job.towns, plants, links, pricing, sewers, job.splitFlows),
                                    start,
                                    share,
                                    part),
                            WastewaterPlan::network,
                            progress);
            WastewaterPlan plan = solved.plan();
            RegionReport report = new RegionReport(job, plan.network());
            Map<String, Object> ownSettings = Map.of(
                    "returnFactor",
                    returnFactor,
                    "maxTrenchM",
                    sewers.maxTrenchM(),
                    "maxDepthRatio",
                    sewers.maxDepthRatio(),
                    "peakFactor",
                    sewers.peakFactor());
            return report.document(
                            solved,
                            plan.proof(),
                            plan.notices(),
                            ownSettings,
                            (id, flowLps, elevationM, cost) ->
                                    new PlantProperties(id, flowLps, elevationM, cost, reader.technologyOf(id)))
                    .withNetwork(report.result(solved.settled().links(), plan.baseline(), List.of(), List.of(), null))
                    .withWastewater(plants.stream()
                            .map(plant -> row(plant.id(), reader, plan.network(), report))
                            .toList());
        };
    }

    private static PlantResult row(String id, PlantReader reader, Network network, RegionReport report) {
        Costs costs = report.costsOf(id);
        return new PlantResult(
                id,
                network.flowLps(id) > 0,
                reader.technologyOf(id),
                RegionReport.lps(network.flowLps(id)),
                costs.plants(),
                report.townsOf(id),
                costs);
    }
}
