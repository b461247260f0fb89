package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;

/** The planning page, used as a person would. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class PageTest extends PageFixture {
    /** First, while the demo is untouched, for the README shows its screenshot. */
    @Order(1)
    @Test
    void aNewcomerSeesTheDemoRouteWithItsProfileTiedToTheMap() throws IOException {
        open("");
        browser.expectText(
                "#result", "Route of a main", "Proven optimal", "Pumping stations", "default prices", "report.html");
        browser.find("#map[aria-busy='false']");
        browser.pointAt("#drawer svg", 0, 0).perform();
        browser.expectText("#reading", "km · ground");
        browser.screenshot("route");

        browser.pointAt("#header", 0, 0).perform();
        browser.expectText("#reading", "Point at it");
        for (int down = -200; down <= 200 && browser.all("#drawer .cursor").isEmpty(); down += 16) {
            browser.pointAt("#map", 0, down).perform();
        }
        browser.expectText("#reading", "km · ground");
        browser.driver().executeScript("document.querySelector('#drawer svg').focus()");
        String before = browser.find("#reading").getText();
        browser.driver().switchTo().activeElement().sendKeys(Keys.ARROW_RIGHT);
        assertThat(browser.find("#reading").getText()).contains("km").isNotEqualTo(before);
    }

    @Test
    void fromAnEmptyProjectToARouteByTwoClicks(@TempDir Path folder) throws IOException {
        open("");
        browser.find("#total");
        browser.find("#new-project").click();
        browser.type("name", "Serra <b>Nova</b>" + Keys.ENTER);
        browser.expectText("#data", "Start with terrain");
        browser.expectText("#projects option:checked", "Serra <b>Nova</b>");

        browser.find("#file")
                .sendKeys(Files.writeString(folder.resolve("towns.csv"), "id,population\nA,10\nB,many\n")
                        .toString());
        browser.expectText("dialog .faults", "Row 3, population");
        browser.screenshot("faults");
        browser.type("where", "id:A" + Keys.ENTER);
        browser.expectText("#data", "Stored towns");

        String drop = """
                const files = new DataTransfer();
                files.items.add(new File([arguments[0]], "hills.asc"));
                document.body.dispatchEvent(new DragEvent("drop", { dataTransfer: files, bubbles: true }));""";
        browser.driver().executeScript(drop, Files.readString(Path.of("api/hills.asc")));
        browser.expectText("dialog .faults", "crs");
        browser.type("crs", "EPSG:4326" + Keys.ENTER);
        browser.expectText("#hint", "where the main starts");
        browser.find("#map[aria-busy='false']");
        browser.pointAt("#map", -250, 40).click().perform();
        browser.expectText("#hint", "where it ends");
        browser.pointAt("#map", 250, -40).click().perform();
        browser.find("#run").click();
        browser.expectText("#plan-faults", "Give the flow");
        browser.find("[name='flowLps'][aria-invalid='true']").sendKeys("60" + Keys.ENTER);
        String total = browser.find("#total").getText();

        browser.open(browser.driver().getCurrentUrl());
        browser.expectText("#total", total);
    }

    @Test
    void aStepOfTheTradeOffShowsItsLayoutAndTwoJobsCompare() throws IOException {
        fillInExample("network");
        run();
        browser.expectText("#result", "1,275,657,994", "Saves", "Açude Fogareiro");
        browser.screenshot("network");
        String drawing =
                "return [...document.querySelectorAll('#map canvas')].map((canvas) => canvas.toDataURL()).join()";
        browser.all(".choice").get(1).click();
        browser.expectText("#choice", "From alpha 0.5032", "1,323,373,494");
        browser.screenshot("step");
        Object second = browser.driver().executeScript(drawing);
        browser.all(".choice").get(2).sendKeys(Keys.ENTER);
        await().pollInSameThread().until(() -> !second.equals(browser.driver().executeScript(drawing)));

        String first = browser.driver().getCurrentUrl().replaceFirst(".*job=", "");
        browser.type("alpha", "0.5");
        run();
        browser.expectText("#total", "1,418,183,787");
        browser.choose("#compare", first);
        browser.expectText("#difference", "-R$142,525,793");
        assertThat(browser.find("#other-map").isDisplayed()).isTrue();
        browser.screenshot("comparison");

        browser.type("alpha", "0.2");
        run();
        browser.expectText("#result", "Failed", "too little water");
    }

    @ParameterizedTest
    @CsvSource({"wastewater,ETE Oeste", "demand,Vila do Meio"})
    void theOtherRegionalProcessesRunFromTheirForms(String process, String shown) throws IOException {
        fillInExample(process);
        run();
        browser.expectText("#result", shown, "plan.xlsx");
        browser.screenshot(process);
    }

    @Test
    void aVillageShowsBeforeAndAfterInPortuguese() throws IOException {
        Api api = Api.newProject(server.root());
        List<String> rows = Files.readAllLines(Path.of("api/colina-verde/houses.csv"));
        api.put(
                        "/collections/houses",
                        IntStream.range(0, rows.size())
                                .mapToObj(i -> rows.get(i) + "," + (i == 0 ? "manifold" : i % 2))
                                .collect(Collectors.joining("\n")))
                .expect(201);
        open("#project=" + api.project());
        switchTo("pt-BR");
        browser.choose("#process", "pressure-equity");
        Map.of("tank.groundM", "212", "tank.waterDepthM", "11", "tank.diameterM", "3", "perCapitaLpd", "100")
                .forEach(browser::type);
        browser.find("[name='tradeOff']").click();
        run();
        browser.expectText("#result", "Custo das peças", "Ficam sem água hoje");
        assertThat(browser.all("#drawer .before")).hasSize(34);
        assertThat(browser.all("#drawer .after")).hasSize(34);
        browser.screenshot("village");
        browser.all(".choice").get(1).sendKeys(Keys.ENTER);
        browser.expectText("#choice", "Pesos 1 / 0 / 0");
    }

    @Test
    void everyInputHasANameForPeople() {
        open("#project=demo");
        for (String process : List.of("route", "network", "wastewater", "pressure-equity", "demand")) {
            browser.choose("#process", process);
            assertThat(
                            (List<?>)
                                    browser.driver()
                                            .executeScript(
                                                    "return [...document.querySelectorAll('#plan .field > span, #plan legend')].map((label) => label.textContent)"))
                    .hasSizeGreaterThan(20)
                    .allMatch(label -> label.toString().matches("[A-Z].*|a[012]"));
        }
    }

    @Test
    void aRunningJobShowsItsProgressAndCanBeCancelled() {
        Api api = Api.newProject(server.root());
        String job = api.start("gate", "{'gate':'page'}");
        open("#project=" + api.project() + "&job=" + idOf(job));
        browser.expectText("#result", "Running", "At the gate");
        browser.find("#result progress[value='42']");
        browser.find("#stop").click();
        browser.expectText("#result", "was cancelled");

        open("#project=missing");
        browser.expectText("#alert", "missing");
        browser.errors();
    }
}
