package io.adutora.formats.table;

import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellRecord;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.formula.FormulaRenderer;
import org.apache.poi.ss.usermodel.FormulaError;
import org.jspecify.annotations.Nullable;

/** The cells and merged ranges of one Excel 97-2003 worksheet. */
final class XlsSheet {
    /** A label with runs of formatting, for which POI has no class. */
    private static final short RICH_LABEL = 0xD6;

    /** Rendering takes time in the square of a formula's length. */
    private static final int LONGEST_RENDERED = 100;

    private final RecordInputStream records;
    private final SheetGrid grid;
    private final CellStrings strings;
    private final NumberFormats formats;

    /** A formula whose result is text, which comes in a later record. */
    private @Nullable FormulaRecord awaitingText;

    XlsSheet(RecordInputStream records, SheetGrid grid, CellStrings strings, NumberFormats formats) {
        this.records = records;
        this.grid = grid;
        this.strings = strings;
        this.formats = formats;
    }

    void read() {
        // A chart is nested in its sheet, with cells of its own.
        int depth = 1;
        while (depth > 0 && !grid.isFull()) {
            short type = XlsWorkbook.next(records);
            if (type == BOFRecord.sid) {
                depth++;
            } else if (type == EOFRecord.sid) {
                depth--;
            } else if (depth == 1) {
                readRecord(type);
            }
        }
        putAwaited("");
    }

    private void readRecord(short type) {
        switch (type) {
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(records);
                put(cell, formats.cell(cell.getValue(), cell.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(records);
                put(cell, formats.cell(cell.getRKNumber(), cell.getXFIndex()));
            }
            case MulRKRecord.sid -> {
                MulRKRecord cells = new MulRKRecord(records);
                for (int i = 0; i < cells.getNumColumns(); i++) {
                    Object value = formats.cell(cells.getRKNumberAt(i), cells.getXFAt(i));
                    grid.put(cells.getRow(), (long) cells.getFirstColumn() + i, value);
                }
            }
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(records);
                put(cell, strings.shared(cell.getSSTIndex(), Short.toUnsignedInt(cell.getXFIndex())));
            }
            case LabelRecord.sid, RICH_LABEL -> {
                LabelRecord cell = new LabelRecord(records);
                grid.put(cell.getRow(), cell.getColumn(), cell.getValue());
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(records);
                put(cell, cell.isBoolean() ? (Object) cell.getBooleanValue() : error(cell.getErrorValue()));
            }
            case FormulaRecord.sid -> readFormula(new FormulaRecord(records));
            case StringRecord.sid -> putAwaited(new StringRecord(records).getString());
            case MergeCellsRecord.sid -> {
                MergeCellsRecord ranges = new MergeCellsRecord(records);
                for (int i = 0; i < ranges.getNumAreas(); i++) {
                    grid.merge(ranges.getAreaAt(i));
                }
            }
            default -> {}
        }
    }

    private void readFormula(FormulaRecord cell) {
        putAwaited("");
        switch (cell.getCachedResultType()) {
            case STRING -> awaitingText = cell;
            case BOOLEAN -> putResult(cell, cell.getCachedBooleanValue());
            case ERROR -> putResult(cell, error(cell.getCachedErrorValue()));
            default -> putResult(cell, formats.cell(cell.getValue(), cell.getXFIndex()));
        }
    }

    private void putAwaited(String text) {
        if (awaitingText != null) {
            putResult(awaitingText, text);
            awaitingText = null;
        }
    }

    private void putResult(FormulaRecord cell, Object saved) {
        // Some writers save empty text for every formula, and set no flag. None of them shares formulas.
        boolean isSuspect = !cell.isSharedFormula() && (cell.isCalcOnLoad() || cell.isAlwaysCalc() || saved.equals(""));
        String text = SavedResults.mayBePlaceholder(saved) ? text(cell) : "";
        grid.put(
                cell.getRow(),
                cell.getColumn(),
                saved,
                new Formula(text, cell.getFormula()::getTokens, isSuspect, 0, 0));
    }

    private void put(CellRecord cell, Object value) {
        grid.put(cell.getRow(), cell.getColumn(), value);
    }

    private static String text(FormulaRecord cell) {
        try {
            return cell.isSharedFormula() || cell.getFormula().getEncodedTokenSize() > LONGEST_RENDERED
                    ? "FORMULA"
                    : FormulaRenderer.toFormulaString(null, cell.getParsedExpression());
        } catch (RuntimeException refersToAnotherSheet) {
            return "FORMULA";
        }
    }

    private static String error(int code) {
        return FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR!";
    }
}
