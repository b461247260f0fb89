package io.adutora.formats.raster;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.Grid;
import io.adutora.formats.BadInputException;
import io.adutora.formats.crs.Crs;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One or more rasters on a common grid, read as one, row by row. Gaps between them are voids. */
final class Mosaic {
    private static final double ALIGNED_WITHIN_CELLS = 0.02;
    private static final double DISAGREEMENT_M = 1;
    private static final String CURE = " Merge them first: gdalwarp *.tif merged.tif";

    private record Tile(String name, Raster raster, Rectangle cells) {}

    private final List<Tile> tiles = new ArrayList<>();
    private final Rectangle whole;
    private final Placement placement;
    private final Heights heights;
    private final float[] tileRow;
    private final List<String> warnings = new ArrayList<>();
    private final float zeroM;
    private long disagreements;
    private long coveredZeros;
    private int nextRow;

    Mosaic(List<RasterFiles.Named> rasters, DemOptions options) {
        heights = new Heights(options);
        RasterFiles.Named first = rasters.get(0);
        Raster.Header reference = first.raster().header();
        Crs crs = commonCrs(rasters, options.crs());
        for (RasterFiles.Named named : rasters) {
            tiles.add(new Tile(named.name(), named.raster(), cellsOf(named, first)));
        }
        refuseStackedTiles();
        whole = tiles.stream().map(Tile::cells).reduce(Rectangle::union).orElseThrow();
        Raster.Header.checkSize(whole.width, whole.height);
        placement =
                new Placement(whole.width, whole.height, reference.transform().from(whole.x, whole.y), crs);
        tileRow = new float[whole.width];
        zeroM = heights.ofZeroM(reference);
        addWarningsOfTiles();
        if (!crs.isGeographic()
                && Math.abs(crs.unitSize() - 0.3048) < 0.001
                && heights.statedMetresPerUnit(reference) == null) {
            warnings.add(
                    "x and y are in feet, and the file gives no unit for heights. They were taken as metres; if they are"
                            + " in feet, upload again with verticalUnit=ft or us-ft.");
        }
    }

    Placement placement() {
        return placement;
    }

    /** The height that a stored 0 stands for. */
    float zeroM() {
        return zeroM;
    }

    /** The next row's heights in metres, NaN for voids. */
    void readRow(float[] heightsM) throws IOException {
        Arrays.fill(heightsM, Float.NaN);
        int row = whole.y + nextRow++;
        for (Tile tile : tiles) {
            if (row >= tile.cells.y && row < tile.cells.y + tile.cells.height) {
                try {
                    tile.raster.readRow(tileRow);
                } catch (BadInputException fault) {
                    throw tiles.size() > 1 ? RasterFiles.blame(tile.name, fault) : fault;
                }
                heights.convert(tileRow, tile.raster.header());
                for (int column = 0, at = tile.cells.x - whole.x; column < tile.cells.width; column++, at++) {
                    if (Float.isNaN(heightsM[at])) {
                        heightsM[at] = tileRow[column];
                    } else if (Math.min(heightsM[at], tileRow[column]) == zeroM
                            && ZeroBorder.hides(Math.max(heightsM[at], tileRow[column]), zeroM)) {
                        heightsM[at] = Math.max(heightsM[at], tileRow[column]);
                        coveredZeros++;
                    } else if (Math.abs(heightsM[at] - tileRow[column]) > DISAGREEMENT_M) {
                        disagreements++;
                    }
                }
            }
        }
        refuseTilesThatMostlyDisagree();
    }

