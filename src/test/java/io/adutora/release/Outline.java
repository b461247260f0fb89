package io.adutora.release;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.adutora.Api;
import io.adutora.service.StoredJson;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.w3c.dom.Document;
import tools.jackson.databind.JsonNode;

/**
 * The parts that a download has, such as a table's columns, with none of its figures or wording. A later release may correct
 * a file and add to it, and must keep these.
 */
final class Outline {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Outline() {}

    /** Empty if the download is refused. */
    static Set<String> download(Api api, String path) throws Exception {
        HttpResponse<byte[]> answer = HTTP.send(
                HttpRequest.newBuilder(URI.create(api.url() + path))
                        .header("X-API-Key", api.credential())
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        String mediaType =
                answer.headers().firstValue("Content-Type").orElse("").replaceFirst(";.*", "");
        return answer.statusCode() == 200 ? of(mediaType, answer.body()) : new TreeSet<>();
    }

    /** Throws if the file cannot be parsed. */
    static Set<String> of(String mediaType, byte[] file) throws Exception {
        Set<String> parts = new TreeSet<>(List.of(mediaType));
        String text = new String(file, StandardCharsets.UTF_8);
        switch (mediaType) {
            case "application/json", "application/geo+json" -> addFields("", StoredJson.tree(text), parts);
            case "text/csv" -> addTable(text, parts);
            case "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet" -> addSheets(file, parts);
            case "application/vnd.google-earth.kml+xml" -> addPlacemarks(file, parts);
            case "text/html" ->
                List.of("<table", "<svg", "</html>").stream()
                        .filter(text::contains)
                        .forEach(parts::add);
            case "text/plain" -> addEpanetSections(text, parts);
            case "image/png" -> {
                BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
                parts.add(image.getWidth() + " by " + image.getHeight());
            }
            default -> throw new IllegalArgumentException("Say what the outline of " + mediaType + " is");
        }
        return parts;
    }

    private static void addFields(String path, JsonNode node, Set<String> parts) {
        if (node.isObject()) {
            node.forEachEntry((name, member) -> addFields(path + "." + name, member, parts));
        } else if (node.isArray()) {
            parts.add(path + " array");
            node.forEach(element -> addFields(path + "[]", element, parts));
        } else if (!node.isNull() && !path.endsWith(".warnings[]")) {
            parts.add(path + (node.isNumber() ? " number" : node.isBoolean() ? " boolean" : " string"));
        }
    }

    private static void addTable(String text, Set<String> parts) throws IOException {
        try (CsvReader<CsvRecord> csv = CsvReader.builder().ofCsvRecord(text)) {
            List<CsvRecord> rows = csv.stream().toList();
            rows.stream()
                    .limit(1)
                    .flatMap(row -> row.getFields().stream())
                    .forEach(name -> parts.add("column " + name));
            if (rows.size() > 1) {
                parts.add("rows");
            }
        }
    }

    private static void addSheets(byte[] file, Set<String> parts) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(file))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                if (sheet.read().size() > 1) {
                    parts.add("sheet " + sheet.getName());
                }
            }
        }
    }

    private static void addPlacemarks(byte[] file, Set<String> parts) throws Exception {
        Document kml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(file));
        List.of("Placemark", "Point", "LineString").stream()
                .filter(tag -> kml.getElementsByTagName(tag).getLength() > 0)
                .forEach(parts::add);
    }

    /** Those that every model needs, if a line follows that is no comment. */
    private static void addEpanetSections(String text, Set<String> parts) {
        Pattern.compile("(?m)^\\[(JUNCTIONS|RESERVOIRS|PIPES)]\\s+(?:;.*+\\s+)*[^\\[;\\s]")
                .matcher(text)
                .results()
                .forEach(section -> parts.add(section.group(1)));
    }
}
