package io.adutora.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Prerequisites;
import io.adutora.formats.crs.GdalPositions;
import io.adutora.formats.crs.GdalPositions.Form;
import io.adutora.formats.crs.GdalPositions.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Every EPSG system that GDAL can convert is within 5 m of GDAL, or warns, or is refused. */
class CoordinatesBenchmark {
    private static final String PYTHON = "/usr/bin/python3";
    private static final Path CACHE = Path.of("target/cache/gdal-positions.tsv");

    @Test
    void noSystemIsMisplacedInSilence() throws Exception {
        List<GdalPositions> systems = gdalsLines().stream()
                .map(GdalPositions::parse)
                .filter(system -> !system.points().isEmpty())
                .toList();
        assertThat(systems).hasSizeGreaterThan(5000);
        List<String> misplaced = new ArrayList<>();
        for (String kind : List.of("projected", "geographic")) {
            for (Form form : Form.values()) {
                Map<Outcome, List<Integer>> codes = systems.stream()
                        .filter(system ->
                                system.kind().equals(kind) && !system.text(form).isEmpty())
                        .collect(Collectors.groupingBy(
                                system -> system.outcome(form),
                                Collectors.mapping(GdalPositions::code, Collectors.toList())));
                List<Object> cells = new ArrayList<>(List.of(kind, form));
                for (Outcome outcome : Outcome.values()) {
                    cells.add(codes.getOrDefault(outcome, List.of()).size());
                }
                Figures.row("Systems | Form | Within 5 m | Warned | Refused | Misplaced in silence", cells.toArray());
                codes.getOrDefault(Outcome.MISPLACED, List.of()).forEach(code -> misplaced.add(code + " " + form));
            }
        }
        assertThat(misplaced).isEmpty();
    }

    private static List<String> gdalsLines() throws IOException, InterruptedException {
        if (!Files.exists(CACHE)) {
            Prerequisites.need(
                    new ProcessBuilder("sh", "-c", PYTHON + " -c 'import osgeo'")
                                    .start()
                                    .waitFor()
                            == 0,
                    "Debian's python3-gdal");
            String lines = Prerequisites.run("", PYTHON, "src/test/resources/dems/crs/gdal-positions.py");
            Files.createDirectories(CACHE.getParent());
            Files.writeString(CACHE, lines);
        }
        return Files.readAllLines(CACHE);
    }
}
