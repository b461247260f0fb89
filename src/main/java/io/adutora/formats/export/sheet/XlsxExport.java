package io.adutora.formats.export.sheet;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Language;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.export.Markup;
import io.adutora.formats.export.PlanDocument;
import io.adutora.formats.export.ProofWords;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A result as a workbook. Text is stored as text, so none of it is ever run as a formula. */
public final class XlsxExport {
    private static final int MOST_ROWS = 1_048_575;
    private static final int LONGEST_TEXT = 32_000;
    private static final int WIDEST_COLUMN = 70;

    private XlsxExport() {}

    public static byte[] of(PlanDocument plan) {
        List<Sheet> sheets = new ArrayList<>(
                plan.hasCosts() ? List.of(Quantities.forWorkbook(plan), CostSheets.costs(plan)) : List.of());
        Stream.of(Sheets.ofReaches(plan), Sheets.ofPlan(plan), Sheets.ofTradeOff(plan), Sheets.ofDetail(plan))
                .forEach(sheets::addAll);
        sheets.add(AssumptionSheet.of(plan));
        sheets.add(notes(plan));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Adutora", "1.0")) {
            for (Sheet sheet : sheets) {
                write(sheet, workbook.newWorksheet(plan.text(sheet.name())), plan.language());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static Sheet notes(PlanDocument plan) {
        List<Message> notes = Stream.of(
                        List.of(Messages.verbatim(plan.title()), plan.subject()),
                        ProofWords.of(plan).stream().toList(),
                        AssumptionSheet.priceBasis(plan).stream().toList(),
                        plan.origin(),
                        plan.result().messages())
                .flatMap(List::stream)
                .toList();
        return Sheet.of(Messages.of("sheet.notes"), notes)
                .cell(Column.NOTE, Cell::of)
                .build();
    }

    private static void write(Sheet sheet, Worksheet page, Language language) throws IOException {
        int rows = Math.min(MOST_ROWS, sheet.rows().size());
        page.freezePane(0, 1);
        for (int column = 0; column < sheet.columns().size(); column++) {
            String heading = sheet.columns().get(column).heading.text(language.locale);
            page.value(0, column, heading);
            page.style(0, column).bold().set();
            int width = Math.max(15, heading.length());
            for (int row = 0; row < rows; row++) {
                Cell cell = sheet.rows().get(row).get(column);
                String text = cell instanceof Cell.Figure ? "" : Markup.printable(cell.text(language));
                width = Math.max(width, text.length());
                if (cell instanceof Cell.Sum) {
                    page.range(row + 1, 0, row + 1, sheet.columns().size() - 1)
                            .style()
                            .bold()
                            .set();
                }
                if (cell instanceof Cell.Figure figure) {
                    page.value(row + 1, column, figure.value());
                } else if (cell instanceof Cell.Flag flag && language == Language.ENGLISH) {
                    // A spreadsheet shows these in its own language, so other languages get words.
                    page.value(row + 1, column, flag.value());
                } else if (!text.isEmpty()) {
                    page.value(row + 1, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
                }
            }
            page.width(column, Math.min(WIDEST_COLUMN, width + 2));
            if (rows > 0 && sheet.columns().get(column).precision != Precision.AS_GIVEN) {
                int decimals = sheet.decimals(column);
                page.range(1, column, rows, column)
                        .style()
                        .format(decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
                        .set();
            }
        }
        page.finish();
    }
}
