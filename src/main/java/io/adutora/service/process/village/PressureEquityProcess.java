package io.adutora.service.process.village;

import io.adutora.engine.Effort;
import io.adutora.engine.Proof;
import io.adutora.engine.demand.DemandRules;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.equity.EquityPlan;
import io.adutora.engine.equity.EquityPlanner;
import io.adutora.engine.equity.EquityProblem;
import io.adutora.engine.equity.House;
import io.adutora.engine.equity.Rules;
import io.adutora.engine.equity.Simulation;
import io.adutora.engine.equity.SpreadOver;
import io.adutora.engine.equity.Tank;
import io.adutora.engine.equity.Village;
import io.adutora.engine.equity.Weights;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.formats.result.input.WeightsInput;
import io.adutora.service.Settings;
import io.adutora.service.process.BuildableInputs;
import io.adutora.service.process.Efforts;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.NamedUploads;
import io.adutora.service.process.PlanningProcess;
import io.adutora.service.process.ResultFile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Fair pressure for every house of a village. */
@Component
class PressureEquityProcess implements PlanningProcess<PressureEquityInputs> {
    private static final int MOST_MANIFOLDS = 4;

    private final NamedUploads uploads;
    private final Settings settings;

    PressureEquityProcess(NamedUploads uploads, Settings settings) {
        this.uploads = uploads;
        this.settings = settings;
    }

    @Override
    public String id() {
        return "pressure-equity";
    }

    @Override
    public Message displayName() {
        return Messages.of("process.pressureEquity");
    }

    @Override
    public String description() {
        return "Chooses each house's manifold, restrictor tube and booster, to even out the pressure in a village on one tank.";
    }

    @Override
    public Class<PressureEquityInputs> inputType() {
        return PressureEquityInputs.class;
    }

    @Override
    public String exampleInputs() {
        return """
                {"houses": "colina-verde-houses", "tank": {"groundM": 211.9, "waterDepthM": 11, "diameterM": 2.2}, "manifolds": 2, "perCapitaLpd": 57}""";
    }

    @Override
    public Set<ResultFile> files() {
        return ResultFile.usualAnd(ResultFile.COSTS, ResultFile.HOUSES);
    }

    @Override
    public Solver prepare(PressureEquityInputs inputs, JobContext context) {
        List<Fault> faults = new ArrayList<>();
        Houses houses = Houses.read(
                uploads.items(Kind.HOUSES, inputs.houses(), context, faults).orElse(List.of()), faults);
        Weights weights = weights(inputs, faults);
        SpreadOver spreadOver = "village".equals(inputs.spreadOver()) ? SpreadOver.VILLAGE : SpreadOver.MANIFOLD;
        PricesInput givenPrices = Objects.requireNonNullElse(inputs.prices(), PricesInput.NONE);
        EquityReport report = new EquityReport(
                houses,
                HydraulicsInput.over(Hydraulics.DEFAULTS, inputs.hydraulics(), faults),
                givenPrices.over(Prices.DEFAULTS, null, faults),
                spreadOver);
        if (houses.labels().size() > MOST_MANIFOLDS) {
            faults.add(Fault.in(
                    "houses.manifold", Messages.of("village.tooManyManifolds", Arguments.list(houses.labels()))));
        }
        BadInputException.throwIfAny(faults);
        Village village = new Village(
                houses.houses(),
                new Tank(
                        inputs.tank().groundM(),
                        inputs.tank().waterDepthM(),
                        inputs.tank().diameterM()),
                Objects.requireNonNullElse(
                        inputs.manifolds(),
                        houses.labels().isEmpty() ? 2 : houses.labels().size()),
                new DemandRules(inputs.perCapitaLpd())
                        .perCapitaLpd(houses.houses().stream()
                                .mapToDouble(House::residents)
                                .sum()),
                VillageRules.over(Rules.DEFAULTS, inputs.rules()));
        EquityProblem problem = new EquityProblem(
                village,
                weights,
                Objects.requireNonNullElse(inputs.maxSpreadM(), Double.POSITIVE_INFINITY),
                Objects.requireNonNullElse(inputs.tradeOff(), false),
                houses.labels().isEmpty() ? List.of() : houses.todaysManifolds(),
                spreadOver);
        Effort effort = Efforts.of(inputs.timeLimitS(), inputs.seed(), settings);
        return progress -> {
            long startedNanos = System.nanoTime();
            EquityPlan plan = EquityPlanner.plan(problem, effort, progress);
            Duration time = Duration.ofNanos(System.nanoTime() - startedNanos);
            Simulation today = houses.asItStands(village).orElse(null);
            double partsCost = plan.design().terms().partsCost();
            List<Message> warnings = warnings(inputs, problem, plan, houses, context.currency());
            warnings.addAll(BuildableInputs.ignored(null, inputs.prices(), inputs.hydraulics()));
            warnings.addAll(givenPrices.warnings(
                    plan.design().terms().energyLpsM() > 0 ? Set.of("energyPerKwh") : Set.of(), context.currency()));
            return new ResultDocument(
                            report.features(plan.design(), today),
                            Costs.ofParts(context.currency(), partsCost)
                                    .relyingOnDefaultPrices(reliesOnDefaultParts(inputs)),
                            Solve.of(plan.proof(), time, null),
                            warnings,
                            new Assumptions(
                                    PricesInput.of(report.prices()),
                                    HydraulicsInput.of(report.hydraulics()),
                                    settingsOf(problem, inputs, effort)))
                    .withEquity(report.result(plan, weights, today));
        };
    }

