package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.PlainJWT;
import io.adutora.Api;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.JsonNode;

class SecurityTest {
    private static final String PROJECT = "/api/v1/projects/{project}";
    private static SecuredService service;
    private static String root;

    private record Route(String method, String pattern) {
        Api.Answer call(Api api, String name, String jobId) {
            String path = pattern.replace("{project}", api.project())
                    .replace("{name}", name)
                    .replace("{jobId}", jobId)
                    .replace("{keyId}", jobId)
                    .replace("{process}", "route")
                    .replace("{file}", "costs.csv")
                    .replace("{featureId}", "1")
                    .replaceAll("\\{[zxy]}", "0");
            return api.send(
                    method,
                    root + path + (path.endsWith("/elevation") ? "?lon=-38.99&lat=-4.995" : ""),
                    HttpRequest.BodyPublishers.noBody());
        }
    }

    @BeforeAll
    static void start() throws Exception {
        service = SecuredService.get();
        root = service.server().root();
    }

    /** Asked of the running service, so that a new route is walked without being listed here. */
    private static List<Route> routes() {
        return service
                .server()
                .context()
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .entrySet()
                .stream()
                .filter(handler -> handler.getValue().getBeanType().getName().startsWith("io.adutora"))
                .map(Map.Entry::getKey)
                .flatMap(mapping -> mapping.getPatternValues().stream()
                        .flatMap(pattern -> mapping.getMethodsCondition().getMethods().stream()
                                .map(method -> new Route(method.name(), pattern))))
                .sorted(Comparator.comparing(route -> route.method.equals("DELETE")))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"key", "token"})
    void oneProjectsCredentialsSeeNothingOfAnotherOnAnyRoute(String kind) {
        SecuredService.Stocked own = service.newProject("mine");
        SecuredService.Stocked other = service.newProject("secret");
        Function<String, String> credential = right -> kind.equals("key")
                ? SecuredService.keyFor(own.admin(), right)
                : service.issuer()
                        .sign(service.issuer()
                                .claims("adutora:" + right + ":" + own.admin().project()));
        Api writer = own.admin().as(credential.apply("write"));
        Api reader = own.admin().as(credential.apply("read"));
        Api stranger = other.admin().as(writer.credential());
        Api nowhere = new Api(root, "no-such-project", writer.credential());

        assertThat(routes()).hasSizeGreaterThan(25).allSatisfy(route -> {
            Api.Answer foreign = route.call(stranger, "secret", other.jobId());
            if (!route.pattern.equals("/api/v1/access")) {
                route.call(stranger.as(null), "secret", other.jobId()).problem(401);
            }
            if (route.pattern.equals("/api/v1/price-book.csv")) {
                assertThat(route.call(reader, "mine", own.jobId()).body()).startsWith("id,use,");
                return;
            }
            if (route.pattern.matches("/api/v1/(access|projects)")) {
                assertThat(foreign.expect(200).toString())
                        .contains(writer.project())
                        .doesNotContain(stranger.project());
                return;
            }
            assertThat(foreign.problem(403))
                    .isEqualTo(route.call(nowhere, "secret", other.jobId()).problem(403));
            if (route.pattern.startsWith(PROJECT)) {
                assertThat(route.call(reader, "mine", own.jobId()).status())
                        .isEqualTo(route.method.equals("GET") ? 200 : 403);
            }
            // The other's ids, by way of the caller's own project.
            if (route.pattern.matches(".*\\{(jobId|name)}.*") && !route.method.equals("PUT")) {
                for (String name : List.of("secret", "job-" + other.jobId() + "-pipes")) {
                    route.call(writer, name, other.jobId()).problem(404);
                }
            }
        });

        for (String path : List.of(
                "/../" + stranger.project(),
                "/%2e%2e/" + stranger.project(),
                ";x/../" + stranger.project(),
                "%2F..%2F" + stranger.project())) {
            assertThat(writer.get(path).status()).as(path).isEqualTo(400);
        }
        writer.result(writer.start("route", "{" + Samples.ENDS + ",'flowLps':20}"));
        writer.delete("").problem(403);
        writer.get(root + "/actuator/prometheus").problem(403);
        assertThat(writer.get(root + "/api/v1/projects")
                        .json()
                        .path("numberMatched")
                        .asInt())
                .isOne();
        other.admin().result("/jobs/" + other.jobId());
    }

    @Test
    void aKeyIsStoredOnlyAsAHashAndEndsWhenRevoked() {
        Api admin = Api.newProject(root, SecuredService.ADMIN_KEY);
        JsonNode made = admin.newKey("'read':['" + admin.project() + "']");
        String key = made.path("key").asString();
        String address = root + "/api/v1/keys/" + made.path("id").asString();
        admin.as(null)
                .send("GET", "", HttpRequest.BodyPublishers.noBody(), "X-API-Key", key)
                .expect(200);
        assertThat(service.server().jdbc().queryForList("select * from api_key")
                        + admin.get(root + "/api/v1/keys").body())
                .contains(made.path("id").asString())
                .doesNotContain(key.substring(10));

        assertThat(admin.delete(address).status()).isEqualTo(204);
        assertThat(admin.as(key).get("").problem(401)).contains("revoked");
        assertThat(admin.get(address).json().has("revoked")).isTrue();
    }

    @Test
    void aKeyDoesNotOpenALaterProjectOfTheSameName() {
        Api admin = Api.newProject(root, SecuredService.ADMIN_KEY);
        String key = SecuredService.keyFor(admin, "write");
        admin.delete("");
        admin.as(key).put("", "").problem(403);
        admin.put("", "").expect(201);
        admin.as(key).get("").problem(403);
    }

    @Test
    void aKeyMustAllowSomethingThatExists() {
        Api admin = new Api(root, "", SecuredService.ADMIN_KEY);
        Function<String, Api.Answer> post = body ->
                admin.send("POST", root + "/api/v1/keys", HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
        assertThat(post.apply("{'name':'a'}").problem(422)).contains("allow nothing");
        assertThat(post.apply("{'name':'','read':['typo'],'admin':true}").faultyFields())
                .containsExactly("read", "name", "admin");
    }

    @Test
    void probesAreOpenAndMetricsNeedTheirOwnRight() {
        Api nobody = new Api(root, "");
        for (String probe : List.of("", "/liveness", "/readiness")) {
            assertThat(nobody.get(root + "/actuator/health" + probe)
                            .expect(200)
                            .path("status")
                            .asString())
                    .isEqualTo("UP");
        }
        assertThat(nobody.get(root + "/actuator/prometheus").header("WWW-Authenticate"))
                .isEqualTo("Bearer");
        service.newProject("ground");
        Api scraper = nobody.as(nobody.as(SecuredService.ADMIN_KEY)
                .newKey("'metrics':true")
                .path("key")
                .asString());
        await().untilAsserted(() -> assertThat(
                        scraper.get(root + "/actuator/prometheus").body())
                .contains(
                        "adutora_job_run_seconds_count{outcome=\"successful\",process=\"route\"}",
                        "adutora_solve_gap_percent_bucket",
                        "adutora_queue_oldest_seconds"));
        assertThat(scraper.get(root + "/api/v1/projects").json().path("projects"))
                .isEmpty();
    }

    @Test
    void aTokenMustBeThisProvidersForThisServiceAndInDate() throws Exception {
        MockIssuer issuer = service.issuer();
        MockIssuer impostor = new MockIssuer();
        impostor.stop();
        Api api = Api.newProject(root, issuer.sign(issuer.claims("adutora:admin")));
        assertThat(List.of(
                        issuer.sign(issuer.claims("adutora:admin").audience("another")),
                        issuer.sign(issuer.claims("adutora:admin").issuer(impostor.url())),
                        issuer.sign(issuer.claims("adutora:admin")
                                .claim("exp", Instant.now().minusSeconds(600).getEpochSecond())),
                        issuer.sign(issuer.claims("adutora:admin").claim("exp", null)),
                        impostor.sign(issuer.claims("adutora:admin")),
                        new PlainJWT(issuer.claims("adutora:admin").build()).serialize(),
                        "nonsense"))
                .allSatisfy(token -> api.as(token).get("").problem(401));
        api.as(issuer.sign(issuer.claims("admin"))).get("").problem(403);
    }

    @Test
    void aFrontEndCanAskWithoutCredentialsAndReadARefusal() {
        Api api = new Api(root, "any");
        assertThat(api.send(
                                "OPTIONS",
                                "",
                                HttpRequest.BodyPublishers.noBody(),
                                "Origin",
                                Database.FRONT_END,
                                "Access-Control-Request-Method",
                                "PUT",
                                "Access-Control-Request-Headers",
                                "authorization")
                        .header("Access-Control-Allow-Headers"))
                .isEqualTo("authorization");
        Api.Answer refusal = api.send("GET", "", HttpRequest.BodyPublishers.noBody(), "Origin", Database.FRONT_END);
        refusal.problem(401);
        assertThat(refusal.header("Access-Control-Allow-Origin")).isEqualTo(Database.FRONT_END);
    }

    @Test
    void composeHasNoDefaultSecret() throws IOException {
        assertThat(Files.readAllLines(Path.of("docker-compose.yml")))
                .noneMatch(line -> line.contains("trust"))
                .filteredOn(line -> line.matches(" *\\w*(PASSWORD|KEY):.*"))
                .hasSize(3)
                .allMatch(line -> line.matches(".*: \\$\\{\\w+:\\?.*}"));
    }
}
