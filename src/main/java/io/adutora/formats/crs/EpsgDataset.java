package io.adutora.formats.crs;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.derby.jdbc.EmbeddedDataSource;
import org.apache.sis.setup.Configuration;
import org.locationtech.jts.geom.Envelope;

/**
 * The EPSG dataset, which ships as a Derby database inside a compressed jar. There Derby must inflate a table from its
 * start for every page it reads, and one CRS takes many seconds. An uncompressed copy cures that.
 */
public final class EpsgDataset {
    private static final String DATABASE = "SIS-DATA/Databases/SpatialMetadata";

    private static boolean installed;

    private EpsgDataset() {}

    /** Call before any CRS is used. The copy is made once, and is read-only, so several processes can share it. */
    public static synchronized void useCopyIn(Path cacheFolder) {
        if (installed) {
            return;
        }
        // Derby would leave its log in the working folder.
        System.setProperty("derby.stream.error.method", "java.io.OutputStream.nullOutputStream");
        EmbeddedDataSource dataset = new EmbeddedDataSource();
        try {
            dataset.setDatabaseName("jar:(" + uncompressedCopy(cacheFolder).toAbsolutePath() + ")" + DATABASE);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot unpack the EPSG dataset into " + cacheFolder, e);
        }
        Configuration.current().setDatabase(() -> dataset);
        installed = true;
    }

    /** Opens the dataset, which takes seconds, so that no request has to. */
    public static void warmUp() {
        Crs.parse("EPSG:31984").toWgs84(new Envelope(500_000, 501_000, 9_500_000, 9_501_000));
        ProjectedSystems.all();
    }

    private static Path uncompressedCopy(Path folder) throws IOException {
        JarURLConnection marker = (JarURLConnection)
                Objects.requireNonNull(EpsgDataset.class.getResource("/" + DATABASE + "/service.properties"))
                        .openConnection();
        JarFile jar = marker.getJarFile();
        List<? extends ZipEntry> entries = jar.stream()
                .filter(entry -> entry.getName().startsWith(DATABASE))
                .toList();
        long edition = entries.stream().mapToLong(ZipEntry::getCrc).sum();
        Path copy = Files.createDirectories(folder).resolve("epsg-" + Long.toHexString(edition) + ".zip");
        if (!Files.exists(copy)) {
            Path partial = Files.createTempFile(folder, "epsg-", ".partial");
            try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                zip.setMethod(ZipOutputStream.STORED);
                for (ZipEntry entry : entries) {
                    ZipEntry stored = new ZipEntry(entry.getName());
                    stored.setSize(entry.getSize());
                    stored.setCrc(entry.getCrc());
                    zip.putNextEntry(stored);
                    try (InputStream in = jar.getInputStream(entry)) {
                        in.transferTo(zip);
                    }
                }
            }
            Files.move(partial, copy, StandardCopyOption.ATOMIC_MOVE);
        }
        return copy;
    }
}
