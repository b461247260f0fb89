package io.adutora.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Delimited text. The header is the early row, and the delimiter the one, that gives the most known column names. */
final class CsvTable {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    static final int ROWS_SEARCHED_FOR_HEADER = 20;

    private record Header(char delimiter, CsvRecord record, long knownColumns) {}

    private CsvTable() {}

    static Table read(DecodedText file, Sought sought, Tally tally) {
        try {
            Header header = findHeader(file.text(), sought);
            List<String> columns =
                    header.record.getFields().stream().map(Rows::clean).toList();
            int headerLine = (int) header.record.getStartingLineNumber();
            Rows rows = new Rows(tally);
            rows.declare(columns, headerLine);
            records(file.text(), header.delimiter)
                    .filter(record -> record.getStartingLineNumber() > headerLine)
                    .forEach(record -> addRow(record, columns, rows));
            String delimiter = header.delimiter == '\t' ? "tabs" : "'" + header.delimiter + "'";
            Table.Habits habits = header.delimiter == ','
                    ? Table.Habits.POINTS
                    : header.delimiter == ';' ? Table.Habits.COMMAS : Table.Habits.NONE;
            return rows.table(
                    habits,
                    null,
                    "CSV in " + file.encoding() + ", separated by " + delimiter + ", with the header on line "
                            + headerLine,
                    file.warnings());
        } catch (CsvParseException e) {
            throw new BadInputException(
                    "The table cannot be read (" + e.getMessage() + "). Look for a quotation mark that is not closed.");
        }
    }

    private static Header findHeader(String text, Sought sought) {
        Header best = null;
        for (char delimiter : DELIMITERS) {
            for (CsvRecord record : firstRecords(text, delimiter)) {
                long known = sought.countKnown(record.getFields());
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

    private static void addRow(CsvRecord record, List<String> columns, Rows rows) {
        int line = (int) record.getStartingLineNumber();
        if (record.getFields().stream()
                .skip(columns.size())
                .allMatch(cell -> Rows.clean(cell).isEmpty())) {
            rows.addLine(line, columns, record.getFields());
        } else {
            rows.refuse(new Fault(
                    null,
                    line,
                    "The row has more cells than the header's " + columns.size()
                            + ". Put quotation marks round any value that holds the delimiter."));
        }
    }
}
