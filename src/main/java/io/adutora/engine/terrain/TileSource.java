package io.adutora.engine.terrain;

/** Where a terrain's heights come from, one square tile at a time. */
@FunctionalInterface
public interface TileSource {
    /** The side of a tile, in cells. */
    int SIDE = 256;

    /**
     * Heights in metres, row by row, {@link #SIDE} squared in all. Voids and cells beyond the grid are NaN. The caller
     * does not change the array, so it may be shared.
     */
    float[] heightsM(int tileColumn, int tileRow);

    static int tilesFor(int cells) {
        return (cells + SIDE - 1) / SIDE;
    }
}
