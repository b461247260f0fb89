package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import io.adutora.formats.table.Sought;
import io.adutora.formats.table.Table;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a file's headers is which known column: as the user says, else by its own names, else by its usual ones. */
final class Headers {

    /** Columns that no planner reads, and that help to read the others. */
    private static final List<String> ROLES = List.of("uf", "code", "year");

    final List<Match> matches = new ArrayList<>();

    /** The other headers, and the names that they are kept under. */
    final Map<String, String> others = new LinkedHashMap<>();

    final List<Fault> faults = new ArrayList<>();
    final List<Message> warnings = new ArrayList<>();

    /** The columns that the user has named, if only to say that the file lacks them. */
    final Set<String> chosenColumns = new HashSet<>();

    private final Kind kind;
    private final Table table;
    private final Captions captions;
    private final List<String> free;
    private final Map<String, List<String>> freeByFoldedName;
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
        freeByFoldedName = free.stream().collect(Collectors.groupingBy(Names::fold));
        boolean isDrawn = table.rows().stream().anyMatch(row -> row.geometry() != null);
        for (Column column : kind.columns()) {
            if (chosenColumns.contains(column.name())) {
                ofUser.stream().filter(match -> match.column().equals(column)).forEach(matches::add);
            } else if (!findByOwnName(column)
                    && !(column.isPosition()
                            && (isDrawn || !(hasCrs || column.type().isAngle())))) {
                (column.name().equals("id")
                                ? NameColumn.find(kind, table, free, headerWithRole("code"))
                                        .map(header -> new Match(column, header, null))
                                : findByUsualName(column))
                        .ifPresent(matches::add);
            }
        }
        ofUser.stream().filter(match -> Column.isCensus(match.column().name())).forEach(matches::add);
        if (kind == Kind.TOWNS) {
            findCounts();
            dateThePopulation();
        }
        keepOthers();
    }

    boolean has(String column) {
        return headerOf(column).isPresent();
    }

    /** Whether a pair of columns surely places the rows. An easting that was found by a usual name is only a guess. */
    boolean givePositions() {
        return has("lon")
                || headerOf("x")
                        .filter(header -> chosenColumns.contains("x")
                                || Names.fold(header).equals("x"))
                        .isPresent();
    }

    Optional<String> headerOf(String column) {
        return matches.stream()
                .filter(match -> match.column().name().equals(column))
                .map(Match::header)
                .findFirst();
    }

    private Optional<Match> choose(Choices.Pair pair) {
        String header = pair.value().isEmpty() ? "" : Choices.header("columns", pair.value(), table.columns());
        String role = pair.name().toLowerCase(Locale.ROOT);
        if (ROLES.contains(role) && !header.isEmpty()) {
            roles.put(header, role);
            return Optional.empty();
        }
        Match match = Match.named(kind, pair.name(), header)
                .orElseThrow(() -> new BadInputException(
                        "columns",
                        Messages.joined(Match.explainUnknown(kind, pair.name()), Messages.of("column.ourNameFirst"))));
        if (!chosenColumns.add(match.column().name())) {
            throw new BadInputException(
                    "columns", Messages.of("column.givenTwice", match.column().name()));
        }
        Unit unit = match.unit() != null ? match.unit() : unitOf(header, match.column());
        return header.isEmpty() ? Optional.empty() : Optional.of(new Match(match.column(), header, unit));
    }

    private boolean findByOwnName(Column column) {
        List<String> found = Stream.concat(
                        column.spellings().stream(),
                        table.habits().cutsNames() ? column.cutSpellings().stream() : Stream.of())
                .map(spelling -> freeByFoldedName.getOrDefault(spelling, List.of()))
                .map(alike -> column.isLenient() ? LenientColumns.choose(column, alike, table) : alike)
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
                    Messages.of(
                            "column.namedBySeveral",
                            Arguments.list(found),
                            column.name(),
                            URLEncoder.encode(found.get(0), StandardCharsets.UTF_8))));
        } else if (found.size() == 1) {
            matches.add(new Match(column, found.get(0), unitOf(found.get(0), column)));
        }
    }

    /** A usual name is a guess, so it needs to be the only one, and to head figures. The others are warned of as unused. */
    private Optional<Match> findByUsualName(Column column) {
        List<String> found = free.stream()
                .limit(Sought.COLUMNS_SEARCHED)
                .filter(header -> {
                    HeaderText text = HeaderText.of(header, column.dimension());
                    return Vocabulary.of(column.name()).means(text)
                            && !(column.type() == Column.Type.PEOPLE && text.year() != null)
                            && (column.isLenient()
                                    ? LenientColumns.suits(column, header, table)
                                    : column.type() == Column.Type.PRICE || FigureText.isIn(table, header));
                })
                .toList();
        return found.size() == 1
                ? Optional.of(new Match(column, found.get(0), unitOf(found.get(0), column)))
                : Optional.empty();
    }

    private void findCounts() {
        CountColumns counts = new CountColumns(
                table,
                free.stream()
                        .filter(header -> matches.stream()
                                .noneMatch(match -> match.header().equals(header)))
                        .toList(),
                matches.stream().anyMatch(match -> kind.isTelling(match.column())),
                matches.stream()
                        .anyMatch(match -> match.column().type() == Column.Type.PEOPLE
                                && chosenColumns.contains(match.column().name())));
        counts.headers.keySet().removeIf(column -> chosenColumns.contains(column.name()));
        counts.headers.forEach(this::takeOnly);
        if (counts.areAssumed && !counts.headers.isEmpty()) {
            warnings.add(Messages.of(
                    "column.assumedPopulations",
                    Arguments.list(counts.headers.values().stream()
                            .flatMap(List::stream)
                            .toList())));
        }
    }

    /** With the year of its header or its titles, a lone count can join a series that other uploads are merged into. */
    private void dateThePopulation() {
        List<Match> counts = matches.stream()
                .filter(match -> match.column().type() == Column.Type.PEOPLE)
                .toList();
        if (counts.size() == 1
                && counts.get(0).column().equals(Kind.POPULATION)
                && headerWithRole("year") == null
                && Vocabulary.find(Vocabulary.YEAR, free).isEmpty()) {
            Match population = counts.get(0);
            Optional.ofNullable(HeaderText.of(population.header(), Unit.Dimension.PEOPLE)
                            .year())
                    .or(() -> Optional.ofNullable(captions.censusYear()))
                    .ifPresent(year ->
                            matches.add(new Match(Column.census(year), population.header(), population.unit())));
        }
    }

    /** The header that the user gave as uf, code or year. */
    @Nullable
    String headerWithRole(String role) {
        return roles.keySet().stream()
                .filter(header -> role.equals(roles.get(header)))
                .findFirst()
                .orElse(null);
    }

    /** A header that was passed over may be spelt like the column that another now fills. */
    private void keepOthers() {
        Set<String> taken = new HashSet<>(roles.values());
        kind.columns().forEach(column -> taken.add(column.name()));
        for (String header : table.columns()) {
            if (roles.containsKey(header)) {
                others.put(header, roles.get(header));
            } else if (matches.stream().noneMatch(match -> match.header().equals(header))) {
                boolean isTaken = taken.contains(header)
                        || (kind == Kind.LINKS && LenientColumns.isPressureOfAPlan(header, table))
                        || (kind == Kind.TOWNS && Column.isCensus(header));
                others.put(header, isTaken ? header + "_in_file" : header);
            }
        }
    }

    private @Nullable Unit unitOf(String header, Column column) {
        Unit unit = HeaderText.of(header, column.dimension()).unit();
        if (unit != null && column.name().equals("diameter_mm") && header.matches("(?i).*_m")) {
            // A Shapefile cuts diameter_mm to diameter_m, and tables exported from one keep that name.
            return null;
        }
        return unit == null && column.type() == Column.Type.PEOPLE ? captions.unitOfPeople() : unit;
    }
}
