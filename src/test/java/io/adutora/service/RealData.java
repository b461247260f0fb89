package io.adutora.service;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are not part of the project. A test that needs one is skipped without it. */
final class RealData {
    private RealData() {}

    static Path file(String name) {
        Path file = Path.of("../shared", name);
        assumeTrue(Files.exists(file), "Skipped: needs " + file);
        return file;
    }
}
