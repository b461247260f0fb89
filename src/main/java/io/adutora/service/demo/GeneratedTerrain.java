package io.adutora.service.demo;

import java.nio.charset.StandardCharsets;

/** Made-up terrain for the demo: rolling ground, and a ridge between the two ends with a low pass off to one side. */
final class GeneratedTerrain {
    private static final int COLUMNS = 360;
    private static final int ROWS = 240;

    private GeneratedTerrain() {}

    /** An ESRI ASCII grid in WGS 84 degrees, about 20 by 13 km. */
    static byte[] asciiGrid() {
        StringBuilder grid = new StringBuilder(
                "ncols " + COLUMNS + "\nnrows " + ROWS + "\nxllcorner -39.2\nyllcorner -5.12\ncellsize 0.0005\n");
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                grid.append(Math.rint(10 * heightM(column, row)) / 10).append(' ');
            }
            grid.append('\n');
        }
        return grid.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static double heightM(double x, double y) {
        double rolling = 9 * Math.sin(x / 17) * Math.cos(y / 13) + 4 * Math.sin((x + 2 * y) / 11);
        double crest = 190 - 135 * bell(y, 40, 20) - 70 * bell(y, 150, 14);
        return 180 + 0.08 * x + rolling + crest * bell(x, 185 + 18 * Math.sin(y / 40), 30);
    }

    private static double bell(double at, double centre, double width) {
        return Math.exp(-Math.pow((at - centre) / width, 2));
    }
}
