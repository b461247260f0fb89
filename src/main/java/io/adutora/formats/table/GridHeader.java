package io.adutora.formats.table;

import io.adutora.formats.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The header of a grid: the early line with the most known column names, and the lines that are stacked with it.
 *
 * @param captions the titles above it, from the top
 * @param likeness how much it looks like a header of the kind sought, for comparing readings of one file
 */
record GridHeader(List<TextLine> lines, List<String> columns, List<String> captions, long likeness) {
    private static final int LINES_SEARCHED = 20;
    private static final int MOST_LINES = 6;

    /** A statistical table names the dimension that its columns run over, in a line above their own names. */
    private static final Pattern DIMENSIONS = Pattern.compile(
            "((ano|anos|year|years|periodo|periododereferenciadosdados|variavel|variable|sexo|idade|gruposdeidade|grupodeidade|situacaododomicilio)x?){1,9}");

    static GridHeader find(Grid grid, Sought sought) {
        List<TextLine> first = new ArrayList<>();
        try {
            grid.scan(line -> {
                TextLine text = TextLine.of(line);
                if (!text.filled().isEmpty()) {
                    first.add(text);
                }
                return first.size() < LINES_SEARCHED + MOST_LINES
                        && (first.isEmpty() || line.number() < first.get(0).number() + 10 * LINES_SEARCHED);
            });
        } catch (Grid.UnreadableException wrongDelimiterOrStrayQuote) {
            // The lines so far may hold the header, and reading the rows will report the rest.
        }
        if (first.isEmpty()) {
            return new GridHeader(List.of(), List.of(), List.of(), -1);
        }
        int anchor = 0;
        long best = -1;
        for (int i = 0; i < Math.min(first.size(), LINES_SEARCHED); i++) {
            TextLine line = first.get(i);
            // A title may be a known name too, but stands alone on its line.
            long likeness = 2 * sought.countKnown(line.cells()) + (line.filled().size() > 1 ? 1 : 0);
            if (likeness > best && !(line.hasFigures() && best > 2)) {
                anchor = i;
                best = likeness;
            }
        }
        int top = anchor;
        while (top > 0
                && anchor - top < MOST_LINES
                && continues(
                        first.get(top - 1), first.get(top), first.get(top - 1).firstFilled(), sought)) {
            top--;
        }
        int end = anchor + 1;
        while (end < first.size()
                && end - anchor < MOST_LINES
                && continues(first.get(end - 1), first.get(end), first.get(top).firstFilled(), sought)) {
            end++;
        }
        List<TextLine> lines = first.subList(top, end);
        List<String> captions = first.subList(0, top).stream()
                .map(line -> String.join(" ", line.filled()))
                .toList();
        List<String> columns = names(lines, sought);
        return new GridHeader(
                lines, top > 0 ? withGroups(first.get(top - 1), columns, sought) : columns, captions, best);
    }

    boolean hasKnownColumn() {
        return likeness >= 2;
    }

    /** The number of its last line, or 0 if the grid is empty. */
    int lastLine() {
        return lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
    }

    /** Whether two lines are both of one header, which a first row of data must never be taken for. {@code start} is the header's first column. */
    private static boolean continues(TextLine upper, TextLine lower, int start, Sought sought) {
        if (upper.hasFigures() || lower.hasFigures()) {
            return false;
        }
        if (lower.at(start).equals(upper.at(start))) {
            return true;
        }
        if (upper.filled().size() < 2
                || !(lower.at(start).isEmpty() || lower.at(start).equals("-"))) {
            return false;
        }
        Predicate<String> isKnown = sought.isKnownColumn();
        boolean hasGroup = false;
        for (int column = start + 1; column < Math.min(lower.cells().size(), Sought.COLUMNS_SEARCHED); column++) {
            String above = upper.at(column);
            String cell = lower.at(column);
            if (cell.isEmpty() || cell.equals("-")) {
                continue;
            }
            boolean headsGroup = above.isEmpty()
                    || (upper.at(column + 1).isEmpty() && !lower.at(column + 1).isEmpty());
            boolean refines = isKnown.test(above + " " + cell)
                    || (isDimension(above)
                            && (TextLine.isYear(cell)
                                    || isKnown.test(cell)
                                    || upper.filled().size() == 2));
            if (isKnown.test(above) && !headsGroup && !refines && !cell.startsWith("(") && !cell.equals(above)) {
                return false;
            }
            hasGroup |= headsGroup || refines;
        }
        return hasGroup;
    }

    /** Each column's lowest cell, after those above it that it needs to be known or to differ from the others. */
    private static List<String> names(List<TextLine> lines, Sought sought) {
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<String> names = new ArrayList<>(Collections.nCopies(width, ""));
        for (int i = lines.size() - 1; i >= 0; i--) {
            List<String> labels = spread(lines.get(i), names);
            Set<String> repeated = repeated(names);
            for (int column = 0; column < width; column++) {
                String name = names.get(column);
                String label = labels.get(column);
                if (name.isEmpty() || name.equals("-")) {
                    names.set(column, label);
                } else if (!label.isEmpty() && !label.equals(name) && !isDimension(label)) {
                    String joined = label + " " + name;
                    if (repeated.contains(name)
                            || TextLine.isYear(label)
                            || column >= Sought.COLUMNS_SEARCHED
                            || sought.isKnownColumn().test(joined)
                            || !sought.isKnownColumn().test(name)) {
                        names.set(column, joined);
                    }
                }
            }
        }
        return names;
    }

    /** A line that may be only a title gives its labels just to the columns that they explain or tell apart. */
    private static List<String> withGroups(TextLine line, List<String> names, Sought sought) {
        if (!line.at(0).isEmpty() || line.hasFigures()) {
            return names;
        }
        List<String> labels = spread(line, names);
        Set<String> repeated = repeated(names);
        return IntStream.range(0, names.size())
                .mapToObj(column -> {
                    String name = names.get(column);
                    String joined = (labels.get(column) + " " + name).strip();
                    return !name.isEmpty()
                                    && (repeated.contains(name)
                                            || sought.isKnownColumn().test(joined))
                            ? joined
                            : name;
                })
                .toList();
    }

    /** A label that was merged over a group of columns is stored only in the first of them. */
    private static List<String> spread(TextLine line, List<String> below) {
        List<String> labels = new ArrayList<>();
        String group = "";
        for (int column = 0; column < below.size(); column++) {
            String cell = line.at(column);
            String under = below.get(column);
            if (!cell.isEmpty() || under.isEmpty()) {
                group = under.isEmpty() || under.equals(cell) ? "" : cell;
            }
            labels.add(cell.isEmpty() ? group : cell);
        }
        return labels;
    }

    private static Set<String> repeated(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !seen.add(name)).collect(Collectors.toSet());
    }

    private static boolean isDimension(String label) {
        return DIMENSIONS.matcher(Names.fold(label)).matches();
    }
}
