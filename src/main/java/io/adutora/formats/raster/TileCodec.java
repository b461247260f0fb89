package io.adutora.formats.raster;

import io.adutora.engine.terrain.TileSource;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * A tile as the database holds it, without loss: a format byte, then a zlib stream of each float's bits less those of
 * the cell before, split into four byte planes. Stored tiles outlive releases, so another layout needs another byte.
 */
public final class TileCodec {
    private static final byte DELTA_PLANES = 1;
    private static final int CELLS = TileSource.SIDE * TileSource.SIDE;

    private TileCodec() {}

    public static byte[] encode(float[] heightsM) {
        byte[] planes = new byte[CELLS * Float.BYTES];
        int previous = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            int bits = Float.floatToIntBits(heightsM[cell]);
            int change = bits - previous;
            previous = bits;
            for (int plane = 0; plane < Float.BYTES; plane++) {
                planes[plane * CELLS + cell] = (byte) (change >> (8 * plane));
            }
        }
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(planes);
            deflater.finish();
            // Deflate never grows its input by as much as a hundredth.
            byte[] stored = new byte[planes.length + planes.length / 100];
            stored[0] = DELTA_PLANES;
            int length = 1;
            while (!deflater.finished()) {
                length += deflater.deflate(stored, length, stored.length - length);
            }
            return Arrays.copyOf(stored, length);
        } finally {
            deflater.end();
        }
    }

    public static float[] decode(byte[] stored) {
        if (stored[0] != DELTA_PLANES) {
            throw new IllegalStateException("Tile format " + stored[0] + " is from a newer release");
        }
        byte[] planes = new byte[CELLS * Float.BYTES];
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stored, 1, stored.length - 1);
            if (inflater.inflate(planes) != planes.length) {
                throw new DataFormatException("too short");
            }
        } catch (DataFormatException e) {
            throw new IllegalStateException("A stored tile is damaged", e);
        } finally {
            inflater.end();
        }
        float[] heightsM = new float[CELLS];
        int bits = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            for (int plane = 0; plane < Float.BYTES; plane++) {
                bits += (planes[plane * CELLS + cell] & 0xFF) << (8 * plane);
            }
            heightsM[cell] = Float.intBitsToFloat(bits);
        }
        return heightsM;
    }
}
