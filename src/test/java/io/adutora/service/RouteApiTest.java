package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.adutora.Api;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.function.Function;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
record RouteApiTest(Database database) {
    private static final String RATES =
            "'costModel':'annualExpense','unitRates':{'pipePerM':50,'headPerM':9000,'frictionMPerM':0.001}";
    /** The main over a plane that rises 40 m. */
    private static final double LENGTH_M =
            Math.hypot(Geodesic.WGS84.Inverse(-4.9945, -38.9995, -4.9945, -38.9795).s12, 40);

    private Api onPlane() {
        Api api = database.newProject();
        Samples.putDem(api, "plane", (x, y) -> 100 + 2 * x).expect(201);
        return api;
    }

    private static String inputs(String more) {
        return "{" + Samples.ENDS + "," + more + "}";
    }

    private static JsonNode solve(Api api, String more) {
        return api.result(api.start("route", inputs(more)));
    }

    @Test
    void givesTheMainItsCostsItsProofAndItsFiles() {
        Api api = onPlane();
        String job = api.start("route", inputs("'flowLps':100,'diameterMm':300"));
        JsonNode result = api.result(job);
        double headM = 40 + 0.00591678 * LENGTH_M + 5.86;
        double kw = 9.81 * 0.1 * headM / 0.7;
        JsonNode costs = result.path("costs");
        assertThat(costs.path("pipe").asDouble()).isCloseTo(1062.57524 * LENGTH_M, within(1.0));
        assertThat(costs.path("stations").asDouble()).isCloseTo(61_649.32 * Math.pow(kw / 0.7355, 0.728), within(1.0));
        assertThat(costs.path("energy").asDouble())
                .isCloseTo(kw * (7300 * 0.37 + 12 * 21.58) * 10.2007, withinPercentage(0.001));
        assertThat(costs.path("total").asDouble())
                .isEqualTo(costs.path("pipe").asDouble()
                        + costs.path("stations").asDouble()
                        + costs.path("energy").asDouble());
        assertThat(costs.path("basis").asString()).isEqualTo("presentValue");
        assertThat(result.at("/solve/status").asString()).isEqualTo("optimal");
        assertThat(result.at("/features/features")
                        .valueStream()
                        .map(feature -> feature.at("/properties/kind").asString()))
                .containsExactly("pipe", "station");
        assertThat(result.at("/features/features/0/geometry/coordinates"))
                .hasToString("[[-38.9995,-4.9945],[-38.9795,-4.9945]]");
        assertThat(result.at("/route/profile/20/gradeLineM").asDouble()).isEqualTo(140);
        assertThat(result.path("warnings").toString()).contains("default prices");

        assertThat(api.get(job + "/results/plan.geojson").expect(200)).isEqualTo(result.path("features"));
        assertThat(api.get(job + "/results/costs.csv").body().lines())
                .contains("part,cost,currency,basis", "crossings,0,BRL,presentValue");
        assertThat(api.get(job + "/results/profile.csv").body().lines())
                .hasSize(22)
                .last()
                .asString()
                .endsWith(",140,140,-38.9795,-4.9945");
        assertThat(api.get(job + "/results/plan.dwg").problem(404)).contains("plan.geojson");
    }

    @Test
    void annualExpenseNeedsOnlyItsRates() {
        JsonNode result = solve(onPlane(), RATES + ",'method':'mapr','destinyWeight':1.5");
        assertThat(result.at("/costs/total").asDouble())
                .isCloseTo(50 * LENGTH_M + 9000 * (40 + 0.001 * LENGTH_M), within(0.1));
        assertThat(result.at("/costs/basis").asString()).isEqualTo("annual");
        assertThat(result.at("/route/diameterMm").isNull()).isTrue();
        assertThat(result.path("warnings").toString()).doesNotContain("default prices");
    }

    @Test
    void derivesRatesFromAPriceByWeight() {
        JsonNode rates = solve(onPlane(), """
                'costModel':'annualExpense','flowLps':351,'diameterMm':650,'hydraulics':{'pumpEfficiency':0.85,'hazenWilliamsC':140},
                'prices':{'energyPerKwh':0.31,'interestPercent':10,'years':30,'pipeByWeight':{'pricePerKg':2,'a0':5,'a1':100,'a2':200}}""").at("/route/unitRates");
        assertThat(rates.path("headPerM").asDouble()).isCloseTo(9167, within(0.5));
        assertThat(rates.path("pipePerM").asDouble())
                .isCloseTo(2 * (5 + 65 + 200 * 0.65 * 0.65) * 0.1 / (1 - Math.pow(1.1, -30)), within(1e-9));
        assertThat(rates.path("frictionMPerM").asDouble())
                .isCloseTo(10.643 * Math.pow(0.351 / 140, 1.85) / Math.pow(0.65, 4.87), within(1e-12));
    }

