package io.adutora.service;

import static io.adutora.service.Results.example;
import static io.adutora.service.Results.tables;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import io.adutora.Prerequisites;
import io.adutora.engine.message.Message;
import io.adutora.engine.message.internal.Messages;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.StoredResult;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ExportApiTest {
    private static final List<String> AWKWARD_NAMES = List.of(
            "=1+1",
            "<script>alert(1)</script> & co",
            "[PIPES]; x",
            "São João " + "do Sul ".repeat(20),
            "two\nlines\u0007",
            "北京");

    private final Api api = Database.EMBEDDED.newProject();

    private byte[] download(String job, String file) throws Exception {
        try (InputStream body =
                URI.create(api.url() + job + "/results/" + file).toURL().openStream()) {
            return body.readAllBytes();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'sizing':'bresse'}",
                "{'alpha':0.6,'splitFlows':true,'hydraulics':{'maxPumpHeadM':120}}",
                "{'prices':{'catalog':[{'diameterMm':400,'pricePerM':1400}]}}"
            })
    void banabuiuSolvesInEpanet(String inputs) throws Exception {
        example(api, "banabuiu", "towns", "sources", "links");
        String job = api.start("network", inputs);
        JsonNode result = api.result(job);
        Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), result);
    }

    @Test
    void gdalReadsTheMapsAndTheBillAddsUpToTheTotal(@TempDir Path folder) throws Exception {
        example(api, "valley", "towns", "plants", "links");
        String job = api.start("wastewater", "{}");
        JsonNode result = api.result(job);
        for (String file : List.of("plan.geojson", "plan.kml", "plan.xlsx")) {
            Files.write(folder.resolve(file), download(job, file));
        }

        for (String file : List.of("plan.geojson", "plan.kml")) {
            assertThat(Prerequisites.run(
                                    "", "ogrinfo", "-al", folder.resolve(file).toString())
                            .lines()
                            .filter(line -> line.matches(" +(POINT|LINESTRING) .*")))
                    .hasSize(result.at("/features/features").size());
        }
        double[] costs = Prerequisites.run(
                        "", "ogrinfo", folder.resolve("plan.xlsx").toString(), "Bill of quantities")
                .lines()
                .filter(line -> line.matches(" +Cost \\(Real\\) = [\\d.]+"))
                .mapToDouble(line -> Double.parseDouble(line.replaceFirst(".*= ", "")))
                .toArray();
        assertThat(Arrays.stream(costs).sum())
                .as("the lines, and their total")
                .isCloseTo(2 * result.at("/costs/total").asDouble(), within(0.01));
        assertThat(api.get(job + "/results/profile.csv").body()).startsWith("pipe,distanceM,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
    banabuiu     | towns sources links | network         | {'sizing':'bresse','tradeOff':true}
    valley       | towns plants links  | wastewater      | {}
    valley       | towns               | demand          | {'horizonYear':2050}
    colina-verde | houses              | pressure-equity | {'tank':{'groundM':211.9,'waterDepthM':11,'diameterM':2.2},'timeLimitS':0.2}
    valley       | towns               | route           | {'from':[-39.055,-5.025],'to':[-39.005,-5.02],'flowLps':60,'alternatives':1}
    """)
    void aNewResultLoadsAndIsWrittenAgainByteForByte(String folder, String tables, String process, String inputs)
            throws Exception {
        example(api, folder, tables.split(" "));
        if (process.equals("route")) {
            api.putFile("/dems/hills?crs=EPSG:4326", Path.of("api/hills.asc")).expect(201);
        }
        String job = api.start(process, inputs);
        List<Message> messages = api.result(job)
                .path("notices")
                .valueStream()
                .map(notice -> Messages.recorded(
                        notice.path("code").asString(),
                        notice.path("features")
                                .valueStream()
                                .map(JsonNode::asString)
                                .toList(),
                        language -> notice.path("message").asString()))
                .toList();
        String stored = api.get(job + "/results").body();

        assertThat(ResultJson.write(new StoredResult(stored, messages).load())).isEqualTo(stored);
    }

    @Test
    void aResultAndItsReportFollowAcceptLanguage() throws Exception {
        example(api, "valley", "towns", "plants", "links");
        String job = api.start("wastewater", "{}");
        JsonNode english = api.result(job);
        JsonNode portuguese = inPortuguese(job + "/results").expect(200);

        assertThat(Samples.texts(portuguese.path("notices"), "code"))
                .contains("prices.defaults")
                .isEqualTo(Samples.texts(english.path("notices"), "code"));
        assertThat(portuguese.path("notices").findValues("message"))
                .containsExactlyElementsOf(portuguese.path("warnings"))
                .doesNotContainAnyElementsOf(english.path("warnings"));
        assertThat(portuguese.path("features")).isEqualTo(english.path("features"));
        assertThat(inPortuguese(job + "/results/report.html").body())
                .contains("A verificar", "com as entradas", "towns, versão 1")
                .doesNotContain("The cost relies");
        for (String path : List.of("/results", "/results/report.html", "/results/plan.xlsx")) {
            assertThat(inPortuguese(job + path).header("ETag"))
                    .isNotEqualTo(api.get(job + path).header("ETag"));
        }
    }

    private Api.Answer inPortuguese(String path) {
        return api.send("GET", path, HttpRequest.BodyPublishers.noBody(), "Accept-Language", "pt-BR");
    }

    @Test
    void usersTextStaysTextInEveryFile(@TempDir Path folder) throws Exception {
        api.put("", "{'name':'[END] <b>bold</b>'}").expect(200);
        tables(
                api,
                "towns",
                AWKWARD_NAMES.stream()
                        .map(name -> "'" + name + "',5,10,-39,-5")
                        .collect(Collectors.joining("|", "id,demand_lps,elevation_m,lon,lat|", "")),
                "sources",
                "id,yield_lps,elevation_m,lon,lat|@dam,99,0,-39.01,-5",
                "links",
                AWKWARD_NAMES.stream()
                        .map(name -> "@dam,'" + name + "',1200," + (name.equals("北京") ? "0" : ""))
                        .collect(Collectors.joining("|", "from,to,length_m,quote|", "")));
        String job = api.start("network", "{}");
        JsonNode result = api.result(job);

        assertThat(api.get(job + "/results/report.html").body())
                .contains("&lt;script&gt;", "北京")
                .doesNotContain("<script", "<b>", "http:", "https:", "NaN");
        String kmlText = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(download(job, "plan.kml")))
                .getDocumentElement()
                .getTextContent();
        assertThat(kmlText).contains("& co").doesNotContain("<");
        assertThat(api.get(job + "/results/profile.csv").body().lines()).noneMatch(line -> line.matches("\"?[=@].*"));
        try (ZipFile workbook = new ZipFile(Files.write(folder.resolve("plan.xlsx"), download(job, "plan.xlsx"))
                .toFile())) {
            StringBuilder parts = new StringBuilder();
            for (ZipEntry part : Collections.list(workbook.entries())) {
                parts.append(new String(workbook.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8));
            }
            assertThat(parts.toString()).contains("=1+1").doesNotContain("<f>");
        }
        String model = api.get(job + "/results/model.inp").body();
        assertThat(model.lines())
                .allMatch(line -> line.length() < 255)
                .filteredOn(line -> line.contains("["))
                .allMatch(line -> line.matches("\\[[A-Z]+]"))
                .doesNotHaveDuplicates();
        Epanet.assertAgrees(model, ((ObjectNode) result).without("mains"));
    }

    /** The first release stored no mains, valves or settings. */
    @Test
    void aRouteStoredBeforeMainsWereDesignedGivesEveryFile() throws Exception {
        Samples.putDem(api, "plane", (x, y) -> 100 + 2 * x).expect(201);
        String job = api.start("route", "{" + Samples.ENDS + ",'flowLps':100}");
        ObjectNode old = ((ObjectNode) api.result(job)).without("mains");
        old.at("/features/features")
                .forEach(feature -> ((ObjectNode) feature.path("properties"))
                        .remove(List.of("distanceM", "elevationM", "stations", "maxPressureM", "pressureClass")));
        Database.EMBEDDED
                .server()
                .jdbc()
                .update(
                        "update job_result set document_json = ? where job_id = ?",
                        old.toString(),
                        UUID.fromString(job.substring("/jobs/".length())));

        assertThat(api.ended(job)
                        .path("links")
                        .valueStream()
                        .filter(link -> link.path("rel").asString().equals("enclosure")))
                .hasSize(10)
                .allSatisfy(
                        link -> assertThat(api.get(link.path("href").asString()).status())
                                .isEqualTo(200));
        assertThat(api.get(job + "/results/report.html").body()).contains("Profile of main");
        Epanet.assertAgrees(api.get(job + "/results/model.inp").body(), old);
    }
}
