package io.adutora.formats.table;

import io.adutora.formats.ScratchFolder;
import io.adutora.formats.Zips;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;

/** Makes small workbooks, and reads them. */
final class Books {
    static final TableLimits LIMITS = new TableLimits(1 << 25, 1000, 10_000, 1000, 100);
    static final Sought SOUGHT =
            new Sought(null, "towns", Set.of("id", "value", "from", "to")::contains, "value"::equals);

    private Books() {}

    static byte[] fixture(String name) throws IOException {
        return Files.readAllBytes(Path.of("src/test/resources/workbooks", name));
    }

    static Table read(byte[] file, String layer) throws IOException {
        return read(file, layer, LIMITS);
    }

    static Table read(byte[] file, String layer, TableLimits limits) throws IOException {
        try (ScratchFolder scratch = new ScratchFolder(Path.of("target/scratch"))) {
            return TableFiles.read(Files.write(scratch.newFile(), file), SOUGHT.inLayer(layer), limits, scratch);
        }
    }

    /** Each row's value, by its id. */
    static Map<Object, Object> values(byte[] file, String layer) throws IOException {
        Map<Object, Object> values = new LinkedHashMap<>();
        read(file, layer)
                .rows()
                .forEach(row -> values.put(row.cells().get("id"), row.cells().get("value")));
        return values;
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static String inline(String text) {
        return "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    /** The rows go beneath a header of id and value. */
    static byte[] xlsx(String rows, String afterRows, String settings) throws IOException {
        return Zips.of(Map.of(
                "xl/workbook.xml",
                bytes("<workbook xmlns:r='r'><sheets><sheet name='A' r:id='a'/></sheets>" + settings + "</workbook>"),
                "xl/_rels/workbook.xml.rels",
                bytes("<Relationships><Relationship Id='a' Target='/xl/a.xml'/></Relationships>"),
                "xl/a.xml",
                bytes("<worksheet><sheetData><row>" + inline("id") + inline("value") + "</row>" + rows + "</sheetData>"
                        + afterRows + "</worksheet>")));
    }

    static String flatOds(String rows) {
        return "<document xmlns='urn:oasis:names:tc:opendocument'><body><spreadsheet><table name='A'><table-row>"
                + "<table-cell><p>id</p></table-cell><table-cell><p>value</p></table-cell></table-row>" + rows
                + "</table></spreadsheet></body></document>";
    }

    static byte[] ods(String content) throws IOException {
        return Zips.of(Map.of("META-INF/manifest.xml", bytes("<manifest/>"), "content.xml", bytes(content)));
    }

    static byte[] xls(Consumer<HSSFSheet> rows) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            HSSFSheet sheet = book.createSheet("A");
            sheet.createRow(0).createCell(0).setCellValue("id");
            sheet.getRow(0).createCell(1).setCellValue("value");
            rows.accept(sheet);
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            book.write(file);
            return file.toByteArray();
        }
    }
}
