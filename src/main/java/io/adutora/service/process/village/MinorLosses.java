package io.adutora.service.process.village;

import io.adutora.engine.Words;
import io.adutora.engine.equity.EquityPlan;
import io.adutora.engine.equity.Rules;
import io.adutora.engine.equity.Simulation;
import io.adutora.engine.equity.Village;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Warns of the houses that the usual entry and exit losses of their restrictors would leave short of pressure. */
final class MinorLosses {
    /** 0.5 for a square entry, and 1 for the exit. */
    private static final double USUAL_COEFFICIENT = 1.5;

    private static final double ROUNDING_M = 1e-6;
    /** Keeps a warning within one cell of a workbook. */
    private static final int MOST_NAMED = 100;

    private record LowHouse(String id, double designedM, double withLossesM) {
        /** Rounded down, so that a house just under the minimum does not read as meeting it. */
        String describe() {
            return id + " (from " + Words.number(designedM, 2) + " to "
                    + Words.number(Math.floor(100 * withLossesM) / 100, 2) + " m)";
        }
    }

    private MinorLosses() {}

    static List<String> warnings(EquityPlan plan) {
        Rules rules = plan.design().village().rules();
        String usual = Words.number(USUAL_COEFFICIENT, 2);
        String cause = "Entry and exit losses of K = " + usual + " in the restrictors would take ";
        String under = " under the least pressure of " + Words.number(rules.minPressureM(), 2) + " m";
        String remedy = " Set rules.restrictorLossCoefficient to " + usual + " to design for them; this job used "
                + Words.number(rules.restrictor().lossCoefficient(), 6) + ".";
        List<String> warnings = new ArrayList<>();
        List<LowHouse> low = lowHouses(plan.design());
        if (!low.isEmpty()) {
            warnings.add(cause + (low.size() == 1 ? "1 house" : low.size() + " houses") + under + ": " + describe(low)
                    + "." + remedy);
        }
        List<String> lowInTradeOff = new ArrayList<>();
        for (int i = 0; i < plan.tradeOff().size(); i++) {
            Simulation design = plan.tradeOff().get(i).design();
            List<LowHouse> own = design.plumbing().equals(plan.design().plumbing()) ? List.of() : lowHouses(design);
            if (!own.isEmpty()) {
                lowInTradeOff.add(own.size() + " in design " + (i + 1) + ", the lowest being "
                        + own.get(0).describe());
            }
        }
        if (!lowInTradeOff.isEmpty()) {
            warnings.add(cause + "houses" + under + " in other designs of the trade-off: "
                    + String.join("; ", lowInTradeOff) + "." + (low.isEmpty() ? remedy : ""));
        }
        return warnings;
    }

    private static List<LowHouse> lowHouses(Simulation design) {
        Village village = design.village();
        Simulation withLosses = new Simulation(withUsualLosses(village), design.plumbing());
        return IntStream.range(0, village.houses().size())
                .mapToObj(house -> new LowHouse(
                        village.houses().get(house).id(), design.endPressureM(house), withLosses.endPressureM(house)))
                .filter(house -> house.withLossesM() < village.rules().minPressureM() - ROUNDING_M)
                .sorted(Comparator.comparingDouble(LowHouse::withLossesM))
                .toList();
    }

    private static String describe(List<LowHouse> low) {
        return low.stream().limit(MOST_NAMED).map(LowHouse::describe).collect(Collectors.joining(", "))
                + (low.size() > MOST_NAMED ? " and " + (low.size() - MOST_NAMED) + " more" : "");
    }

    private static Village withUsualLosses(Village village) {
        Rules rules = village.rules();
        Rules.Restrictor tube = rules.restrictor();
        return new Village(
                village.houses(),
                village.tank(),
                village.manifolds(),
                village.perCapitaLpd(),
                new Rules(
                        rules.openHours(),
                        rules.peakDayFactor(),
                        rules.peakHourFactor(),
                        rules.minPressureM(),
                        rules.maxBoosterHeadM(),
                        rules.connectionCost(),
                        new Rules.Restrictor(
                                tube.diameterMm(),
                                tube.maxLengthM(),
                                tube.fittingCost(),
                                tube.costPerM(),
                                USUAL_COEFFICIENT),
                        rules.friction()));
    }
}
