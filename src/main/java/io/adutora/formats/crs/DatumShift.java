package io.adutora.formats.crs;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.crs.Datum.Figure;
import java.util.List;
import org.apache.sis.referencing.datum.BursaWolfParameters;
import org.apache.sis.referencing.operation.transform.MathTransforms;
import org.jspecify.annotations.Nullable;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/** From longitude and latitude on some datum, reckoned from Greenwich, to WGS 84. */
record DatumShift(MathTransform transform, @Nullable String warning) {
    /** A position that may be further off than this gets a warning. */
    static final double TOLERANCE_M = 5;
    /** Two statements of one shift differ by less. */
    private static final double SAME_SHIFT_M = 0.5;

    private static final DatumShift NONE = new DatumShift(MathTransforms.identity(2), null);
    static final String CURE = " If that matters, reproject the file to EPSG:4326 with the local shift or grid.";

    /** @param corners those of the data, which may reach into the area of another shift */
    static DatumShift best(Identity identity, String label, LonLat centre, List<LonLat> corners)
            throws FactoryException, TransformException {
        Datum datum = identity.datum();
        List<PublishedShift> ways = datum == null || datum.code() == Datum.WGS84_CODE
                ? List.of()
                : PublishedShifts.all().toWgs84(datum);
        DatumShift published =
                ways.isEmpty() ? unshifted(identity, label) : new ShiftChoice(ways, centre).shift(label, corners);
        BursaWolfParameters stated = identity.statedShift();
        if (stated == null) {
            return published;
        }
        MathTransform own = Helmert.transform(stated, identity.figure(), Figure.WGS84);
        if (ways.isEmpty()) {
            return new DatumShift(own, null);
        }
        // Programs that write EPSG's names add one of its shifts, whether or not it suits the place.
        boolean isDefault = false;
        for (PublishedShift way : identity.isEsri() ? List.<PublishedShift>of() : ways) {
            isDefault |= way.links() == 1 && ShiftChoice.gapM(own, way.transform(), centre) < SAME_SHIFT_M;
        }
        double gapM = ShiftChoice.gapM(own, published.transform, centre);
        if (gapM <= TOLERANCE_M) {
            return isDefault ? published : new DatumShift(own, null);
        }
        return new DatumShift(
                isDefault ? published.transform : own,
                "The file's own shift to WGS 84 (TOWGS84) puts positions " + Words.number(gapM, 0)
                        + " m from the best published"
                        + " shift for '" + label + "' here. "
                        + (isDefault
                                ? "The published one was used, as the file's is a general one for its datum."
                                : "The file's was used. For the published one, give the EPSG code as crs."));
    }

    /** A sphere is no datum: maps on one take WGS 84 positions as they are. */
    private static DatumShift unshifted(Identity identity, String label) {
        Datum datum = identity.datum();
        if (identity.figure().isSphere() || (datum != null && datum.code() == Datum.WGS84_CODE)) {
            return NONE;
        }
        return new DatumShift(
                NONE.transform,
                "No shift to WGS 84 is known for the datum of '" + label + "', so none was made. "
                        + (identity.figure().isSameAs(Figure.WGS84)
                                ? "Most datums on its ellipsoid are within 2 m of WGS 84, but some are 300 m or more away."
                                : "Positions may be off by hundreds of metres, and on some islands by 2 km.")
                        + (datum == null ? " If the CRS has an EPSG code, give it as crs." : CURE));
    }
}
