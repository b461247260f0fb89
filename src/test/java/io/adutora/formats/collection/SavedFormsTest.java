package io.adutora.formats.collection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.adutora.engine.message.Message;
import io.adutora.formats.crs.Crs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Geometry;

/** Every kind of collection gives the clean file's items, in whatever form it was saved. */
class SavedFormsTest {
    private static final List<Kind> LAYERS =
            List.of(Kind.TOWNS, Kind.SOURCES, Kind.PLANTS, Kind.LINKS, Kind.ZONES, Kind.HOUSES);
    private static final List<Kind> TABLES = List.of(Kind.TOWNS, Kind.SOURCES, Kind.PLANTS, Kind.LINKS, Kind.HOUSES);
    private static final Map<String, String> PORTUGUESE = Map.of(
            "population",
            "População",
            "elevation_m",
            "COTA",
            "lon",
            "Longitude",
            "lat",
            "latitude",
            "from",
            "De",
            "to",
            "Para",
            "length_m",
            "Comprimento",
            "residents",
            "Moradores",
            "yes",
            "Sim",
            "no",
            "NÃO");

    enum Typed {
        UTF_8_WITH_MARK(rows -> ("\uFEFF" + joined(rows, ",")).getBytes(StandardCharsets.UTF_8)),
        UTF_16_TABS(rows -> joined(rows, "\t").getBytes(StandardCharsets.UTF_16)),
        BRAZILIAN_EXCEL(rows -> ("Levantamento de 2022\r\n\r\n" + joined(each(rows, SavedFormsTest::brazilian), ";"))
                .getBytes(Charset.forName("windows-1252"))),
        SPACED(rows -> joined(each(rows, cell -> " " + cell + "\u00A0"), ",")
                .replace("\r\n", "\n,,\n\n")
                .getBytes(StandardCharsets.UTF_8)),
        DECOMPOSED_ACCENTS(rows ->
                Normalizer.normalize(joined(rows, ","), Normalizer.Form.NFD).getBytes(StandardCharsets.UTF_8)),
        ONES_AND_ZEROS(rows -> joined(
                        each(rows, cell -> Map.of("yes", "1", "no", "0").getOrDefault(cell, cell)), ",")
                .getBytes(StandardCharsets.UTF_8)),
        SEXAGESIMAL(rows -> joined(sexagesimal(rows), ",").getBytes(StandardCharsets.UTF_8)),
        WORKBOOK(rows -> workbook(rows, true)),
        WORKBOOK_OF_TEXT(rows -> workbook(each(rows, SavedFormsTest::brazilian), false));

        @SuppressWarnings("ImmutableEnumChecker")
        final Function<List<List<String>>, byte[]> save;

        Typed(Function<List<List<String>>, byte[]> save) {
            this.save = save;
        }
    }

    static Stream<Arguments> typedForms() {
        return TABLES.stream().flatMap(kind -> Arrays.stream(Typed.values()).map(form -> Arguments.of(kind, form)));
    }

    static Stream<Arguments> exportedForms() {
        return Stream.of("all.gpkg", "utm.gpkg", "all.zip", "utm.zip", "all.kml", "all.kmz", "all.xlsx")
                .flatMap(file ->
                        (file.endsWith("xlsx") ? TABLES : LAYERS).stream().map(kind -> Arguments.of(kind, file)));
    }

    @ParameterizedTest
    @MethodSource("typedForms")
    void asPeopleTypeIt(Kind kind, Typed form) throws IOException {
        String name = kind.wireName() + ".csv";
        List<List<String>> rows = Files.readAllLines(Uploaded.FIXTURES.resolve(name)).stream()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        assertSame(Uploaded.read(form.save.apply(rows), kind, null), name, kind);
    }

    @ParameterizedTest
    @MethodSource("exportedForms")
    void asGdalExportsIt(Kind kind, String file) throws IOException {
        boolean isDrawn = !kind.isPlaces() && !file.endsWith("xlsx");
        CollectionReader.Contents read = Uploaded.read(Uploaded.fixture(file), kind, null);
        assertSame(read, kind.wireName() + (isDrawn ? ".geojson" : ".csv"), kind);
        assertThat(read.readAs().get(0).text()).contains("'" + kind.wireName() + "'");
        assertThat(read.warnings())
                .map(Message::text)
                .allMatch(warning -> file.endsWith("zip") && warning.contains("Shapefile"));
    }

