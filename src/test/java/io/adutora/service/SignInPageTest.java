package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Browser;
import io.adutora.formats.collection.Uploaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The page and Swagger UI on a service that asks for credentials. */
class SignInPageTest {
    private static Browser browser;
    private static SecuredService service;
    private static SecuredService.Stocked project;

    @BeforeAll
    static void start() throws Exception {
        browser = Browser.start();
        service = SecuredService.get();
        project = service.newProject("ground");
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void signOut() {
        assertThat(browser.errors()).isEmpty();
        browser.driver().executeScript("sessionStorage.clear()");
    }

    private static void openTheJob() {
        browser.open(service.server().root() + "/#project=" + project.admin().project() + "&job=" + project.jobId());
    }

    @Test
    void aKeyOpensTheMapTheFilesAndUploadsUntilItIsRevoked() throws IOException {
        JsonNode key = project.admin().newKey("'write':['" + project.admin().project() + "']");
        openTheJob();
        browser.type("key", "adutora_wrong" + Keys.ENTER);
        browser.expectText("dialog", "unknown");
        browser.screenshot("sign-in");
        browser.type("key", key.path("key").asString() + Keys.ENTER);
        browser.expectText("#result", "Proven optimal");
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .untilAsserted(() -> assertThat(
                                (List<?>)
                                        browser.driver()
                                                .executeScript(
                                                        "return performance.getEntriesByType('resource').filter(entry => entry.name.includes('/tiles/')).map(entry => entry.responseStatus)"))
                        .isNotEmpty()
                        .allMatch(status -> status.equals(200L)));
        browser.screenshot("signed-in");

        browser.find("#downloads a[href$='costs.csv']").click();
        await().ignoreExceptions()
                .until(() ->
                        Files.readString(Browser.DOWNLOADS.resolve("costs.csv")).contains("total"));
        Path zones = Files.copy(Uploaded.FIXTURES.resolve("all.zip"), Browser.DOWNLOADS.resolve("zonas.zip"));
        browser.find("input[type=file]").sendKeys(zones.toAbsolutePath().toString());
        browser.expectText("#data", "Stored zonas");

        project.admin()
                .delete(service.server().root() + "/api/v1/keys/"
                        + key.path("id").asString());
        browser.driver().executeScript("location.hash += '&compare=" + project.jobId() + "'");
        browser.expectText("dialog", "Sign in");
    }

    @Test
    void theProviderSendsTheUserBackToWhereTheyWere() {
        service.issuer().roles = List.of("adutora:read:" + project.admin().project());
        openTheJob();
        browser.find("#provider").click();
        browser.expectText("#result", "Proven optimal");
        browser.expectText("#sign-out", "analyst");
        assertThat(browser.driver().getCurrentUrl()).doesNotContain("code=");
        browser.find("#sign-out").click();
        browser.expectText("dialog", "Sign in");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void swaggerUiSignsIn(boolean withKey) {
        service.issuer().roles = List.of("adutora:admin");
        browser.open(service.server().root() + "/swagger-ui/index.html");
        browser.find(".auth-wrapper .authorize").click();
        if (withKey) {
            browser.find(".auth-container input[type=text]").sendKeys(SecuredService.ADMIN_KEY + Keys.ENTER);
        } else {
            browser.find(".auth-container:has(#client_id_authorization_code) .authorize")
                    .click();
        }
        browser.expectText(".modal-ux", "Logout");
        browser.find(".close-modal").click();
        for (String button : List.of(".opblock-summary-control", ".try-out__btn", ".execute")) {
            browser.driver()
                    .executeScript(
                            "arguments[0].click()", browser.find("#operations-Administration-getAccess " + button));
        }
        browser.expectText(".live-responses-table", withKey ? "admin key" : "analyst");
    }
}
