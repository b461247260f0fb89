package io.adutora.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A workbook whose sheets are all in one XML document. One pass lists them and keeps their first lines, and a second
 * reads the chosen one.
 */
abstract class XmlWorkbook implements Workbook {
    private final Path file;
    private final TableLimits limits;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<SheetGrid> heads = new ArrayList<>();

    XmlWorkbook(Path file, TableLimits limits) {
        this.file = file;
        this.limits = limits;
    }

    /** Moves to the start of the next sheet. */
    abstract boolean nextSheet(XmlCursor xml) throws IOException;

    /** Skips the cells that come after the grid is full. */
    abstract Sheet readSheet(XmlCursor xml, SheetGrid grid) throws IOException;

    final Workbook listed() throws IOException {
        Tally tally = new Tally(limits);
        try (XmlCursor xml = new XmlCursor(file, limits)) {
            while (nextSheet(xml)) {
                SheetGrid head = SheetGrid.head(tally);
                Sheet sheet = readSheet(xml, head);
                Workbook.add(sheets, sheet.name(), sheet.isHidden());
                heads.add(head);
            }
        }
        return this;
    }

    @Override
    public final List<Sheet> sheets() {
        return sheets;
    }

    @Override
    public final SheetGrid head(int sheet, Tally tally) {
        return heads.get(sheet);
    }

    @Override
    public final void read(int sheet, SheetGrid grid) throws IOException {
        heads.clear();
        try (XmlCursor xml = new XmlCursor(file, limits)) {
            for (int i = 0; i <= sheet; i++) {
                nextSheet(xml);
            }
            readSheet(xml, grid);
        }
    }
}
