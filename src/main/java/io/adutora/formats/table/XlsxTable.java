package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.Unpacker;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of a workbook. Its header is the early row with the most known column names. */
final class XlsxTable {
    /** Formatting alone makes cells, often far to the right of the data. */
    private static final int BLANKS_PER_CELL = 40;

    private record Header(int line, List<String> names) {}

    private XlsxTable() {}

    /** The library would inflate without limit, so it is given a copy of the parts that were measured. */
    static Path checkedCopy(ZipFile zip, Map<String, ZipEntry> files, Unpacker unpacker, ScratchFolder scratch)
            throws IOException {
        List<ZipEntry> parts = files.values().stream()
                .filter(entry -> entry.getName().matches("(?is).*\\.(xml|rels)"))
                .toList();
        unpacker.checkRoomFor(parts);
        Path copy = scratch.newFile();
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(copy)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (ZipEntry part : parts) {
                out.putNextEntry(new ZipEntry(part.getName()));
                unpacker.copy(zip, part, out);
            }
        }
        return copy;
    }

    static Table read(Path file, Sought sought, Tally tally) {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            Map<String, Sheet> sheets = new LinkedHashMap<>();
            workbook.getSheets()
                    .filter(sheet -> sought.layer() != null || sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .forEach(sheet -> sheets.put(sheet.getName(), sheet));
            Function<String, Sheet> named = name -> Objects.requireNonNull(sheets.get(name));
            String chosen = sought.choose(
                    "sheet", List.copyOf(sheets.keySet()), name -> header(named.apply(name), sought).names);
            return read(named.apply(chosen), header(named.apply(chosen), sought), tally);
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    "The workbook is damaged, or is not plain XLSX. Open it in a spreadsheet and save it again.");
        }
    }

    private static Table read(Sheet sheet, Header header, Tally tally) throws IOException {
        Rows rows = new Rows(tally);
        rows.declare(header.names, header.line);
        long visited = 0;
        try (Stream<Row> lines = sheet.openStream()) {
            for (Iterator<Row> each = lines.iterator(); each.hasNext(); ) {
                Row row = each.next();
                visited += row.getCellCount();
                if (visited > BLANKS_PER_CELL * tally.limits.maxCells()) {
                    throw tally.tooManyCells();
                }
                if (row.getRowNum() > header.line) {
                    rows.addLine(row.getRowNum(), header.names, values(row));
                }
            }
        }
        return rows.table(
                Table.Habits.NONE,
                null,
                "XLSX, sheet '" + sheet.getName() + "', with the header in row " + header.line,
                List.of());
    }

    private static Header header(Sheet sheet, Sought sought) {
        try (Stream<Row> lines = sheet.openStream()) {
            return lines.map(row -> new Header(
                            row.getRowNum(),
                            values(row).stream()
                                    .map(value -> value == null ? "" : Rows.clean(value.toString()))
                                    .toList()))
                    .limit(10L * CsvTable.ROWS_SEARCHED_FOR_HEADER)
                    .filter(header -> !header.names.stream().allMatch(String::isEmpty))
                    .limit(CsvTable.ROWS_SEARCHED_FOR_HEADER)
                    .reduce((best, next) -> sought.countKnown(next.names) > sought.countKnown(best.names) ? next : best)
                    .orElse(new Header(0, List.of()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<@Nullable Object> values(Row row) {
        List<@Nullable Object> values = new ArrayList<>();
        for (Cell cell : row) {
            values.add(cell == null ? null : value(cell));
        }
        return values;
    }

    /** A formula gives the value saved with it. An error, or a formula with none, gives text that no number column takes. */
    private static @Nullable Object value(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return Rows.number(number.doubleValue());
        }
        // The library gives no value both for a formula that was never worked out and for one that gives "".
        if (value == null && cell.getFormula() != null && !cell.getFormula().contains("\"\"")) {
            return "=" + cell.getFormula();
        }
        return value != null ? value : cell.getRawValue();
    }
}
