package io.adutora.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.Pattern;

/** Damages a file in seeded ways. Reading it must end, with a result or a refusal. {@code -Dseeds=N} tries more. */
public final class Damage {
    public static final int SEEDS = Integer.getInteger("seeds", 100);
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

    private Damage() {}

    public interface Reading {
        void read(byte[] file) throws IOException;
    }

    public static void tryDamaged(byte[] original, String partsThatAreRead, Reading reading) throws IOException {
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
