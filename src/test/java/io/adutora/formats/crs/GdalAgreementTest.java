package io.adutora.formats.crs;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.formats.crs.GdalPositions.Form;
import io.adutora.formats.crs.GdalPositions.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A sample of CoordinatesBenchmark. Its fixture is what gdal-positions.py prints for the codes in its first column. */
class GdalAgreementTest {
    /** Their shifts are coarse or unknown in places, or GDAL has its own reading. The others must give no warning. */
    private static final Set<Integer> WARNED = Set.of(2009, 5513, 5514, 6201, 24378, 24819, 26714, 27291, 29873, 31300);

    /** Where the two differ by more, by design. */
    private static final Map<Integer, Double> GAPS_M = Map.of(27291, 10.0, 31300, 800.0);

    static List<Named<GdalPositions>> systems() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/dems/crs/gdal-positions.tsv")).stream()
                .map(GdalPositions::parse)
                .map(system -> Named.of(system.text(Form.CODE), system))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("systems")
    void eachFormIsWhereGdalPutsItOrSaysWhyNot(GdalPositions system) {
        for (Form form : Form.values()) {
            if (!system.text(form).isEmpty()) {
                assertThat(system.outcome(form)).as(form.name()).isEqualTo(expected(system.code()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("systems")
    void aPrjIsIdentifiedAndConvertsBothWays(GdalPositions system) {
        GdalPositions.Point middle = system.points().get(0);
        Projection projection = GdalPositions.at(system.esriWkt(), middle.x(), middle.y());
        double[] back = projection.fromLonLat(projection.toLonLat(middle.x(), middle.y()));
        assertThat(Crs.parse(system.esriWkt()).label()).isEqualTo(system.text(Form.CODE));
        assertThat(GdalPositions.distanceM(projection.toLonLat(middle.x(), middle.y()), middle.position()))
                .isLessThan(GAPS_M.getOrDefault(system.code(), 2.0));
        assertThat(Math.hypot(back[0] - middle.x(), back[1] - middle.y())).isLessThan(0.02);
    }

    @Test
    void threadsGetTheSameAnswers() throws IOException {
        List<GdalPositions> systems = systems().stream().map(Named::getPayload).toList();
        assertThat(systems.parallelStream()
                        .map(system -> system.outcome(Form.ESRI))
                        .toList())
                .isEqualTo(
                        systems.stream().map(system -> expected(system.code())).toList());
    }

    private static Outcome expected(int code) {
        return WARNED.contains(code) ? Outcome.WARNS : Outcome.AGREES;
    }
}
