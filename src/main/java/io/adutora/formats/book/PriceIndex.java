package io.adutora.formats.book;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.YearMonth;
import java.util.Collections;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Two monthly Brazilian price indices: FGV's INCC-DI, of construction, and IBGE's IPCA, of consumer prices. */
record PriceIndex(double inccDi, double ipca) {
    /** With no month missing between the first and the last. */
    static final NavigableMap<YearMonth, PriceIndex> BY_MONTH = load();

    private static NavigableMap<YearMonth, PriceIndex> load() {
        NavigableMap<YearMonth, PriceIndex> byMonth = new TreeMap<>();
        try (InputStream csv = Objects.requireNonNull(PriceIndex.class.getResourceAsStream("index-monthly.csv"))) {
            new String(csv.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(",", -1))
                    .forEach(cells -> byMonth.put(
                            YearMonth.parse(cells[0]),
                            new PriceIndex(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Collections.unmodifiableNavigableMap(byMonth);
    }

    static PriceIndex of(YearMonth month) {
        return Objects.requireNonNull(BY_MONTH.get(month));
    }
}
