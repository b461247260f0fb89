package io.adutora.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Delimited text. The header is the early row, and the delimiter the one, that gives the most known column names. */
final class CsvTable {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int ROWS_SEARCHED_FOR_HEADER = 20;
    private static final Pattern OUTER_SPACE = Pattern.compile("^[\\s\\h\u200B]+|[\\s\\h\u200B]+$");

    private record Header(char delimiter, CsvRecord record, long knownColumns) {}

    private CsvTable() {}

    static Table read(DecodedText file, Predicate<String> isKnownColumn) {
        try {
            Header header = findHeader(file.text(), isKnownColumn);
            List<String> columns =
                    header.record.getFields().stream().map(CsvTable::clean).toList();
            List<Fault> faults = new ArrayList<>();
            List<Table.Row> rows = new ArrayList<>();
            long headerLine = header.record.getStartingLineNumber();
            Set<String> seen = new HashSet<>();
            columns.stream()
                    .filter(name -> !name.isEmpty() && !seen.add(name))
                    .forEach(name -> faults.add(
                            new Fault(name, (int) headerLine, "Two columns have this name. Rename or remove one.")));
            records(file.text(), header.delimiter)
                    .filter(record -> record.getStartingLineNumber() > headerLine)
                    .forEach(record -> addRow(record, columns, rows, faults));
            BadInputException.throwIfAny(faults);
            Set<String> used = new LinkedHashSet<>(columns);
            used.remove("");
            rows.forEach(row -> used.addAll(row.cells().keySet()));
            String delimiter = header.delimiter == '\t' ? "tabs" : "'" + header.delimiter + "'";
            String readAs = "CSV in " + file.encoding() + ", separated by " + delimiter + ", with the header on line "
                    + headerLine;
            return new Table(List.copyOf(used), rows, header.delimiter, null, List.of(readAs), file.warnings());
        } catch (CsvParseException e) {
            throw new BadInputException(
                    "The table cannot be read (" + e.getMessage() + "). Look for a quotation mark that is not closed.");
        }
    }

    private static Header findHeader(String text, Predicate<String> isKnownColumn) {
        Header best = null;
        for (char delimiter : DELIMITERS) {
            for (CsvRecord record : firstRecords(text, delimiter)) {
                long known = record.getFields().stream().filter(isKnownColumn).count();
                if (best == null || known > best.knownColumns) {
                    best = new Header(delimiter, record, known);
                }
            }
        }
        if (best == null) {
            throw new CsvParseException("no header row");
        }
        return best;
    }

    /** Under the wrong delimiter, quotation marks look misplaced: the rows end there. */
    private static List<CsvRecord> firstRecords(String text, char delimiter) {
        List<CsvRecord> first = new ArrayList<>();
        try {
            records(text, delimiter).limit(ROWS_SEARCHED_FOR_HEADER).forEach(first::add);
            return first;
        } catch (CsvParseException misplacedQuote) {
            return first;
        }
    }

    private static Stream<CsvRecord> records(String text, char delimiter) {
        return CsvReader.builder()
                .fieldSeparator(delimiter)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .ofCsvRecord(text)
                .stream();
    }

    private static void addRow(CsvRecord record, List<String> columns, List<Table.Row> rows, List<Fault> faults) {
        Table.checkSize(rows.size() + faults.size() + 1, columns.size());
        int line = (int) record.getStartingLineNumber();
        Map<String, Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < record.getFieldCount(); i++) {
            String cell = clean(record.getField(i));
            if (!cell.isEmpty() && i >= columns.size()) {
                faults.add(new Fault(
                        null,
                        line,
                        "The row has more cells than the header's " + columns.size() + ". Put quotation"
                                + " marks round any value that holds the delimiter."));
                return;
            }
            if (!cell.isEmpty()) {
                cells.put(columns.get(i).isEmpty() ? "column_" + (i + 1) : columns.get(i), cell);
            }
        }
        if (!cells.isEmpty()) {
            rows.add(new Table.Row(line, cells, null));
        }
    }

    private static String clean(String cell) {
        return Normalizer.normalize(OUTER_SPACE.matcher(cell).replaceAll(""), Normalizer.Form.NFC);
    }
}
