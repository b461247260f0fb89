package io.adutora.engine.economics;

import io.adutora.engine.hydraulics.Hydraulics;
import java.util.ArrayList;
import java.util.List;

/** The life-cycle price of one main: pipe, pumping station, and the present value of its energy (Oliveira, 2023). */
public final class MainPricing {
    private static final double KW_PER_CV = 0.7355;

    private final Prices prices;
    private final Hydraulics hydraulics;
    private final Sizing sizing;
    private final double energyCostPerKw;

    public MainPricing(Prices prices, Hydraulics hydraulics, Sizing sizing) {
        this.prices = prices;
        this.hydraulics = hydraulics;
        this.sizing = sizing;
        double yearlyPerKw = hydraulics.pumpingHoursPerYear() * prices.energyPerKwh() + 12 * prices.demandPerKwMonth();
        this.energyCostPerKw = yearlyPerKw * prices.energyPresentValueFactor();
    }

    public Prices prices() {
        return prices;
    }

    public Hydraulics hydraulics() {
        return hydraulics;
    }

    public Sizing sizing() {
        return sizing;
    }

    /** Every allowed way to carry the flow; none if it is too much for the catalog. */
    public List<PipeOption> options(double flowM3s) {
        if (sizing == Sizing.BRESSE) {
            double diameterMm = 1000 * hydraulics.bresseCoefficient() * Math.sqrt(flowM3s);
            return List.of(option(
                    flowM3s, new PipePrice(diameterMm, prices.pipeByDiameterMm().at(diameterMm)), 1));
        }
        List<PipeOption> options = new ArrayList<>();
        for (int lines = 1; lines <= hydraulics.maxLines(); lines++) {
            for (PipePrice pipe : prices.catalog()) {
                PipeOption option = option(flowM3s, pipe, lines);
                if (option.velocityMps() <= hydraulics.maxVelocityMps()) {
                    options.add(option);
                }
            }
        }
        return options;
    }

    /** Every allowed way to carry the flow where a main exists: in it alone, with pipes of the catalog beside it, or in those alone. */
    public List<PipeSet> options(double flowM3s, ExistingPipe existing) {
        List<PressurePipe> unrated = prices.catalog().stream()
                .map(pipe -> new PressurePipe(
                        "",
                        "",
                        "",
                        pipe.diameterMm(),
                        pipe.diameterMm(),
                        Double.POSITIVE_INFINITY,
                        hydraulics.roughnessMm(),
                        pipe.pricePerM()))
                .toList();
        return new PipeSets(hydraulics, flowM3s).of(new PriceBook(unrated, List.of()), existing);
    }

    /** The fewest stations that give a required head, and their cost. */
    public Pumping pumping(double flowM3s, double requiredHeadM) {
        int stations = hydraulics.stations(requiredHeadM);
        if (stations == 0) {
            return Pumping.NONE;
        }
        double headM = hydraulics.pumpHeadM(requiredHeadM);
        double powerKw = hydraulics.powerKw(flowM3s, headM);
        return new Pumping(stations, headM, powerKw, stations * stationCost(powerKw / stations), energyCost(powerKw));
    }

    /** As {@link PowerLaw#floorAt}, for the price of a station. */
    public double stationCostFloor(double fromKw, double toKw) {
        return prices.stationByCv().floorAt(fromKw / KW_PER_CV, toKw / KW_PER_CV);
    }

    public double stationCost(double powerKw) {
        return powerKw > 0 ? prices.stationByCv().at(powerKw / KW_PER_CV) : 0;
    }

    public double energyCost(double powerKw) {
        return powerKw * energyCostPerKw;
    }

    /** What a metre of pump head costs in a year's energy, with no charge for demand. */
    public double yearlyEnergyCostPerHeadM(double flowM3s) {
        return hydraulics.powerKw(flowM3s, 1) * hydraulics.pumpingHoursPerYear() * prices.energyPerKwh();
    }

    private PipeOption option(double flowM3s, PipePrice pipe, int lines) {
        double diameterM = pipe.diameterMm() / 1000;
        return new PipeOption(
                pipe.diameterMm(),
                lines,
                lines * pipe.pricePerM(),
                Hydraulics.velocityMps(flowM3s / lines, diameterM),
                hydraulics.darcyFrictionMPerM(flowM3s / lines, diameterM));
    }
}
