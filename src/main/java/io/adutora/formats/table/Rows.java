package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Gathers a table's rows and its faults, with each cell tidied in the same way whatever the format. */
final class Rows {
    /** A number as programs write it. */
    static final Pattern PLAIN_NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private static final Pattern OUTER_SPACE =
            Pattern.compile("^[\\s\\h\u200B\0]++|(?<![\\s\\h\u200B\0])[\\s\\h\u200B\0]++$");

    private final Tally tally;
    private final Set<String> columns = new LinkedHashSet<>();
    private final List<Table.Row> rows = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    Rows(Tally tally) {
        this.tally = tally;
    }

    static String clean(String cell) {
        return Normalizer.normalize(OUTER_SPACE.matcher(cell).replaceAll(""), Normalizer.Form.NFC);
    }

    /** A whole number has one form, whichever type the file gave it. */
    static Object number(double value) {
        return value == (long) value && Math.abs(value) < 1e18 ? (Object) (long) value : (Object) value;
    }

    /** Names the columns of a table that has a header. An empty name is a column without one. */
    void declare(List<String> names, @Nullable Integer line) {
        names.stream()
                .filter(name -> !name.isEmpty() && !columns.add(name))
                .forEach(
                        name -> faults.add(new Fault(name, line, "Two columns have this name. Rename or remove one.")));
    }

    /** A row under a header. One with nothing in it is skipped. */
    void addLine(int line, List<String> header, List<? extends @Nullable Object> values) {
        Map<String, @Nullable Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (value != null && !(value instanceof String text && clean(text).isEmpty())) {
                cells.put(i >= header.size() || header.get(i).isEmpty() ? "column_" + (i + 1) : header.get(i), value);
            }
        }
        if (!cells.isEmpty()) {
            add(line, cells, () -> null);
        }
    }

    /** {@code geometry} throws {@link IllegalArgumentException} if the feature's is malformed. */
    void add(int number, Map<String, ? extends @Nullable Object> given, Supplier<@Nullable Geometry> geometry) {
        columns.addAll(given.keySet());
        tally.checkSize(rows.size() + faults.size() + 1, columns.size());
        Map<String, Object> cells = new LinkedHashMap<>();
        given.forEach((column, value) -> {
            if (value instanceof String text) {
                String cleaned = clean(text);
                tally.addText(cleaned);
                if (!cleaned.isEmpty()) {
                    cells.put(column, cleaned);
                }
            } else if (value != null) {
                cells.put(column, value);
            }
        });
        try {
            rows.add(new Table.Row(number, cells, geometry.get()));
        } catch (IllegalArgumentException e) {
            refuse(new Fault("geometry", number, e.getMessage() + ". Repair the feature in a GIS."));
        }
    }

    void refuse(Fault fault) {
        faults.add(fault);
        tally.checkSize(rows.size() + faults.size(), 1);
    }

    Table table(Table.Habits habits, @Nullable String crs, String readAs, List<String> warnings) {
        BadInputException.throwIfAny(faults);
        return new Table(List.copyOf(columns), rows, habits, crs, List.of(readAs), warnings);
    }
}
