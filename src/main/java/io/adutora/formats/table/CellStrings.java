package io.adutora.formats.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An Excel workbook's shared strings, and the fonts that decide which of their runs are raised. */
final class CellStrings {
    /** {@code isRaised} is null for a run that has the font of the cell that it is in. */
    record Run(String text, @Nullable Boolean isRaised) {}

    private final Tally tally;
    private final List<String> shared = new ArrayList<>();
    private final Map<Integer, String> sharedInRaisedCells = new HashMap<>();
    private final BitSet raisedFonts = new BitSet();
    private final BitSet raisedStyles = new BitSet();
    private int fonts;
    private int styles;

    CellStrings(TableLimits limits) {
        tally = new Tally(limits);
    }

    /** Fonts, styles and strings are each numbered in the order that they are added. */
    void addFont(boolean isRaised) {
        raisedFonts.set(fonts++, isRaised);
    }

    boolean isRaisedFont(int font) {
        return raisedFonts.get(font);
    }

    void addStyle(int font) {
        raisedStyles.set(styles++, isRaisedFont(font));
    }

    void addShared(List<Run> runs) {
        if (runs.size() > 1 && !raisedStyles.isEmpty()) {
            sharedInRaisedCells.put(shared.size(), counted(joined(runs, true)));
        }
        shared.add(counted(joined(runs, false)));
    }

    String shared(int index, int style) {
        String text = shared.get(index);
        return raisedStyles.get(style) ? sharedInRaisedCells.getOrDefault(index, text) : text;
    }

    String inline(List<Run> runs, int style) {
        return joined(runs, raisedStyles.get(style));
    }

    private String counted(String text) {
        tally.addValue();
        tally.addText(text);
        return text;
    }

    private static String joined(List<Run> runs, boolean isCellRaised) {
        RichText text = new RichText();
        runs.forEach(run -> text.add(run.text, run.isRaised == null ? isCellRaised : run.isRaised));
        return text.joined();
    }
}
