package io.adutora.service.process.region;

import io.adutora.engine.demand.DemandRules;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.BadInputException;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.TownDemand;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PlanFeatures;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.TownProperties;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.service.process.BuildableInputs;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.process.PlanningProcess;
import io.adutora.service.process.ResultFile;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.stereotype.Component;

/** Design flows of towns. */
@Component
class DemandProcess implements PlanningProcess<DemandInputs> {
    private final NamedUploads uploads;

    DemandProcess(NamedUploads uploads) {
        this.uploads = uploads;
    }

    @Override
    public String id() {
        return "demand";
    }

    @Override
    public Message displayName() {
        return Messages.of("process.demand");
    }

    @Override
    public String description() {
        return "Gives each town's design flow from its population, or from its census series projected to a year. It prices nothing.";
    }

    @Override
    public Class<DemandInputs> inputType() {
        return DemandInputs.class;
    }

    @Override
    public String exampleInputs() {
        return """
                {"towns": "valley-towns", "horizonYear": 2050}""";
    }

    @Override
    public Set<ResultFile> files() {
        return ResultFile.usualAnd(ResultFile.DEMAND);
    }

    @Override
    public Solver prepare(DemandInputs inputs, JobContext context) {
        long startedNanos = System.nanoTime();
        Findings findings = new Findings();
        Prices prices = Objects.requireNonNullElse(inputs.prices(), PricesInput.NONE)
                .over(Prices.DEFAULTS, null, findings.faults);
        Hydraulics hydraulics = HydraulicsInput.over(Hydraulics.DEFAULTS, inputs.hydraulics(), findings.faults);
        double peakDayFactor = Objects.requireNonNullElse(inputs.peakDayFactor(), DemandRules.PEAK_DAY_FACTOR);
        List<Item> towns = uploads.items(Kind.TOWNS, inputs.towns(), context, findings.faults)
                .orElse(List.of());
        List<TownDemand> demands = TownReader.forSupply(
                        inputs.perCapitaLpd(), peakDayFactor, hydraulics, inputs.horizonYear(), findings)
                .read(towns);
        BadInputException.throwIfAny(findings.faults);
        BuildableInputs.ignored(null, inputs.prices(), inputs.hydraulics()).forEach(findings::warn);
        Map<String, Object> settings = new TreeMap<>(Map.of("peakDayFactor", peakDayFactor));
        Optional.ofNullable(inputs.horizonYear()).ifPresent(year -> settings.put("horizonYear", year));
        return progress -> new ResultDocument(
                        features(towns, demands),
                        Costs.of(context.currency(), Costs.Basis.PRESENT_VALUE, CostBreakdown.NONE, 0, 0),
                        Solve.unbounded(0, Duration.ofNanos(System.nanoTime() - startedNanos)),
                        findings.warnings(),
                        new Assumptions(PricesInput.of(prices), HydraulicsInput.of(hydraulics), settings))
                .withDemand(demands);
    }

    private static PlanFeatures<PlanProperties> features(List<Item> towns, List<TownDemand> demands) {
        FeatureList<PlanProperties> features = new FeatureList<>();
        for (int i = 0; i < towns.size(); i++) {
            TownDemand demand = demands.get(i);
            features.addPoint(
                    towns.get(i).position(),
                    new TownProperties(
                            demand.id(),
                            demand.flowLps(),
                            null,
                            demand.population(),
                            demand.method(),
                            null,
                            null,
                            null));
        }
        return features.build();
    }
}
