package io.adutora.formats.collection;

import io.adutora.formats.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the column that names the items, in a table with none headed id. */
final class NameColumn {
    private NameColumn() {}

    /** The item's own name, else its municipality's, else a feature's id, else a code. */
    static Optional<String> find(Kind kind, Table table, List<String> headers, @Nullable String chosenCode) {
        if (kind == Kind.LINKS) {
            return Optional.empty();
        }
        Optional<String> own = Vocabulary.ownNames(kind).stream()
                .flatMap(names -> Vocabulary.find(names, headers).stream())
                .findFirst();
        Optional<String> municipality = Vocabulary.find(Vocabulary.MUNICIPALITY, headers);
        // A list of seats may call every locality "Sede".
        boolean areSeats = kind == Kind.TOWNS
                && own.isPresent()
                && municipality.isPresent()
                && !namesEachRow(table, own.get())
                && namesEachRow(table, municipality.get());
        return (areSeats ? municipality : own)
                .or(() -> municipality)
                .or(() -> Vocabulary.find(Vocabulary.FEATURE_ID, headers))
                .or(() -> Optional.ofNullable(chosenCode))
                .or(() -> Vocabulary.find(PlaceColumns.CODE, headers));
    }

    private static boolean namesEachRow(Table table, String header) {
        return table.rows().stream()
                        .map(row -> row.cells().get(header))
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                == table.rows().size();
    }
}
