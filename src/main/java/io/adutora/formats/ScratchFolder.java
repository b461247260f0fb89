package io.adutora.formats;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is removed, with its files, when closed. */
public final class ScratchFolder implements Closeable {
    private final Path folder;
    private int filesNamed;

    public ScratchFolder(Path parent) throws IOException {
        folder = Files.createTempDirectory(Files.createDirectories(parent), "upload-");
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
}
