package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Names;
import io.adutora.formats.table.BadValueException;
import io.adutora.formats.table.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns that complete another's figures: the minutes, seconds and hemisphere of an angle, or a unit for each row. */
final class Companions {
    private static final Pattern MINUTES =
            Pattern.compile("(?s)(.*[\\W_])?(m|min|mins|minutos|minutes)\\W*|.*['′’]\\)?");
    private static final Pattern SECONDS =
            Pattern.compile("(?s)(.*[\\W_])?(s|seg|sec|secs|segundos|seconds)\\W*|.*(\"|''|”)\\)?");
    private static final Pattern OF_AN_ANGLE = Pattern.compile("(lat|lon|lng|column|min|seg|sec|[ms]$|$).*");
    private static final Pattern HEMISPHERE = Pattern.compile(".*(hemisf|hemisph).*|ns|ew|lo");
    private static final Pattern NORTH_SOUTH = Pattern.compile("(?i)[NS]|norte|north|sul|sur|south");
    private static final Pattern EAST_WEST = Pattern.compile("(?i)[EWLO]|leste|este|east|oeste|west");
    static final Pattern UNIT = Pattern.compile("(unidade|unidad|unid|und|un|unit|units)(medida)?");

    final Match match;

    private final List<String> angleParts = new ArrayList<>();
    private final @Nullable String sideHeader;
    private final @Nullable String unitHeader;
    private final Map<Object, Optional<Unit>> units = new HashMap<>();

    Companions(Table table, Match match) {
        this.match = match;
        unitHeader = unitHeader(table, match);
        if (!match.column().type().isAngle()) {
            sideHeader = null;
            return;
        }
        String last = match.header();
        for (Pattern part : List.of(MINUTES, SECONDS)) {
            String next = after(table, last);
            if (next == null
                    || !part.matcher(Names.loose(next)).matches()
                    || !OF_AN_ANGLE.matcher(Names.fold(next)).matches()) {
                break;
            }
            angleParts.add(next);
            last = next;
        }
        Pattern sides = match.column().type() == Column.Type.LATITUDE ? NORTH_SOUTH : EAST_WEST;
        // A neighbouring column of S and N may well mean sim and não, so it needs the header too.
        sideHeader = Stream.concat(
                        Stream.ofNullable(after(table, last))
                                .filter(next -> next.startsWith("column_")
                                        || Vocabulary.is(HEMISPHERE, next)
                                        || Names.fold(next).matches("(lat|lon).+")),
                        Vocabulary.all(HEMISPHERE, table.columns()))
                .filter(header -> cells(table, header).findAny().isPresent()
                        && cells(table, header).allMatch(sides.asMatchPredicate()))
                .findFirst()
                .orElse(null);
    }

    /** A column headed "Unidade", or an unnamed one beside the figures as SIDRA writes it, that names units of their kind. */
    static @Nullable String unitHeader(Table table, Match match) {
        Unit.Dimension dimension = match.column().dimension();
        // In a table of pipes, "Unidade" is what they are sold by.
        if (match.column().isLenient()
                || Kind.PIPES.columns().contains(match.column())
                || match.unit() != null
                || dimension == Unit.Dimension.NONE
                || match.column().type().isAngle()) {
            return null;
        }
        return Stream.concat(
                        Stream.ofNullable(after(table, match.header()))
                                .filter(next -> next.startsWith("column_") || Vocabulary.is(UNIT, next)),
                        Vocabulary.all(UNIT, table.columns()))
                .filter(header -> cells(table, header)
                        .limit(100)
                        .anyMatch(
                                cell -> Unit.named(Names.fold(cell), dimension).isPresent()))
                .findFirst()
                .orElse(null);
    }

    /** For the user to check. */
    List<String> headers() {
        return Stream.concat(
                        angleParts.stream(), Stream.of(sideHeader, unitHeader).filter(Objects::nonNull))
                .map(Objects::requireNonNull)
                .toList();
    }

    /** The row's cell, with the rest of its angle after it. */
    @Nullable
    Object cell(Table.Row row) {
        Object own = row.cells().get(match.header());
        if (own == null || (angleParts.isEmpty() && sideHeader == null) || FigureText.isNoFigure(own)) {
            return own;
        }
        StringBuilder angle = new StringBuilder(CellValues.text(own));
        angleParts.forEach(
                part -> angle.append(' ').append(CellValues.text(row.cells().getOrDefault(part, "0"))));
        Object side = sideHeader == null ? null : row.cells().get(sideHeader);
        return side == null ? angle.toString() : angle + " " + side.toString().charAt(0);
    }

    /** The match with the row's own unit. Throws {@link BadValueException} if that is not known. */
    Match withUnitOf(Table.Row row) {
        if (unitHeader == null) {
            return match;
        }
        Object name = row.cells().getOrDefault(unitHeader, "");
        Unit unit = units.computeIfAbsent(
                        name,
                        unused -> Unit.named(
                                Names.fold(name.toString()), match.column().dimension()))
                .orElseThrow(
                        () -> new BadValueException(Messages.of("column.unknownUnit", unitHeader, name.toString())));
        return new Match(match.column(), match.header(), unit);
    }

    private static @Nullable String after(Table table, String header) {
        int next = table.columns().indexOf(header) + 1;
        return next < table.columns().size() ? table.columns().get(next) : null;
    }

    private static Stream<String> cells(Table table, String header) {
        return table.rows().stream()
                .map(row -> row.cells().get(header))
                .filter(Objects::nonNull)
                .map(Object::toString);
    }
}
