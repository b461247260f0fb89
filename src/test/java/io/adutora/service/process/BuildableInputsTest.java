package io.adutora.service.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.adutora.engine.economics.BuildablePricing;
import io.adutora.engine.economics.PressurePipe;
import io.adutora.engine.economics.Prices;
import io.adutora.engine.economics.WorksPrices;
import io.adutora.engine.hydraulics.Hydraulics;
import io.adutora.engine.hydraulics.PressureRules;
import io.adutora.engine.message.Message;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.collection.Uploaded;
import io.adutora.formats.result.Assumptions;
import io.adutora.formats.result.ResultJson;
import io.adutora.formats.result.input.HydraulicsInput;
import io.adutora.formats.result.input.PricesInput;
import io.adutora.service.web.Binder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class BuildableInputsTest {
    private static final String OWN_MONEY =
            "'stationCoefficient':5,'stationFixedCost':6,'tankCost':7,'energyPerKwh':8,'demandPerKwMonth':9";

    private final List<Fault> faults = new ArrayList<>();

    private static <T extends Record> T bound(String members, Class<T> type) {
        return Binder.bind(new JsonMapper().readTree("{" + members.replace('\'', '"') + "}"), type);
    }

    private BuildableInputs inputs(String rows, String prices, String hydraulics, Double onlyDiameterMm) {
        NamedUploads.OwnBook own = rows == null
                ? null
                : new NamedUploads.OwnBook(
                        "mine",
                        Uploaded.read(
                                        ("id,use,diameter_mm,max_pressure_m,price_per_m\n" + rows)
                                                .getBytes(StandardCharsets.UTF_8),
                                        Kind.PIPES,
                                        null)
                                .items());
        return new BuildableInputs(
                own,
                bound(prices, PricesInput.class),
                bound(hydraulics, HydraulicsInput.class),
                1.2,
                onlyDiameterMm,
                faults);
    }

    @Test
    void theDefaultsAreStatedWithTheirDateAndAssumptions() {
        BuildableInputs inputs = inputs(null, "", "", null);
        assertThat(inputs.pricing()).usingRecursiveComparison().isEqualTo(BuildablePricing.DEFAULTS);
        Assumptions stated = inputs.assumptions(Map.of());
        assertThat(ResultJson.members(stated)).containsOnlyKeys("prices", "hydraulics", "assumed");
        assertThat(ResultJson.members(stated.prices()))
                .containsEntry("date", "2023-10")
                .containsEntry("pipeUpkeepPercent", 0.5)
                .doesNotContainKeys("catalog", "pipeCoefficient");
        assertThat(ResultJson.members(stated.hydraulics()))
                .containsEntry("maxPumpHeadM", 175.0)
                .doesNotContainKey("bresseCoefficient");
        assertThat(stated.assumed())
                .hasSize(8)
                .contains("prices.tankCost", "hydraulics.surgeFactor", "pipes.max_pressure_m");
        assertThat(inputs.warnings("EUR"))
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("reais of 2023-10", "NOT converted to EUR", "prices.tankCost", "extrapolated")
                .doesNotContain("moved");
    }

    @Test
    void aDateMovesOnlyTheDefaults() {
        BuildableInputs inputs = inputs(
                "A,,100,60,150",
                "'date':'2025-12','tankCost':1000,'worksUpkeepPercent':3",
                "'roughnessMm':0.5,'surgeFactor':1.5",
                null);
        assertThat(inputs.pricing().book().pressurePipes())
                .containsExactly(new PressurePipe("A", "", "PN 6", 100, 100, 60, 0.5, 150));
        assertThat(inputs.pricing().works()).isEqualTo(new WorksPrices(283_184.24, 1000, 0.005, 0.03));
        assertThat(inputs.pricing().rules()).isEqualTo(new PressureRules(5, 1.5, 200));
        assertThat(inputs.assumptions(Map.of()).priceBook()).isEqualTo("mine");
        assertThat(inputs.assumptions(Map.of()).assumed())
                .containsExactly("hydraulics.minPressureM", "prices.stationFixedCost", "prices.pipeUpkeepPercent");
        assertThat(inputs.warnings("BRL"))
                .singleElement()
                .extracting(Message::text)
                .asString()
                .contains("reais of 2025-12", "× 1.1327", "did not move what you gave: pipes, prices.tankCost.")
                .doesNotContain("extrapolated");
    }

    @Test
    void ownPricesAreGivenNoDateOfOurs() {
        BuildableInputs inputs = inputs("A,,100,60,150", OWN_MONEY, "", null);
        assertThat(inputs.reliesOnDefaultPrices()).isFalse();
        assertThat(inputs.assumptions(Map.of()).prices().date()).isNull();
        assertThat(inputs.warnings("EUR").get(0).text()).doesNotContain("reais", "converted");
        assertThat(inputs(null, OWN_MONEY, "", null).reliesOnDefaultPrices()).isTrue();
    }

    @Test
    void doubtsAnUpkeepThatLooksLikeAFraction() {
        assertThat(inputs(null, "'pipeUpkeepPercent':0,'worksUpkeepPercent':0.02", "", null)
                        .warnings("BRL"))
                .hasSize(2)
                .last()
                .extracting(Message::text)
                .asString()
                .startsWith("prices.worksUpkeepPercent");
    }

    @Test
    void aDiameterCutsTheBookDown() {
        assertThat(inputs(null, "", "", 300.0).pricing().book().pressurePipes())
                .extracting(PressurePipe::id)
                .containsExactly("DEFoFo-300", "K7-300", "K9-300");
        assertThat(faults).isEmpty();
    }

    @Test
    void aBookThatCannotServeIsAFault() {
        inputs(null, "", "", 310.0);
        inputs("S,sewer,150,,70", "", "", null);
        inputs("A,,100,1,150", "", "", null);
        inputs(
                IntStream.rangeClosed(0, 500)
                        .mapToObj(i -> "P" + i + ",,100,60,150\n")
                        .collect(Collectors.joining()),
                "",
                "",
                null);
        inputs(null, "'date':'2026-12'", "", null);
        assertThat(faults)
                .extracting(Fault::field, fault -> fault.message().code())
                .containsExactly(
                        tuple("diameterMm", "book.noSuchDiameter"),
                        tuple("pipes", "book.noPressurePipe"),
                        tuple("pipes", "book.tooWeak"),
                        tuple("pipes", "book.tooManyPipes"),
                        tuple("prices.date", "prices.outsideIndex"));
        assertThat(faults.get(0).message().text()).contains("50, 75, 80, 100, 150");
    }

    @Test
    void inputsOfTheOtherModelsAreNamedAndCannotBeAtFault() {
        BuildableInputs inputs =
                inputs(null, "'catalog':[],'pipeExponent':1", "'hazenWilliamsC':100,'roughnessMm':1", null);
        assertThat(faults).isEmpty();
        assertThat(inputs.warnings("BRL"))
                .extracting(Message::code)
                .containsExactly("prices.datedDefaults", "input.notBuildable", "book.ownRoughness");
        assertThat(inputs.warnings("BRL").get(1).text())
                .contains("prices.catalog, prices.pipeExponent, hydraulics.hazenWilliamsC.");
    }

    @Test
    void theOtherModelsNameWhatTheyIgnoreAndStateNoneOfIt() {
        assertThat(BuildableInputs.ignored(
                        "mine",
                        bound("'date':'1900','years':5", PricesInput.class),
                        bound("'minReachM':0", HydraulicsInput.class)))
                .singleElement()
                .extracting(Message::text)
                .asString()
                .endsWith(": pipes, hydraulics.minReachM, prices.date.");
        assertThat(BuildableInputs.ignored("", bound("'years':5", PricesInput.class), null))
                .isEmpty();
        assertThat(ResultJson.members(PricesInput.of(Prices.DEFAULTS))).doesNotContainKeys("date", "tankCost");
        assertThat(ResultJson.members(HydraulicsInput.of(Hydraulics.DEFAULTS)))
                .doesNotContainKeys("surgeFactor", "maxPumpHeadM");
    }
}
