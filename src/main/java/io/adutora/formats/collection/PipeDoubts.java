package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Names;
import java.util.List;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.Function;

/** Warns of figures of pipes that look to be in another unit, or mistyped. */
final class PipeDoubts {
    /** The weakest pressure pipes are PN 4. Ratings in bar and in MPa are mostly below this. */
    private static final double WEAKEST_M = 40;

    /** Only thick steel bears more, and common PVC is rated at this many kPa. */
    private static final double STRONGEST_M = 750;

    private static final double NARROWEST_MM = 20;
    private static final double WIDEST_INCHES = 48;
    private static final double SMOOTHEST_MM = 0.001;

    /** For each mm of diameter, real pipes differ in price by less than this from the middle one. */
    private static final double PRICE_SPREAD = 10;

    private PipeDoubts() {}

    static void ofBook(List<String> columns, List<Item> rows, Remarks remarks) {
        ofUnits(rows, remarks);
        Vocabulary.find(Companions.UNIT, columns)
                .ifPresent(header -> remarks.warnOf(
                        rows.stream()
                                .filter(row -> !Names.fold(Objects.requireNonNullElse(row.text(header), "m"))
                                        .matches("ml?|metros?|met(er|re)s?"))
                                .toList(),
                        names -> Messages.of("book.notSoldByTheMetre", header, names)));
        List<Item> mains = rows.stream().filter(PipeRows::isPressure).toList();
        if (mains.isEmpty()) {
            remarks.warnings.add(Messages.of("book.onlySewers"));
            return;
        }
        double median =
                mains.stream().mapToDouble(PipeDoubts::pricePerMm).sorted().toArray()[mains.size() / 2];
        warn(
                mains.stream()
                        .filter(row ->
                                pricePerMm(row) > PRICE_SPREAD * median || pricePerMm(row) < median / PRICE_SPREAD)
                        .toList(),
                "price_per_m",
                names -> Messages.of("book.oddPrices", names),
                remarks);
    }

    /** Of a book's rows, or of existing mains. */
    static void ofUnits(List<Item> rows, Remarks remarks) {
        boolean areAllNarrow =
                those(rows, "diameter_mm", mm -> mm > WIDEST_INCHES).isEmpty();
        warn(
                those(rows, "diameter_mm", mm -> areAllNarrow || mm < NARROWEST_MM),
                "diameter_mm",
                names -> Messages.of("book.diametersTooSmall", names),
                remarks);
        warn(
                those(rows, "max_pressure_m", m -> m < WEAKEST_M),
                "max_pressure_m",
                names -> Messages.of("book.ratingsTooLow", names),
                remarks);
        warn(
                those(rows, "max_pressure_m", m -> m >= STRONGEST_M),
                "max_pressure_m",
                names -> Messages.of("book.ratingsTooHigh", names),
                remarks);
        warn(
                those(rows, "roughness_mm", mm -> mm > 0 && mm < SMOOTHEST_MM),
                "roughness_mm",
                names -> Messages.of("book.roughnessTooLow", names),
                remarks);
    }

    private static double pricePerMm(Item row) {
        return row.numberOrZero("price_per_m") / row.numberOrZero("diameter_mm");
    }

    private static List<Item> those(List<Item> rows, String column, DoublePredicate test) {
        return rows.stream()
                .filter(row -> row.number(column) != null && test.test(row.numberOrZero(column)))
                .toList();
    }

    private static void warn(List<Item> rows, String column, Function<Object, Message> warning, Remarks remarks) {
        remarks.warnOf(
                rows, row -> Messages.of("collection.withFigure", row.shownName(), row.numberOrZero(column)), warning);
    }
}
