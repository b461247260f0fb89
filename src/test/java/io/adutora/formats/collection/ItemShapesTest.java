package io.adutora.formats.collection;

import static io.adutora.formats.collection.Layers.collection;
import static io.adutora.formats.collection.Layers.faults;
import static io.adutora.formats.collection.Layers.geoJson;
import static io.adutora.formats.collection.Layers.read;
import static io.adutora.formats.collection.Layers.sample;
import static io.adutora.formats.collection.Layers.shape;
import static io.adutora.formats.collection.Layers.shapes;
import static io.adutora.formats.collection.Layers.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.formats.Damage;
import io.adutora.formats.crs.Crs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;

/** What becomes of shapes that are invalid, empty, mixed or of another type than the kind's. */
class ItemShapesTest {
    private static final String FORBIDDEN = "'forbidden':true";
    private static final String SQUARE = shape("Polygon", "[[0 0,4 0,4 4,0 4,0 0]]");
    private static final String LINE = shape("LineString", "[5 0,5 4]");
    private static final String POINT = shape("Point", "9 9");

    private static CollectionReader.Contents zone(String geometry) {
        return read(Kind.ZONES, geoJson(FORBIDDEN, geometry));
    }

    private static CollectionReader.Contents link(String parts) {
        return read(Kind.LINKS, geoJson("", shape("MultiLineString", parts)));
    }

