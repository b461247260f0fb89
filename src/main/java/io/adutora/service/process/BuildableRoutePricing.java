package io.adutora.service.process;

import io.adutora.engine.design.Reach;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PipeOption;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.route.CostModel;
import io.adutora.engine.route.Route;
import io.adutora.engine.route.UnitRates;
import io.adutora.formats.Fault;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.RouteResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes a route's buildable cost model from its inputs. */
final class BuildableRoutePricing implements RoutePricing {
    private final RouteInputs inputs;
    private final BuildableInputs buildable;
    private final @Nullable CostModel costModel;

    BuildableRoutePricing(RouteInputs inputs, NamedUploads uploads, JobContext context, List<Fault> faults) {
        int faultsBefore = faults.size();
        this.inputs = inputs;
        buildable = new BuildableInputs(
                inputs.pipes(),
                inputs.prices(),
                inputs.hydraulics(),
                Objects.requireNonNullElse(inputs.peakDayFactor(), BuildablePricing.DEFAULTS.peakDayFactor()),
                inputs.diameterMm(),
                uploads,
                context,
                faults);
        Double flowLps = inputs.flowLps();
        if (flowLps == null) {
            faults.add(Fault.in("flowLps", Messages.of("input.noFlow")));
        } else if (faults.size() == faultsBefore
                && buildable.pricing().pipeSets(Flows.toM3s(flowLps), null).isEmpty()) {
            faults.add(RoutePricing.tooFast(inputs, buildable.pricing().forSearch(), Flows.toM3s(flowLps)));
        }
        if (inputs.isBresse()) {
            faults.add(Fault.in("sizing", Messages.of("route.bresseNotBuildable")));
        }
        if (!inputs.rates().equals(UnitRates.DERIVED)) {
            faults.add(Fault.in("unitRates", Messages.of("route.unitRatesNotBuildable")));
        }
        costModel = flowLps != null && faults.size() == faultsBefore
                ? CostModel.buildable(buildable.pricing(), Flows.toM3s(flowLps))
                : null;
    }

    @Override
    public @Nullable CostModel costModel() {
        return costModel;
    }

    @Override
    public boolean reliesOnDefaultPrices() {
        return buildable.reliesOnDefaultPrices();
    }

    @Override
    public List<Message> warnings(String currency, Route route) {
        List<Message> warnings = new ArrayList<>(buildable.warnings(currency));
        int mostLines = route.design().reaches().stream()
                .map(Reach::pipe)
                .filter(Objects::nonNull)
                .mapToInt(PipeOption::lines)
                .reduce(1, Math::max);
        if (inputs.diameterMm() != null && mostLines > 1) {
            warnings.add(Messages.about(List.of(RouteResult.MAIN_ID), Messages.of("route.parallelReaches", mostLines)));
        }
        return warnings;
    }

    @Override
    public Assumptions assumptions() {
        return buildable.assumptions(Map.of("peakDayFactor", buildable.pricing().peakDayFactor()));
    }
}
