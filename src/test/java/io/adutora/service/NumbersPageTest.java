package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** Numbers in the page's fields follow its language, and not the browser's. */
class NumbersPageTest extends PageFixture {
    private static void openRouteIn(String language) {
        fillInExample("route");
        if (!language.equals("en")) {
            switchTo(language);
            browser.find("#example").click();
        }
        showMoreSettings();
    }

    private static String faultAt(String name) {
        return browser.find("[id='fault-" + name + "']").getText();
    }

    private static void expectRefusal(String name, String text, String advice) {
        browser.type(name, text + Keys.TAB);
        assertThat(faultAt(name)).as(text).contains(advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pt-BR|0,85|61.649,5|1.500.000|1 500,25|1,5e-6|−2,5|1,500|+,5",
                "en|0.85|61,649.5|1,500,000|1 500.25|1.5E-6|-2.5|1.500|+.5"
            })
    void numbersAreSentAsTheLanguageWritesThem(
            String language,
            String decimal,
            String grouped,
            String millions,
            String spaced,
            String exponent,
            String negative,
            String threePlaces,
            String bare) {
        openRouteIn(language);
        Map.of(
                        "prices.energyPerKwh", " " + decimal + " ",
                        "prices.stationCoefficient", grouped,
                        "maxElevationM", millions,
                        "prices.demandPerKwMonth", spaced,
                        "hydraulics.viscosityM2PerS", exponent,
                        "prices.energyInflationPercent", negative,
                        "hydraulics.roughnessMm", threePlaces,
                        "hydraulics.pumpEfficiency", bare)
                .forEach(browser::type);
        JsonNode sent = sentInputs();
        assertThat(sent.path("prices"))
                .isEqualTo(json("{'energyPerKwh':0.85,'stationCoefficient':61649.5,"
                        + "'demandPerKwMonth':1500.25,'energyInflationPercent':-2.5}"));
        assertThat(sent.path("hydraulics"))
                .isEqualTo(json("{'viscosityM2PerS':0.0000015,'roughnessMm':1.5,'pumpEfficiency':0.5}"));
        assertThat(sent.path("maxElevationM").asInt()).isEqualTo(1_500_000);
    }

    @Test
    void whatIsAmbiguousInPortugueseIsRefusedAtItsField() throws IOException {
        openRouteIn("pt-BR");
        expectRefusal("flowLps", "1.500", "Escreva 1500 ou 1,5");
        for (String text :
                List.of("0.85", "0.850", "1,500.5", "1.50,5", "1 5", "1,2,3", "--1", "1e", "1e999", "0x10")) {
            expectRefusal("prices.energyPerKwh", text, "vírgula decimal");
        }
        expectRefusal("prices.years", "2,5", "inteiro");
        expectRefusal("hydraulics.pumpEfficiency", "70", "no máximo 1");
        expectRefusal("hydraulics.maxLines", "0", "pelo menos 1");
        expectRefusal("from", "-39.185, -5.075", "-39,185; -5,075");
        expectRefusal("to", "-39,5", "longitude");
        expectRefusal("via", "-39,1; -5,06\n-39.1; -5.06", "Linha 2");
        expectRefusal("prices.catalog", "300; 1.062", "Escreva 1062 ou 1,062");

        browser.find("#run").click();
        browser.expectText("#plan-faults", "flowLps", "prices.catalog");
        assertThat(browser.driver().getCurrentUrl()).doesNotContain("job=");
        browser.driver().executeScript("document.querySelector('#side').scrollTo(0, 200)");
        browser.screenshot("numbers-pt");
        browser.type("flowLps", "1,5");
        assertThat(faultAt("flowLps")).isEmpty();
    }

