package io.adutora.formats.raster;

/** From a raster's columns and rows to map coordinates. As in GDAL, (0, 0) is the outer corner of the first cell. */
public record GeoTransform(double x0, double xPerColumn, double xPerRow, double y0, double yPerColumn, double yPerRow) {
    static GeoTransform northUp(double west, double north, double cellWidth, double cellHeight) {
        return new GeoTransform(west, cellWidth, 0, north, 0, -cellHeight);
    }

    double x(double column, double row) {
        return x0 + xPerColumn * column + xPerRow * row;
    }

    double y(double column, double row) {
        return y0 + yPerColumn * column + yPerRow * row;
    }

    double column(double x, double y) {
        return ((x - x0) * yPerRow - (y - y0) * xPerRow) / determinant();
    }

    double row(double x, double y) {
        return ((y - y0) * xPerColumn - (x - x0) * yPerColumn) / determinant();
    }

    /** The same grid, counted from another corner. */
    GeoTransform from(double column, double row) {
        return new GeoTransform(x(column, row), xPerColumn, xPerRow, y(column, row), yPerColumn, yPerRow);
    }

    GeoTransform scaled(double factor) {
        return new GeoTransform(
                x0 * factor, xPerColumn * factor, xPerRow * factor, y0 * factor, yPerColumn * factor, yPerRow * factor);
    }

    boolean isUsable() {
        return Double.isFinite(x0 + y0 + determinant()) && determinant() != 0;
    }

    private double determinant() {
        return xPerColumn * yPerRow - xPerRow * yPerColumn;
    }
}
