package io.adutora.formats.table;

import io.adutora.formats.Unpacker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet. It is streamed, because the libraries for it hold every repeated cell in memory. */
final class OdsWorkbook extends XmlWorkbook {
    private static final Pattern ERROR = Pattern.compile("#[A-Z].*|Err:\\d+");
    private static final Pattern REFERENCE = Pattern.compile("\\[\\.([$\\w]++)(?:(:)\\.([$\\w]++))?]");
    private static final Pattern RAISED = Pattern.compile("(super|0*+[1-9]).*");
    private static final int MOST_STYLES = 100_000;
    private static final int MOST_CELLS_IN_ROW = 1 << 14;
    private static final int SHEET_DEPTH = 4;

    /** A cell that stands for {@code count} like it, side by side. */
    private record Run(
            long column,
            int count,
            @Nullable Object value,
            @Nullable Formula formula,
            int rowsSpanned,
            int columnsSpanned) {}

    private final Set<String> hiddenStyles = new HashSet<>();
    private final Set<String> raisedStyles = new HashSet<>();
    private final TableLimits limits;
    private long row;

    OdsWorkbook(Path content, TableLimits limits) {
        super(content, limits);
        this.limits = limits;
    }

    static boolean isIn(Map<String, ZipEntry> files) {
        return files.containsKey("meta-inf/manifest.xml")
                && (files.containsKey("content.xml") || files.containsKey("encrypted-package"));
    }

    static Path unpack(ZipFile zip, Map<String, ZipEntry> files, Unpacker unpacker) throws IOException {
        ZipEntry content = files.get("content.xml");
        ZipEntry manifest = files.get("meta-inf/manifest.xml");
        if (content == null
                || manifest == null
                || new String(Unpacker.firstBytes(zip, manifest, 1 << 16), StandardCharsets.UTF_8)
                        .contains("encryption-data")) {
            throw Workbook.encrypted();
        }
        return unpacker.toFile(zip, content);
    }

    @Override
    public String format() {
        return "ODS";
    }

    @Override
    boolean nextSheet(XmlCursor xml) throws IOException {
        while (xml.depth() == 1 && xml.nextChild(1)) {
            if (xml.name().equals("body")) {
                if (!xml.nextChild(2) || !xml.name().equals("spreadsheet")) {
                    throw TableFiles.unsupported();
                }
            } else {
                xml.eachChild("style", style -> readStyle(xml));
            }
        }
        while (xml.nextChild(SHEET_DEPTH - 1)) {
            if (xml.name().equals("table")) {
                return true;
            }
        }
        return false;
    }

    private void readStyle(XmlCursor xml) throws IOException {
        String name = xml.attribute("name", "");
        xml.eachChild(properties -> {
            if (properties.equals("table-properties")
                    && xml.attribute("display", "").equals("false")) {
                hiddenStyles.add(name);
            } else if (RAISED.matcher(xml.attribute("text-position", "")).matches()) {
                raisedStyles.add(name);
            }
        });
        if (hiddenStyles.size() + raisedStyles.size() > MOST_STYLES) {
            throw Workbook.damaged();
        }
    }

    @Override
    Sheet readSheet(XmlCursor xml, SheetGrid grid) throws IOException {
        Sheet sheet = new Sheet(xml.attribute("name", ""), hiddenStyles.contains(xml.attribute("style-name", "")));
        row = 0;
        readRows(xml, grid);
        return sheet;
    }

    private void readRows(XmlCursor xml, SheetGrid grid) throws IOException {
        xml.eachChild(element -> {
            if (element.equals("table-row") && !grid.isFull()) {
                readRow(xml, grid);
            } else if (element.equals("table-header-rows")
                    || element.equals("table-rows")
                    || element.equals("table-row-group")) {
                readRows(xml, grid);
            }
        });
    }

