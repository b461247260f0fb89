package io.adutora.formats.raster;

import java.io.IOException;
import java.nio.ByteBuffer;

/** LERC's packed lists of whole numbers, and its stream of bits: high bit first, in little-endian words of 32. */
final class LercBits {
    private static final int HAS_TABLE = 0x20;
    private static final int FIRST_VERSION_LOW_BIT_FIRST = 3;

    private final ByteBuffer in;
    private int word;
    private int bitsLeft;

    LercBits(ByteBuffer in) {
        this.in = in;
    }

    int nextBit() {
        if (bitsLeft == 0) {
            word = in.getInt();
            bitsLeft = Integer.SIZE;
        }
        return (word >>> --bitsLeft) & 1;
    }

    /** Reads a list that must have {@code count} numbers, stored as they are or as places in a table. */
    static int[] list(ByteBuffer in, int count, int version) throws IOException {
        int flags = in.get() & 0xFF;
        int width = flags & 0x1F;
        if (LercType.UINT32.narrowed(flags >> 6).read(in) != count) {
            throw new IOException("A LERC list has the wrong length");
        }
        if ((flags & HAS_TABLE) == 0) {
            return unpack(in, count, width, version);
        }
        // The table's first entry is 0, and is left out.
        int stored = Math.max(0, (in.get() & 0xFF) - 1);
        int[] table = unpack(in, stored, width, version);
        int[] numbers = unpack(in, count, Integer.SIZE - Integer.numberOfLeadingZeros(stored), version);
        for (int i = 0; i < count; i++) {
            if (numbers[i] > stored) {
                throw new IOException("A LERC list points past its table");
            }
            numbers[i] = numbers[i] == 0 ? 0 : table[numbers[i] - 1];
        }
        return numbers;
    }

    private static int[] unpack(ByteBuffer in, int count, int width, int version) {
        int[] numbers = new int[count];
        long mask = (1L << width) - 1;
        long buffer = 0;
        int buffered = 0;
        int bytesLeft = (count * width + 7) / 8;
        for (int i = 0; i < count; i++) {
            if (version >= FIRST_VERSION_LOW_BIT_FIRST) {
                for (; buffered < width; buffered += 8) {
                    buffer |= (in.get() & 0xFFL) << buffered;
                }
                numbers[i] = (int) (buffer & mask);
                buffer >>>= width;
            } else {
                if (buffered < width) {
                    // The last word has only the bytes that it needs.
                    int bytes = Math.min(Integer.BYTES, bytesLeft);
                    buffer <<= 8 * bytes;
                    for (int at = 0; at < bytes; at++) {
                        buffer |= (in.get() & 0xFFL) << (8 * at);
                    }
                    bytesLeft -= bytes;
                    buffered += 8 * bytes;
                }
                numbers[i] = (int) ((buffer >>> (buffered - width)) & mask);
            }
            buffered -= width;
        }
        return numbers;
    }
}
