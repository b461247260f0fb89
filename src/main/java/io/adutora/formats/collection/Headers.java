package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import io.adutora.formats.table.Sought;
import io.adutora.formats.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a file's headers is which known column: as the user says, else by its own names, else by its usual ones. */
final class Headers {
    private static final Pattern FEATURE_ID = Pattern.compile("featureid");
    private static final Pattern BARE_COUNT = Pattern.compile("(censo|census|estimativa)?(total|valor)?");

    /** Columns that no planner reads, and that help to read the others. */
    private static final List<String> ROLES = List.of("uf", "code", "year");

    final List<Match> matches = new ArrayList<>();

    /** The other headers, and the names that they are kept under. */
    final Map<String, String> others = new LinkedHashMap<>();

    final List<Fault> faults = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();

    /** The columns that the user has named, if only to say that the file lacks them. */
    final Set<String> chosenColumns = new HashSet<>();

    private final Kind kind;
    private final Table table;
    private final Captions captions;
    private final List<String> free;
    private final Map<String, String> roles = new HashMap<>();

    /** Eastings and northings are of use only where {@code hasCrs}. */
    Headers(Kind kind, Table table, List<Choices.Pair> chosen, boolean hasCrs) {
        this.kind = kind;
        this.table = table;
        captions = new Captions(table.captions());
        free = new ArrayList<>(table.columns());
        List<Match> ofUser =
                chosen.stream().flatMap(pair -> choose(pair).stream()).toList();
        ofUser.forEach(match -> free.remove(match.header()));
        free.removeAll(roles.keySet());
        boolean isDrawn = table.rows().stream().anyMatch(row -> row.geometry() != null);
        for (Column column : kind.columns()) {
            if (chosenColumns.contains(column.name())) {
                ofUser.stream().filter(match -> match.column().equals(column)).forEach(matches::add);
            } else if (!findByOwnName(column)
                    && !(column.isPosition()
                            && (isDrawn || !(hasCrs || column.type().isAngle())))) {
                (column.name().equals("id") ? findName(column) : findByUsualName(column)).ifPresent(matches::add);
            }
        }
        ofUser.stream().filter(match -> Column.isCensus(match.column().name())).forEach(matches::add);
        if (kind == Kind.TOWNS) {
            findCounts();
        }
        keepOthers();
        matches.forEach(this::checkUnit);
    }

