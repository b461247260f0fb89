package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import io.adutora.Prerequisites;
import io.adutora.formats.raster.ReadDem;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
record UploadApiTest(Database database) {
    private static final String TOWNS =
            "id,population,lon,lat,mayor\na,10,-39,-5,\nb,20,-38,-5,yes\nc,30,179,0,\nd,40,-38.5,-4,\n";

    @Test
    void describesADemAndReadsItsHeights() {
        Api api = database.newProject();
        Samples.putDem(api, "hill", (x, y) -> x == 20 ? -1 : 100 + 10 * x).expect(201);
        JsonNode dem = api.get("/dems/hill").expect(200);
        assertThat(Stream.of("columns", "rows", "minElevationM", "maxElevationM", "voidCells")
                        .map(name -> dem.path(name).asInt()))
                .containsExactly(21, 11, 100, 290, 11);
        assertThat(dem.path("crs").asString()).isEqualTo("EPSG:4326");
        assertThat(dem.path("bbox")).hasToString("[-39.0,-5.0,-38.979,-4.989]");

        JsonNode point = api.get("/dems/hill/elevation?lon=-38.9982&lat=-4.995").expect(200);
        assertThat(List.of(
                        point.path("elevationM").asDouble(),
                        point.path("interpolatedElevationM").asDouble()))
                .containsExactly(110.0, 113.0);
        assertThat(api.get("/dems/hill/elevation?lon=-38.9795&lat=-4.995").problem(422))
                .contains("on a void");
        assertThat(api.get("/dems/hill/elevation?lon=-4.995&lat=-38.99").problem(422))
                .contains("[-4.995, -38.99] is outside", "-39 to -38.979", "swapped");
        assertThat(api.get("/dems/hill/elevation?lon=NaN&lat=1").problem(422)).contains("outside");
        assertThat(api.get("/dems/hill/elevation?lon=-38,9&lat=1").problem(400)).contains("lon");
        assertThat(api.get("/dems/hil").problem(404)).contains("Did you mean 'hill'?");
    }

    @Test
    void aDemsWarningsAreReadInEitherLanguageWithTheirCodes() {
        Api api = database.newProject();
        JsonNode english =
                Samples.putDem(api, "pit", (x, y) -> x == 3 ? -999.5 : 100).expect(201);
        assertThat(english.at("/warnings/0").asString()).contains("at -999.5 m");
        JsonNode portuguese = api.send(
                        "GET", "/dems/pit", HttpRequest.BodyPublishers.noBody(), "Accept-Language", "pt-BR")
                .expect(200);
        assertThat(portuguese.at("/warnings/0").asString()).contains("na cota -999,5 m");
        assertThat(portuguese.at("/notices/0/message")).isEqualTo(portuguese.at("/warnings/0"));
        assertThat(portuguese.at("/notices/0/code").asString()).isEqualTo("dem.belowAnyLand");
    }

    @Test
    void aGeoTiffWithItsOwnCrsComesBackInTheSamePlace() throws IOException {
        Api api = database.newProject();
        api.putFile("/dems/own?verticalUnit=cm&nodata=38", ReadDem.FIXTURES.resolve("crs/own-shift3.tif"))
                .expect(201);
        String[] place = Files.readAllLines(ReadDem.FIXTURES.resolve("crs/positions.csv")).stream()
                .filter(line -> line.startsWith("own-shift3"))
                .findFirst()
                .orElseThrow()
                .split(",", 0);
        JsonNode point = api.get("/dems/own/elevation?lon=" + place[1] + "&lat=" + place[2])
                .expect(200);
        assertThat(point.path("interpolatedElevationM").asDouble()).isCloseTo(1.56, within(1e-4));
        assertThat(api.get("/dems/own").json().path("voidCells").asInt()).isEqualTo(1);
    }

    @Test
    void aRefusedUploadStoresNothingAndLeavesTheLastVersion() {
        Api api = database.newProject();
        String grid = Samples.grid((x, y) -> 5);
        assertThat(api.put("/dems/a", grid).faultyFields()).containsExactly("crs");
        assertThat(api.get("/dems").expect(200).path("dems")).isEmpty();

        Samples.putDem(api, "a", (x, y) -> 9).expect(201);
        assertThat(api.put("/dems/a?crs=4326", grid.substring(0, 600)).problem(422))
                .contains("truncated");
        assertThat(api.put("/dems/a?crs=4326", "GIF89a").problem(422)).contains("not supported");
        assertThat(api.put("/dems/a?crs=4326", "").problem(422)).contains("empty");
        assertThat(api.put("/dems/a?crs=4326", "--x\r\nContent-Disposition: form-data; name=f\r\n\r\n" + grid)
                        .problem(422))
                .contains("not curl -F");
        assertThat(api.put("/dems/a?crs=4326&verticalunit=ft", grid).problem(400))
                .contains("Did you mean 'verticalUnit'?");
        assertThat(api.put("/dems/a?crs=4326&verticalUnit=yards", grid).faultyFields())
                .containsExactly("verticalUnit");
        JsonNode kept = api.get("/dems/a").expect(200);
        assertThat(List.of(
                        kept.at("/upload/version").asInt(),
                        kept.path("maxElevationM").asInt()))
                .containsExactly(1, 9);
        assertThat(database.server().context().getBean(Settings.class).scratchFolder())
                .isEmptyDirectory();
    }

