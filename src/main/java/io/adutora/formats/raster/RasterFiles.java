package io.adutora.formats.raster;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.ScratchFolder;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Opens the rasters in an upload, whether it is one file or a zip of them. A file's kind is read from its content. */
final class RasterFiles implements Closeable {
    private static final Pattern RASTER_NAME = Pattern.compile("(?i).*\\.(tiff?|hgt|asc|zip|gz)");
    private static final Pattern TEXT_NAME = Pattern.compile("(?i).*\\.(txt|grd|dem)");
    private static final int MAX_RASTERS = 1000;
    private static final int MAX_NESTING = 2;
    private static final int MAX_SIDECAR_BYTES = 1 << 16;

    record Named(String name, Raster raster) {}

    private final List<Named> rasters = new ArrayList<>();
    private final List<Closeable> opened = new ArrayList<>();
    private final ScratchFolder scratch;
    private final DemOptions options;
    private long unpackedBytes;

    RasterFiles(ScratchFolder scratch, DemOptions options) {
        this.scratch = scratch;
        this.options = options;
    }

    List<Named> open(Path upload) throws IOException {
        add(upload, options.filename(), Sidecars.NONE, 0);
        if (rasters.isEmpty()) {
            throw new BadInputException(
                    "The zip holds no .tif, .hgt or .asc file. Zip the elevation files themselves.");
        }
        return rasters;
    }

    /** Says which file of several is at fault. */
    static BadInputException blame(String name, BadInputException fault) {
        return new BadInputException(fault.faults().stream()
                .map(each -> new Fault(each.field(), each.row(), name + ": " + each.message()))
                .toList());
    }

    @Override
    public void close() throws IOException {
        for (Closeable each : opened) {
            each.close();
        }
    }

    private void add(Path file, String name, Sidecars sidecars, int depth) throws IOException {
        byte[] start = firstBytes(file);
        String magic = HexFormat.of().formatHex(start);
        boolean zip = magic.startsWith("504b0304") || magic.startsWith("504b0506");
        if (!zip && !magic.startsWith("1f8b08")) {
            if (rasters.size() == MAX_RASTERS) {
                throw new BadInputException(
                        "A zip may hold " + MAX_RASTERS + " tiles. Merge them first, with gdal_merge.");
            }
            rasters.add(new Named(name, keep(raster(file, name, start, sidecars))));
            return;
        }
        if (depth == MAX_NESTING) {
            throw new BadInputException("The archives are nested too deeply. Zip the elevation files themselves.");
        }
        try {
            if (zip) {
                addZip(file, depth);
            } else {
                try (InputStream packed = Files.newInputStream(file);
                        InputStream in = new GZIPInputStream(packed)) {
                    add(unpack(in), name.replaceFirst("(?i)\\.gz$", ""), sidecars, depth + 1);
                }
            }
        } catch (ZipException | EOFException e) {
            throw new BadInputException(
                    "The archive is truncated or damaged (" + e.getMessage() + "). Download or pack it again.");
        }
    }

    private Raster raster(Path file, String name, byte[] start, Sidecars sidecars) throws IOException {
        boolean crsGiven = options.crs() != null;
        if (TiffTags.starts(start)) {
            return new GeoTiffRaster(file, keep(FileChannel.open(file)), sidecars, crsGiven);
        }
        if (AsciiRaster.starts(start)) {
            return new AsciiRaster(keep(Files.newInputStream(file)), sidecars.crs(crsGiven));
        }
        if (HgtRaster.isLikely(file, name)) {
            return new HgtRaster(file, name);
        }
        throw new BadInputException(
                "The file's format is not supported. A DEM is a GeoTIFF, an SRTM .hgt, an ESRI ASCII grid,"
                        + " or a zip of these. Convert others: gdal_translate in.img out.tif");
    }

    private void addZip(Path file, int depth) throws IOException {
        // Latin-1 reads any name; Windows does not write them in UTF-8.
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            Map<String, ZipEntry> entries = new TreeMap<>();
            zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .forEach(entry -> entries.put(entry.getName().toLowerCase(Locale.ROOT), entry));
            for (Map.Entry<String, ZipEntry> found : entries.entrySet()) {
                ZipEntry entry = found.getValue();
                String name = entry.getName().replaceFirst("(?s).*[/\\\\]", "");
                boolean raster = RASTER_NAME.matcher(name).matches()
                        || (TEXT_NAME.matcher(name).matches() && AsciiRaster.starts(firstBytes(zip, entry, 64)));
                if (name.startsWith(".") || !raster) {
                    continue;
                }
                String stem = found.getKey().substring(0, found.getKey().lastIndexOf('.'));
                Sidecars sidecars =
                        new Sidecars(text(zip, entries.get(stem + ".prj")), text(zip, entries.get(stem + ".tfw")));
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    Path unpacked = unpack(in);
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException(name + " fails its checksum");
                    }
                    add(unpacked, name, sidecars, depth + 1);
                } catch (BadInputException fault) {
                    throw blame(name, fault);
                }
            }
        } catch (IllegalArgumentException malformedName) {
            throw new ZipException(malformedName.getMessage());
        }
    }

    private Path unpack(InputStream in) throws IOException {
        Path file = scratch.newFile();
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                unpackedBytes += count;
                if (unpackedBytes > options.maxUnpackedBytes()) {
                    throw new BadInputException("The archive unpacks to more than the limit of "
                            + options.maxUnpackedBytes() + " bytes. Send fewer tiles.");
                }
                out.write(buffer, 0, count);
            }
        }
        return file;
    }

    private <T extends Closeable> T keep(T resource) {
        opened.add(resource);
        return resource;
    }

    private static @Nullable String text(ZipFile zip, @Nullable ZipEntry entry) throws IOException {
        return entry == null ? null : new String(firstBytes(zip, entry, MAX_SIDECAR_BYTES), StandardCharsets.UTF_8);
    }

    private static byte[] firstBytes(ZipFile zip, ZipEntry entry, int count) throws IOException {
        try (InputStream in = zip.getInputStream(entry)) {
            return in.readNBytes(count);
        }
    }

    private static byte[] firstBytes(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(64);
        }
    }
}
