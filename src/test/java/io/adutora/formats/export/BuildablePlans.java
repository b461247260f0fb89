package io.adutora.formats.export;

import io.adutora.engine.Proof;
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
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.StoredResults;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.LinkColumns;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.feature.SourceProperties;
import io.adutora.formats.result.feature.TownProperties;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.service.process.MainReport;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * A buildable network designed by hand, so that its figures follow on paper. "trunk" is pumped over a hill from Dam to Alto,
 * round a corner, with a zone that doubles the price of its last 1,000 m. "old" goes on to Baixo in an existing main, half of
 * which is doubled. "bought" is a quote.
 */
final class BuildablePlans {
    static final LonLat DAM = new LonLat(-39, -5);
    static final LonLat CORNER = new LonLat(-38.99, -5);
    static final LonLat ALTO = new LonLat(-38.99, -4.98);
    static final LonLat BAIXO = new LonLat(-38.97, -4.98);

    private static final BuildablePricing PRICING = BuildablePricing.DEFAULTS;
    private static final ExistingPipe EXISTING = new ExistingPipe(200, 160, 0.5);
    private static final double FLOW_LPS = 30;
    private static final double FLOW_M3S = 0.03;
    private static final double SOURCE_QUOTE = 70_000;

    private BuildablePlans() {}

    static PlanDocument plan(Language language) {
        return plan(List.of(trunk("trunk"), old(), bought()), language);
    }

    static PlanDocument ofManyMains(int count) {
        return plan(IntStream.range(0, count).mapToObj(i -> trunk("trunk" + i)).toList(), Language.ENGLISH);
    }

    static PlanDocument ofManyReaches(int count) {
        Profile profile = Profile.straight(200.0 * count, -70);
        List<Reach> reaches = IntStream.range(0, count)
                .mapToObj(
                        i -> reach(profile, 200.0 * i, 200.0 * (i + 1), i % 2 == 0 ? "K7-250" : "DEFoFo-250", 1, null))
                .toList();
        MainDesign design = byGravity(profile, reaches, new Connection(Connection.Inlet.SOURCE, 5, 5, false));
        return plan(List.of(report("long", "Dam", "Alto", List.of(DAM, ALTO), 100, design)), Language.ENGLISH);
    }

    /** As it is loaded after it was stored. */
    private static PlanDocument plan(List<MainReport> mains, Language language) {
        FeatureList<PlanProperties> features = new FeatureList<>();
        MainReport.addFeatures(mains, features);
        features.addPoint(ALTO, new TownProperties("Alto", 10, 160.0, null, null, "Dam", null, 41.5));
        features.addPoint(DAM, new SourceProperties("Dam", FLOW_LPS, 100.0, SOURCE_QUOTE, null, null, null, null));
        Costs costs = Costs.of(
                "BRL",
                Costs.Basis.PRESENT_VALUE,
                mains.stream().map(MainReport::costs).reduce(CostBreakdown.NONE, CostBreakdown::plus),
                0,
                SOURCE_QUOTE);
        ResultDocument result = new ResultDocument(
                        features.build(),
                        costs,
                        Solve.of(new Proof(costs.total(), 0.997 * costs.total()), Duration.ZERO, Solve.Scope.DESIGN),
                        List.of(),
                        new Assumptions(
                                PricesInput.of(PRICING, "2024-03"),
                                HydraulicsInput.of(PRICING.hydraulics(), PRICING.rules()),
                                Map.of(),
                                null,
                                List.of("prices.tankCost", "pipes.max_pressure_m")))
                .withNetwork(new NetworkResult(
                        FLOW_LPS,
                        FLOW_LPS,
                        5000,
                        null,
                        null,
                        List.of(),
                        List.of(),
                        List.of(),
                        null,
                        new FeatureList<LinkColumns>().build()))
                .withMains(MainReport.results(mains));
        return StoredResults.plan(new JsonMapper().readTree(ResultJson.write(result)), language);
    }

