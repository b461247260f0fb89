package io.adutora.engine.route;

import io.adutora.engine.terrain.Grid;

/** A set of cells, as bits in square pages made only where there are members. */
final class CellSet {
    private static final int SHIFT = 6;
    private static final int MASK = Long.SIZE - 1;

    private final int pagesAcross;
    /** One long for each row of a page. */
    private final long[][] pages;

    private long bytes;

    CellSet(Grid grid) {
        pagesAcross = (grid.columns() >> SHIFT) + 1;
        pages = new long[pagesAcross * ((grid.rows() >> SHIFT) + 1)][];
    }

    boolean contains(int cell) {
        long[] page = pages[pageIndex(cell)];
        return page != null && (page[Cells.row(cell) & MASK] & (1L << (cell & MASK))) != 0;
    }

    void add(int cell) {
        int index = pageIndex(cell);
        if (pages[index] == null) {
            pages[index] = new long[Long.SIZE];
            bytes += Long.SIZE * Long.BYTES;
        }
        pages[index][Cells.row(cell) & MASK] |= 1L << (cell & MASK);
    }

    long bytes() {
        return bytes;
    }

    private int pageIndex(int cell) {
        return (Cells.row(cell) >> SHIFT) * pagesAcross + (Cells.column(cell) >> SHIFT);
    }
}
