package io.adutora.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.formats.collection.Kind;
import io.adutora.formats.collection.Uploaded;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.raster.DemOptions;
import io.adutora.formats.raster.ReadDem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, reading it ends, with a result or a refusal. */
class DamagedFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "towns.csv,TOWNS",
        "links.csv,LINKS",
        "zones.geojson,ZONES",
        "links.geojson,LINKS",
        "all.xlsx,TOWNS",
        "all.zip,ZONES",
        "utm.zip,LINKS",
        "utm.zip,TOWNS",
        "utm.gpkg,ZONES",
        "all.kml,ZONES",
        "all.kmz,LINKS"
    })
    void aCollection(String name, Kind kind) throws IOException {
        Damage.tryDamaged(
                Files.readAllBytes(Uploaded.FIXTURES.resolve(name)),
                kind.wireName() + "|xl/(?!worksheets/sheet[2-9])",
                bytes -> assertThat(Uploaded.read(bytes, kind, null).items()).isNotEmpty());
    }

    static Stream<Path> dems() throws IOException {
        try (Stream<Path> files = Files.list(ReadDem.FIXTURES.resolve("encodings"))) {
            List<Path> all = files.sorted().toList();
            return Stream.concat(
                    IntStream.range(0, all.size())
                            .filter(i -> i % 6 == 0 || Damage.SEEDS > 100)
                            .mapToObj(all::get),
                    Stream.of(Path.of("api/hills.asc")));
        }
    }

    @ParameterizedTest
    @MethodSource("dems")
    void aDem(Path original) throws IOException {
        DemOptions options = new DemOptions(
                "dem", original.endsWith("hills.asc") ? Crs.parse("4326") : null, null, null, 1_000_000, 1 << 24);
        Path file = folder.resolve("dem");
        Damage.tryDamaged(Files.readAllBytes(original), "", bytes -> {
            Files.write(file, bytes);
            assertThat(ReadDem.with(file, options).summary().maxElevationM()).isFinite();
        });
    }
}
