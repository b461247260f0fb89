package io.adutora.engine.economics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.engine.hydraulics.Hydraulics;
import org.junit.jupiter.api.Test;

class MainPricingTest {
    private static final MainPricing CATALOG = new MainPricing(Prices.DEFAULTS, Hydraulics.DEFAULTS, Sizing.CATALOG);

    private static Prices discounted(double interest, double inflation, int years) {
        Prices p = Prices.DEFAULTS;
        return new Prices(p.catalog(), p.pipeByDiameterMm(), p.stationByCv(), 0.31, 0, interest, inflation, years);
    }

    @Test
    void discountsEnergyAsPublished() {
        assertThat(Prices.DEFAULTS.energyPresentValueFactor()).isCloseTo(10.2007, within(5e-5));
        assertThat(discounted(0.08, 0.03, 22).energyPresentValueFactor())
                .isCloseTo(
                        (Math.pow(1.03, 22) - Math.pow(1.08, 22)) / ((0.03 - 0.08) * Math.pow(1.08, 22)),
                        within(1e-10));
    }

    @Test
    void survivesInflationEqualToInterestAndNoInterest() {
        assertThat(discounted(0.08, 0.08, 22).energyPresentValueFactor()).isCloseTo(22 / 1.08, within(1e-10));
        assertThat(discounted(0, 0, 20).capitalRecoveryFactor()).isCloseTo(0.05, within(1e-12));
    }

    @Test
    void frictionIsCloseToColebrookAndExactWhenLaminar() {
        double velocity = 0.1 / (Math.PI * 0.3 * 0.3 / 4);
        double factor = 0.02;
        for (int i = 0; i < 30; i++) {
            factor = Math.pow(
                    -2 * Math.log10(0.000125 / (3.7 * 0.3) + 2.51 / (velocity * 0.3 / 1e-6 * Math.sqrt(factor))), -2);
        }
        assertThat(Hydraulics.DEFAULTS.darcyFrictionMPerM(0.1, 0.3))
                .isCloseTo(factor * velocity * velocity / (2 * 9.81 * 0.3), withinPercentage(1));
        double poiseuille = 128 * 1e-6 * 1e-4 / (9.81 * Math.PI * Math.pow(0.1, 4));
        assertThat(Hydraulics.DEFAULTS.darcyFrictionMPerM(1e-4, 0.1)).isCloseTo(poiseuille, withinPercentage(1e-9));
    }

    @Test
    void offersOnlyPipesWithinTheVelocityLimit() {
        assertThat(CATALOG.options(0.1).stream()
                        .filter(pipe -> pipe.lines() == 1)
                        .map(PipeOption::diameterMm))
                .startsWith(250.0);
        assertThat(CATALOG.options(4.6))
                .extracting(PipeOption::diameterMm, PipeOption::lines)
                .containsExactly(tuple(700.0, 4));
        assertThat(CATALOG.options(4.7)).isEmpty();
    }

    @Test
    void bresseGivesOneUnroundedPipe() {
        PipeOption pipe = new MainPricing(Prices.DEFAULTS, Hydraulics.DEFAULTS, Sizing.BRESSE)
                .options(0.25)
                .get(0);
        assertThat(pipe.diameterMm()).isCloseTo(480, within(1e-9));
        assertThat(pipe.pricePerM()).isCloseTo(2.870314 * Math.pow(480, 1.0465), within(1e-9));
    }

    @Test
    void aMetreOfHeadCostsWhatDuarteFound() {
        Hydraulics efficient = new Hydraulics(0.125, 1e-6, 130, 0, 0, 0.85, 20, 3, 4, 0.96);
        assertThat(new MainPricing(discounted(0.08, 0, 22), efficient, Sizing.CATALOG).yearlyEnergyCostPerHeadM(0.351))
                .isCloseTo(9167, within(0.5));
    }
}
