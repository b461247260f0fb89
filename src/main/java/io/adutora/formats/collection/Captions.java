package io.adutora.formats.collection;

import io.adutora.formats.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the titles above a table say that its figures are. SIDRA heads its columns with nothing but a year or "Total". */
final class Captions {
    private static final Pattern VARIABLE = Pattern.compile("(?is)vari[aáÁ]vel\\h*[-–:]\\h*(.*)");
    private static final Pattern OF_PEOPLE = Pattern.compile("popula|poblacion|habitantes|inhabitants");
    private static final Pattern OF_A_RATIO = Pattern.compile(
            "%|percent|taxa|densi|variac|crescimento|growth|razao|proporc|por habitante|per capita|domicilios");
    private static final Pattern THOUSANDS =
            Pattern.compile("\\b(mil|milhares|thousands|1[ .,]?000) ?(hab|pessoas|\\))|\\b(em milhares|in thousands)");
    private static final Pattern CUBIC_METRES = Pattern.compile("m3 ?[/.]");

    private final String text;

    /** A table's title may list several variables. The line that names the one downloaded then decides. */
    Captions(List<String> captions) {
        text = Names.loose(captions.stream()
                .map(VARIABLE::matcher)
                .filter(Matcher::matches)
                .map(variable -> variable.group(1))
                .findFirst()
                .orElse(String.join(" ", captions)));
    }

    boolean isEmpty() {
        return text.isEmpty();
    }

    boolean isOfPopulation() {
        return OF_PEOPLE.matcher(text).find() && !OF_A_RATIO.matcher(text).find();
    }

    @Nullable
    Unit unitOfPeople() {
        return THOUSANDS.matcher(text).find()
                ? Unit.named("thousands", Unit.Dimension.PEOPLE).orElseThrow()
                : null;
    }

    boolean speaksOfCubicMetres() {
        return CUBIC_METRES.matcher(text).find();
    }
}
