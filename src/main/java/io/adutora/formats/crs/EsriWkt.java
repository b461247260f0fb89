package io.adutora.formats.crs;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** ESRI's .prj files name a datum without its code, and a datum that is not recognised loses its shift to WGS 84. */
final class EsriWkt {
    private static final Pattern DATUM = Pattern.compile("DATUM\\[\"D_([^\"]+)\"");

    private static final Pattern PARIS_IN_DEGREES =
            Pattern.compile("(?is)PRIMEM\\[\"Paris\",\\s*2\\.337\\d*(?=.*UNIT\\[\"grad)");

    /** ESRI's names of common datums, and the geographic CRS of each in the EPSG dataset. */
    private static final Map<String, Integer> GEOGRAPHIC_CODES = Map.ofEntries(
            Map.entry("WGS_1984", 4326),
            Map.entry("SIRGAS_2000", 4674),
            Map.entry("South_American_1969", 4618),
            Map.entry("South_American_Datum_1969_96", 5527),
            Map.entry("Corrego_Alegre", 4225),
            Map.entry("Corrego_Alegre_1961", 5524),
            Map.entry("Provisional_S_American_1956", 4248),
            Map.entry("North_American_1927", 4267),
            Map.entry("North_American_1983", 4269),
            Map.entry("European_1950", 4230),
            Map.entry("ETRS_1989", 4258),
            Map.entry("OSGB_1936", 4277),
            Map.entry("GDA_1994", 4283));

    private EsriWkt() {}

    /** The EPSG code of the geographic CRS on the text's datum, if it is one of ESRI's that is known here. */
    static @Nullable Integer geographicCode(String wkt) {
        Matcher datum = DATUM.matcher(wkt);
        return datum.find() && wkt.contains("\"Greenwich\"") && !wkt.contains("TOWGS84")
                ? GEOGRAPHIC_CODES.get(datum.group(1))
                : null;
    }

    /**
     * ESRI and GDAL give the Paris meridian in degrees even in a CRS in grads. ESRI also writes the vertical CRS after the
     * horizontal one, where the standard nests both in a compound.
     */
    static String standardise(String text) {
        String wkt = PARIS_IN_DEGREES.matcher(text).replaceFirst("PRIMEM[\"Paris\",2.5969213");
        int vertical = wkt.indexOf("VERTCS[");
        if (vertical <= 0 || wkt.startsWith("COMPD_CS")) {
            return wkt;
        }
        String horizontal = wkt.substring(0, wkt.lastIndexOf(']', vertical) + 1);
        Matcher unit = Pattern.compile("UNIT\\[[^\\]]*\\]").matcher(wkt.substring(vertical));
        return unit.find()
                ? "COMPD_CS[\"compound\"," + horizontal + ",VERT_CS[\"heights\",VERT_DATUM[\"unknown\",2005],"
                        + unit.group() + "]]"
                : horizontal;
    }
}
