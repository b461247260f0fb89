package io.adutora.engine.route;

import io.adutora.engine.terrain.Grid;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Per-cell working memory in square pages, made only where a search goes. {@code P} is one page's storage. */
final class CellPages<P> {
    private static final int SHIFT = 6;
    private static final int MASK = (1 << SHIFT) - 1;
    static final int CELLS = 1 << (2 * SHIFT);

    private final int pagesAcross;
    private final @Nullable Object[] pages;
    private final Supplier<P> newPage;
    private final int bytesPerCell;
    private long bytes;

    CellPages(Grid grid, int bytesPerCell, Supplier<P> newPage) {
        this.pagesAcross = (grid.columns() >> SHIFT) + 1;
        this.pages = new Object[pagesAcross * ((grid.rows() >> SHIFT) + 1)];
        this.newPage = newPage;
        this.bytesPerCell = bytesPerCell;
        this.bytes = (long) pages.length * Integer.BYTES;
    }

    @SuppressWarnings("unchecked")
    P pageOf(int cell) {
        int index = (Cells.row(cell) >> SHIFT) * pagesAcross + (Cells.column(cell) >> SHIFT);
        Object page = pages[index];
        if (page == null) {
            page = newPage.get();
            pages[index] = page;
            bytes += (long) CELLS * bytesPerCell;
        }
        return (P) page;
    }

    static int indexInPage(int cell) {
        return ((Cells.row(cell) & MASK) << SHIFT) | (cell & MASK);
    }

    long bytes() {
        return bytes;
    }
}
