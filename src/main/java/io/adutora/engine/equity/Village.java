package io.adutora.engine.equity;

import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Houses on one tank. Each manifold is open on one day in as many as there are manifolds. */
public record Village(List<House> houses, Tank tank, int manifolds, double perCapitaLpd, Rules rules) {
    public Village {
        houses = List.copyOf(houses);
    }

    /** While its manifold is open, a house takes the water for all the days until it opens again. */
    public double flowM3s(House house) {
        double litres = rules.peakDayFactor() * rules.peakHourFactor() * house.residents() * perCapitaLpd * manifolds;
        return litres / 1000 / (3600 * rules.openHours());
    }

    /** The values that the three terms of the objective are divided by. */
    Terms greatestTerms() {
        DoubleSummaryStatistics heightsM =
                houses.stream().mapToDouble(House::elevationM).summaryStatistics();
        Rules.Restrictor restrictor = rules.restrictor();
        return new Terms(
                houses.size()
                        * (restrictor.fittingCost()
                                + restrictor.costPerM() * restrictor.maxLengthM()
                                + rules.connectionCost()),
                houses.size() * Math.max(1, heightsM.getMax() - heightsM.getMin()),
                1000 * houses.stream().mapToDouble(this::flowM3s).sum() * rules.maxBoosterHeadM());
    }
}
