package io.adutora.formats.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import tools.jackson.databind.JsonNode;

/** A result as a workbook. Text is stored as text, so none of it is ever run as a formula. */
public final class XlsxExport {
    private static final int MOST_ROWS = 1_048_575;
    private static final int LONGEST_TEXT = 32_000;
    private static final int WIDEST_COLUMN = 70;

    private XlsxExport() {}

    public static byte[] of(PlanDocument plan) {
        List<Sheet> sheets =
                new ArrayList<>(plan.hasCosts() ? List.of(Quantities.of(plan), Sheets.costs(plan)) : List.of());
        Stream.of(Sheets.ofPlan(plan), Sheets.ofTradeOff(plan), Sheets.ofDetail(plan))
                .forEach(sheets::addAll);
        sheets.add(Sheets.assumptions(plan));
        sheets.add(new Sheet(
                "Notes",
                List.of("note"),
                Stream.of(List.of(plan.title(), plan.subject()), plan.origin(), plan.warnings())
                        .flatMap(List::stream)
                        .map(Sheet::row)
                        .toList()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Adutora", "1.0")) {
            for (Sheet sheet : sheets) {
                write(sheet, workbook.newWorksheet(sheet.name()));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Sheet sheet, Worksheet page) throws IOException {
        int rows = Math.min(MOST_ROWS, sheet.rows().size());
        page.freezePane(0, 1);
        for (int column = 0; column < sheet.columns().size(); column++) {
            String heading = Labels.heading(sheet.columns().get(column));
            page.value(0, column, heading);
            page.style(0, column).bold().set();
            int width = Math.max(15, heading.length());
            for (int row = 0; row < rows; row++) {
                JsonNode cell = sheet.rows().get(row).get(column);
                String text = cell.isNumber() ? "" : Markup.printable(Sheet.text(cell));
                width = Math.max(width, text.length());
                if (cell.isNumber()) {
                    page.value(row + 1, column, cell.asDouble());
                } else if (cell.isBoolean()) {
                    page.value(row + 1, column, cell.asBoolean());
                } else if (!text.isEmpty()) {
                    page.value(row + 1, column, text.substring(0, Math.min(LONGEST_TEXT, text.length())));
                }
            }
            page.width(column, Math.min(WIDEST_COLUMN, width + 2));
            if (rows > 0 && !sheet.columns().get(column).equals("value")) {
                int decimals = Labels.decimals(sheet, column);
                page.range(1, column, rows, column)
                        .style()
                        .format(decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals))
                        .set();
            }
        }
        page.finish();
    }
}
