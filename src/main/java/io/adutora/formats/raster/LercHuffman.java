package io.adutora.formats.raster;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The Huffman code in which LERC may store 8-bit samples. */
final class LercHuffman {
    private static final int SYMBOLS = 256;
    private static final int LONGEST_CODE = 32;

    /** Two places a node: 0 for no branch, the place of the next node, or the complement of a symbol. */
    private final int[] tree = new int[2 * (SYMBOLS * LONGEST_CODE + 1)];

    private final LercBits bits;

    /** Reads the table of codes, which the symbols follow. */
    LercHuffman(ByteBuffer in, int version) throws IOException {
        int tableVersion = in.getInt();
        int size = in.getInt();
        int first = in.getInt();
        int end = in.getInt();
        if (tableVersion < 2 || size < 1 || size > SYMBOLS || first < 0 || end <= first || end - first > size) {
            throw undefined();
        }
        int[] lengths = LercBits.list(in, end - first, version);
        LercBits codes = new LercBits(in);
        int lastNode = 0;
        for (int i = 0; i < lengths.length; i++) {
            int node = 0;
            for (int left = lengths[i]; left > 0; left--) {
                int branch = node + codes.nextBit();
                if (left > LONGEST_CODE || tree[branch] < 0 || (left == 1 && tree[branch] != 0)) {
                    throw undefined();
                }
                if (left == 1) {
                    // The range of symbols wraps round, since small differences lie on both sides of 0.
                    tree[branch] = ~((first + i) % size);
                } else if (tree[branch] == 0) {
                    lastNode += 2;
                    tree[branch] = lastNode;
                }
                node = tree[branch];
            }
        }
        bits = new LercBits(in);
    }

    int nextSymbol() throws IOException {
        int node = 0;
        do {
            node = tree[node + bits.nextBit()];
        } while (node > 0);
        if (node == 0) {
            throw undefined();
        }
        return ~node;
    }

    private static IOException undefined() {
        return new IOException("Undefined Huffman code");
    }
}
