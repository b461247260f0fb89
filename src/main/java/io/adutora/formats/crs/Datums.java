package io.adutora.formats.crs;

import io.adutora.formats.crs.Datum.Figure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The EPSG dataset's geodetic datums, by code and by every name that files give them. Never changed once read. */
final class Datums {
    private static final Pattern TIED_TO_ITRS = Pattern.compile("ITR[FS]|IG[Sb] ?\\d|ETR[FS]|SIRGAS|NAD83");

    private static @Nullable Datums all;

    private final Map<Integer, Datum> byCode = new HashMap<>();
    private final Map<Integer, Datum> bySystem = new HashMap<>();
    private final Map<Integer, Integer> geographicCodes = new HashMap<>();

    private final Map<String, List<Datum>> byName = new HashMap<>();

    private Datums() {
        readDatums();
        // The surest names come first.
        EpsgTables.supplement("esri-datums.tsv").forEach(row -> name(row[0], byCode.get(Integer.parseInt(row[1]))));
        EpsgTables.forEachRow(
                "select datum_name, datum_code from epsg.\"Datum\" order by deprecated, datum_code",
                row -> name(row.getString(1), byCode.get(row.getInt(2))));
        readSystems();
        readAliases();
    }

    static synchronized Datums all() {
        if (all == null) {
            all = new Datums();
        }
        return all;
    }

    @Nullable
    Datum withCode(int code) {
        return byCode.get(code);
    }

    /** The datum of a geographic or geocentric CRS. */
    @Nullable
    Datum ofSystem(int crsCode) {
        return bySystem.get(crsCode);
    }

    /** The code of the datum's usual geographic CRS. */
    @Nullable
    Integer geographicCode(Datum datum) {
        return geographicCodes.get(datum.code());
    }

    /** Those that go by a name, or whose geographic CRS does; the likeliest first. */
    List<Datum> named(String name) {
        return byName.getOrDefault(EpsgTables.key(name), List.of());
    }

    private void readDatums() {
        Map<Integer, Double> unitSizes = EpsgTables.unitSizes();
        Map<Integer, Figure> figures = new HashMap<>();
        EpsgTables.forEachRow(
                "select ellipsoid_code, semi_major_axis, semi_minor_axis, inv_flattening, uom_code from epsg.\"Ellipsoid\"",
                row -> {
                    double unitM = unitSizes.getOrDefault(row.getInt(5), 1.0);
                    double major = row.getDouble(2);
                    double minor = row.getDouble(4) > 0 ? major * (1 - 1 / row.getDouble(4)) : row.getDouble(3);
                    figures.put(row.getInt(1), new Figure(major * unitM, minor * unitM));
                });
        Map<Integer, Double> meridians = new HashMap<>();
        EpsgTables.forEachRow(
                "select prime_meridian_code, greenwich_longitude, uom_code from epsg.\"Prime Meridian\"",
                row -> meridians.put(
                        row.getInt(1),
                        Math.toDegrees(EpsgTables.standard(row.getDouble(2), row.getInt(3), unitSizes))));

        Map<Integer, Integer> ensembles = new HashMap<>();
        EpsgTables.forEachRow(
                "select datum_code, datum_ensemble_code from epsg.\"Datum Ensemble Member\"",
                row -> ensembles.put(row.getInt(1), row.getInt(2)));
        Map<Integer, String> names = new HashMap<>();
        EpsgTables.forEachRow("""
                select datum_code, datum_name, ellipsoid_code, prime_meridian_code, datum_type, origin_description
                from epsg."Datum\"""", row -> {
            int code = row.getInt(1);
            String name = row.getString(2);
            names.put(code, name);
            Figure figure = figures.get(row.getInt(3));
            if (figure != null) {
                boolean tied = ensembles.containsKey(code)
                        || row.getString(5).startsWith("dynamic")
                        || TIED_TO_ITRS
                                .matcher(name + " " + Objects.requireNonNullElse(row.getString(6), ""))
                                .find();
                // An intermediate frame is a distortion of the frame that defines it.
                boolean centred = tied && figure.isSameAs(Figure.WGS84) && !name.contains("Intermediate");
                byCode.put(code, new Datum(code, name, figure, meridians.getOrDefault(row.getInt(4), 0.0), centred));
            }
        });
        // An ensemble has its members' ellipsoid.
        ensembles.forEach((memberCode, code) -> {
            Datum member = byCode.get(memberCode);
            if (member != null) {
                byCode.put(code, new Datum(code, names.getOrDefault(code, ""), member.figure(), 0, true));
            }
        });
    }

    private void readSystems() {
        EpsgTables.forEachRow("""
                select coord_ref_sys_code, coord_ref_sys_name, coord_ref_sys_kind, datum_code
                from epsg."Coordinate Reference System" where datum_code is not null
                order by deprecated, coord_ref_sys_code""", row -> {
            Datum datum = byCode.get(row.getInt(4));
            if (datum == null) {
                return;
            }
            bySystem.put(row.getInt(1), datum);
            if (row.getString(3).equals("geographic 2D") && !row.getString(2).contains("lon-lat")) {
                geographicCodes.putIfAbsent(datum.code(), row.getInt(1));
                name(row.getString(2), datum);
            }
        });
    }

    /** An alias that several datums share identifies none. */
    private void readAliases() {
        Map<String, List<Datum>> aliases = new HashMap<>();
        EpsgTables.forEachRow("select object_table_name, object_code, alias from epsg.\"Alias\"", row -> {
            Datum datum = switch (row.getString(1)) {
                case "Datum" -> byCode.get(row.getInt(2));
                case "Coordinate Reference System" -> bySystem.get(row.getInt(2));
                default -> null;
            };
            if (datum != null) {
                aliases.computeIfAbsent(EpsgTables.key(row.getString(3)), key -> new ArrayList<>())
                        .add(datum);
            }
        });
        aliases.forEach((key, datums) -> {
            if (datums.stream().distinct().count() == 1) {
                byName.putIfAbsent(key, datums);
            }
        });
    }

    private void name(String name, @Nullable Datum datum) {
        if (datum != null) {
            byName.computeIfAbsent(EpsgTables.key(name), key -> new ArrayList<>())
                    .add(datum);
        }
    }
}
