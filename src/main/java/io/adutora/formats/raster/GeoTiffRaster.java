package io.adutora.formats.raster;

import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import io.adutora.formats.BadInputException;
import io.adutora.formats.crs.Crs;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF's full-resolution image, with GDAL's tags for voids, scale and unit, and its internal mask. */
final class GeoTiffRaster implements Raster {
    private static final int GDAL_METADATA_TAG = 42112;
    private static final int GDAL_NODATA_TAG = 42113;
    private static final int SUBFILE_MASK = 4;
    private static final int PALETTE_COLOURS = 3;

    private final TiffImage image;
    private final @Nullable TiffImage mask;
    private final float[] maskRow;
    private final float voidValue;
    private final Header header;

    /** @param crsGiven the user names the CRS, so one that the file fails to define is no fault */
    GeoTiffRaster(Path file, FileChannel channel, Sidecars sidecars, boolean crsGiven) throws IOException {
        List<TiffTags> images = TiffTags.ofEachImage(file);
        TiffTags tags = images.get(0);
        image = new TiffImage(channel, tags);
        if (tags.whole(TIFF.TAG_PHOTOMETRIC_INTERPRETATION, 1) == PALETTE_COLOURS) {
            throw new BadInputException(
                    "The TIFF is a picture with a colour table, not heights. Upload the DEM behind it.");
        }
        TiffTags maskTags = images.stream()
                .filter(other -> other.whole(TIFF.TAG_SUBFILE_TYPE, 0) == SUBFILE_MASK)
                .findFirst()
                .orElse(null);
        mask = maskTags == null ? null : new TiffImage(channel, maskTags);
        if (mask != null && (mask.columns != image.columns || mask.rows != image.rows)) {
            throw TiffTags.damaged("its mask is not the size of its image");
        }
        maskRow = new float[image.columns];

        GeoKeys keys = new GeoKeys(tags);
        Crs ownCrs = Sidecars.unlessOverridden(crsGiven, keys::crs);
        GeoTransform transform = keys.transform(crsGiven ? null : ownCrs);
        transform = transform != null ? transform : sidecars.worldFile();
        if (transform == null) {
            throw new BadInputException(
                    "The TIFF is not georeferenced: it has no cell size and origin. Export it as a GeoTIFF"
                            + " (gdalwarp does so from control points), or zip it with its .tfw file.");
        }
        String metadata = tags.text(GDAL_METADATA_TAG);
        Double nodata = tags.has(GDAL_NODATA_TAG) ? number(tags.text(GDAL_NODATA_TAG)) : null;
        voidValue = nodata == null ? Float.NaN : nodata.floatValue();
        header = new Header(
                image.columns,
                image.rows,
                transform,
                ownCrs != null ? ownCrs : sidecars.crs(crsGiven),
                nodata == null && mask != null ? Double.valueOf(Double.NaN) : nodata,
                item(metadata, "scale").map(GeoTiffRaster::number).orElse(1.0),
                item(metadata, "offset").map(GeoTiffRaster::number).orElse(0.0),
                item(metadata, "unittype")
                        .flatMap(VerticalUnit::named)
                        .map(unit -> unit.metres)
                        .orElse(keys.metresPerHeightUnit()));
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public void readRow(float[] values) {
        image.readRow(values, voidValue);
        if (mask != null) {
            mask.readRow(maskRow, 0);
            for (int column = 0; column < maskRow.length; column++) {
                if (maskRow[column] == 0) {
                    values[column] = voidValue;
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        image.close();
        if (mask != null) {
            mask.close();
        }
    }

    private static Optional<String> item(String metadata, String role) {
        Matcher item = Pattern.compile("role=\"" + role + "\"[^<>]*>([^<]*)<").matcher(metadata);
        return item.find() ? Optional.of(item.group(1)) : Optional.empty();
    }

    private static double number(String text) {
        String lower = text.trim().toLowerCase(Locale.ROOT);
        if (lower.contains("nan") || lower.contains("#ind")) {
            return Double.NaN;
        }
        if (lower.contains("inf")) {
            return lower.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        try {
            return Double.parseDouble(lower.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw TiffTags.damaged("'" + lower + "' stands for its nodata, scale or offset");
        }
    }
}
