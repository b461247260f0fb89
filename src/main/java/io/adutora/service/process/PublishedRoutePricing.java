package io.adutora.service.process;

import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.Sizing;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.CostModel;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.UnitRates;
import io.adutora.formats.Fault;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.RouteResult;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes a route's life-cycle or annual cost model from its inputs, which must say enough and not contradict each other. */
final class PublishedRoutePricing implements RoutePricing {
    private final Prices prices;
    private final Hydraulics hydraulics;
    private final @Nullable CostModel costModel;
    private final RouteInputs inputs;
    private final PricesInput givenPrices;
    private final UnitRates rates;
    private final boolean bresse;

    PublishedRoutePricing(RouteInputs inputs, List<Fault> faults) {
        int faultsBefore = faults.size();
        this.inputs = inputs;
        givenPrices = Objects.requireNonNullElse(inputs.prices(), PricesInput.NONE);
        rates = inputs.rates();
        bresse = inputs.isBresse();
        Hydraulics asked = HydraulicsInput.over(Hydraulics.DEFAULTS, inputs.hydraulics(), faults);
        hydraulics = inputs.isAnnual() && rates.describeOnePipe() ? asked.withMaxLines(1) : asked;
        prices = pricesForPipe(faults);
        checkCombination(faults);
        costModel = faults.size() == faultsBefore ? costModel(faults) : null;
    }

    @Override
    public @Nullable CostModel costModel() {
        return costModel;
    }

    @Override
    public Assumptions assumptions() {
        return new Assumptions(PricesInput.of(prices), HydraulicsInput.of(hydraulics), Map.of());
    }

    @Override
    public boolean reliesOnDefaultPrices() {
        return !givenPrices.defaulted(pricesReliedOn()).isEmpty();
    }

    private Set<String> pricesReliedOn() {
        Set<String> reliedOn = new HashSet<>();
        if (!inputs.isAnnual() || rates.pipePerM() == null) {
            reliedOn.add(bresse ? "pipeCoefficient" : "catalog");
        }
        if (!inputs.isAnnual()) {
            reliedOn.addAll(List.of("stationCoefficient", "energyPerKwh", "demandPerKwMonth"));
        } else if (rates.headPerM() == null) {
            reliedOn.add("energyPerKwh");
        }
        return reliedOn;
    }

    @Override
    public List<Message> warnings(String currency, Route route) {
        List<Message> warnings = new ArrayList<>(givenPrices.warnings(pricesReliedOn(), currency));
        warnings.addAll(BuildableInputs.ignored(inputs.pipes(), inputs.prices(), inputs.hydraulics()));
        if (inputs.peakDayFactor() != null && inputs.peakDayFactor() != BuildablePricing.DEFAULTS.peakDayFactor()) {
            warnings.add(Messages.of("route.peakDayFactorIgnored"));
        }
        if (!inputs.isAnnual() && !rates.equals(UnitRates.DERIVED)) {
            warnings.add(Messages.of("input.unitRatesIgnored"));
        }
        if (inputs.isAnnual() && route.costs().crossings() > 0) {
            warnings.add(Messages.about(
                    List.of(RouteResult.MAIN_ID),
                    Messages.of(
                            "prices.crossingsAnnualised",
                            prices.years(),
                            Arguments.number(100 * prices.interestRate(), 2))));
        }
        PipeOption pipe = route.pipe();
        if (inputs.diameterMm() != null && pipe != null && pipe.lines() > 1) {
            warnings.add(Messages.about(List.of(RouteResult.MAIN_ID), Messages.of("plan.parallelPipes", pipe.lines())));
        }
        return warnings;
    }

    /** Whether the rates leave nothing about the pipe to derive. */
    private boolean pipeIsDescribed() {
        return inputs.isAnnual() && rates.pipePerM() != null && rates.frictionMPerM() != null;
    }

    private Prices pricesForPipe(List<Fault> faults) {
        Double diameterMm = inputs.diameterMm();
        Double pipePerM = inputs.isAnnual() ? rates.pipePerM() : null;
        if (diameterMm == null || pipePerM == null) {
            return givenPrices.over(Prices.DEFAULTS, diameterMm, faults);
        }
        // The rate is the pipe's price, so the diameter need not be in the catalog.
        Prices all = givenPrices.over(Prices.DEFAULTS, null, faults);
        return all.withCatalog(List.of(new PipePrice(diameterMm, pipePerM / all.capitalRecoveryFactor())));
    }

    private void checkCombination(List<Fault> faults) {
        if (inputs.costModel() == null && !rates.equals(UnitRates.DERIVED)) {
            faults.add(Fault.in("unitRates", Messages.of("input.unitRatesNeedCostModel")));
        } else if (inputs.flowLps() == null && !(pipeIsDescribed() && rates.headPerM() != null)) {
            faults.add(Fault.in("flowLps", Messages.of(inputs.isAnnual() ? "input.noFlowOrRates" : "input.noFlow")));
        }
        if (bresse && inputs.diameterMm() != null) {
            faults.add(Fault.in("diameterMm", Messages.of("input.diameterWithBresse")));
        }
        boolean halfDescribed = inputs.isAnnual() && (rates.pipePerM() == null) != (rates.frictionMPerM() == null);
        if (halfDescribed && inputs.diameterMm() == null && !bresse) {
            faults.add(Fault.in("diameterMm", Messages.of("input.pipeHalfDescribed")));
        }
    }

    private @Nullable CostModel costModel(List<Fault> faults) {
        MainPricing pricing = new MainPricing(prices, hydraulics, bresse ? Sizing.BRESSE : Sizing.CATALOG);
        double flowM3s = Flows.toM3s(Objects.requireNonNullElse(inputs.flowLps(), 0.0));
        if (pipeIsDescribed()) {
            return CostModel.annualExpense(
                    pricing,
                    Objects.requireNonNull(rates.pipePerM()),
                    Objects.requireNonNullElse(rates.headPerM(), pricing.yearlyEnergyCostPerHeadM(flowM3s)),
                    Objects.requireNonNull(rates.frictionMPerM()));
        }
        if (pricing.options(flowM3s).isEmpty()) {
            faults.add(RoutePricing.tooFast(inputs, pricing, flowM3s));
            return null;
        }
        return inputs.isAnnual()
                ? CostModel.annualExpense(pricing, flowM3s, rates)
                : CostModel.lifeCycle(pricing, flowM3s);
    }
}
