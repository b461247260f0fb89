package io.adutora.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.adutora.Prerequisites;
import io.adutora.engine.terrain.Grid;
import io.adutora.engine.terrain.GridPoint;
import io.adutora.engine.terrain.LonLat;
import io.adutora.engine.terrain.Terrain;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Real files against GDAL, cell for cell. They are not part of the project, so this runs only where they lie beside it. */
class RealDemsTest {
    private static final Path DEMS = Path.of("../shared/data/dems");
    private static final Set<String> WITHOUT_CRS = Set.of("fortaleza-srtm.tif", "SRTMGL3_colorado.asc");

    @TempDir
    Path folder;

    static List<String> names() {
        String[] names = DEMS.toFile().list();
        return names == null ? List.of("none") : Arrays.stream(names).sorted().toList();
    }

    @ParameterizedTest
    @MethodSource("names")
    void agreesWithGdalInHeightsAndPosition(String name) throws Exception {
        assumeTrue(Files.isDirectory(DEMS), "Skipped: needs " + DEMS);
        String file = DEMS.resolve(name).toString();
        Path raw = folder.resolve("heights.bin");
        Prerequisites.run("", "gdal_translate", "-q", "-of", "ENVI", "-ot", "Float32", file, raw.toString());
        JsonNode nodata = new JsonMapper()
                .readTree(Prerequisites.run("", "gdalinfo", "-json", file))
                .at("/bands/0/noDataValue");
        float voidValue = nodata.isNumber() ? (float) nodata.asDouble() : Float.NaN;
        ByteBuffer expected = ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.nativeOrder());

        ReadDem dem = ReadDem.of(Path.of(file), WITHOUT_CRS.contains(name) ? "EPSG:4326" : null);
        Terrain terrain = dem.terrain();
        Grid grid = dem.storedGrid();
        assertThat(4L * grid.columns() * grid.rows()).isEqualTo(expected.capacity());
        long differing = 0;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                float value = expected.getFloat();
                differing += Float.compare(terrain.heightM(column, row), value == voidValue ? Float.NaN : value) == 0
                        ? 0
                        : 1;
            }
        }
        assertThat(differing).isZero();

        for (GridPoint point :
                List.of(new GridPoint(0, 0), new GridPoint(grid.columns() - 1, 7), new GridPoint(9, grid.rows() - 1))) {
            String pixel = (point.x() + 0.5) + " " + (point.y() + 0.5) + "\n";
            String[] lonLat = (WITHOUT_CRS.contains(name)
                            ? Prerequisites.run(pixel, "gdaltransform", file)
                            : Prerequisites.run(pixel, "gdaltransform", "-t_srs", "EPSG:4326", file))
                    .split(" ", 0);
            LonLat ours = grid.toLonLat(point);
            assertThat(Geodesic.WGS84.Inverse(
                                    ours.lat(),
                                    ours.lon(),
                                    Double.parseDouble(lonLat[1]),
                                    Double.parseDouble(lonLat[0]))
                            .s12)
                    .isLessThan(0.002);
        }
    }
}
