package io.adutora.benchmark;

import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Browser;
import io.adutora.engine.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times the page in headless Chromium, with software drawing. */
class PageBenchmark {
    /** Drags the map in a circle, a step each frame, and returns the times between frames. */
    private static final String PAN = """
            const done = arguments[0], viewport = document.querySelector("#map .ol-viewport"), gaps = [];
            const send = (type, turn) => viewport.dispatchEvent(new PointerEvent(type, {
              clientX: 700 + 150 * Math.cos(turn), clientY: 400 + 150 * Math.sin(turn), bubbles: true, isPrimary: true, pointerId: 1, pointerType: "mouse", buttons: 1 }));
            let last;
            const frame = (now) => {
              gaps.push(now - (last ?? now));
              last = now;
              send(gaps.length < 240 ? "pointermove" : "pointerup", gaps.length / 20);
              gaps.length < 240 ? requestAnimationFrame(frame) : done(gaps.slice(1));
            };
            send("pointerdown", 0);
            requestAnimationFrame(frame);""";

    @Test
    void terrainAndALargePlan(@TempDir Path folder) throws IOException {
        try (Browser browser = Browser.start();
                PackagedJar jar = PackagedJar.start(folder, "2g")) {
            LargeDem.write(folder.resolve("hills.tif"), 3601, 30);
            for (int run = 1; run <= 3; run++) {
                Api api = jar.newProject();
                api.putFile("/dems/hills", folder.resolve("hills.tif")).expect(201);
                browser.open(jar.root() + "/#project=" + api.project());
                await().atMost(Duration.ofMinutes(1))
                        .pollInSameThread()
                        .until(() -> !tileTimesS(browser).isEmpty());
                browser.screenshot("large-dem");
                List<Double> timesS = tileTimesS(browser);
                Timing.print(
                        "A new 3601 × 3601 DEM, run " + run,
                        timesS.get(0),
                        "to the first tile; the last of " + timesS.size() + " at "
                                + Words.number(timesS.get(timesS.size() - 1), 2) + " s");
            }

            Api api = new GeneratedRegion(1, false, 200, 20).upload(jar.newProject(), 6, false);
            String job = api.start("network", "{'timeLimitS':5}");
            api.result(job);
            browser.open(jar.root() + "/#project=" + api.project() + "&job=" + job.substring("/jobs/".length()));
            browser.find("#total");
            browser.screenshot("large-plan");
            double[] gapsMs = ((List<?>) browser.driver().executeAsyncScript(PAN))
                    .stream()
                            .mapToDouble(gap -> ((Number) gap).doubleValue())
                            .sorted()
                            .toArray();
            browser.screenshot("large-plan-panned");
            Timing.print(
                    "Panning a plan of 200 towns",
                    Arrays.stream(gapsMs).sum() / 1000,
                    "median frame " + Words.number(gapsMs[gapsMs.length / 2], 0) + " ms, 95th percentile "
                            + Words.number(gapsMs[gapsMs.length * 95 / 100], 0) + " ms");
        }
    }

    /** When each tile arrived, since the page was opened. */
    private static List<Double> tileTimesS(Browser browser) {
        String script =
                "return performance.getEntriesByType('resource').filter((each) => each.name.includes('/tiles/')).map((each) => each.responseEnd)";
        return ((List<?>) browser.driver().executeScript(script))
                .stream().map(ms -> ((Number) ms).doubleValue() / 1000).sorted().toList();
    }
}
