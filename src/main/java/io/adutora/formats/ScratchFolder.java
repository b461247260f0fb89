package io.adutora.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/** A temporary folder that is removed, with its files, when closed. */
public final class ScratchFolder implements Closeable {
    private static final String PREFIX = "upload-";

    private final Path folder;
    private int filesNamed;

    public ScratchFolder(Path parent) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(parent), PREFIX);
    }

    /** A path for a new file. Names that users send never become paths. */
    public Path newFile() {
        return folder.resolve("file-" + filesNamed++);
    }

    @Override
    public void close() throws IOException {
        for (int i = 0; i < filesNamed; i++) {
            Files.deleteIfExists(folder.resolve("file-" + i));
        }
        Files.deleteIfExists(folder);
    }

    /** Removes the folders in which nothing was written after the given time. */
    public static void removeAbandoned(Path parent, Instant untouchedSince) throws IOException {
        for (Path folder : Files.isDirectory(parent) ? list(parent) : List.<Path>of()) {
            if (!Files.isDirectory(folder) || !folder.getFileName().toString().startsWith(PREFIX)) {
                continue;
            }
            List<Path> paths =
                    Stream.concat(list(folder).stream(), Stream.of(folder)).toList();
            if (paths.stream().allMatch(path -> path.toFile().lastModified() < untouchedSince.toEpochMilli())) {
                for (Path path : paths) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> paths = Files.list(folder)) {
            return paths.toList();
        }
    }
}