    /** Complete once every row is read. */
    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        heights.warning().ifPresent(all::add);
        if (disagreements > 0) {
            all.add("Overlapping tiles differ by more than 1 m in " + disagreements
                    + " cells. The tile first by name was used.");
        }
        if (coveredZeros > 0) {
            all.add("In " + coveredZeros + " cells one tile has 0 where another has high ground. The zeros were taken"
                    + " as nodata, and the other tile was used.");
        }
        return all;
    }

    /** Tiles of one product say the same, so each warning is given once, with the tiles that it is about. */
    private void addWarningsOfTiles() {
        Map<String, List<String>> names = new LinkedHashMap<>();
        for (Tile tile : tiles) {
            for (String warning : tile.raster.header().warnings()) {
                names.computeIfAbsent(warning, unused -> new ArrayList<>()).add(tile.name);
            }
        }
        names.forEach(
                (warning, about) -> warnings.add(tiles.size() == 1 ? warning : Words.list(about) + ": " + warning));
    }

    private Crs commonCrs(List<RasterFiles.Named> rasters, @Nullable Crs given) {
        Crs stated = null;
        for (RasterFiles.Named named : rasters) {
            Crs own = named.raster().header().crs();
            if (own == null && given == null) {
                throw new BadInputException(
                        "crs",
                        (rasters.size() > 1 ? named.name() : "The file")
                                + " has no CRS. Give it as the crs parameter: crs=EPSG:4326"
                                + " for WGS 84 degrees, or the code of its projection, such as crs=EPSG:31984.");
            }
            if (own != null && stated != null && !own.isSameAs(stated)) {
                throw new BadInputException("The tiles are in different CRSs: " + named.name() + " is in " + own.label()
                        + ", and another in " + stated.label() + "." + CURE);
            }
            stated = stated != null ? stated : own;
        }
        if (given != null && stated != null && !given.isSameAs(stated)) {
            warnings.add("The file states " + stated.label() + ", and was read as " + given.label()
                    + " as asked. It was not reprojected.");
        }
        return Objects.requireNonNull(given != null ? given : stated);
    }

    private static Rectangle cellsOf(RasterFiles.Named named, RasterFiles.Named first) {
        Raster.Header header = named.raster().header();
        GeoTransform own = header.transform();
        GeoTransform common = first.raster().header().transform();
        if (!own.isUsable()) {
            throw new BadInputException("The file's cell size or origin is zero or not a number. Export it again.");
        }
        double left = Math.rint(common.column(own.x0(), own.y0()));
        double top = Math.rint(common.row(own.x0(), own.y0()));
        if (Math.max(Math.abs(left), Math.abs(top)) > Grid.MAX_SIDE) {
            throw new BadInputException(
                    named.name() + " is far from " + first.name() + ". An archive must hold adjoining tiles.");
        }
        for (int corner = 0; corner < 4; corner++) {
            int column = (corner & 1) * header.columns();
            int row = (corner >> 1) * header.rows();
            double x = own.x(column, row);
            double y = own.y(column, row);
            if (!(Math.hypot(common.column(x, y) - left - column, common.row(x, y) - top - row)
                    <= ALIGNED_WITHIN_CELLS)) {
                throw new BadInputException("The cells of " + named.name() + " differ in size from those of "
                        + first.name() + ", or do not line up with them." + CURE);
            }
        }
        return new Rectangle((int) left, (int) top, header.columns(), header.rows());
    }

    /** Either of two layers over the same ground could be the heights, so neither is chosen. */
    private void refuseStackedTiles() {
        for (int i = 0; i < tiles.size(); i++) {
            for (Tile other : tiles.subList(0, i)) {
                Rectangle cells = tiles.get(i).cells;
                if (cells.contains(other.cells) || other.cells.contains(cells)) {
                    throw stacked(tiles.get(i).name + " and " + other.name);
                }
            }
        }
    }

    /** Layers whose edges differ a little show themselves only by their values. */
    private void refuseTilesThatMostlyDisagree() {
        if (2 * disagreements > (long) whole.width * whole.height) {
            throw stacked(Words.list(tiles.stream().map(Tile::name).toList()));
        }
    }

    private static BadInputException stacked(String names) {
        return new BadInputException(names + " cover the same ground. Pack only the tiles that hold the heights.");
    }
}
