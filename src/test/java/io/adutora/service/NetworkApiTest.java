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

import io.adutora.Api;
import io.adutora.engine.Words;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

class NetworkApiTest {
    private final Api api = Database.EMBEDDED.newProject();

    @ParameterizedTest
    @EnumSource(Database.class)
    void banabuiuHasThePublishedThreeSteps(Database database) throws IOException {
        Api project = example(database.newProject(), "banabuiu", "towns", "sources", "links");
        JsonNode result = solve(project, "network", "{'sizing':'bresse','alpha':0.6,'tradeOff':true}");

        assertThat(result.at("/solve/status").asString()).isEqualTo("optimal");
        double total = result.at("/costs/total").asDouble();
        assertThat(total).isCloseTo(1_323.4e6, within(0.05e6));
        JsonNode network = result.path("network");
        assertThat(network.path("tradeOff")
                        .valueStream()
                        .map(step -> Words.number(step.path("minAlpha").asDouble(), 4) + " "
                                + Words.number(step.path("cost").asDouble() / 1e6, 1)))
                .containsExactly("0.79 1275.7", "0.5032 1323.4", "0.2939 1418.2");
        assertThat(network.path("tradeOffComplete").asBoolean()).isTrue();
        assertThat(network.at("/tradeOff/1/pipes").valueStream().map(JsonNode::asString))
                .containsExactlyInAnyOrderElementsOf(features(result, "pipe").keySet());
        assertThat(network.path("savings").asDouble()).isCloseTo(1_418.7e6 - total, within(0.2e6));
        assertThat(sum(features(result, "pipe").values(), "/cost")).isCloseTo(total, within(0.01));
        assertThat(sum(network.path("systems").values(), "/cost")).isCloseTo(total, within(0.01));
        assertThat(sum(network.path("sources").values(), "/costs/total")).isCloseTo(total, within(0.01));
        assertThat(network.at("/sources/1/flowLps").asDouble()).isCloseTo(516.2, within(0.05));
        assertThat(network.at("/sources/1/shareOfYield/q90").asDouble()).isCloseTo(516.2 / 1944, within(1e-4));
        assertThat(features(result, "town").get("Pedra Branca").path("source").asString())
                .isEqualTo("Açude Fogareiro");
        assertThat(warnings(result)).contains("beyond common pipe classes", "costModel: buildable", "default prices");

        JsonNode atTheEdge =
                solve(project, "network", "{'sizing':'bresse','alpha':" + network.at("/tradeOff/1/minAlpha") + "}");
        assertThat(atTheEdge.at("/costs/total").asDouble()).isEqualTo(total);
        assertThat(failure(project, "network", "{'alpha':0.25}"))
                .contains("Açude Fogareiro (256.5 L/s)", "shortfall is 45 L/s")
                .doesNotContain("Açude Banabuiú");
    }

    @Test
    void quotesJunctionsCapacitiesAndTwoWayLinksShapeTheLayout() {
        tables(
                api,
                "towns",
                "id,demand_lps|São João,10|B,5|Fork,0|Spare,0",
                "sources",
                "id,yield_lps,quote|Lake,100,7|Dear,100,1000",
                "links",
                "id,from,to,quote,two_way,capacity_lps|old,Lake,Fork,0,,12|new,Lake,Fork,20,,|a,SAO JOAO,Fork,3,yes,|b,Fork,B,4,,|c,Lake,B,25,,|d,Dear,B,1,,|e,Lake,Spare,0,,|back,B,Lake,0,,");
        JsonNode result = solve(api, "network", "{}");

        assertThat(features(result, "pipe")).containsOnlyKeys("new", "a", "b");
        assertThat(features(result, "pipe").get("a").path("to").asString()).isEqualTo("São João");
        assertThat(features(result, "town")).containsOnlyKeys("São João", "B", "Fork");
        assertThat(result.at("/costs/total").asDouble()).isEqualTo(34);
        assertThat(result.at("/costs/sources").asDouble()).isEqualTo(7);
        assertThat(warnings(result)).contains("would flow into a source: back").doesNotContain("default prices");
        assertThat(solve(api, "network", "{'splitFlows':true}")
                        .at("/costs/total")
                        .asDouble())
                .isEqualTo(32 + 2);
    }

