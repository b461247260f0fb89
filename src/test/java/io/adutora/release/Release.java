package io.adutora.release;

import io.adutora.engine.Progress;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one release promised, as {@link ReleaseRecorder} wrote it. It is committed, so no check needs git history. */
public record Release(Path folder) {
    static final Path RECORDS = Path.of("src/test/resources/released");

    public static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(RECORDS)) {
            return folders.filter(Files::isDirectory).sorted().map(Release::new).toList();
        }
    }

    /** The folder of this build's classes and migrations. */
    static Path currentClasses() throws URISyntaxException {
        return Path.of(Progress.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    }

    Path commit() {
        return folder.resolve("commit.txt");
    }

    Path engineJar() {
        return folder.resolve("engine.jar");
    }

    Path openApi() {
        return folder.resolve("openapi.yaml");
    }

    Path settings() {
        return folder.resolve("settings.txt");
    }

    Path migrations() {
        return folder.resolve("migrations.sha256");
    }

    /** The H2 file, and the answers that the release gave from it. */
    public Path embeddedZip() {
        return folder.resolve("embedded.zip");
    }

    /** A dump of PostGIS, and the answers that the release gave from it. */
    public Path postgisZip() {
        return folder.resolve("postgis.zip");
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
