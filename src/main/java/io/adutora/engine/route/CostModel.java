package io.adutora.engine.route;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a route costs, for each pipe that could carry the flow. */
public final class CostModel {
    final Hydraulics hydraulics;

    private final List<Tariff> tariffs;

    private CostModel(MainPricing pricing, List<? extends Tariff> all) {
        hydraulics = pricing.hydraulics();
        if (all.isEmpty()) {
            throw new IllegalArgumentException("No pipe carries this flow within the velocity limit");
        }
        List<Tariff> worthTrying = new ArrayList<>();
        // Cheapest pipe first: a dearer one is worth a search only if it loses less head.
        for (Tariff tariff : all.stream()
                .sorted(Comparator.comparingDouble(Tariff::pipePerM).thenComparingDouble(Tariff::frictionMPerM))
                .toList()) {
            if (worthTrying.isEmpty()
                    || tariff.frictionMPerM()
                            < worthTrying.get(worthTrying.size() - 1).frictionMPerM()) {
                worthTrying.add(tariff);
            }
        }
        this.tariffs = List.copyOf(worthTrying);
    }

    /** Pipe, station and the present value of energy. */
    public static CostModel lifeCycle(MainPricing pricing, double flowM3s) {
        return new CostModel(
                pricing,
                pricing.options(flowM3s).stream()
                        .map(pipe -> new LifeCycleTariff(pricing, flowM3s, pipe))
                        .toList());
    }

    /** The yearly expense of Duarte (2023), for each pipe that can carry the flow. */
    public static CostModel annualExpense(MainPricing pricing, double flowM3s, UnitRates given) {
        if (given.describeOnePipe() && pricing.options(flowM3s).size() > 1) {
            throw new IllegalArgumentException(
                    "A given pipePerM or frictionMPerM would apply to pipes that it does not describe");
        }
        return new CostModel(
                pricing,
                pricing.options(flowM3s).stream()
                        .map(pipe -> AnnualTariff.derive(pricing, flowM3s, pipe, given))
                        .toList());
    }

    /** The yearly expense of Duarte (2023) at given rates. {@code pricing} annualises crossings. */
    public static CostModel annualExpense(MainPricing pricing, double pipePerM, double headPerM, double frictionMPerM) {
        return new CostModel(pricing, List.of(new AnnualTariff(pricing, null, pipePerM, headPerM, frictionMPerM)));
    }

    List<Tariff> tariffs() {
        return tariffs;
    }
}