    private static MainReport trunk(String id) {
        Profile profile = new Profile(List.of(
                        new Profile.Point(0, 0, DAM),
                        new Profile.Point(1200, 100, CORNER),
                        new Profile.Point(2000, 80, CORNER.towards(ALTO, 0.5)),
                        new Profile.Point(3000, 60, ALTO)))
                .withCostFactors(List.of(1.0, 1.0, 2.0));
        List<Reach> reaches = List.of(
                reach(profile, 0, 600.00049, "K7-200", 1, null),
                reach(profile, 600.00049, 2000, "DEFoFo-200", 1, null),
                reach(profile, 2000, 3000, "DEFoFo-150", 2, null));
        CostBreakdown station = PRICING.station(FLOW_M3S, 115.86);
        MainDesign design = new MainDesign(
                new RightOfWay(profile, true, 4000, 15_000),
                PRICING.hydraulics(),
                reaches,
                List.of(new Station(
                        profile.at(0),
                        110,
                        115.86,
                        PRICING.hydraulics().powerKw(FLOW_M3S, 115.86),
                        station.stations())),
                List.of(new BreakPressureTank(
                        profile.at(1200), 105, PRICING.tank().tanks())),
                pipeCosts(reaches).plus(station).plus(PRICING.tank()).plus(new CostBreakdown(0, 0, 0, 15_000)),
                new Connection(Connection.Inlet.SOURCE, 5, 5, true),
                PRICING.rules());
        return report(id, "Dam", "Alto", List.of(DAM, CORNER, ALTO), 100, design);
    }

    /** Its profile is not from a DEM, and so has no positions. */
    private static MainReport old() {
        Profile profile = Profile.straight(2000, -2);
        List<Reach> reaches =
                List.of(reach(profile, 0, 1000, null, 0, EXISTING), reach(profile, 1000, 2000, "K7-150", 1, EXISTING));
        MainDesign design = byGravity(profile, reaches, new Connection(Connection.Inlet.MAIN, 41.5, 45, false));
        return report("old", "Alto", "Baixo", List.of(ALTO, BAIXO), 160, design);
    }

    private static MainDesign byGravity(Profile profile, List<Reach> reaches, Connection connection) {
        return new MainDesign(
                RightOfWay.along(profile, false),
                PRICING.hydraulics(),
                reaches,
                List.of(),
                List.of(),
                pipeCosts(reaches),
                connection,
                PRICING.rules());
    }

    private static MainReport bought() {
        return new MainReport(
                "bought",
                new MainReport.Placement("Dam", "Vila", List.of(), null, 0, null, null, null),
                5.0,
                null,
                new CostBreakdown(123_456, 0, 0, 0),
                null,
                new MainReport.LinkFacts(null, "Dam", null, null, true, false, null));
    }

    private static MainReport report(
            String id, String from, String to, List<LonLat> line, double groundM, MainDesign design) {
        return new MainReport(
                id,
                new MainReport.Placement(from, to, line, design.lengthM(), groundM, null, null, null),
                FLOW_LPS,
                design,
                design.costs(),
                null,
                new MainReport.LinkFacts(design.profile().riseM(), "Dam", null, null, false, false, null));
    }

    private static Reach reach(
            Profile profile,
            double fromM,
            double toM,
            @Nullable String row,
            int lines,
            @Nullable ExistingPipe existing) {
        PipeSet pipes = PRICING.pipeSets(FLOW_M3S, existing).stream()
                .filter(set -> set.lines() == lines && Objects.equals(set.existing(), existing))
                .filter(set -> set.pipe() == null || set.pipe().id().equals(row))
                .findFirst()
                .orElseThrow();
        return new Reach.Rated(fromM, toM, pipes, pipes.pricePerM() * profile.pricedLengthM(fromM, toM));
    }

    private static CostBreakdown pipeCosts(List<Reach> reaches) {
        return PRICING.pipe(reaches.stream().mapToDouble(Reach::cost).sum());
    }
}
