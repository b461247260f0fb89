package io.adutora.formats.collection;

import io.adutora.formats.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the titles above a table say that its figures are. SIDRA heads its columns with nothing but a year or "Total". */
final class Captions {
    private static final Pattern VARIABLE = Pattern.compile("(?is)vari[aáÁ]vel\\h*[-–:]\\h*(.*)");
    private static final Pattern OF_PEOPLE = Pattern.compile(
            "((tabela|table|quadro) \\S+ ?[-–:.]? )?((estimativas?|evolucao|projecao|projecoes|contagem|numero) d[ae] |(total|resident) )?(popula|poblacion|habitantes)");
    private static final Pattern OF_A_RATIO = Pattern.compile(
            "%|percent|taxa|densi|variac|crescimento|growth|razao|proporc|por habitante|per capita|atendida");
    private static final Pattern THOUSANDS = Pattern.compile(
            "\\((x ?)?(mil|milhares|thousands|1[ .,]?000)( de)?( ?hab\\w*\\.?| pessoas)?\\)|\\b(em (mil|milhares)|in thousands)\\b");
    private static final Pattern CUBIC_METRES = Pattern.compile("m3 ?[/.]");

    private final List<String> lines;

    /** A table's title may list several variables. The line that names the one downloaded then decides. */
    Captions(List<String> captions) {
        List<String> variables = captions.stream()
                .map(VARIABLE::matcher)
                .filter(Matcher::matches)
                .map(variable -> variable.group(1))
                .toList();
        lines = (variables.isEmpty() ? captions : variables)
                .stream().map(Names::loose).toList();
    }

    boolean isEmpty() {
        return lines.isEmpty();
    }

    boolean isOfPopulation() {
        return lines.stream().anyMatch(line -> OF_PEOPLE.matcher(line).lookingAt()) && !mention(OF_A_RATIO);
    }

    @Nullable
    Unit unitOfPeople() {
        return mention(THOUSANDS)
                ? Unit.named("thousands", Unit.Dimension.PEOPLE).orElseThrow()
                : null;
    }

    boolean speaksOfCubicMetres() {
        return mention(CUBIC_METRES);
    }

    private boolean mention(Pattern words) {
        return lines.stream().anyMatch(words.asPredicate());
    }
}