    static Sought sought(Kind kind, @Nullable String layer, List<Choices.Pair> chosen) {
        Set<String> named = chosen.stream()
                .map(pair -> Names.fold(pair.value()))
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        Predicate<String> isNamed = header -> named.contains(Names.fold(header));
        List<Pattern> names = kind == Kind.LINKS
                ? List.of()
                : Stream.concat(Vocabulary.ownNames(kind).stream(), Stream.of(Vocabulary.MUNICIPALITY, FEATURE_ID))
                        .toList();
        return new Sought(
                layer,
                kind.wireName(),
                isHeaderOf(kind.columns())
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

    boolean has(String column) {
        return headerOf(column).isPresent();
    }

    Optional<String> headerOf(String column) {
        return matches.stream()
                .filter(match -> match.column().name().equals(column))
                .map(Match::header)
                .findFirst();
    }

    /** The headers that a parameter's word may mean: itself, or else those alike or with the same ending. */
    static List<String> meantBy(String typed, List<String> headers) {
        String folded = Names.fold(typed);
        return Stream.<Predicate<String>>of(
                        typed::equals,
                        header -> !folded.isEmpty() && Names.fold(header).equals(folded),
                        header -> Names.loose(header).endsWith(" " + Names.loose(typed)))
                .map(test -> headers.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    static BadInputException notOneHeader(String parameter, String typed, List<String> headers) {
        List<String> meant = meantBy(typed, headers);
        return new BadInputException(
                parameter,
                meant.isEmpty()
                        ? "The file has no column '" + typed + "'. " + Names.suggest(typed, headers)
                        : "'" + typed + "' could be any of " + Words.list(meant) + ". Name one in full.");
    }

    static String oneHeader(String parameter, String typed, List<String> headers) {
        List<String> meant = meantBy(typed, headers);
        if (meant.size() != 1) {
            throw notOneHeader(parameter, typed, headers);
        }
        return meant.get(0);
    }

    private Optional<Match> choose(Choices.Pair pair) {
        String header = pair.value().isEmpty() ? "" : oneHeader("columns", pair.value(), table.columns());
        String role = pair.name().toLowerCase(Locale.ROOT);
        if (ROLES.contains(role) && !header.isEmpty()) {
            roles.put(header, role);
            return Optional.empty();
        }
        Match match = Match.named(kind, pair.name(), header)
                .orElseThrow(() -> new BadInputException(
                        "columns",
                        Match.explainUnknown(kind, pair.name())
                                + " Put our name first and the file's second, as in columns=id:NM_MUN."));
        if (!chosenColumns.add(match.column().name())) {
            throw new BadInputException("columns", match.column().name() + " is given twice. Keep one.");
        }
        Unit unit = match.unit() != null ? match.unit() : unitOf(header, match.column());
        return header.isEmpty() ? Optional.empty() : Optional.of(new Match(match.column(), header, unit));
    }

    private boolean findByOwnName(Column column) {
        List<String> found = Stream.concat(
                        column.spellings().stream(),
                        table.habits().cutsNames() ? column.cutSpellings().stream() : Stream.of())
                .map(spelling -> freeWhere(header -> Names.fold(header).equals(spelling)))
                .filter(alike -> !alike.isEmpty())
                .findFirst()
                .orElse(List.of());
        takeOnly(column, found);
        return !found.isEmpty();
    }

    private void takeOnly(Column column, List<String> found) {
        if (found.size() > 1) {
            faults.add(Fault.in(
                    column.name(),
                    "The columns " + Words.list(found) + " all name it. Choose one, as with columns=" + column.name()
                            + ":" + found.get(0) + "."));
        } else if (found.size() == 1) {
            matches.add(new Match(column, found.get(0), unitOf(found.get(0), column)));
        }
    }

    /** A usual name is a guess, so it needs to be the only one, and to head figures. The others are warned of as unused. */
    private Optional<Match> findByUsualName(Column column) {
        List<String> found = freeWhere(header -> {
            HeaderText text = HeaderText.of(header, column.dimension());
            return Vocabulary.of(column.name()).means(text)
                    && !(column.type() == Column.Type.PEOPLE && text.year() != null)
                    && hasFigures(header);
        });
        return found.size() == 1
                ? Optional.of(new Match(column, found.get(0), unitOf(found.get(0), column)))
                : Optional.empty();
    }

    private Optional<Match> findName(Column id) {
        if (kind == Kind.LINKS) {
            return Optional.empty();
        }
        Optional<String> own = Vocabulary.ownNames(kind).stream()
                .flatMap(names -> Vocabulary.find(names, free).stream())
                .findFirst();
        Optional<String> municipality = Vocabulary.find(Vocabulary.MUNICIPALITY, free);
        // A list of seats may call every locality "Sede".
        boolean areSeats = kind == Kind.TOWNS
                && own.isPresent()
                && municipality.isPresent()
                && countValues(own.get()) < countValues(municipality.get())
                && countValues(municipality.get()) == table.rows().size();
        return (areSeats ? municipality : own)
                .or(() -> municipality)
                .or(() -> Vocabulary.find(FEATURE_ID, free))
                .or(() -> roles.keySet().stream()
                        .filter(header -> Objects.equals(roles.get(header), "code"))
                        .findFirst())
                .or(() -> Vocabulary.find(PlaceColumns.CODE, free))
                .map(header -> new Match(id, header, null));
    }

    /** Counts under headers such as "População 2010"; or under "2010" or "Total", if the titles say what they count. */
    private void findCounts() {
        boolean hasWater = matches.stream().anyMatch(match -> kind.isTelling(match.column()));
        Map<Column, List<String>> named = new LinkedHashMap<>();
        Map<Column, List<String>> bare = new LinkedHashMap<>();
        for (String header : freeWhere(
                header -> matches.stream().noneMatch(match -> match.header().equals(header)))) {
            HeaderText text = HeaderText.of(header, Unit.Dimension.PEOPLE);
            Integer year = text.year();
            if (year != null && Vocabulary.of("population").means(text)) {
                named.computeIfAbsent(Column.census(year), unused -> new ArrayList<>())
                        .add(header);
            } else if (BARE_COUNT.matcher(text.name()).matches()
                    && hasFigures(header)
                    && (year != null || (!text.name().isEmpty() && !hasWater))) {
                bare.computeIfAbsent(year != null ? Column.census(year) : Kind.POPULATION, unused -> new ArrayList<>())
                        .add(header);
            }
        }
        boolean isAssumed = captions.isEmpty()
                && !hasWater
                && named.isEmpty()
                && !bare.containsKey(Kind.POPULATION)
                && chosenColumns.stream().noneMatch(Column::isCensus);
        if (captions.isOfPopulation() || isAssumed) {
            bare.forEach(named::putIfAbsent);
        }
        named.keySet().removeIf(column -> chosenColumns.contains(column.name()));
        named.forEach((column, found) -> {
            List<String> own = found.stream()
                    .filter(header -> header.matches("(?i)pop(ulation|ula..o)?\\W?_?\\d{4}"))
                    .toList();
            takeOnly(column, own.isEmpty() ? found : own);
        });
        if (isAssumed && !named.isEmpty()) {
            warnings.add(
                    "The columns "
                            + Words.list(named.values().stream()
                                    .map(found -> found.get(0))
                                    .toList())
                            + " were read as populations, though the file does not say what they count. If they are something else, say what with the columns parameter.");
        }
    }

    /** A header that was passed over may be spelt like the column that another now fills. */
    private void keepOthers() {
        Set<String> taken = new HashSet<>(roles.values());
        kind.columns().forEach(column -> taken.add(column.name()));
        for (String header : table.columns()) {
            if (roles.containsKey(header)) {
                others.put(header, roles.get(header));
            } else if (matches.stream().noneMatch(match -> match.header().equals(header))) {
                boolean isTaken = taken.contains(header) || (kind == Kind.TOWNS && Column.isCensus(header));
                others.put(header, isTaken ? header + "_in_file" : header);
            }
        }
    }

    private void checkUnit(Match match) {
        Column column = match.column();
        String header = match.header();
        boolean isChosen = chosenColumns.contains(column.name());
        if (table.habits().cutsNames() && !isChosen) {
            checkCutSeries(header);
        }
        if (match.unit() != null || column.stem().equals(column.name())) {
            return;
        }
        boolean isFlow = column.dimension() == Unit.Dimension.FLOW;
        boolean isOwnName = column.spellings().contains(Names.fold(header));
        boolean isDoubtful = isFlow
                ? (!isOwnName || captions.speaksOfCubicMetres()) && !isSecondUse(match)
                : !isOwnName && column.name().endsWith("_mm");
        String cure = " If it is in another unit, say which, as in columns=" + column.stem()
                + (isFlow ? "_m3h:" : "_ft:") + Choices.typeable(header) + ".";
        if (table.habits().cutsNames()
                && !isOwnName
                && !isChosen
                && column.cutSpellings().contains(Names.fold(header))) {
            warnings.add("The Shapefile has cut the unit from '" + header + "'. It was read as " + column.name() + ".");
        } else if (isChosen ? header.matches(".*[(\\[].*\\p{L}.*[)\\]].*") : isDoubtful) {
            warnings.add("'" + header + "' names no unit that is known, and was read as " + column.name() + "." + cure);
        }
    }

    /** A town's "vazão" is both of its flows, and needs one warning. */
    private boolean isSecondUse(Match match) {
        return matches.stream()
                .takeWhile(earlier -> !earlier.equals(match))
                .anyMatch(earlier -> earlier.header().equals(match.header()));
    }

    /** A series such as population_1991 and population_2000 comes out of a Shapefile as population and populati_1. */
    private void checkCutSeries(String header) {
        others.keySet().stream()
                .filter(other ->
                        other.matches(".{6,8}_\\d") && header.startsWith(other.substring(0, other.length() - 2)))
                .findFirst()
                .ifPresent(other -> faults.add(Fault.in(
                        header,
                        "The Shapefile has cut the names of several columns to this and '" + other
                                + "', so what each holds is lost. Say which is which, as in columns=pop_2010:" + header
                                + ",pop_2022:" + other + ".")));
    }

    private @Nullable Unit unitOf(String header, Column column) {
        Unit unit = HeaderText.of(header, column.dimension()).unit();
        if (unit != null && column.name().endsWith("_mm") && header.matches("(?i).*_m")) {
            // A Shapefile cuts diameter_mm to diameter_m, and tables exported from one keep that name.
            return null;
        }
        return unit == null && column.type() == Column.Type.PEOPLE ? captions.unitOfPeople() : unit;
    }

    boolean hasFigures(String header) {
        return table.rows().stream()
                .map(row -> row.cells().get(header))
                .anyMatch(cell -> cell != null && FigureText.looksNumeric(cell));
    }

    private long countValues(String header) {
        return table.rows().stream()
                .map(row -> row.cells().get(header))
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    private List<String> freeWhere(Predicate<String> test) {
        return free.stream().filter(test).toList();
    }
}
