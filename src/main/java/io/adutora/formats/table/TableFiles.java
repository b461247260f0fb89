package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import io.adutora.formats.ScratchFolder;
import io.adutora.formats.Unpacker;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Tells a table's format from its content, and reads it. */
public final class TableFiles {
    private static final String SUPPORTED =
            "A collection is CSV, XLSX, GeoJSON, GeoPackage, KML, KMZ or a zipped Shapefile";

    private TableFiles() {}

    public static Table read(Path file, Sought sought, TableLimits limits, ScratchFolder scratch) throws IOException {
        Tally tally = new Tally(limits);
        byte[] start = Unpacker.firstBytes(file);
        String magic = HexFormat.of().formatHex(start);
        if (Unpacker.isZip(start)) {
            return readZip(file, sought, tally, scratch);
        }
        if (GeoPackageTable.starts(start)) {
            return GeoPackageTable.read(file, sought, tally);
        }
        if (magic.startsWith("0000270a")) {
            throw new BadInputException(
                    "This is one part of a Shapefile. Zip the .shp with its .dbf and .prj, and send the zip.");
        }
        if (magic.startsWith("d0cf11e0")) {
            throw new BadInputException(
                    "This is an old .xls workbook, or one with a password. Save it as .xlsx with none.");
        }
        DecodedText decoded = DecodedText.of(Files.readAllBytes(file));
        String text = decoded.text();
        if (text.isBlank()) {
            throw new BadInputException("The file is empty. Send it as the request's body, as curl -T does.");
        }
        char first = text.stripLeading().charAt(0);
        if (first == '[' || text.indexOf('\0') >= 0) {
            throw unsupported();
        }
        if (first == '<') {
            KmlTable kml = new KmlTable(tally);
            kml.add(file, "");
            return kml.table("KML", sought);
        }
        if (sought.layer() != null) {
            throw new BadInputException("layer", "This format holds one table. Leave the layer parameter out.");
        }
        return first == '{' ? GeoJsonTable.read(decoded, tally) : CsvTable.read(decoded, sought, tally);
    }

    static BadInputException unsupported() {
        return new BadInputException(
                "The file's format is not supported. " + SUPPORTED + ": save it as one, or convert it with ogr2ogr.");
    }

    private static Table readZip(Path file, Sought sought, Tally tally, ScratchFolder scratch) throws IOException {
        Unpacker unpacker = new Unpacker(scratch, tally.limits.maxUnpackedBytes());
        try (ZipFile zip = Unpacker.open(file)) {
            Map<String, ZipEntry> files = Unpacker.files(zip);
            if (files.containsKey("xl/workbook.xml")) {
                return XlsxTable.read(XlsxTable.checkedCopy(zip, files, unpacker, scratch), sought, tally);
            }
            if (files.keySet().stream().anyMatch(name -> name.endsWith(".shp"))) {
                return new ShapefileTable(zip, files, unpacker).read(sought, tally);
            }
            List<String> documents = files.keySet().stream()
                    .filter(name -> name.endsWith(".kml"))
                    .toList();
            if (documents.isEmpty()) {
                unpacker.checkRoomFor(files.values());
                throw new BadInputException(
                        "The zip holds no .shp or .kml file. " + SUPPORTED + ". Send other files unzipped.");
            }
            List<ZipEntry> entries = documents.stream().map(files::get).toList();
            unpacker.checkRoomFor(entries);
            KmlTable kml = new KmlTable(tally);
            for (ZipEntry entry : entries) {
                kml.add(unpacker.toFile(zip, entry), entry.getName().toLowerCase(Locale.ROOT));
            }
            return kml.table("KMZ", sought);
        } catch (ZipException | EOFException e) {
            throw Unpacker.damaged(e);
        }
    }
}
