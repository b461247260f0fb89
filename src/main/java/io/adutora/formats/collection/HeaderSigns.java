package io.adutora.formats.collection;

import io.adutora.formats.Names;
import io.adutora.formats.table.Sought;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a table of one kind is known among others, and its header among titles: by the names of its columns. */
final class HeaderSigns {
    private HeaderSigns() {}

    static Sought sought(Kind kind, @Nullable String layer, List<Choices.Pair> chosen) {
        Set<String> named = chosen.stream()
                .map(pair -> Names.fold(pair.value()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        Predicate<String> isNamed = header -> named.contains(Names.fold(header));
        List<Pattern> names = kind == Kind.LINKS
                ? List.of()
                : Stream.concat(
                                Vocabulary.ownNames(kind).stream(),
                                Stream.of(Vocabulary.MUNICIPALITY, Vocabulary.FEATURE_ID))
                        .toList();
        return new Sought(
                layer,
                kind.wireName(),
                isHeaderOf(kind.columns().stream()
                                .filter(column -> !column.isLenient())
                                .toList())
                        .or(isNamed)
                        .or(header -> names.stream().anyMatch(name -> Vocabulary.is(name, header))),
                isHeaderOf(kind.columns().stream().filter(kind::isTelling).toList())
                        .or(isNamed));
    }

    private static Predicate<String> isHeaderOf(List<Column> columns) {
        Set<String> spellings = columns.stream()
                .flatMap(column -> Stream.concat(column.spellings().stream(), column.cutSpellings().stream()))
                .collect(Collectors.toSet());
        Map<Unit.Dimension, List<Column>> byDimension =
                columns.stream().collect(Collectors.groupingBy(Column::dimension));
        return header -> !header.isEmpty()
                && (spellings.contains(Names.fold(header))
                        || byDimension.entrySet().stream().anyMatch(alike -> {
                            HeaderText text = HeaderText.of(header, alike.getKey());
                            return alike.getValue().stream()
                                    .anyMatch(column ->
                                            Vocabulary.of(column.name()).means(text));
                        }));
    }
}
