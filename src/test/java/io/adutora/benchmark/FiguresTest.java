package io.adutora.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({"1467, +46.7%", "1000, +0%", "996, -0.4%", "999.9, -0%", "999.9999999999, +0%"})
    void anExcessKeepsItsSign(double cost, String shown) {
        assertThat(Figures.excess(cost, 1000)).isEqualTo(shown);
    }
}
