package io.adutora;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Debian's Chromium, headless, and able to reach nothing but this machine. */
public record Browser(ChromeDriver driver) implements AutoCloseable {
    public static final Path DOWNLOADS = Path.of("target/downloads/" + UUID.randomUUID());
    private static final File DRIVER = new File("/usr/bin/chromedriver");
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    public static Browser start() {
        Prerequisites.need(DRIVER.canExecute(), "chromium and chromium-driver");
        ChromeOptions options = new ChromeOptions()
                .setBinary("/usr/bin/chromium")
                .addArguments(
                        "--headless",
                        "--no-sandbox",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--no-proxy-server",
                        "--window-size=1500,1000",
                        "--lang=en",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        options.setExperimentalOption(
                "prefs",
                Map.of("download.default_directory", DOWNLOADS.toAbsolutePath().toString()));
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder().usingDriverExecutable(DRIVER).build(), options));
    }

    public void open(String url) {
        driver.get("about:blank");
        driver.get(url);
    }

    public List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    /** Waits until it is there. */
    public WebElement find(String selector) {
        return await(selector)
                .atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(30))
                .pollInSameThread()
                .until(() -> all(selector), found -> !found.isEmpty())
                .get(0);
    }

    public void expectText(String selector, String... parts) {
        await().atMost(PATIENCE)
                .pollInSameThread()
                .ignoreExceptions()
                .untilAsserted(() -> assertThat(find(selector).getText()).contains(parts));
    }

    public void choose(String selector, String value) {
        find(selector + " option[value='" + value + "']").click();
    }

    public void type(String name, String text) {
        WebElement input = find("[name='" + name + "']");
        input.clear();
        input.sendKeys(text);
    }

    /** What a field holds now. */
    public String valueOf(String name) {
        return find("[name='" + name + "']").getDomProperty("value");
    }

    /** From the element's centre. */
    public Actions pointAt(String selector, int right, int down) {
        return new Actions(driver).moveToElement(find(selector), right, down);
    }

    /** Saves target/screenshots/NAME.png, once the map has drawn. */
    public void screenshot(String name) throws IOException {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
        find("#map:not([aria-busy='true'])");
        Files.write(
                Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png"),
                driver.getScreenshotAs(OutputType.BYTES));
    }

    /** Since it was last asked, apart from the refusals that the page is meant to show. */
    public List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().getName().equals("SEVERE")
                        && !entry.getMessage().matches(".*/api/v1/.*status of (401|404|422).*"))
                .map(Object::toString)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
