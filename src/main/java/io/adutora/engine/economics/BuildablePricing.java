package io.adutora.engine.economics;

import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules and prices of mains that can be built. docs/buildable.md states them. */
public final class BuildablePricing {
    /** A station lifts at most 175 m, which is where the data behind its price end (Oliveira, 2023). */
    public static final Hydraulics DEFAULT_HYDRAULICS = Hydraulics.DEFAULTS.withMaxPumpHeadM(175);

    public static final BuildablePricing DEFAULTS = new BuildablePricing(
            PriceBook.DEFAULT, Prices.DEFAULTS, WorksPrices.DEFAULTS, DEFAULT_HYDRAULICS, PressureRules.DEFAULTS, 1.2);

    private final PriceBook book;
    private final Prices prices;
    private final WorksPrices works;
    private final Hydraulics hydraulics;
    private final PressureRules rules;
    private final double peakDayFactor;
    private final MainPricing meanDay;
    private final double presentValueFactor;

    /**
     * @param book with at least one pressure pipe
     * @param prices of stations, energy and money. Its catalog is not used
     * @param peakDayFactor design flows are those of the peak day, so on the mean day the pumps run for fewer hours
     */
    public BuildablePricing(
            PriceBook book,
            Prices prices,
            WorksPrices works,
            Hydraulics hydraulics,
            PressureRules rules,
            double peakDayFactor) {
        if (book.pressurePipes().isEmpty()) {
            throw new IllegalArgumentException("A price book needs a pressure pipe");
        }
        this.book = book;
        this.prices = prices;
        this.works = works;
        this.hydraulics = hydraulics;
        this.rules = rules;
        this.peakDayFactor = peakDayFactor;
        presentValueFactor = 1 / prices.capitalRecoveryFactor();
        Map<Double, Double> cheapestByBore = book.pressurePipes().stream()
                .collect(Collectors.toMap(PressurePipe::innerMm, PressurePipe::pricePerM, Math::min, TreeMap::new));
        meanDay = new MainPricing(
                prices.withCatalog(cheapestByBore.entrySet().stream()
                        .map(pipe -> new PipePrice(pipe.getKey(), pipe.getValue()))
                        .toList()),
                hydraulics.withPumpingHoursPerDay(hydraulics.pumpingHoursPerDay() / peakDayFactor),
                Sizing.CATALOG);
    }

    public PriceBook book() {
        return book;
    }

    public Prices prices() {
        return prices;
    }

    public WorksPrices works() {
        return works;
    }

    public Hydraulics hydraulics() {
        return hydraulics;
    }

    public PressureRules rules() {
        return rules;
    }

    public double peakDayFactor() {
        return peakDayFactor;
    }

    /**
     * The published life-cycle model at these prices, with the cheapest pipe of each bore and the hours of the mean day. It
     * knows no pressure class, so the route and layout searches can use it.
     */
    public MainPricing forSearch() {
        return meanDay;
    }

    /** Every way to carry a flow within the velocity limit. New lines may lie beside an existing main, or take its place. */
    public List<PipeSet> pipeSets(double flowM3s, @Nullable ExistingPipe existing) {
        return new PipeSets(hydraulics, flowM3s).of(book, existing);
    }

    /** The most pressure, running or at rest, that the pipes may be put under. */
    public double allowablePressureM(PipeSet pipes) {
        return pipes.maxPressureM() / rules.surgeFactor();
    }

    /** Of pipe that costs {@code laidCost}, with its upkeep. */
    public CostBreakdown pipe(double laidCost) {
        return new CostBreakdown(laidCost, 0, 0, 0, 0, laidCost * works.pipeUpkeepRate() * presentValueFactor);
    }

    /** Of one station, with its energy and upkeep. */
    public CostBreakdown station(double flowM3s, double pumpHeadM) {
        double powerKw = hydraulics.powerKw(flowM3s, pumpHeadM);
        double cost = works.stationFixedCost() + meanDay.stationCost(powerKw);
        return new CostBreakdown(0, cost, meanDay.energyCost(powerKw), 0, 0, upkeepOfWorks(cost));
    }

    /** Of one break-pressure tank, with its upkeep. */
    public CostBreakdown tank() {
        return new CostBreakdown(0, 0, 0, 0, works.tankCost(), upkeepOfWorks(works.tankCost()));
    }

    private double upkeepOfWorks(double cost) {
        return cost * works.worksUpkeepRate() * presentValueFactor;
    }
}
