package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** What the page must say beside a total: what it rests on, and what else could be built. */
class ResultPageTest extends PageFixture {
    private static final String ROUTE = "'from':[-39.185,-5.075],'to':[-39.045,-5.045],'flowLps':100";
    private static final String NETWORK = "{'sizing':'bresse','tradeOff':true}";

    private static Api banabuiuIn(String currency) throws IOException {
        Api api = Api.newProject(server.root());
        api.put("", "{'currency':'" + currency + "'}").expect(200);
        for (String kind : List.of("towns", "sources", "links")) {
            api.putFile("/collections/" + kind, Path.of("api/banabuiu/" + kind + ".csv"))
                    .expect(201);
        }
        return api;
    }

    private static void compare(Api api, String one, String other) {
        open("#project=" + api.project() + "&job=" + idOf(one) + "&compare=" + idOf(other));
        browser.find("#difference");
    }

    private static Object drawnAlternatives() {
        return browser.driver()
                .executeScript("return document.querySelector('#map .alternatives canvas')?.toDataURL()");
    }

    /** A dam 500 m above a town, then an existing main and a quoted one, each 6 km due east. */
    private static Api hillside() {
        Api api = Api.newProject(server.root());
        api.put("/collections/sources", "id,yield_lps,elevation_m,lon,lat\nDam,500,700,-39.15,-5")
                .expect(201);
        api.put("/collections/towns", """
                        id,demand_lps,elevation_m,lon,lat
                        Alto,60,200,-39.1,-5
                        Baixo,10,190,-39.05,-5
                        Campo,3,170,-39,-5""").expect(201);
        api.put("/collections/links", """
                        from,to,length_m,existing,diameter_mm,quote
                        Dam,Alto,6000,,,
                        Alto,Baixo,6000,yes,250,
                        Baixo,Campo,6000,,,750000.4""").expect(201);
        return api;
    }

    /** Just under its line, where a tank may be drawn. The map fits it under the legend, with 60 pixels at each side. */
    private static void clickHillsideAt(double distanceM) {
        int down = 10 + browser.find(".map-legend").getSize().getHeight() / 2;
        int planWidth = browser.find("#map").getSize().getWidth() - 120;
        browser.pointAt("#map", (int) Math.round(planWidth * (distanceM / 18_000 - 0.5)), down)
                .click()
                .perform();
    }

    private static long sumOf(String cells) {
        return browser.all(cells).stream()
                .mapToLong(cell -> Long.parseLong(cell.getText().replaceAll("\\D", "")))
                .sum();
    }

