package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.table.BadValueException;
import io.adutora.formats.table.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a figure such as 8.920 has three decimals or is in thousands, by the nearest evidence. */
final class DecimalMarks {
    private final @Nullable Character chosen;
    private final @Nullable Character customary;

    /** For each header, the decimal marks of the figures that can be read in only one way. */
    private final Map<String, Set<Character>> byHeader = new HashMap<>();

    private final Set<Character> ofQuantities = new HashSet<>();

    /** Positions are often pasted in from a map, so they say least of how the other figures were typed. */
    private final Set<Character> ofPositions = new HashSet<>();

    /** The decimal marks that are implied by the other mark between a population's thousands. Heights are typed likewise; flows may not be. */
    private final Set<Character> ofPopulations = new HashSet<>();

    private final Map<String, Message> warningsByHeader = new LinkedHashMap<>();

    DecimalMarks(Table table, List<Match> matches, @Nullable Character chosen) {
        this.chosen = chosen;
        customary = table.habits().decimalMark();
        matches.stream().filter(match -> match.column().type().isNumber()).forEach(match -> gather(table, match));
    }

    private void gather(Table table, Match match) {
        Set<Character> marks = new HashSet<>();
        Set<Character> others = new HashSet<>();
        for (Table.Row row : table.rows()) {
            if (row.cells().get(match.header()) instanceof String cell) {
                FigureText figure = match.column().figureIn(cell);
                if (figure.fitsPoint() != figure.fitsComma()) {
                    marks.add(figure.fitsPoint() ? '.' : ',');
                } else if (figure.isAmbiguous()) {
                    others.add(figure.mark() == '.' ? ',' : '.');
                }
            }
        }
        byHeader.put(match.header(), marks);
        // A lenient column may hold anything, so it says nothing of the others.
        if (!match.column().isLenient()) {
            (match.column().isPosition() ? ofPositions : ofQuantities).addAll(marks);
        }
        if (countsPeople(match) && marks.isEmpty()) {
            ofPopulations.addAll(others);
        }
    }

    boolean hasCommas() {
        return ofQuantities.contains(',') || ofPositions.contains(',');
    }

    Collection<Message> warnings() {
        return warningsByHeader.values();
    }

    /** Throws {@link BadValueException} if nothing decides. */
    double read(FigureText figure, Match match) {
        if (!figure.isAmbiguous()) {
            return figure.value(figure.fitsPoint());
        }
        char mark = figure.mark();
        Set<Character> inColumn = byHeader.getOrDefault(match.header(), Set.of());
        if (match.column().type().isAngle()) {
            return value(figure, true);
        }
        if (chosen != null || inColumn.size() == 1) {
            return value(figure, chosen != null ? chosen == mark : inColumn.contains(mark));
        }
        if (countsPeople(match)) {
            return value(figure, false);
        }
        boolean isHeight = match.column().name().equals("elevation_m") && match.factor() == 1;
        if (isHeight && Math.abs(value(figure, false)) > Doubts.HIGHEST_GROUND_M) {
            return value(figure, true);
        }
        Set<Character> evidence = Stream.of(ofQuantities, isHeight ? ofPopulations : Set.<Character>of(), ofPositions)
                .filter(marks -> !marks.isEmpty())
                .findFirst()
                .orElse(Objects.equals(customary, mark) ? Set.of(mark) : Set.of());
        if (evidence.size() != 1) {
            throw new BadValueException(Messages.of(
                    "column.ambiguousFigure",
                    figure.digits(),
                    markName(figure, true),
                    shown(figure, true),
                    markName(figure, false),
                    shown(figure, false)));
        }
        boolean isDecimal = evidence.contains(mark);
        // Heights and lengths in metres are over a thousand more often than they are given to the millimetre.
        boolean isMetres = match.column().dimension() == Unit.Dimension.LENGTH && match.factor() == 1;
        if (ofQuantities.isEmpty() || (isDecimal && isMetres)) {
            warningsByHeader.computeIfAbsent(
                    match.header(),
                    header -> Messages.of(
                            "column.guessedDecimalMark",
                            header,
                            figure.digits(),
                            shown(figure, isDecimal),
                            markName(figure, !isDecimal),
                            shown(figure, !isDecimal)));
        }
        return value(figure, isDecimal);
    }

    private static boolean countsPeople(Match match) {
        return match.column().type() == Column.Type.PEOPLE && match.factor() == 1;
    }

    private static double value(FigureText figure, boolean isDecimal) {
        return figure.value(isDecimal == (figure.mark() == '.'));
    }

    /** As the decimalMark parameter takes it. */
    private static String markName(FigureText figure, boolean isDecimal) {
        return isDecimal == (figure.mark() == '.') ? "point" : "comma";
    }

    private static Object shown(FigureText figure, boolean isDecimal) {
        return Arguments.number(value(figure, isDecimal), 3);
    }
}
