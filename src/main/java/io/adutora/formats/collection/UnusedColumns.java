package io.adutora.formats.collection;

import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Arguments;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Names;
import io.adutora.formats.table.Sought;
import io.adutora.formats.table.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Warns of columns that look as if a planner should read them. Their figures would otherwise be ignored in silence. */
final class UnusedColumns {
    private UnusedColumns() {}

    /** {@code hasPositions} if the rows are placed without any of these columns. */
    static List<Message> warnings(Kind kind, Table table, Headers headers, boolean hasPositions) {
        List<Column> open = kind.columns().stream()
                .filter(column ->
                        !headers.chosenColumns.contains(column.name()) && !(column.isPosition() && hasPositions))
                // Only an existing main has a pipe to describe, and "tank" is within two letters of too many words.
                .filter(column -> !column.isLenient() || column.name().equals("existing") || headers.has("existing"))
                .toList();
        List<String> missing = open.stream()
                .map(Column::name)
                .filter(name -> name.length() > 3 && !headers.has(name))
                .toList();
        Map<String, List<String>> byColumn = new LinkedHashMap<>();
        List<String> unused = headers.others.keySet().stream()
                .filter(header -> header.equals(headers.others.get(header)))
                .limit(Sought.COLUMNS_SEARCHED)
                .toList();
        for (String header : unused) {
            resembled(kind, table, header, open, headers)
                    .or(() -> Names.nearest(header, missing))
                    .ifPresent(column -> byColumn.computeIfAbsent(column, first -> new ArrayList<>())
                            .add(header));
        }
        List<Message> warnings = new ArrayList<>();
        byColumn.forEach((column, alike) -> warnings.add(warning(kind, column, alike, headers)));
        // The first column of a data frame is often its unnamed row numbers.
        List<String> unnamed = unused.stream()
                .filter(header -> header.matches("column_([2-9]|\\d\\d+)") && FigureText.isIn(table, header))
                .toList();
        if (!unnamed.isEmpty()) {
            warnings.add(Messages.of("column.unnamedFigures", Arguments.list(unnamed)));
        }
        return warnings;
    }

    private static Optional<String> resembled(
            Kind kind, Table table, String header, List<Column> columns, Headers headers) {
        HeaderText text = HeaderText.of(header, Unit.Dimension.NONE);
        boolean lacksCounts =
                headers.matches.stream().noneMatch(match -> match.column().type() == Column.Type.PEOPLE);
        boolean isBareYear = text.year() != null
                && text.name().isEmpty()
                && lacksCounts
                && !new Captions(table.captions()).isOfARatio();
        if (Vocabulary.RATIO.matcher(text.name()).find() && !text.name().matches(".*[9]\\dpercent.*")) {
            return Optional.empty();
        }
        // Q90 resembles yield_lps too, but holds the name of q90_lps.
        Comparator<Column> particular =
                Comparator.comparing(column -> text.name().contains(Names.fold(column.stem())));
        return columns.stream()
                .filter(column -> Vocabulary.of(column.name())
                                .resembles()
                                .matcher(text.name())
                                .find()
                        || (isBareYear && column.equals(Kind.POPULATION)))
                .max(particular)
                .filter(column -> FigureText.isIn(table, header))
                .map(column -> kind == Kind.TOWNS && column.equals(Kind.POPULATION) && text.year() != null
                        ? "pop_" + text.year()
                        : column.name());
    }

    private static Message warning(Kind kind, String column, List<String> unused, Headers headers) {
        String first = unused.get(0);
        Message kept = unused.size() == 1
                ? Messages.of("column.unused", first)
                : Messages.of("column.severalUnused", Arguments.list(unused));
        String parameter = "columns=" + column + ":" + Choices.typeable(first);
        boolean lacksUnit = Match.named(kind, column, first)
                .map(Match::column)
                .filter(known -> known.dimension() == Unit.Dimension.FLOW
                        && HeaderText.of(first, known.dimension()).unit() == null)
                .isPresent();
        Object addition = lacksUnit
                ? Messages.of(
                        "column.withOtherUnit",
                        parameter,
                        column.replace("_lps", "_m3h"),
                        column.replace("_lps", "_m3s"))
                : parameter;
        return Messages.joined(
                kept,
                headers.headerOf(column)
                        .map(used -> Messages.of("column.readInstead", used, column, addition))
                        .orElseGet(() -> Messages.of("column.didYouMean", column, addition)));
    }
}
