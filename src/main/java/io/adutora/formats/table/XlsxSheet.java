package io.adutora.formats.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The cells and merged ranges of one XLSX worksheet, in one pass. */
final class XlsxSheet {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int CHARACTERS_PER_RUN = 16;
    private static final int ARRAYS_KEPT = 32;
    private static final int SHARED_KEPT = 100_000;

    /** A formula that is written once for a range of cells. */
    private record Master(Formula formula, CellRangeAddress range) {}

    private final XmlCursor xml;
    private final SheetGrid grid;
    private final CellStrings strings;
    private final NumberFormats formats;
    private final boolean isSuspect;
    private final Map<Integer, Master> shared = new HashMap<>();
    private final Deque<Master> arrays = new ArrayDeque<>();
    private int row = -1;
    private int column;

    XlsxSheet(XmlCursor xml, SheetGrid grid, CellStrings strings, NumberFormats formats, boolean isSuspect) {
        this.xml = xml;
        this.grid = grid;
        this.strings = strings;
        this.formats = formats;
        this.isSuspect = isSuspect;
    }

    void read() throws IOException {
        while (!grid.isFull() && xml.nextChild(1)) {
            if (xml.name().equals("sheetData")) {
                while (!grid.isFull() && xml.nextChild(2)) {
                    row = xml.whole("r", row + 2) - 1;
                    column = -1;
                    xml.eachChild("c", element -> readCell());
                }
            } else if (xml.name().equals("mergeCells")) {
                xml.eachChild(element -> grid.merge(CellRangeAddress.valueOf(xml.attribute("ref", ""))));
            }
        }
    }

    /** A shared or an inline string, without its phonetic reading. */
    static List<CellStrings.Run> runs(XmlCursor xml) throws IOException {
        List<CellStrings.Run> runs = new ArrayList<>();
        int size = 0;
        int string = xml.depth();
        while (xml.nextChild(string)) {
            if (xml.name().equals("t") || xml.name().equals("r")) {
                CellStrings.Run run =
                        xml.name().equals("r") ? run(xml) : new CellStrings.Run(unescaped(xml.text()), null);
                runs.add(run);
                size += run.text().length() + CHARACTERS_PER_RUN;
                if (size > RichText.LONGEST) {
                    throw RichText.tooLong();
                }
            }
        }
        return runs;
    }

    /** At a font, or at a run's own properties. */
    static boolean isRaised(XmlCursor xml) {
        boolean isRaised = false;
        int font = xml.depth();
        while (xml.nextChild(font)) {
            isRaised |=
                    xml.name().equals("vertAlign") && xml.attribute("val", "").equals("superscript");
        }
        return isRaised;
    }

    private static CellStrings.Run run(XmlCursor xml) throws IOException {
        Boolean isRaised = null;
        String text = "";
        int run = xml.depth();
        while (xml.nextChild(run)) {
            if (xml.name().equals("rPr")) {
                isRaised = isRaised(xml);
            } else if (xml.name().equals("t")) {
                text = unescaped(xml.text());
            }
        }
        return new CellStrings.Run(text, isRaised);
    }

    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void readCell() throws IOException {
        String reference = xml.attribute("r");
        column = reference == null ? column + 1 : column(reference);
        String type = xml.attribute("t", "n");
        int style = xml.whole("s", 0);
        Object value = null;
        Formula formula = null;
        int cell = xml.depth();
        while (xml.nextChild(cell)) {
            switch (xml.name()) {
                case "v" -> value = value(type, xml.text(), style);
                case "is" -> value = strings.inline(runs(xml), style);
                case "f" -> formula = formula();
                default -> {}
            }
        }
        grid.put(row, column, value, formula != null || arrays.isEmpty() ? formula : arrayFormula());
    }

    private static int column(String reference) {
        int number = 0;
        for (int i = 0; i < reference.length() && Character.isLetter(reference.charAt(i)); i++) {
            number = Math.multiplyExact(number, 26) + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
        }
        return number - 1;
    }

    private @Nullable Object value(String type, String text, int style) {
        if (text.isBlank()) {
            return type.equals("str") ? "" : null;
        }
        return switch (type) {
            case "n" -> formats.cell(XmlCursor.number(text), style);
            case "s" -> strings.shared(Integer.parseInt(text.strip()), style);
            case "b" -> XmlCursor.isTrue(text.strip());
            case "d" -> NumberFormats.date(text);
            default -> unescaped(text);
        };
    }

    private Formula formula() throws IOException {
        String type = xml.attribute("t", "");
        String range = xml.attribute("ref", "");
        int index = xml.whole("si", 0);
        Formula formula = Formula.of(xml.text(), isSuspect);
        if (type.equals("array") && range.contains(":")) {
            arrays.push(new Master(Formula.opaque(formula.text(), isSuspect), CellRangeAddress.valueOf(range)));
            if (arrays.size() > ARRAYS_KEPT) {
                arrays.removeLast();
            }
        } else if (type.equals("shared")) {
            Master master = shared.get(index);
            if (formula.text().isEmpty() && master != null) {
                return master.formula.shifted(row - master.range.getFirstRow(), column - master.range.getFirstColumn());
            }
            if (shared.size() < SHARED_KEPT) {
                shared.put(index, new Master(formula, new CellRangeAddress(row, row, column, column)));
            }
        }
        return formula;
    }

    /** Only the first cell of an array holds its formula. The others hold a result, or a placeholder. */
    private @Nullable Formula arrayFormula() {
        for (Master array : arrays) {
            if (array.range.isInRange(row, column)) {
                return array.formula;
            }
        }
        return null;
    }
}
