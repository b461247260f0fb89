package io.adutora.formats.raster;

import io.adutora.formats.BadInputException;
import io.adutora.formats.crs.Crs;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The texts of the .prj and world file that came in a zip beside a raster. */
record Sidecars(@Nullable String prj, @Nullable String world) {
    static final Sidecars NONE = new Sidecars(null, null);

    /** A CRS that cannot be read is a fault only when the user has not named one. */
    static @Nullable Crs unlessOverridden(boolean crsGiven, Supplier<@Nullable Crs> reader) {
        try {
            return reader.get();
        } catch (BadInputException unreadable) {
            if (crsGiven) {
                return null;
            }
            throw unreadable;
        }
    }

    @Nullable
    Crs crs(boolean crsGiven) {
        String text = prj;
        return text == null ? null : unlessOverridden(crsGiven, () -> Crs.parse(text));
    }

    @Nullable
    GeoTransform worldFile() {
        if (world == null) {
            return null;
        }
        try {
            double[] v = Pattern.compile("\\s+")
                    .splitAsStream(world.strip().replace(',', '.'))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            // A world file places the centre of the first cell.
            return new GeoTransform(v[4], v[0], v[2], v[5], v[1], v[3]).from(-0.5, -0.5);
        } catch (NumberFormatException | ArrayIndexOutOfBoundsException e) {
            throw new BadInputException("The world file must hold six numbers. Export it again.");
        }
    }
}
