package io.adutora.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Excel 2003's XML spreadsheet, which many portals serve under the name .xls. */
final class SpreadsheetMlWorkbook extends XmlWorkbook {
    SpreadsheetMlWorkbook(Path file, TableLimits limits) {
        super(file, limits);
    }

    @Override
    public String format() {
        return "Excel 2003 XML";
    }

    @Override
    boolean nextSheet(XmlCursor xml) {
        while (xml.nextChild(1)) {
            if (xml.name().equals("Worksheet")) {
                return true;
            }
        }
        return false;
    }

    @Override
    Sheet readSheet(XmlCursor xml, SheetGrid grid) throws IOException {
        String name = xml.attribute("Name", "");
        boolean isHidden = false;
        while (xml.nextChild(2)) {
            boolean isTable = xml.name().equals("Table");
            long row = 0;
            while (xml.nextChild(3)) {
                if (isTable && xml.name().equals("Row") && !grid.isFull()) {
                    row = xml.attribute("Index") == null ? row : xml.whole("Index", 1) - 1;
                    int alike = xml.whole("Span", 0);
                    readRow(xml, row, grid);
                    row += 1L + alike;
                } else if (xml.name().equals("Visible")) {
                    isHidden = xml.text().contains("Hidden");
                }
            }
        }
        return new Sheet(name, isHidden);
    }

    private static void readRow(XmlCursor xml, long row, SheetGrid grid) throws IOException {
        long column = 0;
        while (xml.nextChild(4)) {
            if (xml.name().equals("Cell")) {
                column = xml.attribute("Index") == null ? column : xml.whole("Index", 1) - 1;
                long columns = 1L + xml.whole("MergeAcross", 0);
                grid.merge(row, column, 1L + xml.whole("MergeDown", 0), columns);
                String formula = xml.attribute("Formula");
                // Its R1C1 notation is beyond the parser, and programs that cannot calculate write most such files.
                grid.put(
                        row,
                        column,
                        value(xml),
                        formula == null ? null : Formula.opaque(formula.replaceFirst("^(of:)?=", ""), true));
                column += columns;
            }
        }
    }

    private static @Nullable Object value(XmlCursor xml) throws IOException {
        while (xml.nextChild(5)) {
            if (xml.name().equals("Data")) {
                String type = xml.attribute("Type", "");
                RichText runs = new RichText();
                addText(xml, runs, false);
                String text = runs.joined();
                return switch (type) {
                    case "Number" -> number(text.strip());
                    case "Boolean" -> XmlCursor.isTrue(text.strip());
                    case "DateTime" -> NumberFormats.date(text);
                    default -> text;
                };
            }
        }
        return null;
    }

    /** Such files are written from templates, which put any text in a number's place. */
    private static Object number(String text) {
        return Rows.PLAIN_NUMBER.matcher(text).matches() ? Rows.number(XmlCursor.number(text)) : text;
    }

    private static void addText(XmlCursor xml, RichText text, boolean isRaised) throws IOException {
        xml.mixed(text, isRaised, element -> addText(xml, text, isRaised || element.equals("Sup")));
    }
}
