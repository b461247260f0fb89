package io.adutora.formats.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.io.enc.DecoderStream;
import com.twelvemonkeys.io.enc.PackBitsDecoder;
import io.adutora.engine.terrain.Grid;
import io.adutora.formats.BadInputException;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The pixels of one single-band TIFF image, row by row. Each strip or tile is decoded once, as a stream, so memory does
 * not depend on their size. ImageIO readers decode a whole image or start again for every band of rows.
 */
final class TiffImage implements Closeable {
    private static final int MOST_PADDING_ROWS = 4096;
    private static final int UNCOMPRESSED = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACKBITS = 32773;
    private static final Map<Integer, String> OTHER_COMPRESSIONS = Map.of(
            6, "JPEG", 7, "JPEG", 34712, "JPEG 2000", 34887, "LERC", 34925, "LZMA", 50000, "ZSTD", 50001, "WebP");

    final int columns;
    final int rows;
    private final FileChannel file;
    private final int compression;
    private final int blockColumns;
    private final int blockRows;
    private final double[] offsets;
    private final double[] byteCounts;
    private final TiffSamples samples;
    private final @Nullable InputStream[] openBlocks;
    private int nextRow;

    TiffImage(FileChannel file, TiffTags tags) throws IOException {
        this.file = file;
        Raster.Header.checkSize(tags.whole(TIFF.TAG_IMAGE_WIDTH, 0), tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0));
        columns = (int) tags.whole(TIFF.TAG_IMAGE_WIDTH, 0);
        rows = (int) tags.whole(TIFF.TAG_IMAGE_HEIGHT, 0);
        compression = (int) tags.whole(TIFF.TAG_COMPRESSION, UNCOMPRESSED);
        if (!Set.of(UNCOMPRESSED, LZW, DEFLATE, OLD_DEFLATE, PACKBITS).contains(compression)) {
            throw new BadInputException(
                    "The TIFF's compression, " + OTHER_COMPRESSIONS.getOrDefault(compression, "number " + compression)
                            + ", is not supported. Convert it: gdal_translate -co COMPRESS=DEFLATE in.tif out.tif");
        }
        blockColumns = (int) Math.min(tags.whole(TIFF.TAG_TILE_WIDTH, columns), Integer.MAX_VALUE);
        blockRows = (int) Math.min(tags.whole(TIFF.TAG_TILE_HEIGTH, tags.whole(TIFF.TAG_ROWS_PER_STRIP, rows)), rows);
        if (blockColumns < Math.min(16, columns) || blockColumns > 2 * Grid.MAX_SIDE || blockRows < 1) {
            throw TiffTags.damaged("its blocks have an impossible size");
        }
        boolean tiled = tags.has(TIFF.TAG_TILE_OFFSETS);
        offsets = tags.numbers(tiled ? TIFF.TAG_TILE_OFFSETS : TIFF.TAG_STRIP_OFFSETS);
        byteCounts = tags.numbers(tiled ? TIFF.TAG_TILE_BYTE_COUNTS : TIFF.TAG_STRIP_BYTE_COUNTS);
        openBlocks = new InputStream[(columns + blockColumns - 1) / blockColumns];
        long blocks = (long) openBlocks.length * ((rows + blockRows - 1) / blockRows);
        if (offsets.length < blocks || byteCounts.length < blocks) {
            throw TiffTags.damaged("its list of blocks is incomplete");
        }
        for (int i = 0; i < blocks; i++) {
            if (offsets[i] < 0 || byteCounts[i] < 0 || offsets[i] + byteCounts[i] > file.size()) {
                throw TiffTags.damaged("its data runs past the " + file.size() + " bytes received");
            }
        }
        // As in libtiff, the predictor tag means something only to these codecs.
        samples = new TiffSamples(tags, blockColumns, compression != UNCOMPRESSED && compression != PACKBITS);
    }

    /** Reads the next row, with {@code absent} for the cells of blocks that a sparse file leaves out. */
    void readRow(float[] values, float absent) {
        try {
            for (int across = 0; across < openBlocks.length; across++) {
                if (nextRow % blockRows == 0) {
                    openBlocks[across] = open(nextRow / blockRows * openBlocks.length + across);
                }
                int first = across * blockColumns;
                int count = Math.min(blockColumns, columns - first);
                InputStream block = openBlocks[across];
                if (block == null) {
                    Arrays.fill(values, first, first + count, absent);
                    continue;
                }
                samples.readRow(block, values, first, count);
                if ((nextRow + 1) % blockRows == 0 || nextRow + 1 == rows) {
                    if (block instanceof InflaterInputStream) {
                        // Deflate's checksum comes last, after the padding of a bottom block. A bomb's never comes.
                        long unused = block.skip(
                                1 + (nextRow + 1 == rows ? (long) MOST_PADDING_ROWS * blockColumns * Double.BYTES : 0));
                    }
                    block.close();
                }
            }
        } catch (IOException e) {
            throw TiffTags.damaged("row " + (nextRow + 1) + " cannot be decoded");
        }
        nextRow++;
    }

    @Override
    public void close() throws IOException {
        for (InputStream block : openBlocks) {
            if (block != null) {
                block.close();
            }
        }
    }

    private @Nullable InputStream open(int block) {
        if (byteCounts[block] == 0) {
            return null;
        }
        InputStream stored = new BufferedInputStream(new Slice(file, (long) offsets[block], (long) byteCounts[block]));
        return switch (compression) {
            case UNCOMPRESSED -> stored;
            case LZW -> new TiffLzwStream(stored);
            case PACKBITS -> new DecoderStream(stored, new PackBitsDecoder());
            default -> new InflaterInputStream(stored);
        };
    }

    /** A range of a file that several streams read at once. */
    private static final class Slice extends InputStream {
        private final FileChannel file;
        private final long end;
        private long position;

        Slice(FileChannel file, long start, long length) {
            this.file = file;
            this.position = start;
            this.end = start + length;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (position >= end) {
                return -1;
            }
            int count = file.read(ByteBuffer.wrap(into, offset, (int) Math.min(length, end - position)), position);
            position += Math.max(0, count);
            return count;
        }
    }
}
