package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What becomes of the form's values when the question changes. */
class QuestionPageTest extends PageFixture {
    @Test
    void whatMeansTheSameIsKeptAndNothingElseIsSent() throws IOException {
        fillInExample("network");
        showMoreSettings();
        Map.of(
                        "prices.energyPerKwh", "0.85",
                        "prices.stationCoefficient", "50000",
                        "hydraulics.roughnessMm", "0.2",
                        "hydraulics.pumpingHoursPerDay", "16",
                        "horizonYear", "2040",
                        "alpha", "0.9")
                .forEach(browser::type);
        browser.find("[name='splitFlows']").click();
        browser.choose("[name='towns']", "valley-towns");

        browser.choose("#process", "wastewater");
        assertThat(browser.valueOf("prices.energyPerKwh")).isEqualTo("0.85");
        browser.expectText("#kept", "A kWh", "Roughness", "Horizon year");
        browser.expectText("#not-kept", "Station coefficient", "Pumping hours a day", "Divide flows");
        browser.screenshot("question");
        browser.choose("[name='links']", "valley-links");
        assertThat(sentInputs()).isEqualTo(json("""
                {'towns':'valley-towns','plants':'valley-plants','links':'valley-links','horizonYear':2040,
                 'prices':{'energyPerKwh':0.85},'hydraulics':{'roughnessMm':0.2}}"""));

        browser.find("#total");
        browser.choose("#process", "pressure-equity");
        assertThat(browser.valueOf("prices.energyPerKwh")).isEqualTo("0.85");
        assertThat(browser.valueOf("prices.stationCoefficient")).isEqualTo("50000");
        assertThat(browser.find("[name='tradeOff']").isSelected()).isFalse();
    }

    @Test
    void valuesOutlastAQuestionThatLacksThemButNotBeingCleared() {
        fillInExample("route");
        showMoreSettings();
        browser.type("prices.energyPerKwh", "0.85");
        browser.type("prices.years", "thirty");
        browser.choose("[name='costModel']", "annualExpense");
        browser.choose("#process", "network");
        assertThat(browser.valueOf("costModel")).isEqualTo("lifeCycle");
        browser.choose("#process", "demand");
        showMoreSettings();
        assertThat(browser.valueOf("prices.years")).isEqualTo("thirty");
        browser.type("prices.energyPerKwh", "");
        browser.type("peakDayFactor", "1.3");

        browser.choose("#process", "pressure-equity");
        assertThat(browser.valueOf("rules.peakDayFactor")).isEqualTo("1.3");
        browser.choose("#process", "route");
        assertThat(browser.valueOf("from")).isEqualTo("-39.185, -5.075");
        assertThat(browser.valueOf("flowLps")).isEqualTo("100");
        assertThat(browser.valueOf("costModel")).isEqualTo("annualExpense");
        assertThat(browser.valueOf("prices.energyPerKwh")).isEmpty();
    }

    @Test
    void severalCollectionsOfZonesAreShownAndSent() {
        demo().put("/collections/rock?kind=zones", Samples.zone("{'cost_factor':2}", -40, -6, -38, -4))
                .expect(201);
        openJob(
                demo(),
                demo().start("route", "{'from':[-39.185,-5.075],'to':[-39.18,-5.07],'flowLps':100,'zones':['rock']}"));
        assertThat(browser.all("[name='zones'] :checked"))
                .extracting(box -> box.getDomAttribute("value"))
                .containsExactly("rock");

        browser.find("[name='zones'] [value='zones']").click();
        browser.choose("#process", "network");
        assertThat(browser.all("[name='zones'] :checked")).hasSize(2);
        browser.choose("#process", "route");
        assertThat(sentInputs().path("zones").asString().split(",", -1)).containsExactlyInAnyOrder("rock", "zones");
    }
}
