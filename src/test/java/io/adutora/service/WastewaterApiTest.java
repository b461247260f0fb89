package io.adutora.service;

import static io.adutora.service.Results.example;
import static io.adutora.service.Results.failure;
import static io.adutora.service.Results.features;
import static io.adutora.service.Results.solve;
import static io.adutora.service.Results.sum;
import static io.adutora.service.Results.tables;
import static io.adutora.service.Results.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Api;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class WastewaterApiTest {
    private final Api api = Database.EMBEDDED.newProject();

    @ParameterizedTest
    @EnumSource(Database.class)
    void theValleyTreatsAllThatItProduces(Database database) throws IOException {
        JsonNode result = solve(
                example(database.newProject(), "valley", "towns", "plants", "links"),
                "wastewater",
                "{'horizonYear':2050}");

        double total = result.at("/costs/total").asDouble();
        assertThat(result.at("/solve/status").asString()).isEqualTo("optimal");
        assertThat(sum(features(result, "plant").values(), "/flowLps"))
                .isCloseTo(sum(features(result, "town").values(), "/flowLps"), within(1e-6));
        assertThat(sum(result.path("wastewater").values(), "/catchmentCosts/total"))
                .isCloseTo(total, within(0.01));
        assertThat(result.at("/network/savings").asDouble()).isPositive();
        JsonNode town = result.at("/demand/2");
        assertThat(town.path("flowLps").asDouble())
                .isCloseTo(town.path("population").asDouble() * 150 / 86_400 * 0.8, within(1e-9));
        assertThat(warnings(result)).contains("about 2009");
    }

    @Test
    void aForceMainUnderHighPressureIsNotSentToACostModelThatWastewaterLacks() {
        tables(
                api,
                "towns",
                "id,flow_lps,elevation_m|Low,20,0",
                "plants",
                "id,technology,elevation_m|Works,UASB Pond,400",
                "links",
                "id,from,to,length_m|up,Low,Works,3000");

        assertThat(warnings(solve(api, "wastewater", "{}")))
                .contains("beyond common pipe classes")
                .doesNotContain("buildable");
    }

    @Test
    void sewageIsPumpedUphillAgainstATwoWayLinkAndThenRunsInASewer() {
        tables(
                api,
                "towns",
                "id,flow_lps,elevation_m|Low,20,0|Hill,1,30",
                "plants",
                "id,technology,elevation_m|Works,UASB Pond,28",
                "links",
                "id,from,to,length_m,two_way|up,Hill,Low,1000,yes|down,Hill,Works,4000,no");
        JsonNode result = solve(api, "wastewater", "{}");

        JsonNode up = features(result, "pipe").get("up");
        double kw = 9.81 * 0.02 * up.path("pumpHeadM").asDouble() / 0.7;
        assertThat(List.of(up.path("from").asString(), up.path("type").asString()))
                .containsExactly("Low", "pressure");
        assertThat(features(result, "station").get("up-station").path("powerKw").asDouble())
                .isCloseTo(kw, within(1e-6));
        assertThat(result.at("/costs/stations").asDouble())
                .isCloseTo(149_089.08 * Math.pow(kw / 0.7355, 1.502), within(0.01));
        assertThat(result.at("/costs/energy").asDouble())
                .isCloseTo(kw * (8760 * 0.37 + 12 * 21.58) * 10.2007, withinPercentage(0.001));
        assertThat(result.at("/costs/plants").asDouble())
                .isCloseTo(22_429_142.68 * Math.pow(0.021, 0.777), within(0.01));
        JsonNode down = features(result, "pipe").get("down");
        assertThat(down.path("type").asString()).isEqualTo("sewer");
        assertThat(down.path("slopePercent").asDouble()).isEqualTo(0.05);
        assertThat(down.path("depthRatio").asDouble()).isBetween(0.4, 0.8);
        assertThat(warnings(result)).contains("self-cleansing velocity of 0.6 m/s: down");
    }

    @Test
    void dividedFlowBalancesTwoConvexPlantsAndSolvesATownTooLargeForEither() {
        tables(
                api,
                "towns",
                "id,flow_lps|City,900",
                "plants",
                "id,technology,max_lps|A,steep,800|B,steeper,800",
                "links",
                "from,to,quote|City,A,0|City,B,0");
        String curves =
                "'technologies':[{'id':'steep','coefficient':1e6,'exponent':2},{'id':'steeper','coefficient':2e6,'exponent':2}]";
        assertThat(failure(api, "wastewater", "{" + curves + "}")).contains("one outlet", "splitFlows");

        JsonNode result = solve(api, "wastewater", "{" + curves + ",'splitFlows':true}");
        // Equal marginal costs put 600 L/s in one and 300 in the other.
        double least = 1e6 * 0.36 + 2e6 * 0.09;
        assertThat(result.at("/solve/status").asString()).isEqualTo("optimal");
        assertThat(result.at("/solve/lowerBound").asDouble()).isLessThanOrEqualTo(least);
        assertThat(result.at("/costs/total").asDouble()).isBetween(least, least * 1.0001);
        assertThat(warnings(result)).doesNotContain("\n").endsWith("neither priced nor known: City-A, City-B.");
    }

    @Test
    void requiredAndExistingPlantsAndTooLittleCapacity() {
        tables(api, "towns", "id,flow_lps|A,10|B,30", "links", "from,to,quote|A,Old,1|B,Old,1|A,New,5|B,New,9");
        tables(api, "plants", "id,quote,required,min_lps|Old,0,,|New,100,yes,20");
        JsonNode result = solve(api, "wastewater", "{}");
        assertThat(features(result, "pipe")).containsOnlyKeys("A-Old", "B-New");
        assertThat(result.at("/costs/total").asDouble()).isEqualTo(110);

        tables(api, "plants", "id,quote,max_lps|Old,0,20|New,100,15");
        assertThat(failure(api, "wastewater", "{}"))
                .contains("too little plant capacity", "shortfall is 5 L/s", "Old (20 L/s)");
        tables(api, "plants", "id,quote,required,min_lps|Old,0,,|New,100,yes,50");
        assertThat(failure(api, "wastewater", "{'splitFlows':true}"))
                .contains("even with divided flows", "New is 10 L/s short");
    }

    @Test
    void refusesBadInputWithItsCause() {
        tables(
                api,
                "towns",
                "id,flow_lps,elevation_m|A,10,|Stranded,5,3",
                "plants",
                "id,technology,min_lps,max_lps,elevation_m|P,uasb-pnd,,,0|Q,,9,4,0",
                "links",
                "from,to,length_m|A,P,100|Q,Stranded,100");
        Api.Answer answer = api.post("wastewater", "{}");
        assertThat(answer.faultyFields())
                .containsExactly("links.rise_m", "towns.id", "plants.technology", "plants.min_lps");
        assertThat(answer.body())
                .contains(
                        "elevation_m for 'A'",
                        "from 'Stranded' to any of the plants",
                        "Did you mean 'uasb-pond'?",
                        "above its greatest");
    }
}
