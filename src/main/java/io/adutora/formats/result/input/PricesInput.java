package io.adutora.formats.result.input;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PipePrice;
import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.WorksPrices;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import io.adutora.formats.result.ResultJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Schema(
        description =
                "Prices in the project's currency. What is left out keeps its default, in Brazilian reais of 2021 to 2023, or under buildable of the month in date.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record PricesInput(
        @Schema(description = "The commercial diameters, up to 100. The default has eleven, from 100 to 700 mm.")
        @Nullable
        List<CatalogPipe> catalog,

        @Nullable PipeByWeight pipeByWeight,

        @Schema(
                description = "a in the price per metre a·(D in mm)^b, for Bresse sizing.",
                defaultValue = "2.870314",
                minimum = "0",
                exclusiveMinimum = true,
                maximum = MAX_PRICE)
        @Nullable
        Double pipeCoefficient,

        @Schema(description = "b in that price.", defaultValue = "1.0465", minimum = "0", maximum = "4") @Nullable
        Double pipeExponent,

        @Schema(
                description = "a in a pumping station's price a·(metric horsepower)^b.",
                defaultValue = "61649.32",
                minimum = "0",
                maximum = MAX_PRICE)
        @Nullable
        Double stationCoefficient,

        @Schema(description = "b in that price.", defaultValue = "0.728", minimum = "0", maximum = "4") @Nullable
        Double stationExponent,

        @Schema(description = "The price of a kWh.", defaultValue = "0.37", minimum = "0", maximum = MAX_PRICE)
        @Nullable
        Double energyPerKwh,

        @Schema(
                description = "The monthly charge for a kW of demand.",
                defaultValue = "21.58",
                minimum = "0",
                maximum = MAX_PRICE)
        @Nullable
        Double demandPerKwMonth,

        @Schema(description = "Interest, in percent a year.", defaultValue = "8", minimum = "0", maximum = "100")
        @Nullable
        Double interestPercent,

        @Schema(
                description = "The rise of energy prices, in percent a year.",
                defaultValue = "0",
                minimum = "-50",
                maximum = "100")
        @Nullable
        Double energyInflationPercent,

        @Schema(
                description = "The years over which energy is paid for and capital is repaid.",
                defaultValue = "22",
                minimum = "1",
                maximum = "200")
        @Nullable
        Integer years,

        @Schema(
                description = "The price of any pumping station, on top of its price by power. Only under buildable.",
                defaultValue = "250000",
                minimum = "0",
                maximum = MAX_PRICE)
        @Nullable
        Double stationFixedCost,

        @Schema(
                description = "The price of a break-pressure tank. Only under buildable.",
                defaultValue = "200000",
                minimum = "0",
                maximum = MAX_PRICE)
        @Nullable
        Double tankCost,

        @Schema(
                description = "The upkeep of pipes, in percent of their price a year. Only under buildable.",
                defaultValue = "0.5",
                minimum = "0",
                maximum = "100")
        @Nullable
        Double pipeUpkeepPercent,

        @Schema(
                description =
                        "The upkeep of stations and tanks, in percent of their price a year. Only under buildable.",
                defaultValue = "2",
                minimum = "0",
                maximum = "100")
        @Nullable
        Double worksUpkeepPercent,

        @Schema(
                description =
                        "The month, as YYYY-MM, to which the default prices are moved by the INCC-DI and IPCA indices. Your own prices are never moved. Only under buildable.",
                defaultValue = "2023-10",
                maxLength = 40)
        @Nullable
        String date) {

    public static final PricesInput NONE = new PricesInput(
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null);
    public static final String DEFAULTS_CURRENCY = "BRL";
    public static final String MAX_PRICE = "1000000000000";

    private static final int MAX_CATALOG_SIZE = 100;

    public record CatalogPipe(
            @Schema(
                    description = "The inner diameter, in mm.",
                    requiredMode = REQUIRED,
                    minimum = "10",
                    maximum = "10000",
                    example = "300")
            Double diameterMm,

            @Schema(
                    description = "The price of a metre, laid, with its share of valves.",
                    requiredMode = REQUIRED,
                    minimum = "0",
                    exclusiveMinimum = true,
                    maximum = MAX_PRICE,
                    example = "1062.58")
            Double pricePerM) {}

    @Schema(
            description =
                    "Prices each diameter as pricePerKg × (a0 + a1·D + a2·D²) a metre, with D in m, in place of the catalog's prices.")
    public record PipeByWeight(
            @Schema(
                    description = "The price of a kg of pipe, laid.",
                    requiredMode = REQUIRED,
                    minimum = "0",
                    exclusiveMinimum = true,
                    maximum = MAX_PRICE)
            Double pricePerKg,

            @Schema(description = "In kg/m.", requiredMode = REQUIRED, minimum = "-1000000", maximum = "1000000")
            Double a0,

            @Schema(description = "In kg/m².", requiredMode = REQUIRED, minimum = "-1000000", maximum = "1000000")
            Double a1,

            @Schema(description = "In kg/m³.", requiredMode = REQUIRED, minimum = "-1000000", maximum = "1000000")
            Double a2) {

        PipePrice price(double diameterMm) {
            double diameterM = diameterMm / 1000;
            return new PipePrice(diameterMm, pricePerKg * (a0 + a1 * diameterM + a2 * diameterM * diameterM));
        }
    }

    public static PricesInput of(Prices used) {
        return new PricesInput(
                used.catalog().stream()
                        .map(pipe -> new CatalogPipe(pipe.diameterMm(), pipe.pricePerM()))
                        .toList(),
                null,
                used.pipeByDiameterMm().coefficient(),
                used.pipeByDiameterMm().exponent(),
                used.stationByCv().coefficient(),
                used.stationByCv().exponent(),
                used.energyPerKwh(),
                used.demandPerKwMonth(),
                percent(used.interestRate()),
                percent(used.energyInflationRate()),
                used.years(),
                null,
                null,
                null,
                null,
                null);
    }

    /** Without the catalog and the curve of pipe prices, whose place the price book takes. */
    public static PricesInput of(BuildablePricing pricing, @Nullable String date) {
        PricesInput used = of(pricing.prices());
        WorksPrices works = pricing.works();
        return new PricesInput(
                null,
                null,
                null,
                null,
                used.stationCoefficient,
                used.stationExponent,
                used.energyPerKwh,
                used.demandPerKwMonth,
                used.interestPercent,
                used.energyInflationPercent,
                used.years,
                works.stationFixedCost(),
                works.tankCost(),
                percent(works.pipeUpkeepRate()),
                percent(works.worksUpkeepRate()),
                date);
    }

    public WorksPrices over(WorksPrices defaults) {
        return new WorksPrices(
                requireNonNullElse(stationFixedCost, defaults.stationFixedCost()),
                requireNonNullElse(tankCost, defaults.tankCost()),
                pipeUpkeepPercent == null ? defaults.pipeUpkeepRate() : pipeUpkeepPercent / 100,
                worksUpkeepPercent == null ? defaults.worksUpkeepRate() : worksUpkeepPercent / 100);
    }

    /** As {@link #over(Prices, Double, List)}, but the prices of pipes stay, so they cannot be at fault. */
    public Prices overAllButPipes(Prices defaults) {
        return over(defaults, defaults.catalog(), defaults.pipeByDiameterMm());
    }

    /** The defaults with these prices over them. Given {@code onlyDiameterMm}, the catalog is cut down to it. */
    public Prices over(Prices defaults, @Nullable Double onlyDiameterMm, List<Fault> faults) {
        return over(
                defaults,
                pipes(defaults, onlyDiameterMm, faults),
                new PowerLaw(
                        requireNonNullElse(
                                pipeCoefficient, defaults.pipeByDiameterMm().coefficient()),
                        requireNonNullElse(
                                pipeExponent, defaults.pipeByDiameterMm().exponent())));
    }

    private Prices over(Prices defaults, List<PipePrice> pipes, PowerLaw pipeByDiameterMm) {
        return new Prices(
                pipes,
                pipeByDiameterMm,
                new PowerLaw(
                        requireNonNullElse(
                                stationCoefficient, defaults.stationByCv().coefficient()),
                        requireNonNullElse(
                                stationExponent, defaults.stationByCv().exponent())),
                requireNonNullElse(energyPerKwh, defaults.energyPerKwh()),
                requireNonNullElse(demandPerKwMonth, defaults.demandPerKwMonth()),
                interestPercent == null ? defaults.interestRate() : interestPercent / 100,
                energyInflationPercent == null ? defaults.energyInflationRate() : energyInflationPercent / 100,
                requireNonNullElse(years, defaults.years()));
    }

    /** Of the prices that a result depends on, by name, those that were not given. */
    public List<String> defaulted(Set<String> reliedOn) {
        Set<String> given = ResultJson.members(this).keySet();
        return reliedOn.stream()
                .filter(name -> !given.contains(name) && !(name.equals("catalog") && pipeByWeight != null))
                .sorted()
                .toList();
    }

    /** Of rates of upkeep so low that they may be fractions. */
    public List<Message> upkeepWarnings() {
        List<Message> warnings = new ArrayList<>();
        if (looksLikeAFraction(pipeUpkeepPercent)) {
            warnings.add(Messages.of("prices.upkeepLooksLikeFraction", "prices.pipeUpkeepPercent"));
        }
        if (looksLikeAFraction(worksUpkeepPercent)) {
            warnings.add(Messages.of("prices.upkeepLooksLikeFraction", "prices.worksUpkeepPercent"));
        }
        return warnings;
    }

    private static boolean looksLikeAFraction(@Nullable Double upkeepPercent) {
        return upkeepPercent != null && upkeepPercent > 0 && upkeepPercent < 0.1;
    }

    /** What to tell the user of the prices, given the names of those that the result depends on. */
    public List<Message> warnings(Set<String> reliedOn, String currency) {
        List<String> defaulted = defaulted(reliedOn);
        List<Message> warnings = new ArrayList<>();
        if (!defaulted.isEmpty()) {
            warnings.add(Messages.joined(
                    withCurrencyNote(Messages.of("prices.defaults", Arguments.list(defaulted)), currency),
                    Messages.of("prices.giveOwn")));
        }
        if (interestPercent != null && interestPercent > 0 && interestPercent < 0.5) {
            warnings.add(Messages.of("prices.interestLooksLikeFraction", interestPercent));
        }
        return warnings;
    }

    private List<PipePrice> pipes(Prices defaults, @Nullable Double onlyDiameterMm, List<Fault> faults) {
        List<PipePrice> pipes = catalog == null
                ? defaults.catalog()
                : catalog.stream()
                        .map(pipe -> new PipePrice(pipe.diameterMm(), pipe.pricePerM()))
                        .toList();
        List<Double> diameters =
                pipes.stream().map(PipePrice::diameterMm).distinct().toList();
        if (pipes.isEmpty() || pipes.size() > MAX_CATALOG_SIZE || diameters.size() < pipes.size()) {
            faults.add(Fault.in("prices.catalog", Messages.of("prices.badCatalog", MAX_CATALOG_SIZE)));
            return defaults.catalog();
        }
        if (pipeByWeight != null) {
            pipes = (onlyDiameterMm == null ? diameters : List.of(onlyDiameterMm))
                    .stream().map(pipeByWeight::price).toList();
            if (pipes.stream().anyMatch(pipe -> pipe.pricePerM() <= 0)) {
                faults.add(Fault.in("prices.pipeByWeight", Messages.of("prices.weightNotPositive")));
            }
            return pipes;
        }
        if (onlyDiameterMm != null && !diameters.contains(onlyDiameterMm)) {
            List<String> asTyped = diameters.stream()
                    .map(mm -> Arguments.number(mm, 2).toString())
                    .toList();
            faults.add(
                    Fault.in("diameterMm", Messages.of("prices.diameterNotInCatalog", Arguments.join(", ", asTyped))));
            return pipes;
        }
        return pipes.stream()
                .filter(pipe -> onlyDiameterMm == null || pipe.diameterMm() == onlyDiameterMm)
                .toList();
    }

    private static double percent(double fraction) {
        return BigDecimal.valueOf(100 * fraction)
                .setScale(10, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** A warning about default prices, which are in reais, and then that they were not converted if the currency is another. */
    public static Message withCurrencyNote(Message warning, String currency) {
        return currency.equals(DEFAULTS_CURRENCY)
                ? warning
                : Messages.joined(warning, Messages.of("prices.notConverted", currency));
    }
}
