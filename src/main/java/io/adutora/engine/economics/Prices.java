package io.adutora.engine.economics;

import java.util.List;

/**
 * What things cost, and how future payments are discounted.
 *
 * @param pipeByDiameterMm the price per metre of an unrounded diameter, for Bresse sizing
 * @param stationByCv the price of a pumping station by its metric horsepower
 * @param interestRate a year, as a fraction
 * @param energyInflationRate a year, as a fraction
 */
public record Prices(
        List<PipePrice> catalog,
        PowerLaw pipeByDiameterMm,
        PowerLaw stationByCv,
        double energyPerKwh,
        double demandPerKwMonth,
        double interestRate,
        double energyInflationRate,
        int years) {

    /** Brazilian reais of 2021 to 2023, from Oliveira (2023). */
    public static final Prices DEFAULTS = new Prices(
            List.of(
                    new PipePrice(100, 375.51762),
                    new PipePrice(150, 577.52432),
                    new PipePrice(200, 725.54129),
                    new PipePrice(250, 889.86875),
                    new PipePrice(300, 1062.57524),
                    new PipePrice(350, 1229.23898),
                    new PipePrice(400, 1403.00336),
                    new PipePrice(450, 1642.81103),
                    new PipePrice(500, 1876.98447),
                    new PipePrice(600, 2410.80948),
                    new PipePrice(700, 3089.84399)),
            new PowerLaw(2.870314, 1.0465),
            new PowerLaw(61_649.32, 0.728),
            0.37,
            21.58,
            0.08,
            0,
            22);

    public Prices {
        catalog = List.copyOf(catalog);
    }

    public Prices withCatalog(List<PipePrice> pipes) {
        return new Prices(
                pipes,
                pipeByDiameterMm,
                stationByCv,
                energyPerKwh,
                demandPerKwMonth,
                interestRate,
                energyInflationRate,
                years);
    }

    public Prices withStationByCv(PowerLaw curve) {
        return new Prices(
                catalog,
                pipeByDiameterMm,
                curve,
                energyPerKwh,
                demandPerKwMonth,
                interestRate,
                energyInflationRate,
                years);
    }

    /** Today's value of a yearly energy bill of 1 that grows with energy inflation. */
    public double energyPresentValueFactor() {
        return presentValueFactor(energyInflationRate);
    }

    /** The yearly payment that repays a sum of 1. */
    public double capitalRecoveryFactor() {
        return 1 / presentValueFactor(0);
    }

    // Summed year by year, because the closed form divides by zero when growth equals interest.
    private double presentValueFactor(double growthRate) {
        double sum = 0;
        double payment = 1 / (1 + interestRate);
        for (int year = 0; year < years; year++) {
            sum += payment;
            payment *= (1 + growthRate) / (1 + interestRate);
        }
        return sum;
    }
}
