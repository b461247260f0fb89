package io.adutora.service.process;

import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import io.adutora.formats.book.DefaultPrices;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.collection.PipeRows;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes the pricing of the buildable model from a job's inputs, and says what it rests on. */
public final class BuildableInputs {
    public static final String PIPES_DESCRIPTION =
            "The price book: the name of a collection of pipes. By default the one named pipes if there is one, and otherwise ours, which /api/v1/price-book.csv gives. An empty name means ours. Only under buildable.";

    private static final String PIPES = Kind.PIPES.wireName();
    private static final int MAX_PRESSURE_PIPES = 500;

    private static final List<String> ONLY_BUILDABLE = List.of(
            "hydraulics.minPressureM",
            "hydraulics.surgeFactor",
            "hydraulics.minReachM",
            "prices.stationFixedCost",
            "prices.tankCost",
            "prices.pipeUpkeepPercent",
            "prices.worksUpkeepPercent",
            "prices.date");
    private static final List<String> NOT_BUILDABLE = List.of(
            "prices.catalog",
            "prices.pipeByWeight",
            "prices.pipeCoefficient",
            "prices.pipeExponent",
            "hydraulics.hazenWilliamsC",
            "hydraulics.bresseCoefficient");

    private final PricesInput prices;
    private final Set<String> given;
    private final @Nullable String bookName;
    private final List<Item> ownRows;
    private final PriceBasis basis;
    private final BuildablePricing pricing;

    /**
     * Adds what is wrong to {@code faults}. The pricing is then a stand-in, with which the caller can go on checking.
     *
     * @param onlyDiameterMm the nominal diameter to which the book is cut down
     */
    public BuildableInputs(
            @Nullable String pipesName,
            @Nullable PricesInput prices,
            @Nullable HydraulicsInput hydraulics,
            double peakDayFactor,
            @Nullable Double onlyDiameterMm,
            NamedUploads uploads,
            JobContext context,
            List<Fault> faults) {
        this(uploads.priceBook(pipesName, context, faults), prices, hydraulics, peakDayFactor, onlyDiameterMm, faults);
    }

    BuildableInputs(
            NamedUploads.@Nullable OwnBook own,
            @Nullable PricesInput givenPrices,
            @Nullable HydraulicsInput givenHydraulics,
            double peakDayFactor,
            @Nullable Double onlyDiameterMm,
            List<Fault> faults) {
        prices = Objects.requireNonNullElse(givenPrices, PricesInput.NONE);
        given = given(prices, givenHydraulics);
        bookName = own == null ? null : own.name();
        ownRows = own == null ? List.of() : own.rows();
        DefaultPrices defaults = DefaultPrices.at(prices.date(), "prices.date", faults);
        basis = new PriceBasis(defaults, bookName, given);
        Hydraulics hydraulics = HydraulicsInput.over(BuildablePricing.DEFAULT_HYDRAULICS, givenHydraulics, faults);
        PressureRules rules = HydraulicsInput.over(PressureRules.DEFAULTS, givenHydraulics);
        PriceBook whole = own == null ? defaults.book() : PipeRows.book(ownRows, hydraulics.roughnessMm());
        pricing = new BuildablePricing(
                usable(whole, onlyDiameterMm, rules, faults).orElse(PriceBook.DEFAULT),
                prices.overAllButPipes(defaults.prices()),
                prices.over(defaults.works()),
                hydraulics,
                rules,
                peakDayFactor);
    }

    /** For a job of another model: a warning if it gives inputs that only this one uses. */
    public static List<Message> ignored(
            @Nullable String pipesName, @Nullable PricesInput prices, @Nullable HydraulicsInput hydraulics) {
        List<String> ignored = Stream.concat(
                        Stream.ofNullable(pipesName)
                                .filter(name -> !name.isBlank())
                                .map(name -> PIPES),
                        ONLY_BUILDABLE.stream().filter(given(prices, hydraulics)::contains))
                .toList();
        return ignored.isEmpty()
                ? List.of()
                : List.of(Messages.of("input.onlyBuildable", Arguments.join(", ", ignored)));
    }

    public BuildablePricing pricing() {
        return pricing;
    }

    public boolean reliesOnDefaultPrices() {
        return basis.reliesOnDefaults();
    }

    /** The first states the date of the prices, and which figures are assumptions. */
    public List<Message> warnings(String currency) {
        List<Message> warnings = new ArrayList<>(List.of(basis.statement(currency)));
        warnings.addAll(prices.warnings(Set.of(), currency));
        warnings.addAll(prices.upkeepWarnings());
        List<String> unused = NOT_BUILDABLE.stream().filter(given::contains).toList();
        if (!unused.isEmpty()) {
            warnings.add(Messages.of("input.notBuildable", Arguments.join(", ", unused)));
        }
        if (given.contains("hydraulics.roughnessMm")
                && ownRows.stream().filter(PipeRows::isPressure).allMatch(row -> row.number("roughness_mm") != null)) {
            warnings.add(Messages.of("book.ownRoughness"));
        }
        return warnings;
    }

    public Assumptions assumptions(Map<String, Object> settings) {
        return new Assumptions(
                PricesInput.of(pricing, basis.date()),
                HydraulicsInput.of(pricing.hydraulics(), pricing.rules()),
                settings,
                bookName,
                basis.assumed());
    }

    /** The names of the members that are there, as in prices.tankCost. */
    private static Set<String> given(@Nullable PricesInput prices, @Nullable HydraulicsInput hydraulics) {
        return Stream.concat(members("prices.", prices), members("hydraulics.", hydraulics))
                .collect(Collectors.toSet());
    }

    private static Stream<String> members(String prefix, @Nullable Object input) {
        return Stream.ofNullable(input)
                .flatMap(members -> ResultJson.members(members).entrySet().stream())
                .filter(member -> !(member.getValue() instanceof String text && text.isBlank()))
                .map(member -> prefix + member.getKey());
    }

    /** Empty if it is at fault. */
    private static Optional<PriceBook> usable(
            PriceBook book, @Nullable Double onlyDiameterMm, PressureRules rules, List<Fault> faults) {
        List<PressurePipe> pipes = book.pressurePipes().stream()
                .filter(pipe -> onlyDiameterMm == null || pipe.diameterMm() == onlyDiameterMm)
                .toList();
        double bestRatingM =
                pipes.stream().mapToDouble(PressurePipe::maxPressureM).max().orElse(0);
        double leastRatingM = rules.surgeFactor() * rules.minPressureM();
        if (book.pressurePipes().isEmpty()) {
            faults.add(Fault.in(PIPES, Messages.of("book.noPressurePipe")));
        } else if (pipes.isEmpty()) {
            List<String> asTyped = book.pressurePipes().stream()
                    .map(PressurePipe::diameterMm)
                    .distinct()
                    .sorted()
                    .map(mm -> Arguments.number(mm, 2).toString())
                    .toList();
            faults.add(Fault.in("diameterMm", Messages.of("book.noSuchDiameter", Arguments.join(", ", asTyped))));
        } else if (pipes.size() > MAX_PRESSURE_PIPES) {
            faults.add(Fault.in(PIPES, Messages.of("book.tooManyPipes", pipes.size(), MAX_PRESSURE_PIPES)));
        } else if (bestRatingM < leastRatingM) {
            faults.add(Fault.in(
                    PIPES,
                    Messages.of("book.tooWeak", Arguments.number(bestRatingM, 2), Arguments.number(leastRatingM, 2))));
        } else {
            return Optional.of(new PriceBook(pipes, book.sewerPipes()));
        }
        return Optional.empty();
    }
}
