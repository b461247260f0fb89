package io.adutora.benchmark;

import io.adutora.Api;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Writes a square of generated hills as a float GeoTIFF in one strip, in UTM 24 S about 39° W, 5° S. */
final class LargeDem {
    private static final int SHORT = 3;
    private static final int LONG = 4;
    private static final int DOUBLE = 12;
    private static final int VALUES_AT = 200;
    private static final int PIXELS_AT = 400;

    private LargeDem() {}

    static void write(Path file, int side, double cellM) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.write(header(side, cellM));
            ByteBuffer row = ByteBuffer.allocate(side * Float.BYTES);
            for (int y = 0; y < side; y++) {
                for (int x = 0; x < side; x++) {
                    row.putFloat(x * Float.BYTES, (float) heightM((x - side / 2) * cellM, (y - side / 2) * cellM));
                }
                out.write(row.array());
            }
        }
    }

    /** Route inputs for two points this far apart, to the north-east across the middle. */
    static String ends(double distanceKm) {
        double east = 0.8 * distanceKm / 2 / 110.9;
        double north = 0.6 * distanceKm / 2 / 110.6;
        return "'from':[" + (-39 - east) + "," + (-5 - north) + "],'to':[" + (-39 + east) + "," + (-5 + north) + "]";
    }

    static Api upload(Api api, Path folder, int side, double cellM) throws IOException {
        Path file = folder.resolve("large.tif");
        write(file, side, cellM);
        api.putFile("/dems/large", file).expect(201);
        Files.delete(file);
        return api;
    }

    private static double heightM(double eastM, double southM) {
        return 400
                + 90 * Math.sin(eastM / 2300 + 1) * Math.cos(southM / 1900)
                + 30 * Math.sin((eastM + 2 * southM) / 700) * Math.cos(eastM / 450)
                + 8 * Math.sin((3 * eastM - southM) / 260);
    }

    private static byte[] header(int side, double cellM) {
        int[][] tags = {
            {256, LONG, 1, side},
            {257, LONG, 1, side},
            {258, SHORT, 1, 32 << 16},
            {273, LONG, 1, PIXELS_AT},
            {279, LONG, 1, side * side * Float.BYTES},
            {339, SHORT, 1, 3 << 16},
            {33550, DOUBLE, 3, VALUES_AT},
            {33922, DOUBLE, 6, VALUES_AT + 3 * Double.BYTES},
            {34735, SHORT, 12, VALUES_AT + 9 * Double.BYTES}
        };
        ByteBuffer header =
                ByteBuffer.allocate(PIXELS_AT).putInt(0x4d4d002a).putInt(8).putShort((short) tags.length);
        for (int[] tag : tags) {
            header.putShort((short) tag[0])
                    .putShort((short) tag[1])
                    .putInt(tag[2])
                    .putInt(tag[3]);
        }
        header.position(VALUES_AT);
        DoubleStream.of(cellM, cellM, 0, 0, 0, 0, 500_000 - cellM * side / 2, 9_447_000 + cellM * side / 2, 0)
                .forEach(header::putDouble);
        IntStream.of(1, 1, 0, 2, 1024, 0, 1, 1, 3072, 0, 1, 31984).forEach(key -> header.putShort((short) key));
        return header.array();
    }
}
