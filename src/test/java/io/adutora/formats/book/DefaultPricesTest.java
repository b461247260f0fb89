package io.adutora.formats.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.adutora.engine.economics.PriceBook;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.WorksPrices;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.CollectionReader;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.collection.PipeRows;
import io.adutora.formats.collection.Uploaded;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultPricesTest {
    private final List<Fault> faults = new ArrayList<>();

    private static PriceBook uploaded(byte[] csv) {
        CollectionReader.Contents read = Uploaded.read(csv, Kind.PIPES, null);
        assertThat(read.warnings()).isEmpty();
        return PipeRows.book(read.items(), 9);
    }

    @Test
    void withNoDateNothingMoves() {
        DefaultPrices prices = DefaultPrices.at(null, "date", faults);
        assertThat(List.of(prices.book(), prices.prices(), prices.works()))
                .containsExactly(PriceBook.DEFAULT, Prices.DEFAULTS, WorksPrices.DEFAULTS);
    }

    /** From October 2023, the INCC-DI rose from 1084.242 to 1228.161, and the IPCA from 245.889 to 271.023. */
    @ParameterizedTest
    @ValueSource(strings = {"2025-12", "2025-12-31"})
    void worksFollowOneIndexAndEnergyTheOther(String date) {
        DefaultPrices prices = DefaultPrices.at(date, "date", faults);
        assertThat(prices.book().pressurePipes().get(0).pricePerM()).isEqualTo(152.95);
        assertThat(prices.book().sewerPipes().get(0).pricePerM()).isEqualTo(86.27);
        assertThat(prices.works().tankCost()).isCloseTo(226_547, within(1.0));
        assertThat(prices.prices().stationByCv().coefficient()).isCloseTo(69_832, within(1.0));
        assertThat(prices.prices().energyPerKwh()).isEqualTo(0.40782);
        assertThat(prices.prices().demandPerKwMonth()).isEqualTo(23.79);
    }

    @ParameterizedTest
    @CsvSource({
        "2026-12, Give 2025-12",
        "2007-11, from 2007-12 to 2025-12",
        "2024-13, not a month",
        "2023-02-30, not a month",
        "10/2023, YYYY-MM"
    })
    void refusesADate(String date, String reason) {
        DefaultPrices.at(date, "date", faults);
        assertThat(faults).singleElement().asString().contains(reason);
    }

    @Test
    void theIndicesMissNoMonth() {
        YearMonth last = PriceIndex.BY_MONTH.firstKey().plusMonths(PriceIndex.BY_MONTH.size() - 1L);
        assertThat(PriceIndex.BY_MONTH.lastKey()).isEqualTo(last);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2007-12", "2023-10", "2025-12"})
    void theDownloadUploadsAsTheSameBook(String date) {
        DefaultPrices prices = DefaultPrices.at(date, "date", faults);
        assertThat(uploaded(PriceBookCsv.of(prices).getBytes(StandardCharsets.UTF_8)))
                .isEqualTo(prices.book());
    }

    @Test
    void theDefaultBookIsThatOfItsSource() throws IOException {
        Path source = Path.of("../shared/data/price-book/pipes.csv");
        assumeTrue(Files.exists(source), "Skipped: needs " + source);
        assertThat(uploaded(Files.readAllBytes(source))).isEqualTo(PriceBook.DEFAULT);
    }
}
