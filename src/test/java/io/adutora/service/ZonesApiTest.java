package io.adutora.service;

import static io.adutora.service.Results.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Api;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Jobs with repaired zones, and with several collections of them. */
class ZonesApiTest {
    private static final String ROUTE = "{" + Samples.ENDS + ",'flowLps':100,'diameterMm':300,'zones':%s}";

    private final Api api = Database.EMBEDDED.newProject();

    private void putTerrainAndZones() {
        Samples.putDem(api, "plane", (x, y) -> 100 + x).expect(201);
        putZones("rock", Samples.zone("{'cost_factor':2}", -40, -6, -38, -4));
        putZones("marsh", Samples.zone("{'cost_factor':3}", -40, -6, -38, -4));
        putZones("road", Samples.line("{'crossing_cost':7000}", -38.9902, -6, -38.9902, -4));
    }

    private JsonNode putZones(String name, String file) {
        return api.put("/collections/" + name + "?kind=zones", file).expect(201);
    }

    private JsonNode route(String zones) {
        return solve(api, "route", ROUTE.formatted(zones));
    }

    @Test
    void severalCollectionsCountAsOneAndEachIsRecorded() {
        putTerrainAndZones();
        double plainPipe = route("[]").at("/costs/pipe").asDouble();
        for (String zones : List.of("'rock, marsh,road'", "['road','rock','marsh','road']")) {
            String job = api.start("route", ROUTE.formatted(zones));
            JsonNode costs = api.result(job).path("costs");
            assertThat(costs.path("pipe").asDouble()).isCloseTo(3 * plainPipe, withinPercentage(0.01));
            assertThat(costs.path("crossings").asDouble()).isEqualTo(7000);
            assertThat(Samples.texts(api.ended(job).path("uploads"), "name"))
                    .containsExactlyInAnyOrder("plane", "rock", "marsh", "road");
            assertThat(api.get(job + "/results/report.html").body())
                    .contains("rock, version 1", "marsh, version 1", "road, version 1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"network", "wastewater"})
    void aRegionTakesThemToo(String process) {
        putTerrainAndZones();
        Results.tables(
                api,
                "towns",
                "id,demand_lps,flow_lps,lon,lat|East,10,10,-38.9795,-4.9955",
                "sources",
                "id,yield_lps,lon,lat|Lake,50,-38.9995,-4.9955",
                "plants",
                "id,lon,lat|Works,-38.9995,-4.9955");
        String job = api.start(process, "{'zones':['rock','road']}");
        assertThat(api.result(job).at("/costs/crossings").asDouble()).isEqualTo(7000);
        assertThat(Samples.texts(api.ended(job).path("uploads"), "name")).contains("rock", "road");
    }

    @Test
    void aFaultNamesItsCollection() {
        putTerrainAndZones();
        assertThat(api.post("route", ROUTE.formatted("['rock','roads']")).problem(422))
                .contains("'roads'", "'road'");
        assertThat(api.post("route", ROUTE.formatted("['rock',5]")).faultyFields())
                .containsExactly("zones");
        putZones("park", Samples.zone("{'forbidden':true}", -40, -6, -38.99, -4));
        assertThat(api.post("route", ROUTE.formatted("'rock,park'")).problem(422))
                .contains("'row 1 in park'");
    }

    @Test
    void aRouteKeepsOutOfBothLobesOfARepairedZoneAndPaysForItsLine() {
        putTerrainAndZones();
        String feature = "{'type':'Feature','properties':{%s},'geometry':{'type':'GeometryCollection','geometries':["
                + "{'type':'Polygon','coordinates':[[[-38.996,-4.997],[-38.984,-4.992],[-38.984,-4.997],[-38.996,-4.992]]]}%s]}}";
        assertThat(putZones("park", feature.formatted("'forbidden':true", ""))
                        .path("warnings")
                        .toString())
                .contains("Closed", "Repaired");
        assertThat(route("'park'")
                        .at("/features/features/0/geometry/coordinates")
                        .valueStream())
                .filteredOn(vertex -> Math.abs(vertex.get(0).asDouble() + 38.99) < 0.008)
                .hasSizeGreaterThan(1)
                .allMatch(vertex -> Math.abs(vertex.get(1).asDouble() + 4.9945) >= 0.0025);

        putZones(
                "river",
                feature.formatted(
                        "'cost_factor':1.01,'width_m':1,'crossing_cost':900",
                        ",{'type':'LineString','coordinates':[[-38.982,-6],[-38.982,-4]]}"));
        assertThat(route("'river'").at("/costs/crossings").asDouble()).isEqualTo(900);
        assertThat(api.get("/collections/river/items")
                        .expect(200)
                        .path("features")
                        .valueStream())
                .map(item -> item.at("/geometry/type").asString())
                .containsExactly("MultiPolygon", "LineString");
    }
}
