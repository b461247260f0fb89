package io.adutora.formats.raster;

import io.adutora.engine.terrain.Grid;
import io.adutora.engine.terrain.Terrain;
import io.adutora.engine.terrain.TileSource;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.crs.Crs;
import io.adutora.formats.crs.EpsgDataset;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** An elevation file read into memory. */
public record ReadDem(DemReader.Summary summary, TileSource tiles) {
    public static final Path FIXTURES = Path.of("src/test/resources/dems");

    static {
        EpsgDataset.useCopyIn(Path.of("target/cache"));
    }

    public static ReadDem of(Path file) {
        return of(file, null);
    }

    public static ReadDem of(Path file, String crs) {
        return with(
                file,
                new DemOptions(
                        file.getFileName().toString(),
                        crs == null ? null : Crs.parse(crs),
                        null,
                        null,
                        1L << 30,
                        1L << 30));
    }

    /** Parsed here, so that the copy of the EPSG dataset is set up first. */
    static Crs crs(String text) {
        return Crs.parse(text);
    }

    /** Reads the files zipped together. */
    static ReadDem zipped(Path folder, Map<String, byte[]> files) throws IOException {
        return of(Files.write(folder.resolve("dem.zip"), zip(files)));
    }

    static byte[] fixture(String path) throws IOException {
        return Files.readAllBytes(FIXTURES.resolve(path));
    }

    public static ReadDem with(Path file, DemOptions options) {
        Map<List<Integer>, float[]> tiles = new HashMap<>();
        try (ScratchFolder scratch = new ScratchFolder(Path.of("target/scratch"))) {
            DemReader.Summary summary = DemReader.read(
                    file,
                    options,
                    scratch,
                    (column, row, heights) ->
                            tiles.put(List.of(column, row), TileCodec.decode(TileCodec.encode(heights))));
            return new ReadDem(summary, (column, row) -> tiles.get(List.of(column, row)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Terrain terrain() {
        return new Terrain(summary.grid(), tiles);
    }

    /** The grid as it comes back from the database, where the CRS is only text. */
    public Grid storedGrid() {
        Placement read = summary.placement();
        return new Placement(
                        read.columns(),
                        read.rows(),
                        read.transform(),
                        Crs.parse(read.crs().definition()))
                .grid();
    }

    public static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
