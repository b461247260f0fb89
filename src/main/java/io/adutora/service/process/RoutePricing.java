package io.adutora.service.process;

import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.CostModel;
import io.adutora.engine.route.Route;
import io.adutora.formats.Fault;
import io.adutora.formats.result.Assumptions;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route's cost model, made from its inputs, and what a result must say of it. */
sealed interface RoutePricing permits PublishedRoutePricing, BuildableRoutePricing {
    /** Null if a fault was found. */
    @Nullable
    CostModel costModel();

    boolean reliesOnDefaultPrices();

    List<Message> warnings(String currency, Route route);

    Assumptions assumptions();

    /** The fault of a flow that is too fast even in the most lines of the widest bore. */
    static Fault tooFast(RouteInputs inputs, MainPricing pricing, double flowM3s) {
        Hydraulics hydraulics = pricing.hydraulics();
        double widestMm = pricing.prices().catalog().stream()
                .mapToDouble(PipePrice::diameterMm)
                .max()
                .orElseThrow();
        double velocityMps = Hydraulics.velocityMps(flowM3s / hydraulics.maxLines(), widestMm / 1000);
        return Fault.in(
                inputs.diameterMm() == null ? "flowLps" : "diameterMm",
                Messages.of(
                        "input.velocityTooHigh",
                        hydraulics.maxLines(),
                        Arguments.number(widestMm, 1),
                        Arguments.number(velocityMps, 2),
                        Arguments.number(hydraulics.maxVelocityMps(), 2)));
    }
}
