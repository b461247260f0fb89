package io.adutora.formats.export.epanet;

import io.adutora.engine.design.BreakPressureTank;
import io.adutora.engine.design.Connection;
import io.adutora.engine.design.MainDesign;
import io.adutora.engine.design.Profile;
import io.adutora.engine.design.Reach;
import io.adutora.engine.design.RightOfWay;
import io.adutora.engine.design.Station;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.CostBreakdown;
import io.adutora.engine.economics.ExistingPipe;
import io.adutora.engine.economics.PipeSet;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.TownProperties;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.service.process.MainReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A buildable plan whose pipes, stations and tanks a test chooses. Its grade lines are the engine's. */
final class MadePlan {
    private static final Hydraulics HYDRAULICS = BuildablePricing.DEFAULT_HYDRAULICS;

    private final List<MainReport> mains = new ArrayList<>();
    private final Map<String, Double> arrivingM = new HashMap<>();
    private final Map<String, Double> demandsLps = new HashMap<>();
    private final PressureRules rules;

    MadePlan() {
        this(PressureRules.DEFAULTS.minPressureM());
    }

    MadePlan(double minPressureM) {
        rules = new PressureRules(
                minPressureM, PressureRules.DEFAULTS.surgeFactor(), PressureRules.DEFAULTS.minReachM());
    }

    /** @param ground each point's distance and height, in turn */
    Main main(String from, String to, Connection.Inlet inlet, double flowLps, double... ground) {
        return new Main(from, to, inlet, flowLps, ground);
    }

    /** A link with a quote, of which at most the levels of its ends are known. */
    MadePlan quoted(String from, String to, double flowLps, @Nullable Double startM, @Nullable Double endM) {
        return add(new MainReport.Placement(from, to, List.of(), null, 0, startM, endM, null), flowLps, null);
    }

    private MadePlan add(MainReport.Placement placement, double flowLps, @Nullable MainDesign design) {
        MainReport.LinkFacts facts = new MainReport.LinkFacts(null, null, null, null, design == null, false, null);
        mains.add(new MainReport(
                placement.from() + "-" + placement.to(), placement, flowLps, design, CostBreakdown.NONE, null, facts));
        demandsLps.merge(placement.to(), flowLps, Double::sum);
        demandsLps.computeIfPresent(placement.from(), (town, demandLps) -> demandLps - flowLps);
        return this;
    }

    PlanDocument plan() {
        FeatureList<PlanProperties> features = new FeatureList<>();
        MainReport.addFeatures(mains, features);
        demandsLps.forEach((town, flowLps) ->
                features.add(null, new TownProperties(town, flowLps, null, null, null, null, null, null)));
        ResultDocument result = new ResultDocument(
                        features.build(),
                        Costs.of("BRL", Costs.Basis.PRESENT_VALUE, CostBreakdown.NONE, 0, 0),
                        new Solve(Solve.Status.FEASIBLE, 0, null, null, 0, Solve.Scope.DESIGN),
                        List.of(),
                        new Assumptions(
                                PricesInput.of(Prices.DEFAULTS), HydraulicsInput.of(HYDRAULICS, rules), Map.of()))
                .withMains(MainReport.results(mains));
        return new PlanDocument(result, "Sertão", Messages.verbatim("Plano"), List.of(), Language.ENGLISH);
    }

    /** One main, in the order of flow. */
    final class Main {
        private final String from;
        private final String to;
        private final Connection.Inlet inlet;
        private final double flowLps;
        private final double groundM;
        private final Profile profile;
        private final List<Reach> reaches = new ArrayList<>();
        private final List<Station> stations = new ArrayList<>();
        private final List<BreakPressureTank> tanks = new ArrayList<>();
        private double startLevelM;

        private Main(String from, String to, Connection.Inlet inlet, double flowLps, double... ground) {
            this.from = from;
            this.to = to;
            this.inlet = inlet;
            this.flowLps = flowLps;
            groundM = ground[1];
            List<Profile.Point> points = new ArrayList<>();
            for (int i = 0; i < ground.length; i += 2) {
                points.add(
                        new Profile.Point(ground[i], ground[i + 1] - groundM, new LonLat(-39 + ground[i] / 1e5, -5)));
            }
            profile = new Profile(points);
            startLevelM = inlet == Connection.Inlet.MAIN
                    ? Objects.requireNonNull(arrivingM.get(from)) - groundM
                    : rules.minPressureM();
        }

        Main fromLevel(double levelM) {
            startLevelM = levelM - groundM;
            return this;
        }

        Main pipe(double toM, String row, int lines) {
            return pipe(toM, row, lines, null);
        }

        /** @param row empty for an existing main alone */
        Main pipe(double toM, String row, int lines, @Nullable ExistingPipe existing) {
            PipeSet pipes = BuildablePricing.DEFAULTS.pipeSets(flowLps / 1000, existing).stream()
                    .filter(set ->
                            row.equals(set.pipe() == null ? "" : set.pipe().id()))
                    .filter(set -> set.lines() == lines && Objects.equals(set.existing(), existing))
                    .findFirst()
                    .orElseThrow();
            double fromM =
                    reaches.isEmpty() ? 0 : reaches.get(reaches.size() - 1).toM();
            reaches.add(new Reach.Rated(fromM, toM, pipes, 0));
            return this;
        }

        Main station(double atM, double liftM) {
            double headM = liftM + HYDRAULICS.localLossesM();
            stations.add(new Station(profile.at(atM), liftM, headM, HYDRAULICS.powerKw(flowLps / 1000, headM), 0));
            return this;
        }

        Main tank(double atM) {
            tanks.add(new BreakPressureTank(profile.at(atM), profile.at(atM).riseM() + rules.minPressureM(), 0));
            return this;
        }

        MadePlan add() {
            MainDesign design = new MainDesign(
                    RightOfWay.along(profile, true),
                    HYDRAULICS,
                    reaches,
                    stations,
                    tanks,
                    CostBreakdown.NONE,
                    new Connection(inlet, startLevelM, startLevelM, true),
                    rules);
            arrivingM.put(to, groundM + design.gradeLine().riseM(profile.lengthM()));
            return MadePlan.this.add(
                    new MainReport.Placement(
                            from, to, List.of(), profile.lengthM(), groundM, groundM, groundM + profile.riseM(), null),
                    flowLps,
                    design);
        }
    }
}
