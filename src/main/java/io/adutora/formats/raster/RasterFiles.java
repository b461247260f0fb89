package io.adutora.formats.raster;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Fault;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.Unpacker;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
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
    /** An .hgt has no signature, so only its size can tell that a file is not one. */
    private static final long MAX_HGT_BYTES = 1 << 28;

    private static final int MAX_NESTING = 2;
    private static final int MAX_SIDECAR_BYTES = 1 << 16;

    record Named(String name, Raster raster) {}

    private final List<Named> rasters = new ArrayList<>();
    private final List<Closeable> opened = new ArrayList<>();
    private final Unpacker unpacker;
    private final DemOptions options;

    RasterFiles(ScratchFolder scratch, DemOptions options) {
        this.unpacker = new Unpacker(scratch, options.maxUnpackedBytes());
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
        byte[] start = Unpacker.firstBytes(file);
        boolean zip = Unpacker.isZip(start);
        if (!zip && !isGzip(start)) {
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
                        InputStream in = new BufferedInputStream(new GZIPInputStream(packed))) {
                    in.mark(64);
                    long mostBytes = mostBytesOf(in.readNBytes(64));
                    in.reset();
                    Path unpacked = unpacker.toFile(in, mostBytes);
                    if (Files.size(unpacked) > mostBytes) {
                        throw unsupported();
                    }
                    add(unpacked, name.replaceFirst("(?i)\\.gz$", ""), sidecars, depth + 1);
                }
            }
        } catch (ZipException | EOFException e) {
            throw Unpacker.damaged(e);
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
        throw unsupported();
    }

    private static BadInputException unsupported() {
        return new BadInputException(
                "The file's format is not supported. A DEM is a GeoTIFF, an SRTM .hgt, an ESRI ASCII grid,"
                        + " or a zip of these. Convert others: gdal_translate in.img out.tif");
    }

    private void addZip(Path file, int depth) throws IOException {
        try (ZipFile zip = Unpacker.open(file)) {
            Map<String, ZipEntry> entries = Unpacker.files(zip);
            unpacker.checkRoomFor(entries.values().stream()
                    .filter(entry -> RASTER_NAME.matcher(entry.getName()).matches())
                    .toList());
            for (Map.Entry<String, ZipEntry> found : entries.entrySet()) {
                ZipEntry entry = found.getValue();
                String name = Unpacker.baseName(entry);
                if (!RASTER_NAME.matcher(name).matches()
                        && !(TEXT_NAME.matcher(name).matches()
                                && AsciiRaster.starts(Unpacker.firstBytes(zip, entry, 64)))) {
                    continue;
                }
                String stem = found.getKey().substring(0, found.getKey().lastIndexOf('.'));
                Sidecars sidecars =
                        new Sidecars(text(zip, entries.get(stem + ".prj")), text(zip, entries.get(stem + ".tfw")));
                try {
                    if (entry.getSize() > mostBytesOf(Unpacker.firstBytes(zip, entry, 64))) {
                        throw unsupported();
                    }
                    add(unpacker.toFile(zip, entry), name, sidecars, depth + 1);
                } catch (BadInputException fault) {
                    throw blame(name, fault);
                }
            }
        }
    }

    /** Spares unpacking gigabytes of what cannot be a DEM. */
    private static long mostBytesOf(byte[] start) {
        return TiffTags.starts(start) || AsciiRaster.starts(start) || Unpacker.isZip(start) || isGzip(start)
                ? Long.MAX_VALUE
                : MAX_HGT_BYTES;
    }

    private static boolean isGzip(byte[] start) {
        return HexFormat.of().formatHex(start).startsWith("1f8b08");
    }

    private <T extends Closeable> T keep(T resource) {
        opened.add(resource);
        return resource;
    }

    private static @Nullable String text(ZipFile zip, @Nullable ZipEntry entry) throws IOException {
        return entry == null
                ? null
                : new String(Unpacker.firstBytes(zip, entry, MAX_SIDECAR_BYTES), StandardCharsets.UTF_8);
    }
}
