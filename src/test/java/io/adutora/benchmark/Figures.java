package io.adutora.benchmark;

import io.adutora.engine.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Prints rows of Markdown tables, and gathers one run's in target/benchmarks.md. */
final class Figures {
    private static final Path FILE = Path.of("target/benchmarks.md");
    /** Two sums of the same costs differ by less. */
    private static final double ROUNDING_SHARE = 1e-9;

    private static String lastHeadings;

    private Figures() {}

    /** How far a cost is above or below another, in percent. One that is cheaper has a minus sign, even if it rounds to 0. */
    static String excess(double cost, double referenceCost) {
        double share = cost / referenceCost - 1;
        return (share < -ROUNDING_SHARE ? "-" : "+") + Words.number(100 * Math.abs(share), 1) + "%";
    }

    /** A row under other headings than the last starts a new table. */
    static synchronized void row(String headings, Object... cells) {
        String row = Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |\n"));
        String text = headings.equals(lastHeadings)
                ? row
                : "\n| " + headings + " |\n" + "|---".repeat(cells.length) + "|\n" + row;
        try {
            Files.writeString(
                    FILE,
                    text,
                    StandardOpenOption.CREATE,
                    lastHeadings == null ? StandardOpenOption.TRUNCATE_EXISTING : StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lastHeadings = headings;
        System.out.print(text);
    }
}
