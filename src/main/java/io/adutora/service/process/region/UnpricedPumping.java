package io.adutora.service.process.region;

import io.adutora.engine.Words;
import io.adutora.engine.economics.MainPricing;
import io.adutora.engine.economics.Pumping;
import io.adutora.engine.region.Design;
import io.adutora.engine.region.Main;
import io.adutora.engine.region.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The pumping that quoted mains need. A quote replaces all of a main's computed cost, so the total has none of it. */
final class UnpricedPumping {
    /** @param designed false if the main's length or pipe is unknown, so that only its lift is counted */
    private record Need(Main main, Pumping pumping, boolean designed) {}

    private final Map<String, Need> needs = new LinkedHashMap<>();
    private final List<String> unknown = new ArrayList<>();

    UnpricedPumping(Network network, WaterLevels levels, MainPricing pricing) {
        for (Main main : network.mains()) {
            Double quote = main.link().quote();
            if (quote == null) {
                continue;
            }
            Design design = main.design();
            Optional<Pumping> pumping = design != null
                    ? Optional.of(design.pumping())
                    : levels.staticNeedM(main.link(), pricing.hydraulics().deliveryPressureM())
                            .map(needM -> pricing.pumping(main.flowLps() / 1000, needM));
            // Where every link is quoted and nothing has a height, the quotes are plainly the whole model.
            if (pumping.isEmpty() && (quote == 0 || levels.knowsAnyLevel())) {
                unknown.add(main.link().id());
            }
            pumping.filter(each -> each.powerKw() > 0)
                    .ifPresent(each -> needs.put(main.link().id(), new Need(main, each, design != null)));
        }
    }

    void addTo(Map<String, @Nullable Object> pipe, Main main) {
        Need need = needs.get(main.link().id());
        if (need != null) {
            pipe.put("unpricedStationCost", need.pumping().stationCost());
            pipe.put("unpricedEnergyCost", need.pumping().energyCost());
        }
    }

    /** {@code priceNote} follows the figures, and may be empty. */
    List<String> warnings(String priceNote) {
        List<String> warnings = new ArrayList<>();
        if (!needs.isEmpty()) {
            double energyCost = needs.values().stream()
                    .mapToDouble(need -> need.pumping().energyCost())
                    .sum();
            warnings.add("These quoted mains need pumping, and the total has only their quotes: "
                    + Words.list(needs.values().stream()
                            .sorted(Comparator.comparingDouble(
                                    need -> -need.pumping().energyCost()))
                            .map(UnpricedPumping::describe)
                            .toList())
                    + ". Unless the quotes cover it, " + money(energyCost)
                    + " of energy at present value is missing, and the layout was chosen as if it were free."
                    + priceNote);
        }
        if (!unknown.isEmpty()) {
            warnings.add("These quoted mains lack heights, so any pumping that they need is neither priced nor known: "
                    + Words.list(unknown) + ".");
        }
        return warnings;
    }

    private static String describe(Need need) {
        Pumping pumping = need.pumping();
        return need.main().link().id() + " (" + (need.designed() ? "" : "at least ")
                + Words.number(pumping.powerKw(), pumping.powerKw() < 100 ? 1 : 0) + " kW and "
                + money(pumping.energyCost()) + " of energy, quoted at "
                + money(need.main().costs().total()) + ")";
    }

    private static String money(double sum) {
        return sum >= 1e6 ? Words.number(sum / 1e6, 1) + " million" : Words.number(sum, 0);
    }
}