    @Test
    void theCleanFileItselfIsReadRight() throws IOException {
        assertThat(Uploaded.read(Uploaded.fixture("towns.csv"), Kind.TOWNS, null)
                        .items()
                        .get(0)
                        .properties())
                .isEqualTo(Map.of(
                        "id",
                        "Banabuiú",
                        "population",
                        8920L,
                        "demand_lps",
                        17.5,
                        "elevation_m",
                        100.125,
                        "lon",
                        -38.92,
                        "lat",
                        -5.32));
        assertThat(Uploaded.read(Uploaded.fixture("zones.geojson"), Kind.ZONES, null)
                        .items()
                        .get(0)
                        .geometry()
                        .getArea())
                .isCloseTo(0.01 - 0.0036 + 0.0002, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            5°11'58"S       | -5.199444
            5º 11’ 58,5” s  | -5.199583
            S 5 11 58       | -5.199444
            -5:11:58        | -5.199444
            -0°30'          | -0.5
            5°11.5'N        | 5.191667
            5°11'58''S      | -5.199444
            -5°11'58"S      | -5.199444
            5.25 S          | -5.25
            -5,25°          | -5.25
            """)
    void readsAnAngle(String latitude, double degrees) {
        CollectionReader.Contents read = angles("39°O", latitude);
        assertThat(read.items().get(0).position().lat()).isCloseTo(degrees, within(1e-6));
        assertThat(read.items().get(0).position().lon()).isEqualTo(-39);
        assertThat(read.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            39°11'W   | swapped
            5°71'S    | under 60
            5.5°11'S  | decimals
            -5°11'N   | disagree
            5°S'      | not a number
            """)
    void namesTheRowTheColumnAndTheCauseOfABadAngle(String latitude, String cause) {
        assertThatThrownBy(() -> angles("39°W", latitude))
                .hasMessageStartingWith("row 2, lat: ")
                .hasMessageContaining(cause);
    }

    @Test
    void anAngleWithNoHemisphereGetsAWarning() {
        assertThat(angles("39°W", "5°11'58\"").warnings())
                .singleElement()
                .asString()
                .contains("'lat'", "north");
    }

    @Test
    void degreesAmongProjectedPositionsAreRefused() {
        byte[] mixed = "id,x,y,lon,lat\na,500000,9500000,,\nb,,,-39,-5\n".getBytes(StandardCharsets.UTF_8);
        assertThatThrownBy(() -> Uploaded.read(mixed, Kind.TOWNS, Crs.parse("31984")))
                .hasMessageStartingWith("row 3, lon: This row is in degrees");
    }

    @Test
    void aGroupSpeltInSeveralWaysIsOne() {
        byte[] links = "from,to,system\na,b,São José\nb,c,sao  jose\nc,d,1.2\nd,e,12".getBytes(StandardCharsets.UTF_8);
        assertThat(Uploaded.read(links, Kind.LINKS, null).items())
                .map(link -> link.text("system"))
                .containsExactly("São José", "São José", "1.2", "12");
    }

    private static CollectionReader.Contents angles(String longitude, String latitude) {
        return Uploaded.read(
                ("id;population;lon;lat\na;1;" + longitude + ";" + latitude).getBytes(StandardCharsets.UTF_8),
                Kind.TOWNS,
                null);
    }

    private static void assertSame(CollectionReader.Contents read, String cleanFile, Kind kind) throws IOException {
        List<Item> clean =
                Uploaded.read(Uploaded.fixture(cleanFile), kind, null).items();
        assertThat(read.items()).hasSameSizeAs(clean);
        for (int i = 0; i < clean.size(); i++) {
            Item item = read.items().get(i);
            assertThat(withoutPosition(item)).isEqualTo(withoutPosition(clean.get(i)));
            Geometry shape = clean.get(i).geometry();
            assertThat(
                            shape == null
                                    ? item.geometry() == null
                                    : shape.norm().equalsExact(item.geometry().norm(), 1e-8))
                    .as("%s is %s", item.geometry(), shape)
                    .isTrue();
        }
    }

    private static Map<String, Object> withoutPosition(Item item) {
        Map<String, Object> properties = new HashMap<>(item.properties());
        properties.keySet().removeAll(Set.of("lon", "lat"));
        return properties;
    }

    private static String joined(List<List<String>> rows, String delimiter) {
        return rows.stream().map(row -> String.join(delimiter, row)).collect(Collectors.joining("\r\n"));
    }

    private static List<List<String>> each(List<List<String>> rows, UnaryOperator<String> change) {
        return rows.stream().map(row -> row.stream().map(change).toList()).toList();
    }

    private static String brazilian(String cell) {
        return cell.matches("-?[\\d.]+")
                ? cell.replace('.', ',').replaceAll("(?<!,\\d{0,9})(\\d)(?=(\\d{3})+(,|$))", "$1.")
                : PORTUGUESE.getOrDefault(cell, cell);
    }

    private static List<List<String>> sexagesimal(List<List<String>> rows) {
        List<List<String>> changed =
                new ArrayList<>(rows.stream().map(ArrayList::new).toList());
        Map.of("lon", "W", "lat", "S").forEach((column, side) -> {
            int at = rows.get(0).indexOf(column);
            changed.stream().skip(at < 0 ? rows.size() : 1).forEach(row -> {
                long seconds = Math.round(-3600 * Double.parseDouble(row.get(at)));
                row.set(at, seconds / 3600 + "°" + seconds / 60 % 60 + "'" + seconds % 60 + "\"" + side);
            });
        });
        return changed;
    }

    /** Below a title and right of an empty column, on the second sheet. */
    private static byte[] workbook(List<List<String>> rows, boolean withNumbers) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Leia-me").value(0, 0, "Nome");
            Worksheet sheet = workbook.newWorksheet("Dados");
            sheet.value(0, 0, "Levantamento de 2022");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String cell = rows.get(row).get(column);
                    if (withNumbers && cell.matches("-?[\\d.]+")) {
                        sheet.value(2 * row + 2, column + 1, Double.valueOf(cell));
                    } else if (withNumbers && cell.matches("yes|no")) {
                        sheet.value(2 * row + 2, column + 1, cell.equals("yes"));
                    } else {
                        sheet.value(2 * row + 2, column + 1, cell);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