    @Test
    void aBuildablePlanIsPricedByAnEditedBookAndShownWhole() throws IOException {
        Api api = hillside();
        open("#project=" + api.project());
        browser.choose("#process", "network");
        showMoreSettings();
        browser.choose("[name='sizing']", "bresse");
        assertThat(browser.find("[name='prices.date']").isDisplayed()).isFalse();
        browser.choose("[name='costModel']", "buildable");
        assertThat(browser.find("[name='hydraulics.maxPumpHeadM']").getDomProperty("placeholder"))
                .isEqualTo("175");
        browser.type("prices.date", "2024-06");
        browser.find("#help-pipes a").click();
        Path book = Browser.DOWNLOADS.resolve("pipes-2023-10.csv").toAbsolutePath();
        await().ignoreExceptions().until(() -> Files.size(book) > 0);
        Files.writeString(book, Files.readString(book).replace("PVC DEFoFo", "PVC-O"));
        browser.find("#file").sendKeys(book.toString());
        browser.expectText("[name='pipes'] option:checked", "pipes-2023-10");
        String job = run();
        assertThat(api.ended(job).path("inputs"))
                .isEqualTo(json("{'costModel':'buildable','pipes':'pipes-2023-10','prices':{'date':'2024-06'}}"));

        JsonNode result = api.result(job);
        long total = Math.round(result.at("/costs/total").asDouble());
        browser.expectText("#result", "prices of June 2024", "for this route and layout", "Another route or layout");
        browser.expectText("#assumptions", "pipes-2023-10", "Surge factor 1.2");
        browser.expectText("#bill", "PVC-O 1 MPa", "Existing main of 250 mm", "Quoted mains", "tanks", "Upkeep");
        assertThat(sumOf("#costs td:last-child")).isEqualTo(total);
        assertThat(sumOf("#bill td:last-child:not(:has(strong))")).isEqualTo(total);
        browser.expectText(".map-legend", "PVC-O 1 MPa", "Existing main", "Quoted main", "Break-pressure tank");

        JsonNode fall = result.path("mains")
                .valueStream()
                .filter(main -> main.path("id").asString().equals("Dam-Alto"))
                .findFirst()
                .orElseThrow();
        browser.choose("#main", "Dam-Alto");
        assertThat(browser.all("#drawer .chart .reach"))
                .hasSize(fall.path("reaches").size());
        assertThat(browser.all("#drawer .chart .tank"))
                .hasSize(fall.path("tanks").size());
        assertThat(browser.all("#drawer .chart :is(.grade, .resting, .allowable)"))
                .hasSize(3);
        browser.screenshot("buildable-en");
        clickHillsideAt(fall.at("/tanks/0/atM").asDouble());
        browser.expectText(".popup", "Break-pressure tank", "Head taken away");

        switchTo("pt-BR");
        browser.expectText("#result", "preços de junho de 2024", "para este traçado", "Planilha de quantidades");
        browser.screenshot("buildable-pt");
        clickHillsideAt(9000);
        browser.expectText(".popup", "Adutora existente de 250 mm", "Pressão estática máxima", "Alto-Baixo");
        browser.choose("#stretch", "2000 4000");
        browser.find("#drawer svg").sendKeys(Keys.ARROW_LEFT);
        browser.expectText("#reading", "2 km · terreno", "estático", "admissível", "existente");
    }

    @Test
    void aComparisonShowsWhichUploadsDiffer() throws IOException {
        Api api = Api.newProject(server.root());
        String towns = Files.readString(Path.of("api/valley/towns.csv"));
        api.put("/collections/towns?filename=census.csv", towns).expect(201);
        String first = api.start("demand", "{}");
        String again = api.start("demand", "{'horizonYear':2050}");
        api.put("/collections/towns?filename=revised.csv", towns.replace("5600", "9600"))
                .expect(200);
        String revised = api.start("demand", "{}");
        api.put("/collections/villages?kind=towns", towns).expect(201);
        String elsewhere = api.start("demand", "{'towns':'villages'}");

        compare(api, first, revised);
        browser.expectText(
                "#uploads", "different data", "towns", "version 1", "census.csv", "version 2", "revised.csv");
        browser.screenshot("uploads-en");
        compare(api, first, again);
        browser.expectText("#uploads", "the same uploads");
        compare(api, first, elsewhere);
        switchTo("pt-BR");
        browser.expectText("#uploads", "dados diferentes", "villages", "não usado");
        browser.screenshot("uploads-pt");
    }

    @Test
    void defaultReaisInAProjectInEurosAreFlaggedBesideEveryTotal() throws IOException {
        Api api = banabuiuIn("EUR");
        String byDefault = api.start("network", NETWORK);
        String ownPrices = api.start("network", """
                {'sizing':'bresse','prices':{'pipeCoefficient':0.5,'pipeExponent':1.05,'stationCoefficient':10000,
                 'stationExponent':0.73,'energyPerKwh':0.2,'demandPerKwMonth':4}}""");
        assertThat(api.result(byDefault).at("/costs/defaultPricesCurrency").asString(""))
                .isEqualTo("BRL");

        openJob(api, byDefault);
        browser.expectText("#total + .currency-notice", "default prices in BRL", "not converted to EUR");
        browser.all(".choice").get(1).click();
        browser.expectText("#choice + .currency-notice", "not converted to EUR");
        browser.screenshot("currency-en");
        openJob(api, ownPrices);
        assertThat(browser.all(".currency-notice")).isEmpty();

        compare(api, ownPrices, byDefault);
        switchTo("pt-BR");
        browser.expectText(".currency-notice", "B: ", "preços padrão em BRL", "sem conversão para EUR");
        assertThat(browser.all(".currency-notice")).hasSize(1);
        browser.screenshot("currency-pt");
    }