    private void readRow(XmlCursor xml, SheetGrid grid) throws IOException {
        long end = row + xml.whole("number-rows-repeated", 1);
        List<Run> runs = readRuns(xml);
        // Empty rows and cells are repeated to the sheet's edge in most files, so they are only counted.
        for (; row < end && !runs.isEmpty() && !grid.isFull(); row++) {
            for (Run run : runs) {
                for (long column = run.column; column < run.column + run.count; column++) {
                    grid.put(row, column, run.value, run.formula);
                    grid.merge(row, column, run.rowsSpanned, run.columnsSpanned);
                }
            }
        }
        row = end;
    }

    private List<Run> readRuns(XmlCursor xml) throws IOException {
        List<Run> runs = new ArrayList<>();
        Tally held = new Tally(limits);
        long column = 0;
        int parent = xml.depth();
        while (xml.nextChild(parent)) {
            if (xml.name().endsWith("table-cell")) {
                Run run = readRun(xml, column);
                column += run.count;
                if (run.count == 0 || runs.size() > MOST_CELLS_IN_ROW) {
                    throw Workbook.damaged();
                }
                if (run.formula != null
                        || (run.value != null && !(run.value instanceof String text && text.isBlank()))) {
                    held.addText(run.value instanceof String text ? text : "");
                    runs.add(run);
                }
            }
        }
        return runs;
    }

    private Run readRun(XmlCursor xml, long column) throws IOException {
        int count = xml.whole("number-columns-repeated", 1);
        int rows = xml.whole("number-rows-spanned", 1);
        int columns = xml.whole("number-columns-spanned", 1);
        String formula = xml.attribute("formula");
        Object value = typedValue(xml);
        if (value == null || formula != null) {
            String shown = paragraphs(xml);
            // An error is saved as 0, or as empty text, and only what is shown tells it.
            if (value == null || (shown != null && ERROR.matcher(shown).matches())) {
                value = shown;
            }
        }
        return new Run(column, count, value, formula == null ? null : formula(formula), rows, columns);
    }

    private static Formula formula(String written) {
        String text = written.substring(written.indexOf('=') + 1);
        return Formula.of(REFERENCE.matcher(text).replaceAll("$1$2$3").replace(';', ','), false);
    }

    /** Null for text, which is read from the paragraphs. */
    private static @Nullable Object typedValue(XmlCursor xml) {
        String type = xml.attribute("value-type", "");
        String value = xml.attribute(
                switch (type) {
                    case "date" -> "date-value";
                    case "time" -> "time-value";
                    case "boolean" -> "boolean-value";
                    case "string" -> "string-value";
                    default -> "value";
                });
        if (value == null || value.isEmpty()) {
            return null;
        }
        return switch (type) {
            case "float", "percentage", "currency" -> Rows.number(XmlCursor.number(value));
            case "boolean" -> XmlCursor.isTrue(value);
            case "date" -> NumberFormats.date(value);
            case "time" -> time(value);
            case "string" -> value;
            default -> null;
        };
    }

    private static String time(String iso) {
        try {
            return Duration.parse(iso).toString();
        } catch (DateTimeParseException inMonths) {
            return iso;
        }
    }

    /** Without the cell's comment and drawings, which hold paragraphs of their own. */
    private @Nullable String paragraphs(XmlCursor xml) throws IOException {
        RichText text = null;
        int cell = xml.depth();
        while (xml.nextChild(cell)) {
            if (xml.name().equals("p") || xml.name().equals("h")) {
                if (text == null) {
                    text = new RichText();
                } else {
                    text.add("\n", false);
                }
                addText(xml, text, false);
            }
        }
        return text == null ? null : text.joined();
    }

    private void addText(XmlCursor xml, RichText text, boolean isRaised) throws IOException {
        xml.mixed(text, isRaised, element -> {
            switch (element) {
                case "s" -> text.add(" ".repeat(Math.min(xml.whole("c", 1), 100)), isRaised);
                case "tab" -> text.add("\t", false);
                case "line-break" -> text.add("\n", false);
                case "annotation", "note", "ruby-text" -> {}
                default -> addText(xml, text, isRaised || raisedStyles.contains(xml.attribute("style-name", "")));
            }
        });
    }
}
