package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import io.adutora.formats.table.Sought;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a file's headers is which known column. */
final class Headers {
    private static final Pattern CENSUS = Pattern.compile("(?:pop|population|populacao)(\\d{4})");

    /** A known column, and the header that it was found under. */
    record Match(Column column, String header) {}

    final List<Match> matches = new ArrayList<>();
    final List<String> others = new ArrayList<>();
    final List<Fault> faults = new ArrayList<>();
    private final List<String> cutUnits = new ArrayList<>();
    private final Kind kind;

    Headers(Kind kind, List<String> headers, boolean areCut) {
        this.kind = kind;
        Map<String, List<String>> byFoldedName = headers.stream().collect(Collectors.groupingBy(Names::fold));
        List<Column> columns = new ArrayList<>(kind.columns());
        for (String header : headers) {
            Matcher census = CENSUS.matcher(Names.fold(header));
            if (kind == Kind.TOWNS && census.matches()) {
                columns.add(Column.of("pop_" + census.group(1), Column.Type.PEOPLE, census.group()));
            }
        }
        for (Column column : columns) {
            List<String> found = Stream.concat(
                            column.spellings().stream(), areCut ? column.cutSpellings().stream() : Stream.of())
                    .map(byFoldedName::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(List.of());
            if (found.size() > 1) {
                faults.add(Fault.in(column.name(), "The columns " + Words.list(found) + " all name it. Keep one."));
            } else if (found.size() == 1) {
                matches.add(new Match(column, found.get(0)));
            }
        }
        headers.stream()
                .filter(header -> matches.stream().noneMatch(match -> match.header.equals(header)))
                .forEach(others::add);
        if (areCut) {
            matches.forEach(this::checkCutName);
        }
    }

    static Sought sought(Kind kind, @Nullable String layer) {
        return new Sought(
                layer,
                kind.wireName(),
                isHeaderOf(kind.columns().stream()),
                isHeaderOf(kind.columns().stream().filter(kind::isTelling)));
    }

    private static Predicate<String> isHeaderOf(Stream<Column> columns) {
        Set<String> spellings = columns.flatMap(
                        column -> Stream.concat(column.spellings().stream(), column.cutSpellings().stream()))
                .collect(Collectors.toSet());
        return header -> spellings.contains(Names.fold(header))
                || CENSUS.matcher(Names.fold(header)).matches();
    }

    /** A series such as population_1991 and population_2000 comes out of a Shapefile as population and populati_1. */
    private void checkCutName(Match match) {
        others.stream()
                .filter(other ->
                        other.matches(".{6,8}_\\d") && match.header.startsWith(other.substring(0, other.length() - 2)))
                .findFirst()
                .ifPresent(
                        other -> faults.add(
                                Fault.in(
                                        match.header,
                                        "The Shapefile has cut the names of several columns to this and '" + other
                                                + "', so what each holds is lost. Use names of ten letters or fewer, such as pop_2010, or a GeoPackage.")));
        if (!match.column.spellings().contains(Names.fold(match.header))
                && match.column.name().matches(".*_(m|mm|lps)")) {
            cutUnits.add("The Shapefile has cut the unit from '" + match.header + "'. It was read as "
                    + match.column.name() + ".");
        }
    }

    boolean has(String column) {
        return matches.stream().anyMatch(match -> match.column.name().equals(column));
    }

    /** A mistyped header would otherwise be kept in silence, and its figures ignored. */
    List<String> likelyMistakes() {
        List<String> missing = kind.columns().stream()
                .map(Column::name)
                .filter(name -> name.length() > 3 && !has(name))
                .toList();
        List<String> warnings = new ArrayList<>(cutUnits);
        for (String header : others) {
            Names.nearest(header, missing)
                    .ifPresent(name -> warnings.add("The column '" + header
                            + "' is kept, and no planner reads it. Did you mean '" + name + "'?"));
        }
        return warnings;
    }
}
