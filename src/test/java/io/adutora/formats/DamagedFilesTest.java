package io.adutora.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.adutora.formats.collection.Kind;
import io.adutora.formats.collection.Uploaded;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.raster.DemOptions;
import io.adutora.formats.raster.ReadDem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, reading it ends, with a result or a refusal. {@code -Dseeds=N} tries more. */
class DamagedFilesTest {
    private static final int SEEDS = Integer.getInteger("seeds", 100);
    private static final List<String> TOKENS = List.of(
            "",
            "\"",
            ",",
            ";",
            "[",
            "]",
            "{}",
            "[]",
            "null",
            "1e999",
            "-",
            "\n",
            "<",
            "/>",
            "</",
            "&",
            "°",
            "'",
            "0",
            "99999999999",
            "\0",
            "\377\377\377\177",
            "\377\377\377\377");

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
        tryDamaged(
                Files.readAllBytes(Uploaded.FIXTURES.resolve(name)),
                kind.wireName() + "|xl/(?!worksheets/sheet[2-9])",
                bytes -> assertThat(Uploaded.read(bytes, kind, null).items()).isNotEmpty());
    }

    static Stream<Path> dems() throws IOException {
        try (Stream<Path> files = Files.list(ReadDem.FIXTURES.resolve("encodings"))) {
            List<Path> all = files.sorted().toList();
            return Stream.concat(
                    IntStream.range(0, all.size())
                            .filter(i -> i % 6 == 0 || SEEDS > 100)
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
        tryDamaged(Files.readAllBytes(original), "", bytes -> {
            Files.write(file, bytes);
            assertThat(ReadDem.with(file, options).summary().maxElevationM()).isFinite();
        });
    }

    private interface Reading {
        void read(byte[] file) throws IOException;
    }

    private static void tryDamaged(byte[] original, String partsThatAreRead, Reading reading) throws IOException {
        int refused = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            byte[] file = Unpacker.isZip(original) && seed % 5 > 0
                    ? damagedInside(original, partsThatAreRead, random)
                    : damaged(original, random);
            String name = "seed " + seed;
            refused += assertTimeoutPreemptively(
                    Duration.ofMinutes(1),
                    () -> {
                        try {
                            reading.read(file);
                            return 0;
                        } catch (BadInputException refusal) {
                            assertThat(refusal.getMessage())
                                    .as(name)
                                    .isNotBlank()
                                    .doesNotContain("Exception", "java.");
                            return 1;
                        } catch (IOException | RuntimeException | VirtualMachineError e) {
                            throw new AssertionError(
                                    name + ": " + e + " at "
                                            + Arrays.stream(e.getStackTrace())
                                                    .filter(frame ->
                                                            frame.getClassName().contains("adutora"))
                                                    .findFirst(),
                                    e);
                        }
                    },
                    name);
        }
        assertThat(refused).isPositive();
    }

    /** With a good checksum, so that the damage reaches the parser. */
    private static byte[] damagedInside(byte[] zip, String parts, Random random) throws IOException {
        Map<String, byte[]> files = Zips.open(zip);
        List<String> names = files.keySet().stream()
                .filter(Pattern.compile(parts).asPredicate())
                .filter(name -> files.get(name).length > 0)
                .toList();
        files.compute(names.get(random.nextInt(names.size())), (name, bytes) -> damaged(bytes, random));
        return Zips.of(files);
    }

    private static byte[] damaged(byte[] original, Random random) {
        StringBuilder file = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0 && !file.isEmpty(); edits--) {
            int at = random.nextInt(random.nextInt(3) == 0 ? Math.min(400, file.length()) : file.length());
            // A database is mostly empty space.
            for (int tries = 0; tries < 20 && file.charAt(at) == 0 && file.length() > 50_000; tries++) {
                at = random.nextInt(file.length());
            }
            String token = TOKENS.get(random.nextInt(TOKENS.size()));
            switch (random.nextInt(10)) {
                case 0 -> file.setLength(at);
                case 1, 2, 3 -> file.replace(at, at + random.nextInt(12), token);
                case 4, 5, 6 -> file.replace(at, at + token.length(), token);
                default -> file.setCharAt(at, (char) random.nextInt(256));
            }
        }
        return file.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