    @Test
    void theServiceAnswersInThePagesLanguageAndNotTheBrowsers() throws IOException {
        openJob(demo(), demo().start("route", "{" + ROUTE + "}"));
        switchTo("pt-BR");
        browser.expectText("#result .warnings", "preços");
        for (String file : List.of("report.html", "plan.xlsx")) {
            browser.find("#downloads a[href$='" + file + "?lang=pt-BR']");
        }
        browser.type("to", "-30; -5");
        browser.find("#run").click();
        browser.expectText("#plan", "fora do MDE");
        browser.driver().executeScript("document.querySelector('#result .warnings').scrollIntoView()");
        browser.screenshot("messages-pt");
    }

    @Test
    void defaultReaisInAProjectInReaisNeedNoNotice() throws IOException {
        Api api = banabuiuIn("BRL");
        openJob(api, api.start("network", NETWORK));
        browser.expectText("#total", "R$");
        browser.expectText("#result .proof", "Proven optimal among the candidate links");
        assertThat(browser.all("#bill, .legend")).isEmpty();
        assertThat(browser.all(".currency-notice")).isEmpty();
    }

    @Test
    void alternativesAreListedDrawnAndProfiled() throws IOException {
        String job = demo().start("route", "{" + ROUTE + ",'alternatives':4}");
        JsonNode result = demo().result(job);
        JsonNode alternatives = result.at("/route/alternatives");
        assertThat(alternatives.size()).isGreaterThan(1);
        openJob(demo(), job);
        assertThat(browser.all("#alternatives tbody tr")).hasSize(1 + alternatives.size());
        for (int i = 0; i < alternatives.size(); i++) {
            JsonNode each = alternatives.get(i);
            double cost = each.path("cost").asDouble();
            browser.expectText(
                    "#alternatives tbody tr:nth-child(" + (i + 2) + ")",
                    String.format(Locale.US, "%,.0f", each.path("lengthM").asDouble()),
                    String.valueOf((int) (each.path("pumpHeadM").asDouble() + 0.05)),
                    String.format(Locale.US, "R$%,.0f", cost),
                    String.format(
                            Locale.US,
                            "+R$%,.0f",
                            cost - result.at("/costs/total").asDouble()));
        }
        browser.expectText("#main option:checked", "Chosen route");
        browser.screenshot("alternatives-en");

        Object drawn = drawnAlternatives();
        assertThat(drawn).isNotNull();
        browser.all("#alternatives button").get(2).sendKeys(Keys.ENTER);
        browser.expectText("#main option:checked", "Alternative 2");
        await().pollInSameThread().until(() -> !drawn.equals(drawnAlternatives()));
        browser.find("#drawer svg").sendKeys(Keys.ARROW_LEFT);
        browser.expectText(
                "#reading",
                "grade line "
                        + (int) (alternatives.get(1).at("/profile/0/gradeLineM").asDouble() + 0.05));

        switchTo("pt-BR");
        browser.choose("#main", "alternative-1");
        browser.expectText("#alternatives [aria-pressed='true']", "1");
        browser.screenshot("alternatives-pt");

        browser.choose("#compare", browser.all("#compare option").get(1).getDomAttribute("value"));
        browser.expectText("#result", "Comparação");
        await().pollInSameThread().until(() -> drawnAlternatives() == null);
    }

    @Test
    void aRouteWithoutAlternativesListsNone() {
        openJob(demo(), demo().start("route", "{" + ROUTE + "}"));
        assertThat(browser.all("#alternatives, #main")).isEmpty();
        browser.expectText("#result .proof", "Proven optimal on the terrain's grid");
    }
}
