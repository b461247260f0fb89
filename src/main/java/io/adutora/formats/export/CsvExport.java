package io.adutora.formats.export;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.adutora.engine.Words;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Tables of figures as CSV: UTF-8, commas, and decimal dots under any locale. */
public final class CsvExport {
    private static final int DECIMALS = 8;
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+@-]");

    private CsvExport() {}

    /** Writes the named members of each JSON object as a row. */
    public static byte[] of(List<String> columns, Iterable<JsonNode> rows) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (CsvWriter csv = CsvWriter.builder().build(bytes)) {
            csv.writeRecord(columns);
            for (JsonNode row : rows) {
                csv.writeRecord(
                        columns.stream().map(row::path).map(CsvExport::cell).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String cell(JsonNode value) {
        return value.isNumber() ? Words.number(value.asDouble(), DECIMALS) : asText(value.asString(""));
    }

    /** A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
    private static String asText(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}
