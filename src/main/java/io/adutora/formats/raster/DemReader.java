package io.adutora.formats.raster;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.Grid;
import io.adutora.formats.BadInputException;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.crs.Crs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** Reads an elevation upload in one pass, holding a single band of tiles at a time. */
public final class DemReader {
    /** No dry land lies lower. */
    private static final double LOWEST_LAND_M = -440;

    private static final double FINEST_CELL_M = 0.005;

    /** Takes each tile once, in any order. The array is used again afterwards. */
    @FunctionalInterface
    public interface TileSink {
        void accept(int tileColumn, int tileRow, float[] heightsM) throws IOException;
    }

    /** What was read. */
    public record Summary(
            Placement placement,
            Grid grid,
            double minElevationM,
            double maxElevationM,
            long voidCells,
            List<String> warnings) {}

    private DemReader() {}

    /** Throws {@link BadInputException} if the file cannot be used, perhaps after some tiles were handed over. */
    public static Summary read(Path upload, DemOptions options, ScratchFolder scratch, TileSink sink)
            throws IOException {
        try (RasterFiles files = new RasterFiles(scratch, options)) {
            Mosaic mosaic = new Mosaic(files.open(upload), options);
            Placement placement = mosaic.placement();
            long cells = (long) placement.columns() * placement.rows();
            if (cells > options.maxCells()) {
                throw new BadInputException("The DEM has " + cells + " cells, and the limit is " + options.maxCells()
                        + ". Clip it, or resample it to larger cells.");
            }
            Grid grid = checkedGrid(placement);
            ZeroBorder border =
                    new ZeroBorder(placement.columns(), placement.rows(), mosaic.zeroM(), options.nodata() == null);
            DoubleSummaryStatistics heights = new TileCutter(mosaic, border, sink).cut(scratch.newFile());
            List<String> warnings = new ArrayList<>(placement.projection().warnings());
            warnings.addAll(files.warnings());
            warnings.addAll(mosaic.warnings());
            border.warning().ifPresent(warnings::add);
            if (heights.getCount() == 0) {
                throw new BadInputException(
                        "Every cell is a void. Check nodata and verticalUnit, and that the file holds heights.");
            }
            if (heights.getMin() < LOWEST_LAND_M) {
                warnings.add("The lowest cell is at " + Words.number(heights.getMin(), 2)
                        + " m, below any land. If that value"
                        + " marks voids and not the sea floor, upload again with it as nodata.");
            }
            return new Summary(
                    placement, grid, heights.getMin(), heights.getMax(), cells - heights.getCount(), warnings);
        }
    }

    /** Catches the usual mix-up: degrees called metres, or metres called degrees. */
    private static Grid checkedGrid(Placement placement) {
        Envelope extent = placement.extent();
        Crs crs = placement.crs();
        double degreesPerUnit = Math.toDegrees(crs.unitSize());
        boolean fitsDegrees = new Envelope(-361, 361, -91, 91).covers(extent);
        if (crs.isGeographic()
                && Math.max(Math.abs(extent.getMinY()), Math.abs(extent.getMaxY())) * degreesPerUnit > 91) {
            throw wrongCrs(crs, extent, "cannot be degrees");
        }
        Grid grid = placement.grid();
        double cellM = grid.metric().cellSideM(grid.centre());
        if (!crs.isGeographic() && fitsDegrees && cellM < 10 * FINEST_CELL_M) {
            throw wrongCrs(crs, extent, "look like degrees");
        }
        if (!(cellM >= FINEST_CELL_M) || grid.outline().size() < 3) {
            throw wrongCrs(crs, extent, "give no usable cell size");
        }
        return grid;
    }

    private static BadInputException wrongCrs(Crs crs, Envelope extent, String sign) {
        return new BadInputException(
                "crs",
                "The CRS is " + crs.label() + ", but the file's coordinates (from x "
                        + Words.number(extent.getMinX(), 4) + ", y " + Words.number(extent.getMinY(), 4) + ") " + sign
                        + ". Give the CRS that the file is really in.");
    }
}
