package io.adutora.formats.export;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;

/** Turns the names of a result's members into headings for people, and says how finely to show their values. */
final class Labels {
    private static final Pattern UNIT = Pattern.compile("(Lps|Lpd|Mps|Mm|Kw|Percent|M)$");
    private static final Map<String, String> UNITS =
            Map.of("Lps", "L/s", "Lpd", "L a day", "Mps", "m/s", "Mm", "mm", "Kw", "kW", "Percent", "%", "M", "m");
    private static final Map<String, String> OWN = Map.of(
            "id",
            "Name",
            "costs/total",
            "Cost with its mains",
            "catchmentCosts/total",
            "Cost with its mains",
            "minAlpha",
            "Least alpha",
            "spreadM",
            "Spread on a manifold (m)",
            "shareOfYield/yield",
            "Share of yield");

    private Labels() {}

    static String heading(String column) {
        Matcher unit = UNIT.matcher(column);
        boolean hasUnit = unit.find();
        String words = (hasUnit ? column.substring(0, unit.start()) : column)
                .replace("OfYield", " of")
                .replace('/', ' ')
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        return OWN.getOrDefault(
                column,
                Character.toUpperCase(words.charAt(0))
                        + words.substring(1)
                        + (hasUnit ? " (" + UNITS.get(unit.group()) + ")" : ""));
    }

    /** The smaller a column's values, the more places. Small sums of money show their cents. */
    static int decimals(Sheet sheet, int column) {
        double[] values = sheet.rows().stream()
                .map(row -> row.get(column))
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
        String name = sheet.columns().get(column);
        if (name.equals("lon") || name.equals("lat")) {
            return 6;
        }
        double greatest = Arrays.stream(values).map(Math::abs).max().orElse(0);
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        if (name.toLowerCase(Locale.ROOT).contains("cost")) {
            return greatest >= 100_000 ? 0 : 2;
        }
        return whole || greatest >= 2000 ? 0 : greatest >= 100 ? 1 : greatest < 0.1 || name.equals("minAlpha") ? 4 : 2;
    }

    /** With commas between thousands, as the English around it has. */
    static String figure(double value, int decimals) {
        return String.format(
                Locale.ROOT, "%,." + decimals + "f", Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0 : value);
    }
}
