package io.adutora.formats.table;

import io.adutora.formats.Unpacker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An Office Open XML workbook, Transitional or Strict: its list of sheets, and what they share. */
final class XlsxWorkbook implements Workbook {
    static final String MAIN_PART = "xl/workbook.xml";
    private static final int MOST_PARTS = 10 * MOST_SHEETS;

    private final Map<String, Path> parts;
    private final TableLimits limits;
    private final Map<String, String> targets = new HashMap<>();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sheetParts = new ArrayList<>();
    private final CellStrings strings;
    private final NumberFormats formats = new NumberFormats();
    private String stringsPart = "xl/sharedstrings.xml";
    private String stylesPart = "xl/styles.xml";
    private boolean asksToBeCalculated;

    XlsxWorkbook(Map<String, Path> parts, TableLimits limits) throws IOException {
        this.parts = parts;
        this.limits = limits;
        strings = new CellStrings(limits);
        readRelationships();
        readSheetList();
        if (parts.containsKey(stylesPart)) {
            readStyles();
        }
        if (parts.containsKey(stringsPart)) {
            readStrings();
        }
    }

    /** The XML parts, by their path in lower case. */
    static Map<String, Path> unpack(ZipFile zip, Map<String, ZipEntry> files, Unpacker unpacker) throws IOException {
        List<ZipEntry> entries = files.values().stream()
                .filter(entry -> entry.getName().matches("(?is).*\\.(xml|rels)"))
                .toList();
        unpacker.checkRoomFor(entries);
        if (entries.size() > MOST_PARTS) {
            throw Workbook.damaged();
        }
        Map<String, Path> parts = new HashMap<>();
        for (ZipEntry entry : entries) {
            parts.put(entry.getName().toLowerCase(Locale.ROOT), unpacker.toFile(zip, entry));
        }
        return parts;
    }

    @Override
    public String format() {
        return "XLSX";
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void read(int sheet, SheetGrid grid) throws IOException {
        // A module of macros is listed as a sheet, and has no part.
        if (!sheetParts.get(sheet).isEmpty()) {
            try (XmlCursor xml = open(sheetParts.get(sheet))) {
                new XlsxSheet(xml, grid, strings, formats, asksToBeCalculated).read();
            }
        }
    }

    private XmlCursor open(String part) throws IOException {
        return new XmlCursor(Objects.requireNonNull(parts.get(part)), limits);
    }

    private void readRelationships() throws IOException {
        try (XmlCursor xml = open("xl/_rels/workbook.xml.rels")) {
            xml.eachChild("Relationship", element -> {
                String target = xml.attribute("Target", "").toLowerCase(Locale.ROOT);
                String part = target.startsWith("/")
                        ? target.substring(1)
                        : target.startsWith("../") ? target.substring(3) : "xl/" + target.replaceFirst("^\\./", "");
                String type = xml.attribute("Type", "");
                if (type.endsWith("/sharedStrings")) {
                    stringsPart = part;
                } else if (type.endsWith("/styles")) {
                    stylesPart = part;
                } else if (targets.size() < MOST_PARTS) {
                    targets.put(xml.attribute("Id", ""), part);
                }
            });
        }
    }

    private void readSheetList() throws IOException {
        try (XmlCursor xml = open(MAIN_PART)) {
            xml.eachChild(element -> {
                switch (element) {
                    case "workbookPr" -> formats.countFrom1904(xml.isSet("date1904"));
                    case "calcPr" ->
                        asksToBeCalculated =
                                xml.isSet("fullCalcOnLoad") || !XmlCursor.isTrue(xml.attribute("calcOnSave", "1"));
                    case "sheets" -> xml.eachChild("sheet", sheet -> addSheet(xml));
                    default -> {}
                }
            });
        }
    }

    private void addSheet(XmlCursor xml) {
        String id = xml.attribute("id", "");
        String part = id.isEmpty() ? "" : Objects.requireNonNull(targets.get(id));
        // One large part could be read once for each of many sheets.
        if (!part.isEmpty() && sheetParts.contains(part)) {
            throw Workbook.damaged();
        }
        Workbook.add(
                sheets,
                xml.attribute("name", ""),
                !xml.attribute("state", "visible").equals("visible"));
        sheetParts.add(part);
    }

    private void readStyles() throws IOException {
        try (XmlCursor xml = open(stylesPart)) {
            xml.eachChild(element -> {
                if (element.equals("numFmts")) {
                    xml.eachChild(
                            format -> formats.addFormat(xml.whole("numFmtId", 0), xml.attribute("formatCode", "")));
                } else if (element.equals("cellXfs")) {
                    xml.eachChild(style -> {
                        formats.addStyle(xml.whole("numFmtId", 0));
                        strings.addStyle(xml.whole("fontId", 0));
                    });
                } else if (element.equals("fonts")) {
                    xml.eachChild(font -> strings.addFont(XlsxSheet.isRaised(xml)));
                }
            });
        }
    }

    private void readStrings() throws IOException {
        try (XmlCursor xml = open(stringsPart)) {
            xml.eachChild("si", element -> strings.addShared(XlsxSheet.runs(xml)));
        }
    }
}