    @Test
    void aGivenPipeRateBuysOneLine() {
        JsonNode route = solve(
                        onPlane(),
                        "'costModel':'annualExpense','flowLps':100,'diameterMm':320,'unitRates':{'pipePerM':50}")
                .path("route");
        assertThat(route.path("lines").asInt()).isEqualTo(1);
        assertThat(route.path("frictionMPerM").asDouble())
                .isCloseTo(10.643 * Math.pow(0.1 / 130, 1.85) / Math.pow(0.32, 4.87), within(1e-12));
    }

    @Test
    void usesTheUsersPricesAndSaysWhenDefaultsAreInAnotherCurrency() {
        Api api = onPlane();
        api.put("", "{'currency':'USD'}").expect(200);
        assertThat(solve(api, "'flowLps':100,'sizing':'bresse'")
                        .path("warnings")
                        .toString())
                .contains("NOT converted to USD");
        JsonNode own = solve(
                api,
                "'flowLps':100,'prices':{'catalog':[{'diameterMm':280,'pricePerM':10}],'stationCoefficient':0,'energyPerKwh':0,'demandPerKwMonth':0}");
        assertThat(own.at("/costs/total").asDouble()).isCloseTo(10 * LENGTH_M, within(0.01));
        assertThat(own.path("warnings").toString()).doesNotContain("default prices");
    }

    @Test
    void zonesApplyByDefaultAndCanBeLeftOut() {
        Api api = onPlane();
        api.put("/collections/zones", Samples.zone("{'cost_factor':3}", -38.995, -5.1, -38.99, -4.9))
                .expect(201);
        assertThat(solve(api, RATES).at("/costs/pipe").asDouble()).isCloseTo(50 * LENGTH_M * 1.5, within(0.1));
        assertThat(solve(api, RATES + ",'zones':''").at("/costs/pipe").asDouble())
                .isCloseTo(50 * LENGTH_M, within(0.1));
    }

    @Test
    void returnsAlternativesThroughViaPoints() {
        Api api = database.newProject();
        Samples.putDem(api, "ridge", (x, y) -> x == 10 && y > 1 ? 130 : 100).expect(201);
        JsonNode route = solve(api, RATES + ",'alternatives':1,'via':[[-38.9975,-4.9965]]")
                .path("route");
        assertThat(route.at("/alternatives/0/pumpHeadM").asDouble())
                .isGreaterThan(route.path("pumpHeadM").asDouble() + 29);
        assertThat(route.at("/alternatives/0/lengthM").asDouble())
                .isLessThan(route.path("lengthM").asDouble());
        assertThat(route.at("/alternatives/0/geometry/coordinates/1")).hasToString("[-38.9975,-4.9965]");
    }

    @Test
    void listsEveryFaultInTheInputsAndPostsNothing() {
        Api api = onPlane();
        Api.Answer malformed = api.post(
                "route",
                "{'from':'here','flow':3,'method':'exakt','alternatives':1.5,'hydraulics':{'pumpEfficiency':70},'via':[[1,null]]}");
        assertThat(malformed.faultyFields())
                .containsExactlyInAnyOrder(
                        "flow", "from", "to", "via[0][1]", "method", "alternatives", "hydraulics.pumpEfficiency");
        assertThat(malformed.body()).contains("Did you mean 'flowLps'?", "Did you mean 'exact'?");

        api.put(
                        "/collections/park?kind=zones",
                        Samples.zone("{'name':'Park','forbidden':'yes'}", -38.981, -5.1, -38.9, -4.9))
                .expect(201);
        Api.Answer misplaced =
                api.post("route", "{'from':[-4.9945,-38.9995],'to':[-38.9795,-4.9945],'via':[[0,0]],'zones':'park'}");
        assertThat(misplaced.faultyFields()).containsExactly("flowLps", "from", "via[0]", "to");
        assertThat(misplaced.body()).contains("swapped", "forbidden zone 'Park'", "-39 to -38.979");

        api.put("/collections/towns", "id\na\n").expect(201);
        assertThat(api.post("route", inputs("'dem':'plain','zones':'towns','flowLps':9000"))
                        .faultyFields())
                .containsExactly("dem", "zones", "flowLps");
        assertThat(api.post("route", inputs("'flowLps':9,'diameterMm':333")).problem(422))
                .contains("Choose from 100, 150");
        assertThat(api.post("route", inputs("'flowLps':9,'unitRates':{'pipePerM':1}"))
                        .faultyFields())
                .contains("unitRates");
        assertThat(api.send(
                                "POST",
                                "/processes/route/execution",
                                HttpRequest.BodyPublishers.ofString("{\"flowLps\":1}"))
                        .faultyFields())
                .containsExactly("inputs");
        assertThat(api.get("/jobs").expect(200).path("jobs")).isEmpty();
    }

