package io.adutora.service;

import static io.adutora.service.Results.byId;
import static io.adutora.service.Results.features;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Api;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Warnings and files say what the plan says. */
class PlanFilesApiTest {
    private final Api api = Database.EMBEDDED.newProject();

    private String file(String job, String name) {
        api.result(job);
        Api.Answer answer = api.get(job + "/results/" + name);
        assertThat(answer.status()).as(answer.body()).isEqualTo(200);
        return answer.body();
    }

    private Map<String, JsonNode> solved(String job, String part) throws Exception {
        return byId(Epanet.assertAgrees(file(job, "model.inp"), api.result(job))
                .path(part)
                .valueStream());
    }

    /** A fall of 400 m with a hump in it, in a pipe so narrow that friction takes most of the head. */
    private String steepRoute() {
        Samples.putDem(api, "fall", (x, y) -> 900 - 20 * x + (x == 12 ? 40 : 0));
        return api.start("route", "{" + Samples.ENDS + ",'flowLps':22,'diameterMm':100}");
    }

    @Test
    void aRouteAndANetworkReviewOneMainAlike() {
        JsonNode route = api.result(steepRoute());
        tables(
                api,
                "sources",
                "id,yield_lps,lon,lat|Dam,50,-38.9995,-4.9945",
                "towns",
                "id,demand_lps,lon,lat|Town,22,-38.9795,-4.9945",
                "links",
                "id,from,to|main,Dam,Town");
        JsonNode network = solve(api, "network", "{'prices':{'catalog':[{'diameterMm':100,'pricePerM':375.51762}]}}");

        assertThat(warnings(route))
                .contains(
                        "beyond common pipe classes, in main (400 m)",
                        "faster than 2.5 m/s, which makes surges severe, in main (2.8 m/s)");
        assertThat(warnings(route).lines().filter(line -> line.matches(".* main( \\(.*\\))?\\.")))
                .containsExactlyElementsOf(warnings(network)
                        .lines()
                        .filter(line -> line.matches(".* main( \\(.*\\))?\\."))
                        .toList());
    }