    private static String town(String id) {
        return "'id':'" + id + "','population':500";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unclosed            | Polygon      | [[0 0,4 0,4 4,0 4]]                                                     | 16 | Closed
            bow tie             | Polygon      | [[0 0,4 4,4 0,0 4,0 0]]                                                 | 8  | Repaired
            bow tie with a hole | Polygon      | [[0 0,8 8,8 0,0 8,0 0],[1 3,2 3,2 4,1 4,1 3]]                           | 31 | Repaired
            spike               | Polygon      | [[0 0,4 0,9 0,4 0,4 4,0 4,0 0]]                                         | 16 | Repaired
            hole first          | Polygon      | [[1 1,2 1,2 2,1 2,1 1],[0 0,4 0,4 4,0 4,0 0]]                           | 15 | Repaired
            hole outside        | Polygon      | [[0 0,4 0,4 4,0 4,0 0],[5 0,6 0,6 1,5 1,5 0]]                           | 17 | Repaired
            hole that pokes out | Polygon      | [[0 0,4 0,4 4,0 4,0 0],[1 1,3 1,5 2,3 3,1 3,1 1]]                       | 10.5 | Repaired
            shell twice         | Polygon      | [[0 0,4 0,4 4,0 4,0 0],[4 4,4 0,0 0,0 4,4 4]]                           | 16 | Repaired
            island in a hole    | Polygon      | [[0 0,6 0,6 6,0 6,0 0],[1 1,5 1,5 5,1 5,1 1],[2 2,3 2,3 3,2 3,2 2]]     | 21 | Repaired
            ring in a bay       | Polygon      | [[0 0,4 0,4 4,2 2,0 4,0 0],[0 4,2 2,4 4,0 4]]                           | 16 | Repaired
            overlapping parts   | MultiPolygon | [[[0 0,2 0,2 2,0 2,0 0]],[[1 1,3 1,3 3,1 3,1 1]]]                       | 7  | Repaired
            a flat part         | MultiPolygon | [[[0 0,2 0,2 2,0 2,0 0]],[[5 5,6 6,5 5]]]                               | 4  | Repaired
            """)
    void aRepairKeepsTheAreaAndIsSaid(String flaw, String type, String rings, double area, String verb) {
        CollectionReader.Contents zones = zone(shape(type, rings));
        Geometry repaired = zones.items().get(0).geometry();
        assertThat(repaired.isValid()).as(flaw).isTrue();
        assertThat(repaired.getArea()).isCloseTo(area, within(1e-9));
        assertThat(zones.warnings()).singleElement().asString().startsWith(verb).contains("1 zone", "row 1");
    }

    private static String ringThrough(Coordinate[] vertices) {
        return shape(
                "Polygon",
                Arrays.stream(vertices).map(at -> at.x + " " + at.y).collect(Collectors.joining(",", "[[", "]]")));
    }

    private static Coordinate[] scribble(Random random, int vertices, int steps) {
        Coordinate[] ring = new Coordinate[vertices + 1];
        Arrays.setAll(
                ring,
                i -> i == vertices
                        ? ring[0]
                        : new Coordinate(
                                1 + 6.0 * random.nextInt(steps) / steps, 1 + 6.0 * random.nextInt(steps) / steps));
        return ring;
    }

    @Test
    void whateverAScribbledRingEnclosesIsInItsZone() {
        Random random = new Random(1);
        for (int i = 0; i < 2 * Damage.SEEDS; i++) {
            Coordinate[] ring = scribble(random, 12, i % 2 == 0 ? 6 : 10_000);
            Geometry repaired = zone(ringThrough(ring)).items().get(0).geometry();
            assertThat(repaired.isValid()).as("%s", repaired).isTrue();
            for (int k = 0; k < 20; k++) {
                Coordinate probe = new Coordinate(1 + 6 * random.nextDouble(), 1 + 6 * random.nextDouble());
                if (RayCrossingCounter.locatePointInRing(probe, ring) == Location.INTERIOR) {
                    assertThat(repaired.intersects(repaired.getFactory().createPoint(probe)))
                            .isTrue();
                }
            }
        }
    }

    @Test
    void outlinesThatWouldTakeTooLongToRepairAreRefused() {
        assertThat(faults(() -> zone(ringThrough(scribble(new Random(1), 5000, 10_000)))))
                .contains("too tangled");
        String onion = IntStream.rangeClosed(1, 300)
                .mapToObj(i -> "[-#0 -#0,#0 -#0,0 #0,-#0 -#0]".replace("#", String.valueOf(i / 10.0)))
                .collect(Collectors.joining(",", "[", "]"));
        assertThat(faults(() -> zone(shape("Polygon", onion))))
                .startsWith("row 1")
                .contains("200 rings");
    }

    @Test
    void strayZonesAreSkippedCountedAndNamed() {
        CollectionReader.Contents zones = read(
                Kind.ZONES,
                geoJson(
                        FORBIDDEN,
                        SQUARE,
                        "'id':'Well'",
                        POINT,
                        "",
                        "null",
                        "",
                        shape("Polygon", "[]"),
                        "",
                        shape("LineString", "[1 1]"),
                        "",
                        shape("LineString", "[1 1,1 1]"),
                        "",
                        shape("Polygon", "[[0 0,1 1,2 2,0 0]]"),
                        "",
                        collection()));
        assertThat(zones.items()).hasSize(1);
        assertThat(zones.warnings())
                .singleElement()
                .asString()
                .contains("Skipped 7 zones", ": Well (row 2), row 3, row 4, row 5, row 6, row 7, row 8.");
    }

    @Test
    void aFileWithNoShapeOfTheRightTypeIsRefused() {
        assertThat(faults(() -> zone(POINT))).contains("Every shape is a Point");
        assertThat(faults(() -> zone("null"))).contains("no shapes");
        assertThat(faults(() -> zone(shape("LineString", "[1 1,1 1]")))).contains("no area or length");
        assertThat(faults(() -> read(Kind.TOWNS, geoJson(town("a"), LINE)))).contains("Every shape is a LineString");
        assertThat(faults(() -> read(Kind.LINKS, geoJson("'from':'a','to':'b'", SQUARE))))
                .contains("Every shape is a Polygon");
    }

    @Test
    void aZoneOfPolygonsAndLinesKeepsBothAndOnlyTheLinesCostToCross() {
        CollectionReader.Contents zones = read(
                Kind.ZONES,
                geoJson(
                        "'id':'River','cost_factor':3,'width_m':20,'crossing_cost':900",
                        collection(POINT, collection(LINE, SQUARE))));
        assertThat(shapes(zones)).containsExactly("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))", "LINESTRING (5 0, 5 4)");
        assertThat(zones.items())
                .extracting(item -> item.asZone().crossingCost())
                .containsExactly(0.0, 900.0);
        assertThat(warnings(zones)).contains("Divided 1 zone", "stray parts of 1 zone", "crossing_cost of 1 zone");
    }

    @Test
    void aFaultShowsTheParameterThatCuresIt() {
        assertThat(faults(() -> read(Kind.ZONES, geoJson("'cost_factor':2", LINE, "'crossing_cost':5", SQUARE))))
                .containsSubsequence("row 1, width_m", "set=width_m:20", "row 2, crossing_cost", "set=cost_factor:2");
    }

    @Test
    void aTownGetsAPointInsideItsLargestPolygon() {
        String horseshoe = "[[0 0,6 0,6 6,5 6,5 1,1 1,1 6,0 6,0 0]]";
        CollectionReader.Contents towns =
                read(Kind.TOWNS, geoJson(town("a"), shape("MultiPolygon", "[[[8 8,9 8,9 9,8 8]]," + horseshoe + "]")));
        assertThat(zone(shape("Polygon", horseshoe))
                        .items()
                        .get(0)
                        .geometry()
                        .contains(towns.items().get(0).geometry()))
                .isTrue();
        assertThat(warnings(towns)).contains("Placed 1 town at a point inside");
    }

    @Test
    void aPointOrColumnsNearThePolygonAreTheBetterPosition() {
        CollectionReader.Contents towns = read(
                Kind.TOWNS,
                geoJson(
                        town("seat") + ",'lon':1,'lat':3",
                        SQUARE,
                        town("signless") + ",'lon':-1,'lat':-3",
                        SQUARE,
                        town("zeros") + ",'lon':0,'lat':0",
                        SQUARE,
                        town("marked"),
                        collection(SQUARE, shape("Point", "3 1"))));
        assertThat(shapes(towns)).containsExactly("POINT (1 3)", "POINT (2 2)", "POINT (2 2)", "POINT (3 1)");
        assertThat(warnings(towns))
                .contains("far from the shape: signless.", "not a point: seat.", "or polygon: marked.");
    }

    @Test
    void degreesInTheColumnsOfAProjectedLayerAreNotProjected() {
        String outline = shape("Polygon", "[[499000 9499000,503000 9499000,503000 9503000,499000 9499000]]");
        String seat = ",'lon':-39,'lat':-4.52";
        assertThat(shapes(Uploaded.read(
                        geoJson(town("a") + seat, outline, town("b") + seat, "null"),
                        Kind.TOWNS,
                        Crs.parse("EPSG:31984"))))
                .containsExactly("POINT (-39 -4.52)", "POINT (-39 -4.52)");
    }

    @Test
    void aTownKeepsItsFiguresWhateverItsShape() {
        CollectionReader.Contents towns = read(
                Kind.TOWNS,
                geoJson(
                        town("a"),
                        POINT,
                        town("empty"),
                        shape("Point", "[]"),
                        town("street"),
                        LINE,
                        town("twin"),
                        shape("MultiPoint", "[1 1,2 2]"),
                        "'id':'road'",
                        LINE));
        assertThat(shapes(towns)).containsExactly("POINT (9 9)", "null", "null", "null");
        assertThat(towns.items()).allMatch(item -> item.numberOrZero("population") == 500);
        assertThat(warnings(towns))
                .contains("Kept 3 towns without a position", "empty, street, twin", "Skipped 1 town", "road");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [[0 0,1 0],[1 0,2 0],[2 0,9 0]] | LINESTRING (0 0, 1 0, 2 0, 9 0)      | into one line
            [[2 0,9 0],[0 0,1 0],[1 0,2 0]] | LINESTRING (0 0, 1 0, 2 0, 9 0)      | into one line
            [[1 0,0 0],[9 0,2 0],[2 0,1 0]] | LINESTRING (9 0, 2 0, 1 0, 0 0)      | into one line
            [[1 0,0 0],[2 0,1 0],[2 0,9 0]] | LINESTRING (0 0, 1 0, 2 0, 9 0)      | the other way
            [[0 0,1 0],[1.000005 0,2 0]]    | LINESTRING (0 0, 1 0, 1.000005 0, 2 0) | into one line
            [[0 0,1 0],[1 0,1 0]]           | LINESTRING (0 0, 1 0)                | stray parts
            """)
    void thePartsOfALinkAreJoinedInItsDirection(String parts, String line, String warning) {
        assertThat(shapes(link(parts))).containsExactly(line);
        assertThat(warnings(link(parts))).contains(warning);
    }

