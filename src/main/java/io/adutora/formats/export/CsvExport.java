package io.adutora.formats.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.adutora.engine.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Tables as CSV: UTF-8, commas, and decimal dots under any locale. */
public final class CsvExport {
    private static final int DECIMALS = 8;
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    private CsvExport() {}

    public static byte[] of(Sheet sheet) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder().build(bytes)) {
            csv.writeRecord(sheet.columns());
            for (List<JsonNode> row : sheet.rows()) {
                csv.writeRecord(row.stream().map(CsvExport::cell).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
    private static String cell(JsonNode value) {
        if (value.isNumber()) {
            return Words.number(value.asDouble(), DECIMALS);
        }
        String text = Sheet.text(value);
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
