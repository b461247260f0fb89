package io.adutora.engine.equity;

import io.adutora.engine.NoPlanException;
import io.adutora.engine.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says why a village has no design: at once where arithmetic proves it, and otherwise from the nearest design found. */
final class Limits {
    private static final double ROUNDING_M = 1e-7;

    private Limits() {}

    static void refuseTheImpossible(Village village, Scores model) {
        double allDrawM = Arrays.stream(model.drawM).sum();
        double leastDrawM = Math.max(
                allDrawM / model.manifolds, Arrays.stream(model.drawM).max().orElseThrow());
        if (leastDrawM > model.depthM + ROUNDING_M) {
            throw new NoPlanException("The tank would run dry: " + tankShortfall(village, leastDrawM, "at least ")
                    + " Use a larger tank, or less water a person.");
        }
        List<String> beyondReach = new ArrayList<>();
        for (int house = 0; house < model.houses; house++) {
            double drawM = Math.max(model.drawM[house], allDrawM - (model.manifolds - 1) * model.depthM);
            double lackM = model.lowestMarkM + drawM - model.bareM[house] - model.maxHeadM;
            if (lackM > ROUNDING_M) {
                beyondReach.add(shortBy(village, house, lackM));
            }
        }
        if (!beyondReach.isEmpty()) {
            throw new NoPlanException("No booster of up to " + Words.number(model.maxHeadM, 2)
                    + " m gives these houses " + Words.number(village.rules().minPressureM(), 2) + " m of pressure: "
                    + Words.list(beyondReach) + ". Raise maxBoosterHeadM or the tank, or widen their pipes.");
        }
    }

    /** What a simulated design fails in; empty if it keeps every rule. */
    static Optional<String> breach(Simulation simulation, EquityProblem problem) {
        Village village = simulation.village();
        Rules rules = village.rules();
        double drawM = IntStream.range(0, village.manifolds())
                        .mapToDouble(simulation::flowM3s)
                        .max()
                        .orElseThrow()
                * 3600
                * rules.openHours()
                / village.tank().areaM2();
        if (drawM > village.tank().waterDepthM() + ROUNDING_M) {
            return Optional.of("the tank would run dry: " + tankShortfall(village, drawM, ""));
        }
        List<String> low = IntStream.range(0, village.houses().size())
                .filter(house -> simulation.endPressureM(house) < rules.minPressureM() - ROUNDING_M)
                .mapToObj(house -> shortBy(village, house, rules.minPressureM() - simulation.endPressureM(house)))
                .toList();
        if (!low.isEmpty()) {
            return Optional.of(
                    "these houses lack pressure: " + Words.list(low) + ". Raise maxBoosterHeadM or the tank.");
        }
        boolean acrossVillage = problem.spreadOver() == SpreadOver.VILLAGE;
        double spreadM = acrossVillage ? simulation.villageSpreadM() : simulation.widestSpreadM();
        return spreadM > problem.maxSpreadM() + ROUNDING_M
                ? Optional.of("the spread is " + Words.number(spreadM, 3)
                        + (acrossVillage ? " m across the village" : " m on one manifold")
                        + ". Raise maxSpreadM, or use more manifolds.")
                : Optional.empty();
    }

    private static String tankShortfall(Village village, double drawM, String qualifier) {
        Tank tank = village.tank();
        return "one manifold draws " + qualifier + Words.number(drawM * tank.areaM2(), 2) + " m³, which is "
                + Words.number((drawM - tank.waterDepthM()) * tank.areaM2(), 2) + " m³ more than it holds.";
    }

    private static String shortBy(Village village, int house, double lackM) {
        return village.houses().get(house).id() + " (" + Words.number(lackM, 2) + " m short)";
    }
}
