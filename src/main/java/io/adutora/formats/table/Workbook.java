package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import java.io.IOException;
import java.util.List;

/** The sheets of a file in one format. A damaged file may throw any unchecked exception. */
interface Workbook {
    int MOST_SHEETS = 2000;

    record Sheet(String name, boolean isHidden) {}

    /** As the user knows it. */
    String format();

    List<Sheet> sheets();

    /** Puts the sheet's cells in the grid, and may stop once that is full. */
    void read(int sheet, SheetGrid grid) throws IOException;

    /** The first lines, for choosing among sheets. */
    default SheetGrid head(int sheet, Tally tally) throws IOException {
        SheetGrid head = SheetGrid.head(tally);
        read(sheet, head);
        return head;
    }

    static void add(List<Sheet> sheets, String name, boolean isHidden) {
        if (sheets.size() == MOST_SHEETS) {
            throw new BadInputException(
                    "A workbook may have " + MOST_SHEETS + " sheets. Copy the one that you need to a new workbook.");
        }
        sheets.add(new Sheet(name, isHidden));
    }

    static BadInputException damaged() {
        return new BadInputException("The workbook is damaged. Open it in a spreadsheet and save it again, as .xlsx.");
    }

    static BadInputException encrypted() {
        return new BadInputException("The workbook has a password. Open it in a spreadsheet and save it with none.");
    }

    static BadInputException unsupported(String whatItIs) {
        return new BadInputException(
                "This is " + whatItIs + ", which is not supported. Open it in a spreadsheet and save it as .xlsx.");
    }
}
