package io.adutora.formats.collection;

import io.adutora.formats.ScratchFolder;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.crs.EpsgDataset;
import io.adutora.formats.table.TableLimits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads bytes as the service reads an uploaded collection. */
public final class Uploaded {
    public static final Path FIXTURES = Path.of("src/test/resources/collections");
    static final TableLimits LIMITS = new TableLimits(1 << 27, 100_000, 1_500_000, 2_000_000, 100);

    static {
        EpsgDataset.useCopyIn(Path.of("target/cache"));
    }

    private Uploaded() {}

    static byte[] fixture(String name) throws IOException {
        return Files.readAllBytes(FIXTURES.resolve(name));
    }

    public static CollectionReader.Contents read(byte[] bytes, Kind kind, Crs crs) {
        return read(bytes, new CollectionReader.Hints(kind, null, crs), LIMITS);
    }

    static CollectionReader.Contents read(byte[] bytes, CollectionReader.Hints hints, TableLimits limits) {
        try (ScratchFolder scratch = new ScratchFolder(Path.of("target/scratch/with space"))) {
            return CollectionReader.read(Files.write(scratch.newFile(), bytes), hints, limits, scratch);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
