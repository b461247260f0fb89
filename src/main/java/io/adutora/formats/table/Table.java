package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A file's rows, before their cells are given a meaning.
 *
 * @param delimiter between cells in a text table; a comma for other formats
 * @param crs the CRS that the file names, if any
 * @param readAs what was detected, for the user to check
 */
public record Table(
        List<String> columns,
        List<Row> rows,
        char delimiter,
        @Nullable String crs,
        List<String> readAs,
        List<String> warnings) {
    /**
     * One row or feature.
     *
     * @param number its line in a text table, or its place among the features
     * @param cells by column, without the empty ones: text, or any JSON value
     */
    public record Row(
            int number, Map<String, Object> cells, @Nullable Geometry geometry) {}

    /** A table is read whole, and one of this size loads in a 1 GB heap. */
    private static final int MAX_ROWS = 100_000;

    private static final int MAX_CELLS = 1_500_000;

    static void checkSize(int rows, int columns) {
        if (rows > MAX_ROWS || (long) rows * columns > MAX_CELLS) {
            throw new BadInputException("A collection may have " + MAX_ROWS + " rows and " + MAX_CELLS
                    + " cells. Keep only the" + " region and the columns that you plan with.");
        }
    }

    /** Reads a file of either format. {@code isKnownColumn} finds the header below any title rows. */
    public static Table read(byte[] file, Predicate<String> isKnownColumn) {
        DecodedText decoded = DecodedText.of(file);
        String text = decoded.text();
        if (text.isBlank()) {
            throw new BadInputException("The file is empty. Send it as the request's body, as curl -T does.");
        }
        char first = text.stripLeading().charAt(0);
        if (first == '<' || first == '[' || text.startsWith("PK\3\4") || text.indexOf('\0') >= 0) {
            throw new BadInputException(
                    "The file's format is not supported. A collection is CSV or GeoJSON: save it as one, or"
                            + " convert it with ogr2ogr -f GeoJSON.");
        }
        return first == '{' ? GeoJsonTable.read(decoded) : CsvTable.read(decoded, isKnownColumn);
    }
}
