package io.adutora.formats.table;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lets the rows of one table share their column names. A hash map for each row would take eight times the memory. */
public final class CellLayout {
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    /** The same cells, in the order in which their columns were first seen. The map cannot be changed. */
    public Map<String, Object> pack(Map<String, Object> cells) {
        for (String column : cells.keySet()) {
            if (places.putIfAbsent(column, columns.size()) == null) {
                columns.add(column);
            }
        }
        @Nullable Object[] values = new Object[columns.size()];
        cells.forEach((column, value) -> values[Objects.requireNonNull(places.get(column))] = value);
        return new Packed(values);
    }

    private final class Packed extends AbstractMap<String, Object> {
        private final @Nullable Object[] values;

        Packed(@Nullable Object[] values) {
            this.values = values;
        }

        @Override
        public @Nullable Object get(Object column) {
            Integer place = places.get(column);
            return place == null || place >= values.length ? null : values[place];
        }

        @Override
        public boolean containsKey(Object column) {
            return get(column) != null;
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            List<Entry<String, Object>> entries = new ArrayList<>(values.length);
            for (int place = 0; place < values.length; place++) {
                Object value = values[place];
                if (value != null) {
                    entries.add(Map.entry(columns.get(place), value));
                }
            }
            return new AbstractSet<>() {
                @Override
                public Iterator<Entry<String, Object>> iterator() {
                    return Collections.unmodifiableList(entries).iterator();
                }

                @Override
                public int size() {
                    return entries.size();
                }
            };
        }
    }
}