    @Test
    void partsThatAreNotOneLineAreAFault() {
        assertThat(faults(() -> link("[[0 0,1 0],[1.001 0,2 0]]"))).contains("row 1", "gap of 111.3 m at [1.001, 0]");
        assertThat(faults(() -> link("[[0 0,1 0],[1 0,2 0],[1 0,1 1]]"))).contains("branch at [1, 0]");
        assertThat(faults(() -> link("[[0 0,1 0],[1 0,1 1,0 0]]"))).contains("loop");
    }

    @Test
    void aLinkWithNoLineStaysIfItNamesItsEnds() throws IOException {
        CollectionReader.Contents links = read(
                Kind.LINKS, geoJson("", LINE, "'from':'a','to':'b'", shape("LineString", "[]"), "'id':'Tank'", POINT));
        assertThat(shapes(links)).containsExactly("LINESTRING (5 0, 5 4)", "null");
        assertThat(warnings(links)).contains("Kept 1 link without a line", "Skipped 1 link", "Tank (row 3)");
        assertThat(faults(() -> read(Kind.LINKS, geoJson("", LINE, "'from':'a','to':''", POINT))))
                .startsWith("row 2, to");
        assertThat(shapes(read(Kind.LINKS, sample("two-parts.geojson"))))
                .containsExactly("LINESTRING (-39.055 -5.02, -39.03 -5.038, -39.01 -5.01)");
    }