    @Test
    void theBillIsOfOneDesignAndCountsValvesInThePipesPrice() {
        String job = steepRoute();

        assertThat(features(api.result(job), "valve").values())
                .anyMatch(valve -> valve.path("type").asString().equals("breakPressure"));
        assertThat(file(job, "report.html"))
                .contains("Pressure pipe, 100 mm, PN40", "Air valve (included in the pipe price)")
                .doesNotContain("<td>Break-pressure", "(not priced)");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.05})
    void theModelLosesTheFrictionThatWasGiven(double frictionMPerM) throws Exception {
        Samples.putDem(api, "slope", (x, y) -> 100 + x);
        String job = api.start(
                "route",
                "{" + Samples.ENDS
                        + ",'flowLps':30,'diameterMm':150,'costModel':'annualExpense','unitRates':{'frictionMPerM':"
                        + frictionMPerM + "}}");

        double lossM = solved(job, "links").entrySet().stream()
                .filter(link -> link.getKey().startsWith("P_"))
                .mapToDouble(link -> link.getValue().path("lossM").asDouble())
                .sum();

        assertThat(lossM)
                .isCloseTo(frictionMPerM * api.result(job).at("/route/lengthM").asDouble(), withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",'hydraulics':{'pumpEfficiency':0.55}"})
    void theModelsPumpDrawsThePlansPower(String efficiency) throws Exception {
        Samples.putDem(api, "slope", (x, y) -> 100 + x);
        String job = api.start("route", "{" + Samples.ENDS + ",'flowLps':30" + efficiency + "}");

        assertThat(solved(job, "links").get("B_main").path("powerKw").asDouble())
                .isCloseTo(api.result(job).at("/route/powerKw").asDouble(), withinPercentage(0.2));
    }

    @ParameterizedTest
    @CsvSource({"400,''", "400,5000", "100,''", "100,5000"})
    void theModelKeepsEveryHeightRoundAQuotedLink(double sourceM, String quotedLengthM) throws Exception {
        tables(
                api,
                "sources",
                "id,yield_lps,elevation_m|Dam,50," + sourceM,
                "towns",
                "id,demand_lps,elevation_m|A,10,130|B,10,150|C,5,170",
                "links",
                "id,from,to,length_m,quote|old,Dam,A," + quotedLengthM + ",0|new,A,B,3000,|last,B,C," + quotedLengthM
                        + ",0");

        Map<String, JsonNode> nodes = solved(api.start("network", "{}"), "nodes");

        Map.of("Dam", sourceM + 0.1, "A", 130.0, "B", 150.0, "C", 170.0)
                .forEach((place, levelM) -> assertThat(
                                nodes.get(place).path("elevationM").asDouble())
                        .as(place)
                        .isCloseTo(levelM, within(0.01)));
    }

    @Test
    void alternativesAreInTheFiles() throws Exception {
        Samples.putDem(
                api,
                "hill",
                (x, y) -> 100 + x / 10 + 40 * Math.exp(-Math.pow((x - 10) / 3, 2) - Math.pow((y - 5) / 3, 2)));
        String job = api.start("route", "{" + Samples.ENDS + ",'flowLps':100,'alternatives':2}");
        JsonNode alternatives = api.result(job).at("/route/alternatives");

        JsonNode layer =
                new JsonMapper().readTree(file(job, "alternatives.geojson")).path("features");

        assertThat(layer.size()).isEqualTo(alternatives.size()).isEqualTo(2);
        assertThat(layer.at("/1/geometry")).isEqualTo(alternatives.at("/1/geometry"));
        assertThat(layer.at("/1/properties/cost")).isEqualTo(alternatives.at("/1/cost"));
        assertThat(file(job, "plan.kml")).contains("<name>alternative-2</name>");
        assertThat(file(job, "report.html"))
                .contains("<td>alternative-2</td>", "Profile of alternative-2", "class=\"alternative\"");
        try (ReadableWorkbook workbook = new ReadableWorkbook(
                URI.create(api.url() + job + "/results/plan.xlsx").toURL().openStream())) {
            assertThat(workbook.findSheet("Alternatives").orElseThrow().read()).hasSize(4);
            assertThat(workbook.findSheet("Profiles of alternatives")).isPresent();
        }
    }

    @Test
    void aTotalInEurosWithDefaultReaisInItSaysSo() {
        String given = "{" + Samples.ENDS
                + ",'costModel':'annualExpense','unitRates':{'pipePerM':50,'headPerM':9000,'frictionMPerM':0.001}}";
        String defaulted = "{" + Samples.ENDS + ",'flowLps':30}";
        Samples.putDem(api, "slope", (x, y) -> 100 + x);
        tables(
                api,
                "sources",
                "id,yield_lps,lon,lat|Dam,50,-38.9995,-4.9945",
                "plants",
                "id,lon,lat|Works,-38.9995,-4.9945",
                "towns",
                "id,population,lon,lat|Town,900,-38.9795,-4.9945");
        assertThat(solve(api, "route", defaulted).path("costs").has("defaultPricesCurrency"))
                .isFalse();
        api.put("", "{'currency':'EUR'}").expect(200);
        tables(api, "houses", "id,elevation_m,residents,diameter_mm,length_m|A,100,4,20,50|B,103,4,20,80");

        for (String job : List.of(
                api.start("route", defaulted),
                api.start("network", "{}"),
                api.start("wastewater", "{}"),
                api.start(
                        "pressure-equity",
                        "{'tank':{'groundM':105,'waterDepthM':5,'diameterM':2},'manifolds':1,'perCapitaLpd':57}"))) {
            assertThat(api.result(job).at("/costs/defaultPricesCurrency").asString(""))
                    .isEqualTo("BRL");
            assertThat(file(job, "report.html"))
                    .contains("</dl><p class=\"notice\">This plan was chosen and priced with some default prices");
        }
        assertThat(solve(api, "route", given).path("costs").has("defaultPricesCurrency"))
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aTreeOfQuotedLinksOfUnknownSizeSolves(int seed) throws Exception {
        Random random = new Random(seed);
        StringBuilder towns = new StringBuilder("id,demand_lps,elevation_m|T1,20,175|T2,10,165");
        StringBuilder links = new StringBuilder("from,to,quote|T0,T1,0|T1,T2,0");
        for (int town = 3; town < 3 + 10 * (seed - 1); town++) {
            towns.append("|T" + town + "," + Math.pow(10, random.nextDouble(-1, 2.5)) + "," + random.nextInt(50, 300));
            links.append("|T" + random.nextInt(town) + ",T" + town + ",0");
        }
        tables(
                api,
                "sources",
                "id,yield_lps,elevation_m|T0,9000,95",
                "towns",
                towns.toString(),
                "links",
                links.toString());

        assertThat(solved(api.start("network", "{}"), "links")
                        .get("B_T0_T1")
                        .path("lossM")
                        .asDouble())
                .isCloseTo(80, within(0.05));
    }
}
