package io.adutora.formats.raster;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.BitSet;

/**
 * One strip or tile of a TIFF, open for reading.
 *
 * @param voids the cells, counted along the block's rows, that its compression masks out
 * @param maxError how far its compression may have moved a sample
 * @param heldBytes what it takes of the heap, if it was decoded whole
 */
record TiffBlock(InputStream samples, BitSet voids, double maxError, long heldBytes) {
    /** Real heights may lie beside a smaller nodata value, such as 0. */
    private static final float LEAST_REMOTE_VOID = 999;

    static TiffBlock streamed(InputStream samples) {
        return new TiffBlock(samples, new BitSet(0), 0, 0);
    }

    static TiffBlock held(byte[] samples, int length, BitSet voids, double maxError) {
        return new TiffBlock(new ByteArrayInputStream(samples, 0, length), voids, maxError, samples.length);
    }

    /** Gives the void value to the cells that are masked, and to those where rounding moved it. */
    void markVoids(int firstCell, float[] values, int first, int count, float voidValue) {
        if (!voids.isEmpty()) {
            voids.get(firstCell, firstCell + count).stream().forEach(column -> values[first + column] = voidValue);
        }
        if (maxError > 0 && Math.abs(voidValue) >= LEAST_REMOTE_VOID) {
            for (int column = first; column < first + count; column++) {
                if (Math.abs(values[column] - voidValue) <= maxError) {
                    values[column] = voidValue;
                }
            }
        }
    }
}
