package io.adutora.formats.collection;

import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.Fault;
import io.adutora.formats.Names;
import io.adutora.formats.table.Table;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Reports the matched headers whose unit or whose meaning the file leaves open. */
final class HeaderChecks {
    private static final Pattern HAS_BRACKETED_WORD = Pattern.compile("[(\\[][^()\\[\\]]*\\p{L}");

    private final Table table;
    private final Headers headers;
    private final boolean cutsNames;
    private final Captions captions;
    private final Remarks remarks;

    HeaderChecks(Table table, Headers headers, Remarks remarks) {
        this.table = table;
        this.headers = headers;
        this.remarks = remarks;
        cutsNames = table.habits().cutsNames();
        captions = new Captions(table.captions());
    }

    void check() {
        // A town's "vazão" is both of its flows, and needs one warning.
        Set<String> seen = new HashSet<>();
        for (Match match :
                headers.matches.stream().filter(each -> seen.add(each.header())).toList()) {
            boolean isChosen = headers.chosenColumns.contains(match.column().name());
            if (cutsNames && !isChosen) {
                checkCutSeries(match.header());
            }
            if (match.unit() == null
                    && Companions.unitHeader(table, match) == null
                    && !Names.fold(match.header())
                            .equals(Names.fold(match.column().name()))
                    && !match.column().stem().equals(match.column().name())) {
                checkUnit(match.column(), match.header(), isChosen);
            }
        }
    }

    private void checkUnit(Column column, String header, boolean isChosen) {
        boolean isFlow = column.dimension() == Unit.Dimension.FLOW;
        boolean isGuessed = !isChosen && !column.spellings().contains(Names.fold(header));
        if (isGuessed && cutsNames && column.cutSpellings().contains(Names.fold(header))) {
            remarks.warnings.add(Messages.of("column.unitCut", header, column.name()));
        } else if (captions.namesAnotherUnit(column.dimension())
                || (isFlow && !isChosen)
                || (isGuessed && column.name().endsWith("_mm"))
                || (isChosen && HAS_BRACKETED_WORD.matcher(header).find())) {
            remarks.warnings.add(Messages.of(
                    "column.noUnit",
                    header,
                    column.name(),
                    column.stem() + otherUnit(column),
                    Choices.typeable(header)));
        }
    }

    private static String otherUnit(Column column) {
        return switch (column.dimension()) {
            case FLOW -> "_m3h";
            case PRESSURE -> "_bar";
            default -> column.name().equals("length_m") ? "_km" : "_ft";
        };
    }

    /** A series such as population_1991 and population_2000 comes out of a Shapefile as population and populati_1. */
    private void checkCutSeries(String header) {
        headers.others.keySet().stream()
                .filter(other ->
                        other.matches(".{6,8}_\\d") && header.startsWith(other.substring(0, other.length() - 2)))
                .findFirst()
                .ifPresent(
                        other -> remarks.faults.add(Fault.in(header, Messages.of("column.seriesCut", other, header))));
    }
}
