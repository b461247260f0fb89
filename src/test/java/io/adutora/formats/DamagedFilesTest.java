package io.adutora.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.formats.collection.Kind;
import io.adutora.formats.collection.Uploaded;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.raster.DemOptions;
import io.adutora.formats.raster.ReadDem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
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
        "../imports/census-export.csv,TOWNS",
        "../imports/hemispheres.csv,TOWNS",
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
                            Stream.concat(
                                    Stream.of(Path.of("api/hills.asc")),
                                    Stream.of(
                                                    "encodings/fraction-float32-zstd-predictor3-tiles.tif",
                                                    "encodings/fraction-float64-lerc-zstd.tif",
                                                    "encodings/signed-int32-lerc-deflate-tiles.tif",
                                                    "encodings/signed-int16-alpha-planes.tif",
                                                    "heights/scale-in-z.tif",
                                                    "archives/sidecars.zip",
                                                    "archives/sidecars.tar.gz")
                                            .map(ReadDem.FIXTURES::resolve)))
                    .distinct();
        }
    }

    @ParameterizedTest
    @MethodSource("dems")
    void aDem(Path original) throws IOException {
        damageDem(Files.readAllBytes(original), original.endsWith("hills.asc") ? Crs.parse("4326") : null);
    }

    /** Without the gzip, whose checksum would stop the damage before the tar. */
    @Test
    void aTar() throws IOException {
        try (InputStream tar =
                new GZIPInputStream(Files.newInputStream(ReadDem.FIXTURES.resolve("archives/sidecars.tar.gz")))) {
            damageDem(tar.readAllBytes(), null);
        }
    }

    private void damageDem(byte[] original, Crs crs) throws IOException {
        DemOptions options = new DemOptions("dem", crs, null, null, 1_000_000, 1 << 24);
        Path file = folder.resolve("dem");
        Damage.tryDamaged(original, "\\.(asc|xml|msk|tif)$", bytes -> {
            Files.write(file, bytes);
            assertThat(ReadDem.with(file, options).summary().maxElevationM()).isFinite();
        });
    }
}
