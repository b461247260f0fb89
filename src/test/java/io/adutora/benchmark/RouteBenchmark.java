package io.adutora.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import io.adutora.Prerequisites;
import io.adutora.engine.Words;
import io.adutora.service.StoredJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Routes beside GRASS and scikit-image, on real terrain if it lies beside the project and else on generated hills. */
class RouteBenchmark {
    private static final Path CASE = Path.of("../shared/cases/routes");
    private static final String RATES =
            "'costModel':'annualExpense','unitRates':{'pipePerM':52.26,'headPerM':9165,'frictionMPerM':0.00068}";
    private static final List<String> PEERS = List.of("scikit-image", "r.cost", "r.walk");
    private static final long LARGE_CELLS = 1_000_000;

    /** {@code ends} are inputs that name the DEM and the two points. */
    private record Site(String name, Path file, String crs, String ends) {
        String inputs(String more) {
            return ("{" + ends + "," + more + "}").replace('\'', '"');
        }
    }

    private record Race(Site site, long cells, Timing.Timed exact, long megabytes, double maprCost, JsonNode peers) {
        double speedUp() {
            return PEERS.stream()
                            .mapToDouble(
                                    peer -> peers.path(peer).path("seconds").asDouble())
                            .min()
                            .orElseThrow()
                    / exact.solveSeconds();
        }

        String excess(double cost) {
            return Figures.excess(cost, cost(exact));
        }
    }

    @TempDir
    Path folder;

    @Test
    void besideOtherTools() throws Exception {
        try (PackagedJar jar = PackagedJar.start(folder, "1g")) {
            Api api = jar.newProject();
            List<Site> sites = sites();
            for (Site site : sites) {
                api.putFile("/dems/" + site.name + "?crs=" + site.crs, site.file)
                        .expect(201);
            }
            lifeCycle(api, sites);
            boolean hasPeers = new ProcessBuilder(
                                    "sh",
                                    "-c",
                                    "command -v grass && test -x /usr/bin/time && /usr/bin/python3 -c 'import skimage, osgeo'")
                            .start()
                            .waitFor()
                    == 0;
            Prerequisites.need(hasPeers, "Debian's grass-core, python3-skimage, python3-gdal and time");
            List<Race> races = new ArrayList<>();
            for (Site site : sites) {
                races.add(race(jar, api, site));
            }
            print(races);
        }
    }

    private static void lifeCycle(Api api, List<Site> sites) {
        String headings =
                "DEM | Route | Life cycle, whole catalog | In the chosen diameter | Ratio | Straightened, post to result";
        List<Double> ratios = new ArrayList<>();
        for (Site site : sites) {
            Timing.Timed straightened = Timing.warm(api, "route", site.inputs("'flowLps':100"));
            Timing.Timed all = Timing.warm(api, "route", site.inputs("'flowLps':100,'straighten':false"));
            Timing.Timed one = Timing.warm(
                    api,
                    "route",
                    site.inputs("'flowLps':100,'straighten':false,'hydraulics':{'maxLines':1},'diameterMm':"
                            + all.result().at("/route/diameterMm")));
            assertThat(all.result().at("/solve/status").asString()).isEqualTo("optimal");
            ratios.add(all.solveSeconds() / one.solveSeconds());
            Figures.row(
                    headings,
                    site.name,
                    Words.number(all.result().at("/route/lengthM").asDouble() / 1000, 1) + " km",
                    Timing.text(all.solveSeconds()),
                    Timing.text(one.solveSeconds()),
                    Words.number(all.solveSeconds() / one.solveSeconds(), 1),
                    Timing.text(straightened.seconds()));
        }
        Figures.row(headings, "Geometric mean", "", "", "", Words.number(Timing.geometricMean(ratios), 1), "");
    }

    private static Race race(PackagedJar jar, Api api, Site site) throws Exception {
        String inputs = site.inputs(RATES + ",'straighten':false");
        Timing.Timed exact = Timing.warm(api, "route", inputs);
        JsonNode peers = StoredJson.tree(Prerequisites.run(
                "", "/usr/bin/python3", "src/test/resources/route-peers.py", site.file.toString(), site.crs, inputs));
        assertThat(exact.result().at("/solve/status").asString()).isEqualTo("optimal");
        // The script prices their paths by itself, between cell centres.
        PEERS.forEach(peer ->
                assertThat(peers.path(peer).path("cost").asDouble()).as(peer).isGreaterThan(0.995 * cost(exact)));
        JsonNode dem = api.get("/dems/" + site.name).json();
        return new Race(
                site,
                dem.path("columns").asLong() * dem.path("rows").asLong(),
                exact,
                jar.heapMegabytes(() -> Timing.run(api, "route", inputs)),
                cost(Timing.run(api, "route", site.inputs(RATES + ",'straighten':false,'method':'mapr'"))),
                peers);
    }

    private static void print(List<Race> races) {
        String times =
                "DEM | Cells | Solve | Post to result | scikit-image | r.cost | r.walk | Times as fast as the quickest";
        for (Race race : races) {
            List<Object> cells = new ArrayList<>(List.of(
                    race.site.name,
                    Words.number(race.cells / 1e6, 2) + " M",
                    Timing.text(race.exact.solveSeconds()),
                    Timing.text(race.exact.seconds())));
            PEERS.forEach(peer ->
                    cells.add(Timing.text(race.peers.path(peer).path("seconds").asDouble())));
            cells.add(Words.number(race.speedUp(), 1));
            Figures.row(times, cells.toArray());
        }
        double mean = Timing.geometricMean(races.stream()
                .filter(race -> race.cells >= LARGE_CELLS)
                .map(Race::speedUp)
                .toList());
        Figures.row(times, "Geometric mean, 1 M cells or more", "", "", "", "", "", "", Words.number(mean, 1));
        for (Race race : races) {
            List<Object> cells = new ArrayList<>(List.of(
                    race.site.name,
                    Words.number(cost(race.exact), 0) + ", " + race.megabytes + " MB",
                    race.excess(race.maprCost)));
            PEERS.stream()
                    .map(race.peers::path)
                    .forEach(peer -> cells.add(race.excess(peer.path("cost").asDouble()) + ", "
                            + Words.number(peer.path("megabytes").asDouble(), 0) + " MB"));
            Figures.row("DEM | Exact cost, memory | MAPR | scikit-image | r.cost | r.walk", cells.toArray());
        }
    }

    private static double cost(Timing.Timed run) {
        return run.result().at("/costs/total").asDouble();
    }

    private List<Site> sites() throws IOException {
        List<Site> sites = new ArrayList<>();
        if (!Files.isDirectory(CASE)) {
            for (int side : List.of(1201, 3601)) {
                Path file = folder.resolve(side + ".tif");
                LargeDem.write(file, side, 30);
                sites.add(new Site(
                        "hills-" + side, file, "", "'dem':'hills-" + side + "'," + LargeDem.ends(side / 60.0)));
            }
            return sites;
        }
        JsonNode routes = StoredJson.tree(Files.readString(CASE.resolve("case.json")));
        routes.path("runs")
                .valueStream()
                .map(run -> run.path("inputs"))
                .filter(inputs -> inputs.has("unitRates"))
                .forEach(inputs -> {
                    JsonNode dem = routes.path("dems").path(inputs.path("dem").asString());
                    sites.add(new Site(
                            inputs.path("dem").asString(),
                            CASE.resolve(dem.path("file").asString()),
                            dem.path("crs").asString(""),
                            "'dem':" + inputs.path("dem") + ",'from':" + inputs.path("from") + ",'to':"
                                    + inputs.path("to")));
                });
        return sites;
    }
}
