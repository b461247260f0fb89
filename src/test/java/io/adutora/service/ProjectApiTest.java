package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import java.net.http.HttpRequest;
import java.sql.Connection;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;

@ParameterizedClass
@EnumSource(Database.class)
record ProjectApiTest(Database database) {
    @Test
    void runsOnTheDatabaseThatItNames() {
        String product = database.server()
                .jdbc()
                .execute((Connection connection) -> connection.getMetaData().getDatabaseProductName());
        assertThat(product).isEqualTo(database == Database.POSTGIS ? "PostgreSQL" : "H2");
        Api api = database.newProject();
        assertThat(api.get(api.root() + "/actuator/health")
                        .expect(200)
                        .path("status")
                        .asString())
                .isEqualTo("UP");
    }

    @Test
    void putKeepsWhatTheBodyLeavesOut() {
        Api api = database.newProject();
        api.put("", "{'name':'Sertão','currency':'USD'}").expect(200);
        api.put("", "").expect(200);
        JsonNode project = api.get("").expect(200);
        assertThat(List.of(
                        project.path("name").asString(),
                        project.path("currency").asString()))
                .containsExactly("Sertão", "USD");
        assertThat(Samples.texts(
                        api.get(api.root() + "/api/v1/projects?limit=10000")
                                .expect(200)
                                .path("projects"),
                        "id"))
                .contains(api.project());
    }

    @Test
    void everyLinkOfTheLandingPageLeadsSomewhere() {
        Api api = new Api(database.server().root(), "a%C3%A7ude-" + UUID.randomUUID());
        List<String> links = Samples.texts(api.put("", "").expect(201).path("links"), "href");
        assertThat(links)
                .hasSize(8)
                .allSatisfy(href -> assertThat(api.get(href).status()).as(href).isEqualTo(200));
    }

    @Test
    void deletingAProjectRemovesAllThatItHeld() {
        Api api = database.newProject();
        String hash = Samples.putDem(api, "dem", (x, y) -> 77.125 + x)
                .expect(201)
                .at("/upload/sha256")
                .asString();
        api.put("/collections/towns", "id,population\na,1\n").expect(201);
        api.result(api.start("route", "{" + Samples.ENDS + ",'flowLps':10}"));
        JdbcTemplate jdbc = database.server().jdbc();
        UUID dem = jdbc.queryForObject("select id from upload where sha256 = ?", UUID.class, hash);

        assertThat(api.delete("").status()).isEqualTo(204);
        assertThat(api.get("").problem(404)).contains("Make it with PUT");
        assertThat(jdbc.queryForObject("select count(*) from dem_tile where dem_id = ?", Integer.class, dem))
                .isZero();
        api.put("", "").expect(201);
        assertThat(api.get("/jobs").expect(200).path("jobs")).isEmpty();
        assertThat(api.get("/collections").expect(200).path("collections")).isEmpty();
    }

    @Test
    void badRequestsAreProblems() {
        Api api = database.newProject();
        assertThat(api.put("", "{'nome':'a','currency':'reais'}").faultyFields())
                .containsExactly("nome", "currency");
        assertThat(api.put("", "{'name':").problem(400)).contains("not valid JSON");
        assertThat(new Api(api.root(), "two%20words").put("", "").problem(400)).contains("cannot be a name");
        assertThat(api.get("/nothing").problem(404)).contains("/api/v1/projects");
        assertThat(api.send("POST", "", HttpRequest.BodyPublishers.noBody()).problem(405))
                .contains("POST");
    }

    @Test
    void aProcessDescribesItsInputsWithTheDefaultsThatResultsUse() {
        Api api = database.newProject();
        assertThat(Samples.texts(api.get("/processes").expect(200).path("processes"), "id"))
                .contains("route");
        JsonNode inputs = api.get("/processes/route").expect(200).path("inputs");
        assertThat(inputs.at("/from/minOccurs").asInt()).isEqualTo(1);
        assertThat(inputs.toString()).doesNotContain("$ref");

        Samples.putDem(api, "dem", (x, y) -> x).expect(201);
        JsonNode used = api.result(api.start("route", "{" + Samples.ENDS + ",'flowLps':10}"))
                .path("assumptions");
        for (String group : List.of("prices", "hydraulics")) {
            assertThat(used.path(group).properties())
                    .hasSizeGreaterThanOrEqualTo(10)
                    .filteredOn(member -> member.getValue().isNumber())
                    .allSatisfy(member -> assertThat(
                                    inputs.at("/" + group + "/schema/properties/" + member.getKey() + "/default")
                                            .asDouble())
                            .isEqualTo(member.getValue().asDouble()));
        }
        assertThat(api.get("/processes/rout").problem(404)).contains("Did you mean 'route'?");
    }
}