    @Test
    void whatIsAmbiguousInEnglishIsRefusedAtItsField() throws IOException {
        openRouteIn("en");
        expectRefusal("flowLps", "1,500", "Write 1500 or 1.5");
        for (String text : List.of("0,85", "0,850", "1.500,5", "1.500.000", "12,34,567")) {
            expectRefusal("prices.energyPerKwh", text, "decimal point");
        }
        for (String text : List.of("-39,5", "-39,185; -5,075", "-39,185, -5,075", "-39.1", "-39.1, -95")) {
            expectRefusal("from", text, "-39.185, -5.075");
        }
        expectRefusal("prices.catalog", "300; 1,062", "Write 1062 or 1.062");
        browser.driver().executeScript("document.querySelector('#side').scrollTo(0, 200)");
        browser.screenshot("numbers-en");
    }

    @Test
    void positionsAndListsAreTypedAndRefilledInPortuguese() {
        openRouteIn("pt-BR");
        assertThat(browser.find("[name='prices.stationCoefficient']").getDomAttribute("placeholder"))
                .isEqualTo("61649,32");
        browser.type("from", "-39,18; -5,07");
        browser.type("to", "-39,05, -5,045");
        browser.type("via", "-39,15 -5,08\n\n-39,07; -5,03");
        browser.type("prices.catalog", "300; 1.062,58\n350; 1300");
        browser.type("hydraulics.roughnessMm", "1,125");
        String job = run();
        JsonNode sent = demo().ended(job).path("inputs");
        assertThat(sent.path("from")).isEqualTo(json("[-39.18,-5.07]"));
        assertThat(sent.path("to")).isEqualTo(json("[-39.05,-5.045]"));
        assertThat(sent.path("via")).isEqualTo(json("[[-39.15,-5.08],[-39.07,-5.03]]"));
        assertThat(sent.at("/prices/catalog"))
                .isEqualTo(json("[{'diameterMm':300,'pricePerM':1062.58},{'diameterMm':350,'pricePerM':1300}]"));

        openJob(demo(), job);
        assertThat(browser.valueOf("to")).isEqualTo("-39,05; -5,045");
        assertThat(browser.valueOf("via")).isEqualTo("-39,15; -5,08\n-39,07; -5,03");
        assertThat(browser.valueOf("prices.catalog")).isEqualTo("300; 1062,58\n350; 1300");
        assertThat(browser.valueOf("hydraulics.roughnessMm")).isEqualTo("1,125");
        assertThat(sentInputs()).isEqualTo(sent);
    }

    @Test
    void aPickedPositionAndAComparisonAreWrittenInPortuguese() {
        String first = demo().start("demand", "{'towns':'valley-towns','peakDayFactor':1.125}");
        String second = demo().start("demand", "{'towns':'valley-towns','peakDayFactor':1.5}");
        openRouteIn("pt-BR");
        browser.find("#pick").click();
        browser.pointAt("#map", 0, 0).click().perform();
        assertThat(browser.valueOf("from")).matches("-\\d+,\\d+; -\\d+,\\d+");

        open("#project=demo&job=" + idOf(first) + "&compare=" + idOf(second));
        browser.expectText("#result", "Coeficiente K1 1,125 1,5");
    }

    @Test
    void switchingTheLanguageRewritesWhatWasTypedOverAJob() {
        openJob(demo(), demo().start("wastewater", """
                {'towns':'valley-towns','plants':'valley-plants','links':'valley-links',
                 'technologies':[{'id':'lagoa v1.2','coefficient':9000000.5,'exponent':0.7}]}"""));
        showMoreSettings();
        browser.type("prices.energyPerKwh", "1.125");
        browser.type("prices.demandPerKwMonth", "1,500");
        switchTo("pt-BR");
        browser.find("#total");
        assertThat(browser.valueOf("prices.energyPerKwh")).isEqualTo("1,125");
        assertThat(browser.valueOf("technologies")).isEqualTo("lagoa v1.2; 9000000,5; 0,7");
        // Left as it was typed, it would now be read as one and a half.
        assertThat(faultAt("prices.demandPerKwMonth")).contains("Escreva 1500 ou 1,5");

        browser.choose("#process", "route");
        browser.type("from", "-39,185; -5,075");
        switchTo("en");
        browser.find("#total");
        assertThat(browser.valueOf("from")).isEqualTo("-39.185, -5.075");
        assertThat(browser.valueOf("prices.energyPerKwh")).isEqualTo("1.125");
    }
}