    @Test
    void endsWithNoWayBetweenThemFailTheJob() {
        Api api = database.newProject();
        Samples.putDem(api, "split", (x, y) -> x == 10 ? -1 : 100).expect(201);
        String job = api.start("route", inputs("'flowLps':10"));
        JsonNode status = api.ended(job);
        assertThat(status.path("status").asString()).isEqualTo("failed");
        assertThat(status.path("message").asString()).contains("no way from [-38.9995, -4.9945]", "voids");
        assertThat(api.get(job + "/results").problem(422)).contains("voids");
    }

    @Test
    void aBuildableRouteIsOneDesignThroughout() {
        Api api = database.newProject();
        Samples.putDem(api, "steep", (x, y) -> 100 + 20 * x).expect(201);
        JsonNode result = solve(api, "'flowLps':100,'costModel':'buildable','diameterMm':300,'peakDayFactor':1.5");
        JsonNode main = result.at("/mains/0");
        double headM = main.path("stations")
                .valueStream()
                .mapToDouble(station -> station.path("pumpHeadM").asDouble())
                .sum();
        double kw = 9.81 * 0.1 * headM / 0.7;

        assertThat(result.at("/solve/provenFor").asString()).isEqualTo("design");
        assertThat(result.at("/solve/objective").asDouble())
                .isCloseTo(result.at("/costs/total").asDouble(), within(0.001));
        assertThat(result.at("/costs/energy").asDouble())
                .isCloseTo(kw * (7300 / 1.5 * 0.37 + 12 * 21.58) * 10.2007, withinPercentage(0.001));
        assertThat(result.at("/route/pumpHeadM").asDouble()).isCloseTo(headM, within(1e-6));
        assertThat(result.at("/route/powerKw").asDouble()).isCloseTo(kw, within(1e-6));
        assertThat(main.path("stations")).hasSizeGreaterThanOrEqualTo(3);
        assertThat(main.path("reaches"))
                .allMatch(reach -> reach.path("pipe").asString().endsWith("-300"));
        for (String member : List.of("distanceM", "elevationM", "gradeLineM", "lon", "lat")) {
            assertThat(result.at("/route/profile").findValues(member))
                    .isEqualTo(main.path("profile").findValues(member));
        }
        assertThat(Samples.texts(result.path("notices"), "code"))
                .contains("route.provenForDesign")
                .doesNotContain("main.notBuildable", "main.highPressure", "main.highLift");
    }

    @Test
    void aPublishedModelPointsToTheBuildableOneOnlyWhereItBreaksTheRules() {
        Api api = onPlane();
        Samples.putDem(api, "steep", (x, y) -> 100 + 20 * x).expect(201);

        assertThat(Samples.texts(solve(api, "'dem':'steep','flowLps':100").path("notices"), "code"))
                .contains("main.notBuildable");
        assertThat(Samples.texts(
                        solve(api, "'dem':'plane','flowLps':100,'peakDayFactor':2")
                                .path("notices"),
                        "code"))
                .contains("route.peakDayFactorIgnored")
                .doesNotContain("main.notBuildable");
    }

    @Test
    void refusesWhatDoesNotGoWithABuildableRoute() {
        Api api = onPlane();
        Function<String, Api.Answer> post = more -> api.post("route", inputs("'costModel':'buildable'," + more));

        assertThat(post.apply("'sizing':'bresse','unitRates':{'headPerM':9000},'pipes':'ours'")
                        .faultyFields())
                .containsExactlyInAnyOrder("flowLps", "sizing", "unitRates", "pipes");
        assertThat(post.apply("'flowLps':20000").problem(422)).contains("4 × 1200 mm", "4.42 m/s");
        assertThat(post.apply("'flowLps':100,'diameterMm':50").faultyFields()).containsExactly("diameterMm");
        assertThat(post.apply("'flowLps':100,'diameterMm':333").faultyFields()).containsExactly("diameterMm");
        assertThat(api.get("/jobs").expect(200).path("jobs")).isEmpty();
    }
}
