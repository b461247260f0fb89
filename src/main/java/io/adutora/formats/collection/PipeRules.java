package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import java.util.List;

/** What must hold of the rows of a price book, beyond their single cells. */
final class PipeRules {
    /** The thickest polyethylene, which is named by its outside, has a bore of two thirds of that. */
    private static final double LEAST_BORE_SHARE = 0.6;

    private static final double MOST_BORE_SHARE = 1.3;
    private static final double MAX_DIAMETER_MM = 10_000;
    private static final double MAX_RATING_M = 10_000;
    private static final double MAX_ROUGHNESS_MM = 10;
    private static final double MAX_PRICE = 1e12;

    private PipeRules() {}

    static void check(Draft book, List<Fault> faults) {
        List<Item> unrated = book.items().stream()
                .filter(row -> PipeRows.isPressure(row) && row.number("max_pressure_m") == null)
                .toList();
        if (book.columns().contains("max_pressure_m")) {
            unrated.forEach(
                    row -> faults.add(new Fault("max_pressure_m", row.row(), Messages.of("book.noRating", name(row)))));
        } else if (!unrated.isEmpty()) {
            faults.add(Fault.in(
                    "max_pressure_m",
                    Messages.joined(
                            Messages.of("book.noRatings"),
                            Messages.of("collection.fileHas", Arguments.list(book.columns())))));
        }
        for (Item row : book.items()) {
            checkBore(row, faults);
            checkAtMost(row, "diameter_mm", MAX_DIAMETER_MM, faults);
            checkAtMost(row, "max_pressure_m", MAX_RATING_M, faults);
            checkAtMost(row, "price_per_m", MAX_PRICE, faults);
            if (row.numberOrZero("roughness_mm") > MAX_ROUGHNESS_MM) {
                faults.add(new Fault(
                        "roughness_mm",
                        row.row(),
                        Messages.of("book.tooRough", name(row), row.numberOrZero("roughness_mm"), MAX_ROUGHNESS_MM)));
            }
        }
    }

    private static void checkBore(Item row, List<Fault> faults) {
        Double innerMm = row.number("inner_mm");
        Double nominalMm = row.number("diameter_mm");
        if (innerMm != null
                && nominalMm != null
                && (innerMm < LEAST_BORE_SHARE * nominalMm || innerMm > MOST_BORE_SHARE * nominalMm)) {
            faults.add(new Fault(
                    "inner_mm", row.row(), Messages.of("book.boreFarFromNominal", name(row), innerMm, nominalMm)));
        }
    }

    private static void checkAtMost(Item row, String column, double most, List<Fault> faults) {
        if (row.numberOrZero(column) > most) {
            faults.add(new Fault(
                    column,
                    row.row(),
                    Messages.of("book.figureTooLarge", name(row), column, Arguments.grouped(most, 0))));
        }
    }

    /** After a merge, the row is not that of the file, so the fault needs the id too. */
    private static Object name(Item row) {
        return Arguments.features(List.of(row.label()), List.of(row.shownName()));
    }
}
