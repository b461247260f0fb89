package io.adutora.formats.crs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import javax.measure.quantity.Angle;
import org.apache.sis.measure.Units;
import org.apache.sis.setup.Configuration;
import org.jspecify.annotations.Nullable;

/** Reads whole tables of the EPSG dataset. SIS builds one object at a time, which is too slow for a search. */
final class EpsgTables {
    private static final Pattern NOT_OF_A_NAME = Pattern.compile("^(d|gcs)_|[ _]ensemble$|[^a-z0-9+]");
    private static final Pattern CENTURY = Pattern.compile("19(?=\\d\\d)");
    private static final int SEXAGESIMAL_UNIT = 9110;

    interface RowReader {
        void read(ResultSet row) throws SQLException;
    }

    private EpsgTables() {}

    static void forEachRow(String query, RowReader reader) {
        try (Connection connection =
                        Configuration.current().getDatabase().orElseThrow().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(query)) {
            while (row.next()) {
                reader.read(row);
            }
        } catch (SQLException e) {
            throw new IllegalStateException("Cannot read the EPSG dataset", e);
        }
    }

    /** The areas of use of the objects in a table, by their codes. */
    static Map<Integer, Area> areasOf(String table) {
        Map<Integer, Area> extents = new HashMap<>();
        forEachRow(
                """
                select extent_code, bbox_west_bound_lon, bbox_east_bound_lon, bbox_south_bound_lat, bbox_north_bound_lat,
                extent_description from epsg."Extent" where bbox_west_bound_lon is not null""",
                row -> extents.put(
                        row.getInt(1),
                        new Area(
                                row.getDouble(2),
                                row.getDouble(3),
                                row.getDouble(4),
                                row.getDouble(5),
                                isOffshore(row.getString(6)))));
        Map<Integer, Area> areas = new HashMap<>();
        forEachRow("select object_table_name, object_code, extent_code from epsg.\"Usage\"", row -> {
            Area area = extents.get(row.getInt(3));
            if (area != null && table.equals(row.getString(1))) {
                areas.merge(row.getInt(2), area, (a, b) -> a.squareDegrees() >= b.squareDegrees() ? a : b);
            }
        });
        return areas;
    }

    /**
     * Values in metres, radians or as ratios, by the code of the operation and then of the parameter.
     *
     * @param methods a condition on the method's code, in SQL
     */
    static Map<Integer, Map<Integer, Double>> parameters(String methods) {
        Map<Integer, Double> unitSizes = unitSizes();
        Map<Integer, Map<Integer, Double>> values = new HashMap<>();
        forEachRow(
                "select coord_op_code, parameter_code, parameter_value, uom_code"
                        + " from epsg.\"Coordinate_Operation Parameter Value\""
                        + " where parameter_value is not null and coord_op_method_code " + methods,
                row -> values.computeIfAbsent(row.getInt(1), code -> new HashMap<>())
                        .put(row.getInt(2), standard(row.getDouble(3), row.getInt(4), unitSizes)));
        return values;
    }

    /** In metres, radians or as a ratio. */
    static double standard(double value, int unitCode, Map<Integer, Double> unitSizes) {
        if (unitCode != SEXAGESIMAL_UNIT) {
            return value * unitSizes.getOrDefault(unitCode, 1.0);
        }
        try {
            return Units.valueOfEPSG(unitCode)
                    .asType(Angle.class)
                    .getConverterTo(Units.RADIAN)
                    .convert(value);
        } catch (IllegalArgumentException overSixtyMinutes) {
            // The dataset keeps its mistakes, as deprecated records.
            return Double.NaN;
        }
    }

    static Map<Integer, Double> unitSizes() {
        Map<Integer, Double> sizes = new HashMap<>();
        forEachRow(
                "select uom_code, factor_b / factor_c from epsg.\"Unit of Measure\" where factor_c is not null",
                row -> sizes.put(row.getInt(1), row.getDouble(2)));
        return sizes;
    }

    private static boolean isOffshore(@Nullable String description) {
        return description != null && description.contains("- offshore");
    }

    /** A tab-separated table beside this class, of facts that the dataset lacks. */
    static List<String[]> supplement(String name) {
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                Objects.requireNonNull(EpsgTables.class.getResourceAsStream(name)), StandardCharsets.UTF_8))) {
            return lines.lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the spellings of one name share, such as "GCS_WGS_1984" and "WGS 84". */
    static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT);
        return NOT_OF_A_NAME.matcher(CENTURY.matcher(plain).replaceAll("")).replaceAll("");
    }
}
