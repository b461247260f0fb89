package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Browser;
import io.adutora.Server;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A service with its demo, a browser in English, and the steps that tests of the page share. */
abstract class PageFixture {
    static Browser browser;
    static Server server;

    @BeforeAll
    static void start(@TempDir Path data) {
        browser = Browser.start();
        server = Server.start(data, List.of(new GateProcess()));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
            server.close();
        }
    }

    @AfterEach
    void thePageThrewNothing() {
        browser.driver().executeScript("localStorage.clear()");
        assertThat(browser.errors()).isEmpty();
    }

    static void open(String address) {
        browser.open(server.root() + "/" + address);
    }

    /** Waits for its result. The job is a path, as {@link Api#start} gives it. */
    static void openJob(Api api, String job) {
        open("#project=" + api.project() + "&job=" + idOf(job));
        browser.find("#downloads");
    }

    static String idOf(String job) {
        return job.substring("/jobs/".length());
    }

    static Api demo() {
        return new Api(server.root(), "demo");
    }

    static void switchTo(String language) {
        browser.choose("#language", language);
        browser.find("html[lang='" + language + "'] #run");
    }

    static void fillInExample(String process) {
        open("#project=demo");
        browser.choose("#process", process);
        browser.find("#example").click();
    }

    static void showMoreSettings() {
        browser.find("#plan details");
        browser.all("#plan details:not([open]) summary").forEach(summary -> summary.click());
    }

    /** Gives the new job's path. */
    static String run() {
        String before = browser.driver().getCurrentUrl();
        browser.find("#run").click();
        await().atMost(Duration.ofSeconds(30))
                .pollInSameThread()
                .until(() -> !browser.driver().getCurrentUrl().equals(before));
        return browser.driver().getCurrentUrl().replaceFirst(".*job=", "/jobs/");
    }

    /** Runs the form in the demo, and gives the inputs as the service received them. */
    static JsonNode sentInputs() {
        return demo().ended(run()).path("inputs");
    }

    static JsonNode json(String singlyQuoted) {
        return new JsonMapper().readTree(singlyQuoted.replace('\'', '"'));
    }
}
