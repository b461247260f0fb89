package io.adutora.formats.collection;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A collection between two steps of being read. */
record Draft(List<String> columns, List<Item> items) {
    Draft withItems(List<Item> others) {
        return new Draft(columns, others);
    }

    Draft withColumns(Collection<String> more) {
        return new Draft(
                Stream.concat(columns.stream(), more.stream()).distinct().toList(), items);
    }
}