    @Test
    void aGeoPackageMayNestCollections(@TempDir Path folder) throws Exception {
        Geometry nested = new WKTReader()
                .read(
                        "GEOMETRYCOLLECTION (GEOMETRYCOLLECTION (MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))), POINT EMPTY), LINESTRING (5 0, 5 4))");
        Path file = Files.write(folder.resolve("zones.gpkg"), Uploaded.fixture("all.gpkg"));
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + file);
                Statement statement = database.createStatement()) {
            statement.execute("update zones set geom = x'4750000100000000"
                    + WKBWriter.toHex(new WKBWriter().write(nested)) + "' where fid = 1");
        }
        assertThat(shapes(read(Kind.ZONES, Files.readAllBytes(file))))
                .startsWith("POLYGON ((0 0, 1 0, 1 1, 0 0))", "LINESTRING (5 0, 5 4)");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZONES", "LINKS", "TOWNS"})
    void damagedMixedShapesEndInAResultOrARefusal(Kind kind) throws IOException {
        String mixed = collection(
                shape("Polygon", "[[0 0,8 8,8 0,0 8],[1 3,2 3,2 4,1 3]]"),
                collection(shape("MultiLineString", "[[0 0,1 0],[2 0,1 0],[2 0,3 3]]")));
        Damage.tryDamaged(
                geoJson(town("a") + "," + FORBIDDEN, mixed, town("b") + "," + FORBIDDEN, POINT),
                "",
                file -> assertThat(read(kind, file).items()).isNotEmpty());
    }
}
