package io.adutora.formats.raster;

import java.io.IOException;
import java.io.InputStream;

/** Expands TIFF's LZW (TIFF 6.0, section 13): codes of 9 to 12 bits, high bit first, that widen one code early. */
final class TiffLzwStream extends InputStream {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int TABLE_SIZE = 4096;

    private final InputStream in;
    private final byte[] input = new byte[1024];
    private int inputLength;
    private int inputPosition;
    private int bitBuffer;
    private int bitsBuffered;

    private final short[] prefixes = new short[TABLE_SIZE];
    private final byte[] suffixes = new byte[TABLE_SIZE];
    private int nextCode = END + 1;
    private int previousCode = -1;
    /** The current string, which ends at the end of this array. */
    private final byte[] string = new byte[TABLE_SIZE];

    private int stringPosition = TABLE_SIZE;
    private byte firstByte;

    TiffLzwStream(InputStream in) {
        this.in = in;
    }

    @Override
    public int read() throws IOException {
        return stringPosition < TABLE_SIZE || expandNext() ? string[stringPosition++] & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int done = 0;
        while (done < length && (stringPosition < TABLE_SIZE || expandNext())) {
            into[offset + done++] = string[stringPosition++];
        }
        return done == 0 && length > 0 ? -1 : done;
    }

    private boolean expandNext() throws IOException {
        int code = readCode();
        while (code == CLEAR) {
            nextCode = END + 1;
            previousCode = -1;
            code = readCode();
        }
        if (code == END) {
            return false;
        }
        if (code > nextCode || (code == nextCode && previousCode < 0)) {
            throw new IOException("Undefined LZW code");
        }
        int at = code;
        if (code == nextCode) {
            string[--stringPosition] = firstByte;
            at = previousCode;
        }
        for (; at > END; at = prefixes[at]) {
            string[--stringPosition] = suffixes[at];
        }
        firstByte = (byte) at;
        string[--stringPosition] = firstByte;
        if (previousCode >= 0 && nextCode < TABLE_SIZE) {
            prefixes[nextCode] = (short) previousCode;
            suffixes[nextCode++] = firstByte;
        }
        previousCode = code;
        return true;
    }

    private int readCode() throws IOException {
        int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(nextCode + 1));
        while (bitsBuffered < width) {
            if (inputPosition == inputLength) {
                inputPosition = 0;
                inputLength = Math.max(0, in.read(input));
                if (inputLength == 0) {
                    return END;
                }
            }
            bitBuffer = (bitBuffer << 8) | (input[inputPosition++] & 0xFF);
            bitsBuffered += 8;
        }
        bitsBuffered -= width;
        return (bitBuffer >> bitsBuffered) & ((1 << width) - 1);
    }
}
