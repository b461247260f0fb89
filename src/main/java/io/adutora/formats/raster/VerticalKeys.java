package io.adutora.formats.raster;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.sis.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.opengis.util.FactoryException;
import org.opengis.util.InternationalString;

/**
 * What a GeoTIFF's own keys and tags say of its heights. A code is 0 where the key is absent.
 *
 * @param citations the texts among the keys, where GDAL writes the name of a compound CRS
 * @param scaling from the Z of the pixel scale and of the tie point
 * @param scaleIsCellWidth some writers fill all three of the pixel scale's places with the cell's size
 */
record VerticalKeys(
        int crsCode,
        int datumCode,
        int unitCode,
        String citations,
        boolean isVersion11,
        @Nullable Scaling scaling,
        boolean scaleIsCellWidth,
        long bands) {
    private static final int USER_DEFINED = 32767;
    private static final int METRE_CODE = 9001;
    private static final int WGS84_3D = 4979;
    private static final String SCALE_SOURCE = "the GeoTIFF's pixel scale";
    private static final Pattern UNIT_IN_NAME = Pattern.compile("(?:height|depth|CRS) \\((m|ft|ftUS|ft\\(Br36\\))\\)");

    /** GDAL applies the Z scale to a single band with a vertical CRS, and only there is it surely meant. */
    void describeSureScaling(HeaderBuilder said) {
        if (isVersion11 && mayScale()) {
            said.scaling(SCALE_SOURCE, scaling);
        }
    }

    /** For a file that states its scale nowhere else. */
    void describeDoubtfulScaling(HeaderBuilder said) {
        if (scaling == null || scaling.changesNothing() || scaleIsCellWidth || said.hasScaling()) {
            return;
        }
        if (mayScale()) {
            // GDAL writes such files, and reads the scale back only if asked for their vertical CRS.
            said.scaling(SCALE_SOURCE, scaling);
            said.warn("The heights were given " + scaling.label() + ", from " + SCALE_SOURCE
                    + ". A GIS may show a file of GeoTIFF 1.0 without them, so check a known height.");
        } else {
            said.warn("The GeoTIFF's pixel scale has " + scaling.label()
                    + " for heights. As in GDAL, they were not applied, since that needs one band and a vertical CRS."
                    + " If they are meant, set them with gdal_edit.py -scale and -offset.");
        }
    }

    void describeUnit(HeaderBuilder said) {
        String unitText = unitCode == 0 || unitCode == USER_DEFINED ? null : "EPSG:" + unitCode;
        VerticalUnit ofCrs = unitOfCrs(said, unitText != null);
        // Where the two differ, metres are what a writer left by default.
        if (ofCrs != VerticalUnit.METRE && unitCode == METRE_CODE) {
            said.unit("the vertical CRS", ofCrs);
        }
        said.unitNamed("the GeoTIFF's vertical unit", unitText);
        said.unit("the vertical CRS", ofCrs);
    }

    private boolean mayScale() {
        return bands == 1 && crsCode != WGS84_3D && (crsCode != 0 || datumCode != 0 || unitCode != 0);
    }

    /** SIS cannot build every vertical CRS, but EPSG ends the name of each that is not in metres with its unit. */
    private @Nullable VerticalUnit unitOfCrs(HeaderBuilder said, boolean hasUnitKey) {
        // GeoTIFF 1.0 has codes of its own in this range, which name an ellipsoid or a datum and no unit.
        boolean legacy = crsCode >= 5000 && crsCode < 5200;
        if (crsCode <= 0 || crsCode >= USER_DEFINED || legacy) {
            return null;
        }
        String name = epsgName();
        if ((name != null ? name : citations).contains(" depth")) {
            said.warn("The vertical CRS, EPSG:" + crsCode + ", measures depths, and the values were taken as heights."
                    + " If they grow downwards, reverse them with gdal_edit.py -scale -1.");
        }
        Matcher unit = UNIT_IN_NAME.matcher(name != null ? name : citations);
        if (unit.find()) {
            return VerticalUnit.parse(unit.group(1));
        }
        if (name != null) {
            return crsCode == WGS84_3D ? null : VerticalUnit.METRE;
        }
        if (citations.contains(" height")) {
            return VerticalUnit.METRE;
        }
        if (!hasUnitKey && !said.hasUnit()) {
            said.warn("The vertical CRS, EPSG:" + crsCode + ", is unknown, so its unit is too. If the heights are"
                    + " not in metres, upload again with verticalUnit.");
        }
        return null;
    }

    private @Nullable String epsgName() {
        try {
            InternationalString name = CRS.getAuthorityFactory("EPSG").getDescriptionText(Integer.toString(crsCode));
            return name == null ? null : name.toString(Locale.ROOT);
        } catch (FactoryException unknown) {
            return null;
        }
    }
}
