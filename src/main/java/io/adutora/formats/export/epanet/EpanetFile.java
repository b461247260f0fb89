package io.adutora.formats.export.epanet;

import io.adutora.engine.Words;
import io.adutora.engine.terrain.LonLat;
import io.adutora.formats.export.Markup;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sections of an EPANET 2.2 input file, and the ids in it. */
final class EpanetFile {
    private static final List<String> SECTIONS = List.of(
            "TITLE",
            "JUNCTIONS",
            "RESERVOIRS",
            "PIPES",
            "PUMPS",
            "VALVES",
            "TAGS",
            "CURVES",
            "ENERGY",
            "OPTIONS",
            "TIMES",
            "COORDINATES",
            "VERTICES");
    /** EPANET allows 31 characters. The rest are for suffixes. */
    private static final int LONGEST_STEM = 22;

    private static final int LONGEST_COMMENT = 60;

    private final Map<String, StringBuilder> sections = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** A new id that recalls a name. */
    String id(String name) {
        String ascii = withoutAccents(name).replaceAll("[^A-Za-z0-9]+", "_");
        String stem = ascii.isEmpty() ? "_" : ascii.substring(0, Math.min(LONGEST_STEM, ascii.length()));
        String id = stem;
        for (int number = 2; !taken.add(id.toUpperCase(Locale.ROOT)); number++) {
            id = stem + "." + number;
        }
        return id;
    }

    /** Takes ids, keywords and numbers. Users' text may be only in the comment. */
    void add(String section, String comment, Object... fields) {
        addDescribed(section, brief(comment), fields);
    }

    /** The same, with a comment that is not cut short. Users' text in it must be {@link #brief} already. */
    void addDescribed(String section, String comment, Object... fields) {
        String line = Arrays.stream(fields)
                .map(field -> field instanceof Double number ? Words.number(number, 8) : field.toString())
                .collect(Collectors.joining("  "));
        sections.computeIfAbsent(section, unused -> new StringBuilder())
                .append(line)
                .append(comment.isEmpty() ? "" : (line.isEmpty() ? ";" : "  ;") + comment)
                .append("\r\n");
    }

    void locate(String node, @Nullable LonLat position) {
        if (position != null) {
            add("COORDINATES", "", node, position.lon(), position.lat());
        }
    }

    /** EPANET can find and colour links by their tag, which is one word. */
    void tag(String link, String name) {
        add("TAGS", "", "LINK", link, brief(name).replaceAll("[^\\w.-]", "_"));
    }

    /** On one short line, with nothing that EPANET gives a meaning to. */
    static String brief(String text) {
        return Markup.printable(withoutAccents(text))
                .replaceAll("[;\"\\[\\]\\p{Zl}\\p{Zp}]", " ")
                .codePoints()
                .limit(LONGEST_COMMENT)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    String text() {
        return SECTIONS.stream()
                .filter(sections::containsKey)
                .map(name -> "[" + name + "]\r\n" + sections.get(name) + "\r\n")
                .collect(Collectors.joining("", "", "[END]\r\n"));
    }

    private static String withoutAccents(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }
}
