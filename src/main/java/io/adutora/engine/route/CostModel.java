package io.adutora.engine.route;

import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.route.internal.cost.AnnualTariff;
import io.adutora.engine.route.internal.cost.Tariffs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a route costs, for each pipe that could carry the flow. */
public final class CostModel {
    final Tariffs tariffs;

    /** Null under the published models, whose search has already priced the route. */
    final @Nullable RouteDesigner designer;

    private CostModel(Tariffs tariffs) {
        this(tariffs, null);
    }

    private CostModel(Tariffs tariffs, @Nullable RouteDesigner designer) {
        this.tariffs = tariffs;
        this.designer = designer;
    }

    /**
     * The main as it would be built, in the pipes of a price book. The route is chosen by life-cycle cost, which knows no
     * pressure class, and is then designed.
     */
    public static CostModel buildable(BuildablePricing pricing, double flowM3s) {
        if (!(flowM3s > 0)) {
            throw new IllegalArgumentException("A main needs a flow above 0");
        }
        return new CostModel(Tariffs.lifeCycle(pricing.forSearch(), flowM3s), new RouteDesigner(pricing, flowM3s));
    }

    /** Pipe, station and the present value of energy. */
    public static CostModel lifeCycle(MainPricing pricing, double flowM3s) {
        return new CostModel(Tariffs.lifeCycle(pricing, flowM3s));
    }

    /** The yearly expense of Duarte (2023), for each pipe that can carry the flow. */
    public static CostModel annualExpense(MainPricing pricing, double flowM3s, UnitRates given) {
        if (given.describeOnePipe() && pricing.options(flowM3s).size() > 1) {
            throw new IllegalArgumentException(
                    "A given pipePerM or frictionMPerM would apply to pipes that it does not describe");
        }
        return new CostModel(Tariffs.nonDominated(
                pricing,
                pricing.options(flowM3s).stream()
                        .map(pipe -> AnnualTariff.derive(pricing, flowM3s, pipe, given))
                        .toList()));
    }

    /** The yearly expense of Duarte (2023) at given rates. {@code pricing} annualises crossings. */
    public static CostModel annualExpense(MainPricing pricing, double pipePerM, double headPerM, double frictionMPerM) {
        return new CostModel(Tariffs.nonDominated(
                pricing, List.of(new AnnualTariff(pricing, null, pipePerM, headPerM, frictionMPerM))));
    }
}
