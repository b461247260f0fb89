package io.adutora.formats.collection;

import io.adutora.formats.Names;
import io.adutora.formats.table.Sought;
import io.adutora.formats.table.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The columns that count a town's people: those headed "População 2010", or "2010" or "Total" if the titles say what they count. */
final class CountColumns {
    private static final Pattern OWN_NAME = Pattern.compile("(pop|population|populacao)\\d{4}");
    private static final Pattern BARE = Pattern.compile("(censo|census|estimativa)?(total|valor)?");

    /** Several headers for one column only if each is its own name, which is a fault. */
    final Map<Column, List<String>> headers = new LinkedHashMap<>();

    /** Whether bare years were taken as censuses, for want of titles and of any other figure to plan with. */
    final boolean areAssumed;

    /**
     * {@code hasWater} if a column of flows or of people was already found. {@code isChosen} if the user named a column of
     * people, which may be of the urban ones: the totals beside it would then make a false series with it.
     */
    CountColumns(Table table, List<String> unmatched, boolean hasWater, boolean isChosen) {
        Map<Column, List<String>> usual = new LinkedHashMap<>();
        Map<Column, List<String>> bare = new LinkedHashMap<>();
        for (String header : unmatched.subList(0, Math.min(unmatched.size(), Sought.COLUMNS_SEARCHED))) {
            HeaderText text = HeaderText.of(header, Unit.Dimension.PEOPLE);
            Integer year = text.year();
            Column column = year == null ? Kind.POPULATION : Column.census(year);
            if (year != null && OWN_NAME.matcher(Names.fold(header)).matches()) {
                add(headers, column, header);
            } else if (!isChosen
                    && year != null
                    && Vocabulary.of(Kind.POPULATION.name()).means(text)
                    && FigureText.isIn(table, header)) {
                add(usual, column, header);
            } else if (!isChosen
                    && (year != null || !(hasWater || text.name().isEmpty()))
                    && BARE.matcher(text.name()).matches()
                    && FigureText.isIn(table, header)) {
                add(bare, column, header);
            }
        }
        if (bare.size() > 1 || !usual.isEmpty() || !headers.isEmpty()) {
            // Beside years, "Total" is their sum.
            bare.remove(Kind.POPULATION);
        }
        Captions captions = new Captions(table.captions());
        areAssumed = captions.isEmpty()
                && !hasWater
                && headers.isEmpty()
                && usual.isEmpty()
                && !bare.isEmpty()
                && !bare.containsKey(Kind.POPULATION);
        if (captions.isOfPopulation() || areAssumed) {
            bare.forEach(usual::putIfAbsent);
        }
        usual.values().removeIf(alike -> alike.size() > 1);
        usual.forEach(headers::putIfAbsent);
    }

    private static void add(Map<Column, List<String>> found, Column column, String header) {
        found.computeIfAbsent(column, unused -> new ArrayList<>()).add(header);
    }
}