    @Test
    void aTownDrawsOnTwoSourcesOnlyWithSplitFlows() {
        tables(
                api,
                "towns",
                "id,demand_lps,elevation_m|City,100,50",
                "sources",
                "id,q98_lps,elevation_m|Near,70,40|Far,70,0",
                "links",
                "from,to,length_m|Near,City,2000|Far,City,9000");
        assertThat(failure(api, "network", "{}"))
                .contains("each town has one feed", "30 L/s over its limit of 70", "splitFlows");

        JsonNode result = solve(api, "network", "{'splitFlows':true,'tradeOff':true}");
        assertThat(result.at("/solve/status").asString()).isEqualTo("optimal");
        assertThat(result.at("/network/sources")
                        .valueStream()
                        .map(source -> source.path("flowLps").asDouble()))
                .containsExactly(70.0, 30.0);
        JsonNode steps = result.at("/network/tradeOff");
        assertThat(steps.get(steps.size() - 1).path("minAlpha").asDouble()).isCloseTo(100.0 / 140, within(1e-6));
        assertThat(result.at("/network/tradeOffComplete").asBoolean()).isFalse();
    }

    @Test
    void runningOutOfTimeIsNotReportedAsNoPlanExisting() {
        // Even demands cannot fill two odd yields exactly, which no bound sees.
        List<Integer> demands =
                IntStream.range(0, 40).mapToObj(i -> 2 * (100 + 7 * i)).toList();
        int half = demands.stream().mapToInt(each -> each).sum() / 2;
        tables(
                api,
                "towns",
                "id,demand_lps|"
                        + IntStream.range(0, 40)
                                .mapToObj(i -> "t" + i + "," + demands.get(i))
                                .collect(Collectors.joining("|")),
                "sources",
                "id,yield_lps|A," + (half + 1) + "|B," + (half - 1),
                "links",
                "from,to,quote|"
                        + IntStream.range(0, 40)
                                .mapToObj(i -> "A,t" + i + ",1|B,t" + i + ",2")
                                .collect(Collectors.joining("|")));
        assertThat(failure(api, "network", "{'timeLimitS':0.05}"))
                .startsWith("No plan was found in time, though one may exist");
    }

    @Test
    void refusesEveryFaultAtOnce() {
        tables(
                api,
                "towns",
                "id,population,elevation_m|Quixadá,9000,10|Alone,500,10|Blank,,10|Lake,10,|High,100,900",
                "sources",
                "id,q90_lps,elevation_m|Lake,50,0|Dam,60,0",
                "links",
                "from,to,length_m,summit_m|Dam,Quixda,100,|Dam,Quixadá,,|Dam,Dam,5,|Dam,High,12.5,|Dam,Blank,900,30");
        Api.Answer answer = api.post("network", "{}");

        assertThat(answer.faultyFields())
                .containsExactlyInAnyOrder(
                        "towns.demand_lps",
                        "sources.id",
                        "links.to",
                        "links.length_m",
                        "links.to",
                        "links.length_m",
                        "links.summit_at_m",
                        "towns.id",
                        "sources.q98_lps",
                        "sources.q98_lps");
        assertThat(answer.body())
                .contains("Did you mean 'Quixadá'?", "to 'Alone'", "set yieldLevel to q90", "cannot rise 900 m");
        assertThat(api.post("network", "{'towns':'sources','links':'lnks'}").faultyFields())
                .contains("towns", "links");
    }

    @Test
    void aBaselineThatIsNoLayoutGivesAWarningAndNoFigure() {
        tables(api, "towns", "id,demand_lps|A,1|B,1", "sources", "id,yield_lps|S,9");
        for (Map.Entry<String, String> trouble : Map.of(
                        "yes|S,B,1,yes|A,B,1,yes", "both serve B", "yes|S,B,1,no", "do not join B")
                .entrySet()) {
            JsonNode result =
                    solve(tables(api, "links", "from,to,quote,baseline|S,A,1," + trouble.getKey()), "network", "{}");
            assertThat(result.at("/network/baselineCost").isNull()).isTrue();
            assertThat(warnings(result)).contains(trouble.getValue());
        }
    }

    @Test
    void usesTheUsersPricesAndProjectsCensusSeries() {
        tables(
                api,
                "towns",
                "id,pop_2000,pop_2010,elevation_m|Growing,10000,20000,0",
                "sources",
                "id,yield_lps,elevation_m|S,900,100",
                "links",
                "from,to,length_m|S,Growing,1000");
        JsonNode result = solve(
                api,
                "network",
                "{'horizonYear':2020,'perCapitaLpd':150,'prices':{'catalog':[{'diameterMm':600,'pricePerM':10}]}}");

        assertThat(features(result, "pipe").get("S-Growing").path("flowLps").asDouble())
                .isEqualTo(100);
        assertThat(result.at("/costs/total").asDouble()).isEqualTo(10_000);
        assertThat(features(result, "station")).isEmpty();
        assertThat(warnings(result)).contains("slower than 0.6 m/s");
        assertThat(failure(
                        api, "network", "{'horizonYear':2020,'prices':{'catalog':[{'diameterMm':50,'pricePerM':10}]}}"))
                .contains("too little link capacity", "link S-Growing");
    }
}