    private static Weights weights(PressureEquityInputs inputs, List<Fault> faults) {
        WeightsInput given = inputs.weights();
        if (given == null) {
            return inputs.maxSpreadM() == null ? Weights.DEFAULTS : Weights.PARTS_ALONE;
        }
        double[] values = Stream.of(given.parts(), given.imbalance(), given.energy())
                .mapToDouble(weight -> Objects.requireNonNullElse(weight, 0.0))
                .toArray();
        if (Arrays.stream(values).sum() == 0) {
            faults.add(Fault.in("weights", Messages.of("village.noWeight")));
            return Weights.DEFAULTS;
        }
        return new Weights(values[0], values[1], values[2]);
    }

    private static boolean reliesOnDefaultParts(PressureEquityInputs inputs) {
        return inputs.rules() == null || !inputs.rules().pricesAllParts();
    }

    private static List<Message> warnings(
            PressureEquityInputs inputs, EquityProblem problem, EquityPlan plan, Houses houses, String currency) {
        List<Message> warnings = new ArrayList<>();
        Simulation design = plan.design();
        double score = design.score(problem.weights(), problem.spreadOver());
        if (!new Proof(score, plan.proof().objective()).isOptimal() && score > 1e-6) {
            warnings.add(Messages.of(
                    "village.tubesCut", Arguments.number(plan.proof().objective(), 5), Arguments.number(score, 5)));
        }
        warnings.addAll(MinorLosses.warnings(plan));
        openingSpreadWarning(problem, design).ifPresent(warnings::add);
        if (plan.wasCutShort()) {
            warnings.add(Messages.of("village.timeLimit"));
        }
        if (design.terms().energyLpsM() > 0) {
            warnings.add(Messages.of("village.boostersNotPriced"));
        }
        if (IntStream.range(0, design.village().manifolds())
                .anyMatch(manifold -> design.housesOn(manifold).isEmpty())) {
            warnings.add(Messages.of("village.emptyManifold"));
        }
        List<String> unconnected = houses.rows().stream()
                .filter(row -> row.text("manifold") == null)
                .map(Item::label)
                .toList();
        if (!houses.labels().isEmpty() && !unconnected.isEmpty()) {
            warnings.add(Messages.of("village.housesWithoutManifold", Arguments.features(unconnected)));
        }
        if (reliesOnDefaultParts(inputs)) {
            warnings.add(Messages.joined(
                    PricesInput.withCurrencyNote(Messages.of("prices.defaultParts"), currency),
                    Messages.of("prices.giveOwnParts")));
        }
        return warnings;
    }

    private static Optional<Message> openingSpreadWarning(EquityProblem problem, Simulation design) {
        DoubleSummaryStatistics openingM = IntStream.range(
                        0, design.village().houses().size())
                .mapToDouble(house -> design.pressureM(house, 0))
                .summaryStatistics();
        double spreadM = openingM.getMax() - openingM.getMin();
        double expectedM = Double.isFinite(problem.maxSpreadM()) ? problem.maxSpreadM() : design.villageSpreadM();
        return problem.spreadOver() == SpreadOver.VILLAGE && spreadM > expectedM + 0.01
                ? Optional.of(Messages.of(
                        "village.widerSpreadAtOpening",
                        Arguments.number(design.villageSpreadM(), 2),
                        Arguments.number(spreadM, 2)))
                : Optional.empty();
    }

    private static Map<String, Object> settingsOf(EquityProblem problem, PressureEquityInputs inputs, Effort effort) {
        Village village = problem.village();
        Map<String, Object> used = new TreeMap<>(Efforts.describe(effort));
        used.putAll(Map.of(
                "tank",
                inputs.tank(),
                "manifolds",
                village.manifolds(),
                "perCapitaLpd",
                village.perCapitaLpd(),
                "weights",
                EquityReport.weights(problem.weights()),
                "spreadOver",
                problem.spreadOver().name().toLowerCase(Locale.ROOT),
                "rules",
                VillageRules.of(village.rules())));
        Optional.ofNullable(inputs.maxSpreadM()).ifPresent(metres -> used.put("maxSpreadM", metres));
        return used;
    }
}
