package io.adutora.formats.collection;

import static io.adutora.formats.collection.Layers.faults;
import static io.adutora.formats.collection.Layers.read;
import static io.adutora.formats.collection.Layers.shapes;
import static io.adutora.formats.collection.Layers.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.formats.Damage;
import io.adutora.formats.table.TableLimits;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Tracks, mixed geometries, and attributes that are only in a description. */
class KmlTest {
    private static final String POINT = "<Point><coordinates>1,1</coordinates></Point>";
    private static final String FORBIDDEN =
            "<ExtendedData><Data name='forbidden'><value>1</value></Data></ExtendedData>";
    private static final String TRACK =
            "<gx:Track><when>2020-01-01</when><gx:coord>0 0 5</gx:coord><gx:coord/><gx:coord>1 0 5</gx:coord></gx:Track>";
    private static final String ARCGIS = """
            <name>Alfa</name><description><![CDATA[<html><head><META charset="x"><script>a<b</script></head><body>
            <table><tr><td>Alfa</td></tr><tr><td><table>
            <tr><th>Field Name</th><th>Field Value</th></tr>
            <tr><td>Id</td><td>0</td></tr>
            <tr bgcolor="#D4E4F3"><td>Popula&ccedil;&atilde;o</td><td>10351</td></tr>
            <TR><TH>obs:</TH><TD><b>D&#39;&Aacute;gua</b>&nbsp;&amp; sal
            <tr><td>demand_lps</td><td>&lt;Null&gt;</td></tr>
            <tr><td>flow_lps</td><td><Null></td></tr>
            <tr><td>COTA</td><td>99</td></tr>
            </table></td></tr></table></body></html>]]></description>
            <ExtendedData><Data name='cota'><value>120</value></Data></ExtendedData>""";

    private static byte[] placemark(String content) {
        return utf8("<kml><Placemark>" + content + "</Placemark></kml>");
    }

    private static String tracks(int interpolate) {
        return "<gx:MultiTrack><gx:interpolate>" + interpolate + "</gx:interpolate>" + TRACK
                + TRACK.replace(" 0 5", " 2 5") + "</gx:MultiTrack>";
    }

    @Test
    void aTrackIsALine() {
        assertThat(shapes(read(Kind.LINKS, placemark(TRACK)))).containsExactly("LINESTRING (0 0, 1 0)");
        assertThat(shapes(read(Kind.ZONES, placemark(FORBIDDEN + tracks(0)))))
                .containsExactly("MULTILINESTRING ((0 0, 1 0), (0 2, 1 2))");
        assertThat(shapes(read(Kind.LINKS, placemark(tracks(1))))).containsExactly("LINESTRING (0 0, 1 0, 0 2, 1 2)");
        assertThat(faults(() -> read(Kind.LINKS, placemark(TRACK.replace("1 0 5", "1,5 0,5")))))
                .startsWith("row 1, geometry");
    }

    @Test
    void eachKindTakesItsOwnFromAMixedGeometry() {
        byte[] mixed = placemark("<name>a</name>" + FORBIDDEN + "<MultiGeometry>" + POINT + "<MultiGeometry>" + TRACK
                + "<Polygon><outerBoundaryIs><LinearRing><coordinates>0,0 4,0 4,4 0,0</coordinates></LinearRing>"
                + "</outerBoundaryIs></Polygon></MultiGeometry></MultiGeometry>");
        assertThat(shapes(read(Kind.ZONES, mixed)))
                .containsExactly("POLYGON ((0 0, 4 0, 4 4, 0 0))", "LINESTRING (0 0, 1 0)");
        assertThat(shapes(read(Kind.LINKS, mixed))).containsExactly("LINESTRING (0 0, 1 0)");
        assertThat(shapes(read(Kind.TOWNS, mixed))).containsExactly("POINT (1 1)");
    }

    @Test
    void aTableInTheDescriptionGivesCells() {
        assertThat(read(Kind.TOWNS, placemark(ARCGIS + POINT)).items().get(0).properties())
                .containsAllEntriesOf(
                        Map.of("id", "Alfa", "population", 10351L, "elevation_m", 120L, "obs", "D'Água & sal"))
                .containsOnlyKeys("id", "population", "elevation_m", "obs", "description", "description_id");
    }

    @Test
    void tracksAndDescriptionsKeepToTheLimits() {
        CollectionReader.Hints links = new CollectionReader.Hints(Kind.LINKS, null, null);
        assertThat(faults(() -> Uploaded.read(placemark(tracks(1)), links, new TableLimits(1 << 20, 9, 99, 3, 9))))
                .contains("3 vertices");
        assertThat(faults(() -> Uploaded.read(placemark(ARCGIS + TRACK), links, new TableLimits(1 << 20, 9, 5, 9, 9))))
                .contains("5 cells");
        assertThat(faults(() -> read(Kind.TOWNS, placemark(ARCGIS.replace("<body>", "<b>".repeat(30_000))))))
                .contains("20000 HTML tags");
        assertThat(read(Kind.TOWNS, placemark(ARCGIS.replace("<body>", "<table><tr><td>".repeat(5000))))
                        .items())
                .extracting(Item::label)
                .containsExactly("Alfa");
    }

    @Test
    void damageEndsInAResultOrARefusal() throws IOException {
        Damage.tryDamaged(
                placemark(ARCGIS + tracks(1)),
                "",
                file -> assertThat(read(Kind.LINKS, file).items()).isNotEmpty());
    }
}
