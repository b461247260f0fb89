package io.adutora.formats.book;

import io.adutora.engine.economics.PowerLaw;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.SewerPipe;
import io.adutora.engine.economics.WorksPrices;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.YearMonth;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The default prices of the buildable model in one month. Pipes and works follow the INCC-DI, and tariffs the IPCA. */
public final class DefaultPrices {
    public static final YearMonth BASE_MONTH = YearMonth.of(2023, 10);

    private static final Pattern DATE = Pattern.compile("(\\d{4})-(\\d{2})(?:-(\\d{2}))?");
    private static final int CENTS = 2;
    private static final int KWH_DECIMALS = 5;

    private final YearMonth month;
    private final double constructionFactor;
    private final double tariffFactor;

    private DefaultPrices(YearMonth month) {
        this.month = month;
        PriceIndex base = PriceIndex.of(BASE_MONTH);
        PriceIndex then = PriceIndex.of(month);
        constructionFactor = then.inccDi() / base.inccDi();
        tariffFactor = then.ipca() / base.ipca();
    }

    /** With no date, those of the base month. So too if the date is at fault, which is then reported in {@code field}. */
    public static DefaultPrices at(@Nullable String date, String field, List<Fault> faults) {
        if (date == null || date.isBlank()) {
            return new DefaultPrices(BASE_MONTH);
        }
        YearMonth first = PriceIndex.BY_MONTH.firstKey();
        YearMonth last = PriceIndex.BY_MONTH.lastKey();
        YearMonth month = monthOf(date.strip());
        if (month == null) {
            faults.add(Fault.in(field, Messages.of("prices.notAMonth", date, last.toString())));
        } else if (!PriceIndex.BY_MONTH.containsKey(month)) {
            faults.add(Fault.in(
                    field,
                    Messages.of(
                            "prices.outsideIndex",
                            month.toString(),
                            first.toString(),
                            last.toString(),
                            (month.isAfter(last) ? last : first).toString())));
        } else {
            return new DefaultPrices(month);
        }
        return new DefaultPrices(BASE_MONTH);
    }

    private static @Nullable YearMonth monthOf(String date) {
        Matcher parts = DATE.matcher(date);
        if (!parts.matches()) {
            return null;
        }
        try {
            YearMonth month = YearMonth.of(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            return parts.group(3) == null || month.isValidDay(Integer.parseInt(parts.group(3))) ? month : null;
        } catch (DateTimeException noSuchMonth) {
            return null;
        }
    }

    public YearMonth month() {
        return month;
    }

    public double constructionFactor() {
        return constructionFactor;
    }

    public double tariffFactor() {
        return tariffFactor;
    }

    public PriceBook book() {
        return new PriceBook(
                PriceBook.DEFAULT.pressurePipes().stream()
                        .map(pipe -> new PressurePipe(
                                pipe.id(),
                                pipe.material(),
                                pipe.pipeClass(),
                                pipe.diameterMm(),
                                pipe.innerMm(),
                                pipe.maxPressureM(),
                                pipe.roughnessMm(),
                                built(pipe.pricePerM())))
                        .toList(),
                PriceBook.DEFAULT.sewerPipes().stream()
                        .map(pipe -> new SewerPipe(
                                pipe.id(),
                                pipe.material(),
                                pipe.pipeClass(),
                                pipe.diameterMm(),
                                pipe.innerMm(),
                                built(pipe.pricePerM())))
                        .toList());
    }

    /** Its prices of pipes are not moved, since the book takes their place. */
    public Prices prices() {
        Prices base = Prices.DEFAULTS;
        return new Prices(
                base.catalog(),
                base.pipeByDiameterMm(),
                new PowerLaw(
                        built(base.stationByCv().coefficient()),
                        base.stationByCv().exponent()),
                rounded(tariffFactor * base.energyPerKwh(), KWH_DECIMALS),
                rounded(tariffFactor * base.demandPerKwMonth(), CENTS),
                base.interestRate(),
                base.energyInflationRate(),
                base.years());
    }

    public WorksPrices works() {
        WorksPrices base = WorksPrices.DEFAULTS;
        return new WorksPrices(
                built(base.stationFixedCost()), built(base.tankCost()), base.pipeUpkeepRate(), base.worksUpkeepRate());
    }

    /** In whole cents, so that a bill of quantities can be checked against the prices that it shows. */
    private double built(double basePrice) {
        return rounded(constructionFactor * basePrice, CENTS);
    }

    private static double rounded(double price, int decimals) {
        return BigDecimal.valueOf(price)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
