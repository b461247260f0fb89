package io.adutora.service;

import static io.adutora.service.Results.example;
import static io.adutora.service.Results.features;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.sum;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.adutora.Api;
import io.adutora.engine.Words;
import java.io.IOException;
import java.util.Collection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class EquityApiTest {
    private static final String COLINA_VERDE =
            "'tank':{'groundM':211.9,'waterDepthM':11,'diameterM':2.2},'manifolds':2,'perCapitaLpd':57";

    private final Api api = Database.EMBEDDED.newProject();

    private JsonNode colinaVerde(String more) throws IOException {
        return solve(example(api, "colina-verde", "houses"), "pressure-equity", "{" + COLINA_VERDE + more + "}");
    }

    @Test
    void colinaVerdeIsFairerAndCheaperThanPublishedAndItsTradeOffIsNotDominated() throws IOException {
        JsonNode result = colinaVerde(",'weights':{'parts':2,'imbalance':7,'energy':1},'tradeOff':true");

        JsonNode equity = result.path("equity");
        assertThat(equity.path("minPressureM").asDouble()).isGreaterThanOrEqualTo(1);
        assertThat(equity.path("spreadM").asDouble()).isLessThan(3.44);
        assertThat(result.at("/costs/total").asDouble())
                .isLessThan(16.77 * 34)
                .isCloseTo(sum(equity.path("parts").values(), "/cost"), within(1e-9));
        assertThat(result.at("/assumptions/settings/weights/imbalance").asDouble())
                .isEqualTo(0.7);
        assertThat(warnings(result))
                .contains("they score " + Words.number(equity.path("score").asDouble(), 5));
        assertThat(equity.at("/houses/0/pressuresM")).hasSize(9);
        assertThat(features(result, "house").values())
                .hasSize(34)
                .allSatisfy(house -> assertThat(
                                house.path("restrictorM").decimalValue().scale())
                        .isLessThanOrEqualTo(2));
        double kw = 9.81 * equity.path("energyLpsM").asDouble() / 1000 / 0.7;
        assertThat(equity.path("monthlyEnergyCost").asDouble())
                .isPositive()
                .isCloseTo(kw * 8 * 15 * 0.37, within(1e-9));

        Collection<JsonNode> designs = equity.path("tradeOff").values();
        assertThat(designs).hasSize(11);
        for (JsonNode one : designs) {
            assertThat(designs).noneMatch(other -> {
                double[] more = Stream.of("partsCost", "imbalanceM", "energyLpsM")
                        .mapToDouble(term ->
                                other.path(term).asDouble() - one.path(term).asDouble())
                        .sorted()
                        .toArray();
                return more[0] < -1e-6 && more[2] <= 0;
            });
        }
    }

    @Test
    void aWiderSpreadCostsLess() throws IOException {
        JsonNode narrow = colinaVerde(",'maxSpreadM':2");
        JsonNode wide = solve(api, "pressure-equity", "{" + COLINA_VERDE + ",'maxSpreadM':6}");
        assertThat(narrow.at("/equity/spreadM").asDouble()).isLessThanOrEqualTo(2 + 1e-7);
        assertThat(wide.at("/equity/spreadM").asDouble()).isBetween(2.0, 6 + 1e-7);
        assertThat(wide.at("/costs/total").asDouble())
                .isLessThan(narrow.at("/costs/total").asDouble());
    }

    @Test
    void showsWhoRunsDryTodayBesideTheDesign() {
        tables(
                api,
                "houses",
                "id,elevation_m,residents,diameter_mm,length_m,manifold|low,90,5,26,0,B|high,104.1,5,26,0,A|top,106,0,26,0,A|new,90,5,26,0,");
        // Five people lower a tank of 1 m² by 1.8 m on their day in two.
        String job = api.start(
                "pressure-equity",
                "{'tank':{'groundM':100,'waterDepthM':5,'diameterM':" + Math.sqrt(4 / Math.PI) + "}}");
        JsonNode result = api.result(job);

        JsonNode dry = result.at("/equity/before/dryHouses");
        assertThat(Samples.texts(dry, "id")).containsExactly("top", "high");
        assertThat(dry.at("/1/atHour").asDouble()).isCloseTo(4, within(1e-9));
        JsonNode high = features(result, "house").get("high");
        assertThat(high.path("endPressureBeforeM").asDouble()).isEqualTo(-0.9);
        assertThat(high.path("endPressureM").asDouble()).isGreaterThanOrEqualTo(1);
        assertThat(result.at("/equity/manifolds/" + (high.path("manifold").asInt() - 1) + "/label")
                        .asString())
                .isEqualTo("A");
        assertThat(warnings(result)).contains("simulated without them: new");
        assertThat(api.get(job + "/results/houses.csv").body()).contains("high,1,0,true,");
    }

    @Test
    void refusesBadInputWithItsCause() {
        tables(api, "houses", "id,elevation_m,residents,diameter_mm,length_m|a,200,4,0.0154,10");
        assertThat(api.post("pressure-equity", "{" + COLINA_VERDE + ",'weights':{'parts':-1}}")
                        .faultyFields())
                .containsExactly("weights.parts");
        Api.Answer answer = api.post("pressure-equity", "{" + COLINA_VERDE + ",'weights':{}}");
        assertThat(answer.faultyFields()).containsExactly("houses.diameter_mm", "weights");
        assertThat(answer.body()).contains("looks like metres");
        assertThat(api.put("/collections/houses", "id,elevation_m\na,1").problem(422))
                .contains("residents");
    }
}
