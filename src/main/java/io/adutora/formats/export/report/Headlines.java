package io.adutora.formats.export.report;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.sheet.CostSheets;
import io.adutora.formats.result.Costs;
import io.adutora.formats.result.EquityResult;
import io.adutora.formats.result.NetworkResult;
import io.adutora.formats.result.feature.TownProperties;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The few figures that a report opens with. */
final class Headlines {
    private final PlanDocument plan;
    private final Map<String, String> figures = new LinkedHashMap<>();

    private Headlines(PlanDocument plan) {
        this.plan = plan;
    }

    /** By their names. */
    static Map<String, String> figures(PlanDocument plan) {
        Headlines headlines = new Headlines(plan);
        headlines.addTotal();
        plan.network().ifPresent(headlines::addNetwork);
        headlines.addMains();
        plan.village().ifPresent(headlines::addVillage);
        return headlines.figures;
    }

    private void addTotal() {
        if (!plan.hasCosts()) {
            double flowLps = plan.propertiesOf(TownProperties.class).stream()
                    .mapToDouble(TownProperties::flowLps)
                    .sum();
            add(Messages.of("report.figure.totalFlow"), flowLps, 1, "L/s");
            return;
        }
        Costs costs = plan.result().costs();
        Message name = switch (costs.basis()) {
            case ANNUAL -> Messages.of("report.figure.annualCost");
            case PURCHASE -> Messages.of("report.figure.partsCost");
            case PRESENT_VALUE -> Messages.of("report.figure.presentCost");
        };
        addMoney(name, costs.total(), plan.village().isPresent() ? 2 : 0);
        if (plan.isBuildable()) {
            addMoney(Messages.of("report.figure.capitalCost"), CostSheets.capitalCost(costs), 0);
        }
    }

    private void addNetwork(NetworkResult network) {
        addMoney(Messages.of("report.figure.savings"), network.savings(), 0);
        add(Messages.of("report.figure.flow"), network.townFlowLps(), 1, "L/s");
    }

    private void addMains() {
        double lengthM = plan.mains().stream()
                .mapToDouble(main -> Objects.requireNonNullElse(main.pipe().lengthM(), 0.0))
                .sum();
        if (lengthM > 0) {
            add(Messages.of("report.figure.length"), lengthM / 1000, 1, "km");
        }
        if (plan.stationPowerKw() > 0) {
            add(Messages.of("report.figure.power"), plan.stationPowerKw(), 1, "kW");
        }
    }

    private void addVillage(EquityResult village) {
        add(Messages.of("report.figure.leastPressure"), village.minPressureM(), 2, "m");
        add(Messages.of("report.figure.spread"), village.spreadM(), 2, "m");
        add(Messages.of("report.figure.villageSpread"), village.villageSpreadM(), 2, "m");
        EquityResult.Today today = village.before();
        if (today != null) {
            add(Messages.of("report.figure.spreadToday"), today.spreadM(), 2, "m");
            add(Messages.of("report.figure.villageSpreadToday"), today.villageSpreadM(), 2, "m");
        }
        addMoney(Messages.of("report.figure.monthlyEnergy"), village.monthlyEnergyCost(), 2);
    }

    private void add(Message name, @Nullable Double value, int decimals, String unit) {
        if (value != null) {
            figures.put(plan.text(name), plan.figure(value, decimals) + " " + unit);
        }
    }

    private void addMoney(Message name, @Nullable Double sum, int decimals) {
        if (sum != null) {
            figures.put(plan.text(name), plan.result().costs().currency() + " " + plan.figure(sum, decimals));
        }
    }
}
