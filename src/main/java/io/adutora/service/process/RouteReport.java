package io.adutora.service.process;

import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.message.Message;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.RoutePlan;
import io.adutora.engine.route.UnitRates;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.ResultDocument;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.Solve;
import io.adutora.formats.result.feature.FeatureGeometry;
import io.adutora.formats.result.feature.FeatureList;
import io.adutora.formats.result.feature.PlanProperties;
import io.adutora.formats.result.input.UnitRatesInput;
import java.time.Duration;
import java.util.List;

/** Writes a route plan as the result document. */
record RouteReport(RouteInputs inputs, RoutePricing pricing, String currency) {

    ResultDocument of(RoutePlan plan, Duration time, List<Message> warnings) {
        Route route = plan.route();
        PipeOption pipe = route.pipe();
        UnitRates rates = route.unitRates();
        Double flowLps = inputs.flowLps();
        RouteResult result = new RouteResult(
                route.lengthM(),
                route.pumpHeadM(),
                pipe == null ? inputs.diameterMm() : Double.valueOf(pipe.diameterMm()),
                pipe == null ? 1 : pipe.lines(),
                pipe == null ? null : pipe.velocityMps(),
                flowLps == null ? null : route.design().hydraulics().powerKw(Flows.toM3s(flowLps), route.pumpHeadM()),
                route.frictionMPerM(),
                rates == null ? null : new UnitRatesInput(rates.pipePerM(), rates.headPerM(), rates.frictionMPerM()),
                profile(route),
                plan.alternatives().stream().map(this::alternative).toList());
        List<MainReport> mains = List.of(main(route));
        FeatureList<PlanProperties> features = new FeatureList<>();
        MainReport.addFeatures(mains, features);
        return new ResultDocument(
                        features.build(),
                        costs(route),
                        Solve.of(plan.proof(), time, inputs.isBuildable() ? Solve.Scope.DESIGN : Solve.Scope.GRID),
                        warnings,
                        pricing.assumptions())
                .withRoute(result)
                .withMains(MainReport.results(mains));
    }

    private MainReport main(Route route) {
        MainReport.Placement placement = new MainReport.Placement(
                RouteResult.START_ID,
                RouteResult.END_ID,
                route.line(),
                route.lengthM(),
                route.startGroundM(),
                route.startLevelM(),
                route.endLevelM(),
                route.levelWaterM());
        return new MainReport(
                RouteResult.MAIN_ID,
                placement,
                inputs.flowLps(),
                route.design(),
                route.design().costs(),
                inputs.diameterMm(),
                null);
    }

    private RouteResult.Alternative alternative(Route route) {
        return new RouteResult.Alternative(
                route.lengthM(),
                route.pumpHeadM(),
                route.design().costs().total(),
                costs(route),
                FeatureGeometry.line(route.line()),
                profile(route),
                MainReport.toMillimetres(route.levelWaterM()));
    }

    private Costs costs(Route route) {
        Costs.Basis basis = inputs.isAnnual() ? Costs.Basis.ANNUAL : Costs.Basis.PRESENT_VALUE;
        return Costs.of(currency, basis, route.design().costs(), 0, 0)
                .relyingOnDefaultPrices(pricing.reliesOnDefaultPrices());
    }

    private static List<RouteResult.ProfilePoint> profile(Route route) {
        return route.profile().stream()
                .map(point -> new RouteResult.ProfilePoint(
                        MainReport.toMillimetres(point.distanceM()),
                        MainReport.toMillimetres(point.groundM()),
                        MainReport.toMillimetres(point.gradeLineM()),
                        FeatureGeometry.degrees(point.position().lon()),
                        FeatureGeometry.degrees(point.position().lat())))
                .toList();
    }
}
