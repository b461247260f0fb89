package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.input.PricesInput;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Every input in force, under the name that a request gives it. Those names are not translated. */
public final class AssumptionSheet {
    private static final String BOOK_PRICES = "pipes.price_per_m";
    private static final String BOOK_RATINGS = "pipes.max_pressure_m";

    private final List<List<Cell>> rows = new ArrayList<>();

    private AssumptionSheet() {}

    public static Sheet of(PlanDocument plan) {
        Assumptions assumptions = plan.result().assumptions();
        AssumptionSheet sheet = new AssumptionSheet();
        sheet.add("pipes", assumptions.priceBook());
        ResultJson.members(assumptions.settings()).forEach(sheet::add);
        sheet.add("hydraulics", ResultJson.members(assumptions.hydraulics()));
        sheet.addCatalog(assumptions.prices());
        sheet.add("prices", ResultJson.members(assumptions.prices()));
        sheet.addBookAssumptions(assumptions.assumed());
        Sheet.Builder<List<Cell>> table = Sheet.of(Messages.of("sheet.assumptions"), sheet.rows)
                .cell(Column.INPUT, row -> row.get(0))
                .cell(Column.VALUE, row -> row.get(1));
        if (!assumptions.assumed().isEmpty()) {
            table.cell(Column.NOTE, row -> isAssumed(plan, row) ? Cell.of(Messages.of("sheet.assumed")) : Cell.empty());
        }
        return table.build();
    }

    /** Whether a row's figure is a planning assumption of ours, which the user did not replace. */
    public static boolean isAssumed(PlanDocument plan, List<Cell> row) {
        return plan.result().assumptions().assumed().contains(row.get(0).plain());
    }

    /** The price book and the date of a buildable plan's prices, and whether any figure is assumed. */
    public static Optional<Message> priceBasis(PlanDocument plan) {
        if (!plan.isBuildable()) {
            return Optional.empty();
        }
        Assumptions assumptions = plan.result().assumptions();
        String book = assumptions.priceBook();
        List<Message> sentences = new ArrayList<>(List.of(
                book == null ? Messages.of("report.prices.defaultBook") : Messages.of("report.prices.ownBook", book)));
        String date = assumptions.prices().date();
        if (date != null) {
            YearMonth month = YearMonth.parse(date);
            sentences.add(Messages.of("report.prices.date", month.getMonthValue(), month.getYear()));
        }
        if (!assumptions.assumed().isEmpty()) {
            sentences.add(Messages.of("report.prices.assumed"));
        }
        return Optional.of(Messages.joined(sentences));
    }

    /** These are columns of the default price book, and so have no one value. */
    private void addBookAssumptions(List<String> assumed) {
        if (assumed.contains(BOOK_PRICES)) {
            rows.add(List.of(Cell.of(BOOK_PRICES), Cell.of(Messages.of("sheet.assumedPrices"))));
        }
        if (assumed.contains(BOOK_RATINGS)) {
            rows.add(List.of(Cell.of(BOOK_RATINGS), Cell.of(Messages.of("sheet.assumedRatings"))));
        }
    }

    private void addCatalog(PricesInput prices) {
        for (PricesInput.CatalogPipe pipe :
                Objects.requireNonNullElse(prices.catalog(), List.<PricesInput.CatalogPipe>of())) {
            rows.add(List.of(
                    Cell.of(Messages.of("sheet.catalogPipe", Arguments.number(pipe.diameterMm(), 1))),
                    Cell.of(pipe.pricePerM())));
        }
    }

    /** Passes over the only list, which is the catalog. */
    private void add(String name, @Nullable Object value) {
        if (value instanceof Map<?, ?> members) {
            members.forEach((member, inner) -> add(name + "." + member, inner));
        } else if (value instanceof Number number) {
            rows.add(List.of(Cell.of(name), Cell.of(number)));
        } else if (value instanceof Boolean flag) {
            rows.add(List.of(Cell.of(name), new Cell.Flag(flag)));
        } else if (value instanceof String text) {
            rows.add(List.of(Cell.of(name), Cell.of(text)));
        }
    }
}
