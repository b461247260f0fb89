package io.adutora.formats.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.common.FormatRun;
import org.apache.poi.hssf.record.common.UnicodeString;

/**
 * An Excel 97-2003 workbook: its list of sheets, and what they share. POI is given only the records that bear on a
 * cell's value, so that drawings and macros cost nothing and cannot spoil the file.
 */
final class XlsWorkbook implements Workbook {
    /** Fonts are numbered without this one. */
    private static final int MISSING_FONT = 4;

    private final byte[] stream;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<Integer> positions = new ArrayList<>();
    private final NumberFormats formats = new NumberFormats();
    private final CellStrings strings;

    XlsWorkbook(Path file, TableLimits limits) throws IOException {
        stream = XlsStream.of(file);
        RecordInputStream records = new RecordInputStream(new ByteArrayInputStream(stream));
        strings = new CellStrings(limits);
        int fonts = 0;
        for (short type = next(records); type != EOFRecord.sid; type = next(records)) {
            switch (type) {
                case BoundSheetRecord.sid -> addSheet(new BoundSheetRecord(records));
                case DateWindow1904Record.sid -> formats.countFrom1904(records.readShort() == 1);
                case FontRecord.sid -> {
                    strings.addFont(new FontRecord(records).getSuperSubScript() == FontRecord.SS_SUPER);
                    if (++fonts == MISSING_FONT) {
                        strings.addFont(false);
                    }
                }
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(records);
                    formats.addFormat(format.getIndexCode(), format.getFormatString());
                }
                case ExtendedFormatRecord.sid -> {
                    ExtendedFormatRecord style = new ExtendedFormatRecord(records);
                    formats.addStyle(style.getFormatIndex());
                    strings.addStyle(Short.toUnsignedInt(style.getFontIndex()));
                }
                case SSTRecord.sid -> readStrings(records);
                default -> {}
            }
        }
    }

    /** Moves to the next record, past whatever is unread, and gives its type. */
    static short next(RecordInputStream records) {
        if (records.remaining() > 0) {
            records.readRemainder();
        }
        if (!records.hasNextRecord()) {
            throw Workbook.damaged();
        }
        records.nextRecord();
        return records.getSid();
    }

    @Override
    public String format() {
        return "XLS";
    }

    @Override
    public List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public void read(int sheet, SheetGrid grid) {
        int start = positions.get(sheet);
        int end = positions.stream().filter(other -> other > start).reduce(stream.length, Math::min);
        RecordInputStream records = new RecordInputStream(new ByteArrayInputStream(stream, start, end - start));
        if (next(records) != BOFRecord.sid) {
            throw Workbook.damaged();
        }
        if (new BOFRecord(records).getType() == BOFRecord.TYPE_WORKSHEET) {
            new XlsSheet(records, grid, strings, formats).read();
        }
    }

    private void addSheet(BoundSheetRecord sheet) {
        if (positions.contains(sheet.getPositionOfBof())) {
            throw Workbook.damaged();
        }
        Workbook.add(sheets, sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden());
        positions.add(sheet.getPositionOfBof());
    }

    /** Reads the strings that are there, however many the record claims. */
    private void readStrings(RecordInputStream records) {
        records.readInt();
        for (int left = records.readInt(); left > 0 && hasMore(records); left--) {
            strings.addShared(runs(new UnicodeString(records)));
        }
    }

    private static boolean hasMore(RecordInputStream records) {
        return records.remaining() > 0 || (records.hasNextRecord() && records.getNextSid() == ContinueRecord.sid);
    }

    private List<CellStrings.Run> runs(UnicodeString string) {
        String plain = string.getString();
        List<CellStrings.Run> runs = new ArrayList<>();
        Boolean isRaised = null;
        int start = 0;
        for (int i = 0; i < string.getFormatRunCount(); i++) {
            FormatRun run = string.getFormatRun(i);
            int end = Math.max(start, Math.min(Short.toUnsignedInt(run.getCharacterPos()), plain.length()));
            runs.add(new CellStrings.Run(plain.substring(start, end), isRaised));
            isRaised = strings.isRaisedFont(Short.toUnsignedInt(run.getFontIndex()));
            start = end;
        }
        runs.add(new CellStrings.Run(plain.substring(start), isRaised));
        return runs;
    }
}
