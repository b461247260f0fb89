package io.adutora.service.process;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.book.DefaultPrices;
import io.adutora.formats.result.input.PricesInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a buildable result's prices rest on: their date, and which figures are defaults, assumptions or the user's own. */
final class PriceBasis {
    private static final List<String> MONEY = List.of(
            "prices.stationCoefficient",
            "prices.stationFixedCost",
            "prices.tankCost",
            "prices.energyPerKwh",
            "prices.demandPerKwMonth");
    private static final List<String> ASSUMED = List.of(
            "hydraulics.minPressureM",
            "hydraulics.surgeFactor",
            "prices.stationFixedCost",
            "prices.tankCost",
            "prices.pipeUpkeepPercent",
            "prices.worksUpkeepPercent");
    private static final List<String> ASSUMED_IN_OUR_BOOK = List.of("pipes.price_per_m", "pipes.max_pressure_m");

    private final DefaultPrices defaults;
    private final @Nullable String bookName;
    private final Set<String> given;

    /**
     * @param bookName null for the default book
     * @param given the names of the inputs that the user gave
     */
    PriceBasis(DefaultPrices defaults, @Nullable String bookName, Set<String> given) {
        this.defaults = defaults;
        this.bookName = bookName;
        this.given = given;
    }

    boolean reliesOnDefaults() {
        return bookName == null || !given.containsAll(MONEY);
    }

    /** Null if every price is the user's and they gave no date, since we cannot know it. */
    @Nullable
    String date() {
        return reliesOnDefaults() || isDated() ? defaults.month().toString() : null;
    }

    List<String> assumed() {
        return Stream.concat(
                        notGiven(ASSUMED).stream(), bookName == null ? ASSUMED_IN_OUR_BOOK.stream() : Stream.empty())
                .toList();
    }

    Message statement(String currency) {
        List<Message> sentences = new ArrayList<>();
        sentences.add(reliesOnDefaults() ? ofDefaults(currency) : Messages.of("prices.allOwn"));
        if (bookName != null) {
            sentences.add(Messages.of("book.own", bookName));
        }
        List<String> own = Stream.concat(
                        Stream.ofNullable(bookName).map(name -> "pipes"),
                        MONEY.stream().filter(given::contains))
                .toList();
        if (isDated() && !own.isEmpty()) {
            sentences.add(Messages.of("prices.ownNotMoved", Arguments.join(", ", own)));
        }
        List<String> assumed = notGiven(ASSUMED);
        if (!assumed.isEmpty()) {
            sentences.add(Messages.of("prices.assumed", Arguments.join(", ", assumed)));
        }
        if (bookName == null) {
            sentences.add(Messages.of("book.assumed"));
        }
        if (reliesOnDefaults()) {
            sentences.add(Messages.of("prices.giveOwnOrDate"));
        }
        return Messages.joined(sentences);
    }

    private Message ofDefaults(String currency) {
        List<Object> defaulted = new ArrayList<>(notGiven(MONEY));
        if (bookName == null) {
            defaulted.add(0, Messages.of("book.ours"));
        }
        Message dated = PricesInput.withCurrencyNote(
                Messages.of("prices.datedDefaults", defaults.month().toString(), Arguments.join(", ", defaulted)),
                currency);
        return defaults.month().equals(DefaultPrices.BASE_MONTH)
                ? dated
                : Messages.joined(
                        dated,
                        Messages.of(
                                "prices.moved",
                                DefaultPrices.BASE_MONTH.toString(),
                                Arguments.number(defaults.constructionFactor(), 4),
                                Arguments.number(defaults.tariffFactor(), 4)));
    }

    private boolean isDated() {
        return given.contains("prices.date");
    }

    private List<String> notGiven(List<String> inputs) {
        return inputs.stream().filter(input -> !given.contains(input)).toList();
    }
}
