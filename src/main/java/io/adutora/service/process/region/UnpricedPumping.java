package io.adutora.service.process.region;

import io.adutora.engine.design.MainDesign;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.hydraulics.internal.Flows;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pumping that quoted mains need. A quote replaces all of a main's computed cost, so the total has none of it. */
final class UnpricedPumping {
    /** @param designed false if the main's length or pipe is unknown, so that only its lift is counted */
    private record Need(Main main, Pumping pumping, boolean designed) {
        String id() {
            return main.link().id();
        }
    }

    private final Map<String, Need> needs = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    /** @param stationFixedCost what each station costs on top of its price by power */
    UnpricedPumping(Network network, WaterLevels levels, MainPricing pricing, double stationFixedCost) {
        for (Main main : network.mains()) {
            Double quote = main.link().quote();
            if (quote == null) {
                continue;
            }
            MainDesign design = main.laid();
            Optional<Pumping> pumping = design != null
                    ? Optional.of(design.pumping())
                    : levels.staticHeadM(main.link(), pricing.hydraulics().deliveryPressureM())
                            .map(headM -> pricing.pumping(Flows.toM3s(main.flowLps()), headM));
            // Where every link is quoted and nothing has a height, the quotes are plainly the whole model.
            if (pumping.isEmpty() && (quote == 0 || levels.knowsAnyLevel())) {
                unknown.add(main.link().id());
            }
            pumping.filter(each -> each.powerKw() > 0)
                    .map(each -> new Pumping(
                            each.stations(),
                            each.headM(),
                            each.powerKw(),
                            each.stationCost() + each.stations() * stationFixedCost,
                            each.energyCost()))
                    .ifPresent(each -> needs.put(main.link().id(), new Need(main, each, design != null)));
        }
    }

    Optional<Pumping> of(Main main) {
        return Optional.ofNullable(needs.get(main.link().id())).map(Need::pumping);
    }

    /** {@code tariffNote} follows the figures. */
    List<Message> warnings(Optional<Message> tariffNote) {
        List<Message> warnings = new ArrayList<>();
        if (!needs.isEmpty()) {
            double energyCost = needs.values().stream()
                    .mapToDouble(need -> need.pumping().energyCost())
                    .sum();
            List<Need> dearestFirst = needs.values().stream()
                    .sorted(Comparator.comparingDouble(need -> -need.pumping().energyCost()))
                    .toList();
            Object mains = Arguments.features(
                    dearestFirst.stream().map(Need::id).toList(),
                    dearestFirst.stream().map(UnpricedPumping::describe).toList());
            Message warning = Messages.of("plan.unpricedPumping", mains, money(energyCost));
            warnings.add(tariffNote.map(note -> Messages.joined(warning, note)).orElse(warning));
        }
        if (!unknown.isEmpty()) {
            warnings.add(Messages.of("plan.unknownPumping", Arguments.features(unknown)));
        }
        return warnings;
    }

    private static Message describe(Need need) {
        Pumping pumping = need.pumping();
        return Messages.of(
                need.designed() ? "plan.pumping" : "plan.leastPumping",
                need.id(),
                Arguments.number(pumping.powerKw(), pumping.powerKw() < 100 ? 1 : 0),
                money(pumping.energyCost()),
                money(need.main().breakdown().total()));
    }

    /** Millions are rounded first, because the Portuguese plural starts at 2. */
    private static Object money(double sum) {
        return sum >= 1e6 ? Messages.of("plan.millions", Math.round(sum / 1e5) / 10.0) : Arguments.number(sum, 0);
    }
}
