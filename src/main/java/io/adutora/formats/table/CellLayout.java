package io.adutora.formats.table;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Lets the rows of one table share their column names. A hash map for each row would take eight times the memory. */
public final class CellLayout {
    private final List<String> columns = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();

    /** An empty row. Its cells keep the order in which their columns were first used, and cannot be removed. */
    public Map<String, Object> newRow() {
        return new Cells();
    }

    private final class Cells extends AbstractMap<String, Object> {
        private @Nullable Object[] values = new Object[columns.size()];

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
        public @Nullable Object put(String column, Object value) {
            Integer place = places.get(column);
            if (place == null) {
                place = columns.size();
                places.put(column, place);
                columns.add(column);
            }
            if (place >= values.length) {
                values = Arrays.copyOf(values, 2 * place + 1);
            }
            Object earlier = values[place];
            values[place] = value;
            return earlier;
        }

        @Override
        public void forEach(BiConsumer<? super String, ? super Object> action) {
            for (int place = 0; place < values.length; place++) {
                Object value = values[place];
                if (value != null) {
                    action.accept(columns.get(place), value);
                }
            }
        }

        @Override
        public Set<Entry<String, Object>> entrySet() {
            List<Entry<String, Object>> entries = new ArrayList<>(values.length);
            forEach((column, value) -> entries.add(Map.entry(column, value)));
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
