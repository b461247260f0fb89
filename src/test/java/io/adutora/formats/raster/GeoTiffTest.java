package io.adutora.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.adutora.engine.terrain.Terrain;
import io.adutora.formats.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files that GDAL wrote; see make-fixtures.sh beside them. */
class GeoTiffTest {
    @TempDir
    Path folder;

    static List<Path> encodings() throws IOException {
        try (Stream<Path> files = Files.list(ReadDem.FIXTURES.resolve("encodings"))) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void everyEncodingGivesTheSameGround(Path file) {
        ReadDem dem = ReadDem.of(file);
        double offset = Map.of("whole", 0.0, "signed", -50.0, "fraction", -49.75)
                .get(file.getFileName().toString().split("-", 0)[0]);
        Terrain terrain = dem.terrain();
        for (int r = 0; r < 37; r++) {
            for (int c = 0; c < 45; c++) {
                double expected = r < 16 && c >= 16 && c < 32 ? Double.NaN : (c * 37 + r * r * 11) % 200 + 1 + offset;
                assertThat(Double.valueOf(terrain.heightM(c, r)))
                        .as("column %d, row %d", c, r)
                        .isEqualTo(Double.valueOf(expected));
            }
        }
        assertThat(dem.summary().voidCells()).isEqualTo(256);
        assertThat(dem.summary().warnings()).isEmpty();
        assertThat(dem.summary().placement().transform())
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(new GeoTransform(500_000, 30, 0, 9_501_110, 0, -30));
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void aTruncatedFileIsRefusedWhereverItWasCut(Path file) throws IOException {
        byte[] whole = Files.readAllBytes(file);
        // A COG ends in four bytes that repeat its last ones.
        for (int length = 4; length < whole.length - 4; length += 37) {
            Path cut = Files.write(folder.resolve("cut.tif"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> ReadDem.of(cut))
                    .as("cut at %d", length)
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("truncated");
        }
    }

    @ParameterizedTest
    @MethodSource("encodings")
    void damageGivesAResultOrARefusalAndNothingElse(Path file) throws IOException {
        Random random = new Random(11);
        int refused = 0;
        for (int i = 0; i < 60; i++) {
            byte[] bytes = Files.readAllBytes(file);
            for (int hit = 0; hit < 3; hit++) {
                bytes[random.nextInt(i % 2 == 0 ? 300 : bytes.length)] = (byte) random.nextInt();
            }
            try {
                assertThat(ReadDem.of(Files.write(folder.resolve("hit.tif"), bytes))
                                .summary()
                                .minElevationM())
                        .isFinite();
            } catch (BadInputException clearRefusal) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @ParameterizedTest
    @CsvSource({
        "lzma, COMPRESS=DEFLATE",
        "two-bands, has 2 bands",
        "rgba, has 4 bands",
        "three-bands, has 3 bands",
        "not-georeferenced, not georeferenced",
        "no-crs, crs=EPSG:4326",
        "new-zealand-map-grid, gdalwarp"
    })
    void anUnsupportedFileIsRefusedWithTheCure(String name, String cure) {
        assertThatThrownBy(() -> ReadDem.of(ReadDem.FIXTURES.resolve("unsupported/" + name + ".tif")))
                .hasMessageContaining(cure);
    }

    @Test
    void aWorldFilePlacesAPlainTiff() throws IOException {
        byte[] zip = ReadDem.zip(Map.of(
                "a.tif", Files.readAllBytes(ReadDem.FIXTURES.resolve("unsupported/not-georeferenced.tif")),
                "a.tfw", "10\n0\n0\n-10\n500005\n9500995\n".getBytes(StandardCharsets.UTF_8)));
        GeoTransform transform = ReadDem.of(Files.write(folder.resolve("a.zip"), zip), "31984")
                .summary()
                .placement()
                .transform();
        assertThat(List.of(transform.x0(), transform.y0())).containsExactly(500_000.0, 9_501_000.0);
    }
}
