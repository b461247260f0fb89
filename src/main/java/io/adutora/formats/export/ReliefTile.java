package io.adutora.formats.export;

import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;

/** One Web Mercator tile of a terrain, tinted by height and lit from the north-west. Voids are transparent. */
public final class ReliefTile {
    private static final int SIDE = 256;
    /** With a pixel more all round, for the slopes at the edges. */
    private static final int PADDED = SIDE + 2;
    /** Positions are projected at the corners of blocks this wide, and interpolated between. */
    private static final int BLOCK = 16;
    /** Below this zoom a block spans too many degrees for that. */
    private static final int LEAST_INTERPOLATED_ZOOM = 7;

    private static final double EQUATOR_M = 40_075_017;
    private static final long MOST_BYTES_HELD = 32_000_000;
    /** From the lowest ground to the highest; pale, so that a plan stands out on it. */
    private static final int[] TINTS = {0xbfd8b8, 0xe3e6c4, 0xe6d5b0, 0xd3b89c, 0xf2eee9};

    private final Terrain terrain;
    private final int zoom;
    private final int column;
    private final int row;
    private final float[] heightsM = new float[PADDED * PADDED];

    public ReliefTile(Terrain terrain, int zoom, int column, int row) {
        this.terrain = terrain;
        this.zoom = zoom;
        this.column = column;
        this.row = row;
    }

    /** Takes the terrain's extent in degrees, and its range of heights. */
    public byte[] png(Envelope bounds, double lowestM, double highestM) {
        Arrays.fill(heightsM, Float.NaN);
        for (int top = 0; top < PADDED; top += BLOCK) {
            for (int left = 0; left < PADDED; left += BLOCK) {
                sampleBlock(left, top, bounds);
            }
        }
        double pixelM = EQUATOR_M
                * Math.cos(Math.toRadians(position(PADDED / 2, PADDED / 2).lat()))
                / Math.scalb((double) SIDE, zoom);
        // Slopes flatten as pixels grow, so a far view exaggerates them.
        double steepening = Math.max(1.5, Math.min(12, Math.sqrt(pixelM / 10))) / (2 * pixelM);
        int[] pixels = new int[SIDE * SIDE];
        for (int i = 0; i < pixels.length; i++) {
            int at = (i / SIDE + 1) * PADDED + i % SIDE + 1;
            if (!Float.isNaN(heightsM[at])) {
                pixels[i] = colour(
                        (heightsM[at] - lowestM) / Math.max(1, highestM - lowestM),
                        steepening * rise(at, 1),
                        steepening * rise(at, PADDED));
            }
        }
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB);
        image.getRaster().setDataElements(0, 0, SIDE, SIDE, pixels);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private void sampleBlock(int left, int top, Envelope bounds) {
        LonLat northWest = position(left, top).around(bounds.centre().x);
        LonLat southEast = position(left + BLOCK, top + BLOCK).around(northWest.lon());
        if (!bounds.intersects(new Envelope(northWest.lon(), southEast.lon(), southEast.lat(), northWest.lat()))) {
            return;
        }
        List<GridPoint> corners = IntStream.range(0, 4)
                .mapToObj(corner -> locate(left + BLOCK * (corner & 1), top + BLOCK * (corner >> 1)))
                .flatMap(Optional::stream)
                .toList();
        boolean interpolates = zoom >= LEAST_INTERPOLATED_ZOOM
                && corners.size() == 4
                && corners.get(0).cellsTo(corners.get(3)) < terrain.grid().columns() / 2.0;
        for (int y = top; y < Math.min(PADDED, top + BLOCK); y++) {
            for (int x = left; x < Math.min(PADDED, left + BLOCK); x++) {
                double across = (double) (x - left) / BLOCK;
                GridPoint point = interpolates
                        ? corners.get(0)
                                .towards(corners.get(1), across)
                                .towards(corners.get(2).towards(corners.get(3), across), (double) (y - top) / BLOCK)
                        : locate(x, y).orElse(null);
                heightsM[y * PADDED + x] =
                        point == null ? Float.NaN : (float) terrain.interpolatedHeightM(point.x(), point.y());
            }
            if (terrain.bytesHeld() > MOST_BYTES_HELD) {
                terrain.releaseTiles();
            }
        }
    }

    private Optional<GridPoint> locate(int x, int y) {
        return terrain.grid().locate(position(x, y).around(0));
    }

    /** Of the centre of a pixel of the padded tile. */
    private LonLat position(int x, int y) {
        double east = Math.scalb(column + (x - 0.5) / SIDE, -zoom);
        double south = Math.scalb(row + (y - 0.5) / SIDE, -zoom);
        return new LonLat(360 * east - 180, Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2 * south)))));
    }

    private double rise(int at, int step) {
        double riseM = heightsM[at + step] - heightsM[at - step];
        return Double.isNaN(riseM) ? 0 : riseM;
    }

    private static int colour(double heightShare, double eastSlope, double southSlope) {
        double facing = (1 + (eastSlope + southSlope) / Math.sqrt(2))
                / Math.sqrt(1 + eastSlope * eastSlope + southSlope * southSlope);
        double light = Math.max(0.5, 0.55 + 0.42 * facing);
        double place = Math.max(0, Math.min(0.9999, heightShare)) * (TINTS.length - 1);
        int low = (int) place;
        int argb = 0xff000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            double tint = (1 - (place - low)) * ((TINTS[low] >> shift) & 0xff)
                    + (place - low) * ((TINTS[low + 1] >> shift) & 0xff);
            argb |= (int) Math.min(255, light * tint) << shift;
        }
        return argb;
    }
}