    @Test
    void simultaneousUploadsEachGetAVersion() {
        Api api = database.newProject();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        List<CompletableFuture<Api.Answer>> uploads = IntStream.range(0, 4)
                .mapToObj(i -> CompletableFuture.supplyAsync(() -> Samples.putDem(api, "a", (x, y) -> i), threads))
                .toList();
        assertThat(uploads.stream()
                        .map(upload ->
                                upload.join().json().at("/upload/version").asInt()))
                .containsExactlyInAnyOrder(1, 2, 3, 4);
        threads.shutdown();
        assertThat(api.get("/dems").json().path("dems"))
                .singleElement()
                .satisfies(dem -> assertThat(dem.at("/upload/version").asInt()).isEqualTo(4));
    }

    @Test
    void pagesThroughACollectionWithinABox() {
        Api api = database.newProject();
        JsonNode info = api.put("/collections/towns", TOWNS).expect(201);
        assertThat(info.at("/extent/spatial/bbox/0")).hasToString("[-39.0,-5.0,179.0,0.0]");
        assertThat(idsOnAllPages(api, Samples.link(info, "items") + "?limit=3")).containsExactly("a", "b", "c", "d");
        assertThat(idsOnAllPages(api, "/collections/towns/items?limit=1&bbox=-38.6,-6,-37,-3"))
                .containsExactly("b", "d");
        assertThat(idsOnAllPages(api, "/collections/towns/items?bbox=170,-6,-38.9,1&datetime=2020-01-01T00:00:00Z/.."))
                .containsExactly("a", "c");
        assertThat(idsOnAllPages(api, "/collections/towns/items?bbox=-39,-5,-39,-5"))
                .containsExactly("a");
        Api.Answer first = api.get("/collections/towns/items/1");
        assertThat(first.header("Content-Type")).startsWith("application/geo+json");
        assertThat(first.json().path("properties"))
                .hasToString("{\"id\":\"a\",\"population\":10,\"lon\":-39,\"lat\":-5,\"mayor\":null}");
        assertThat(api.get("/collections/towns/items/5").problem(404)).contains("1 to 4");
        assertThat(api.get("/collections/towns/items?bbox=1,2,3").problem(400)).contains("bbox");
        assertThat(api.get("/collections/towns/items?limit=0").problem(400)).contains("limit");
    }

    @Test
    void aCollectionNeedsNoPositions() {
        Api api = database.newProject();
        assertThat(api.put("/collections/mains?kind=links", "from,to\na,b\n")
                        .expect(201)
                        .has("extent"))
                .isFalse();
        assertThat(api.get("/collections/mains/items?bbox=0,0,1,1")
                        .expect(200)
                        .at("/features/0/geometry")
                        .isNull())
                .isTrue();
        assertThat(api.delete("/collections/mains").status()).isEqualTo(204);
        api.get("/collections/mains").problem(404);
    }

    @Test
    void ourPriceBookUploadsAgainAndTakesNewPrices() {
        Api api = database.newProject();
        String url = api.root() + "/api/v1/price-book.csv";
        Api.Answer book = api.get(url + "?date=2025-12");
        assertThat(book.header("Content-Disposition")).contains("pipes-2025-12.csv");
        assertThat(api.put("/collections/pipes", book.body()).expect(201).path("warnings"))
                .isEmpty();
        api.put("/collections/pipes?merge=true", "id,price_per_m\nPBA-CL20-75,170\n")
                .expect(200);
        assertThat(api.get("/collections/pipes/items?limit=2").expect(200).findValues("price_per_m"))
                .extracting(JsonNode::asDouble)
                .containsExactly(152.95, 170.0);
        assertThat(api.get(url + "?date=1999-01").problem(400)).contains("from 2007-12");
    }

    @Test
    void aBadCollectionIsRefusedByRow() {
        Api api = database.newProject();
        Api.Answer refusal = api.put("/collections/towns", "id,population\na,-1\nb,many\n");
        assertThat(refusal.faultyFields()).containsExactly("population", "population");
        assertThat(refusal.json().at("/errors/1/row").asInt()).isEqualTo(3);
        assertThat(api.put("/collections/cities", TOWNS).problem(400)).contains("Set kind to towns");
        assertThat(api.put("/collections/towns", TOWNS.repeat(2000)).problem(413))
                .contains("limit");
        assertThat(api.get("/collections").expect(200).path("collections")).isEmpty();
    }

    @Test
    void gdalReadsTheProjectAsAnOgcApi() throws Exception {
        Api api = database.newProject();
        api.put("/collections/towns", TOWNS).expect(201);
        assertThat(Prerequisites.run(
                                "",
                                "ogr2ogr",
                                "-f",
                                "CSV",
                                "/vsistdout/",
                                "-oo",
                                "PAGE_SIZE=2",
                                "OAPIF:" + api.url(),
                                "towns")
                        .lines())
                .hasSize(5);
    }

    private static List<String> idsOnAllPages(Api api, String firstPage) {
        List<String> ids = new ArrayList<>();
        for (String url = firstPage; url != null; ) {
            JsonNode page = api.get(url).expect(200);
            page.path("features")
                    .forEach(feature -> ids.add(feature.at("/properties/id").asString()));
            url = Samples.link(page, "next");
        }
        return ids;
    }
}
