package io.adutora.formats.raster;

/**
 * The layout of one strip or tile of a TIFF, once decoded.
 *
 * @param rowsInImage fewer than {@code rows} at the bottom of the image
 * @param bands the samples that each cell has in this block
 */
record BlockShape(int columns, int rows, int rowsInImage, int bands, int bits, boolean isFloat) {
    long bytes() {
        return ((long) columns * bands * bits + 7) / 8 * rows;
    }
}
