package io.adutora.formats.raster;

import io.adutora.engine.terrain.TileSource;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * Cuts a mosaic into tiles, holding a single band of them at a time. Whether its zeros are voids is known only after
 * the last row, so the tiles that have any wait in a file until then.
 */
final class TileCutter {
    private static final int SIDE = TileSource.SIDE;

    private record Waiting(int tileColumn, int tileRow, int bytes) {}

    private final Mosaic mosaic;
    private final ZeroBorder border;
    private final DemReader.TileSink sink;
    private final List<Waiting> waiting = new ArrayList<>();
    private final DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();

    TileCutter(Mosaic mosaic, ZeroBorder border, DemReader.TileSink sink) {
        this.mosaic = mosaic;
        this.border = border;
        this.sink = sink;
    }

    /** Returns the statistics of the cells that have a height. */
    DoubleSummaryStatistics cut(Path waitingFile) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(waitingFile))) {
            cutBands(out);
        }
        boolean zerosAreVoid = border.isVoid();
        float zeroM = mosaic.zeroM();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(waitingFile))) {
            for (Waiting each : waiting) {
                float[] tile = TileCodec.decode(in.readNBytes(each.bytes()));
                for (int cell = 0; zerosAreVoid && cell < tile.length; cell++) {
                    tile[cell] = tile[cell] == zeroM ? Float.NaN : tile[cell];
                }
                handOver(each.tileColumn(), each.tileRow(), tile);
            }
        }
        Files.delete(waitingFile);
        return heightsM;
    }

    private void cutBands(OutputStream out) throws IOException {
        int rows = mosaic.placement().rows();
        int tilesAcross = TileSource.tilesFor(mosaic.placement().columns());
        float[][] band = new float[SIDE][tilesAcross * SIDE];
        float[] tile = new float[SIDE * SIDE];
        for (int tileRow = 0; tileRow < TileSource.tilesFor(rows); tileRow++) {
            for (int row = 0; row < SIDE; row++) {
                if (tileRow * SIDE + row < rows) {
                    mosaic.readRow(band[row]);
                    border.accept(band[row]);
                } else {
                    Arrays.fill(band[row], Float.NaN);
                }
            }
            for (int tileColumn = 0; tileColumn < tilesAcross; tileColumn++) {
                for (int row = 0; row < SIDE; row++) {
                    System.arraycopy(band[row], tileColumn * SIDE, tile, row * SIDE, SIDE);
                }
                if (hasZeros(tile)) {
                    byte[] encoded = TileCodec.encode(tile);
                    out.write(encoded);
                    waiting.add(new Waiting(tileColumn, tileRow, encoded.length));
                } else {
                    handOver(tileColumn, tileRow, tile);
                }
            }
        }
    }

    private boolean hasZeros(float[] tile) {
        float zeroM = mosaic.zeroM();
        for (float heightM : tile) {
            if (heightM == zeroM) {
                return true;
            }
        }
        return false;
    }

    private void handOver(int tileColumn, int tileRow, float[] tile) throws IOException {
        for (float heightM : tile) {
            if (!Float.isNaN(heightM)) {
                heightsM.accept(heightM);
            }
        }
        sink.accept(tileColumn, tileRow, tile);
    }
}
