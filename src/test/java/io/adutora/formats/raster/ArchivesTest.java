package io.adutora.formats.raster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.adutora.formats.BadInputException;
import io.adutora.formats.Zips;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tars, and heights that are archived with other layers. */
class ArchivesTest {
    private static final int LIMIT_BYTES = 1 << 20;

    @TempDir
    Path folder;

    private static byte[] tar(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                byte type = switch (file.getKey()) {
                    case "link.tif" -> TarConstants.LF_SYMLINK;
                    case "long name" -> TarConstants.LF_GNUTYPE_LONGNAME;
                    default -> TarConstants.LF_NORMAL;
                };
                TarArchiveEntry entry = new TarArchiveEntry(file.getKey(), type);
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] gzip(byte[] file) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(file);
        }
        return bytes.toByteArray();
    }

    private static byte[] heights() throws IOException {
        return ReadDem.fixture("heights/scale-in-metadata.tif");
    }

    private DemReader.Summary read(byte[] upload) throws IOException {
        DemOptions options = new DemOptions("dem", null, null, null, 10_000, LIMIT_BYTES);
        return ReadDem.with(Files.write(folder.resolve("dem"), upload), options).summary();
    }

    @Test
    void aTarIsReadAsAZipIs() throws IOException {
        DemReader.Summary packedByGnuTar = read(ReadDem.fixture("archives/sidecars.tar.gz"));
        assertThat(packedByGnuTar.voidCells()).isEqualTo(256);
        assertThat(packedByGnuTar.maxElevationM()).isEqualTo(100);
        byte[] tar = tar(Map.of("long/".repeat(40) + "a.tif", heights(), "._a.tif", new byte[9], "a.pdf", new byte[9]));
        for (byte[] upload : List.of(
                tar, gzip(tar), Zips.of(Map.of("a.tgz", gzip(tar))), gzip(tar(Map.of("a.tif.gz", gzip(heights())))))) {
            assertThat(read(upload).minElevationM()).isEqualTo(100.5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ASTGTMV003_S06W040_dem.tif, ASTGTMV003_S06W040_num.tif",
        "ALPSMLC30_S006W040_DSM.tif, ALPSMLC30_S006W040_MSK.tif ALPSMLC30_S006W040_STK.tif",
        "DEM/C_DSM_10_DEM.tif, AUX/C_DSM_10_EDM.tif AUX/C_DSM_10_FLM.tif AUX/C_DSM_10_HEM.tif C_DSM_10_WBM.tif",
        "C_DSM_10_DEM.tif, C_DSM_10_DEM_QL.tif C_DSM_10_SRC.tif",
        "s06w040.tif, s06w040.num s06w040.swb",
        "AP_1_RT1.dem.tif, AP_1_RT1_HH.tif AP_1_RT1.inc_map.tif AP_1_RT1.ls_map.tif AP_1_RT1.geo.jpg",
        "05S405ZN.tif, 05S405SN.tif 05S405RS.tif",
        "num_serra.tif, Hillshade_serra.tif preview.tif serra-slope.tif"
    })
    void otherLayersArePassedOverByName(String heights, String others) throws IOException {
        Map<String, byte[]> files = new HashMap<>(Map.of(heights, heights()));
        for (String other : others.split(" ", -1)) {
            files.put(other, ReadDem.fixture("heights/plain.tif"));
        }
        DemReader.Summary summary = read(gzip(tar(files)));
        assertThat(summary.minElevationM()).isEqualTo(100.5);
        assertThat(summary.warnings())
                .singleElement()
                .asString()
                .contains(others.replace("AUX/", "").split(" ", -1));
    }

    @Test
    void aPictureIsPassedOverWhateverItsName() throws IOException {
        byte[] zip = Zips.of(Map.of("a.tif", ReadDem.fixture("unsupported/rgba.tif"), "b.tif", heights()));
        assertThat(read(zip).warnings()).singleElement().asString().contains("a.tif");
    }

    @Test
    void aLayerThatCameAloneIsReadWithAWarning() throws IOException {
        assertThat(read(Zips.of(Map.of("north_slope.tif", heights()))).warnings())
                .singleElement()
                .asString()
                .contains("Check that these hold heights");
    }

    @ParameterizedTest
    @CsvSource({"a_dsm.tif, a_dtm.tif", "a_dem.tif, a_filled.tif", "a_dem.tif, b_com.tif"})
    void twoThatCouldBeHeightsAreRefused(String one, String other) {
        assertThatThrownBy(() -> read(Zips.of(Map.of(one, heights(), other, heights()))))
                .hasMessageContainingAll(one, other, "cover the same ground");
    }

    @Test
    void twoLayersThatAreACellApartAreRefused() throws IOException {
        String grid = "ncols 9\nnrows 1\nxllcorner %d\nyllcorner 0\ncellsize 1\n%s";
        byte[] zip = Zips.of(Map.of(
                "dsm.asc", String.format(Locale.ROOT, grid, 0, "60 ".repeat(9)).getBytes(UTF_8),
                "dtm.asc", String.format(Locale.ROOT, grid, 1, "50 ".repeat(9)).getBytes(UTF_8)));
        assertThatThrownBy(() -> ReadDem.of(Files.write(folder.resolve("a.zip"), zip), "4326"))
                .hasMessageContaining("cover the same ground");
    }

    static Stream<Arguments> badTars() throws IOException {
        byte[] tar = tar(Map.of("a.tif", heights(), "b.pdf", new byte[9]));
        byte[] badChecksum = gzip(tar);
        badChecksum[badChecksum.length - 6] ^= 1;
        byte[] most = new byte[LIMIT_BYTES * 2 / 3];
        return Stream.of(
                Arguments.of("unpacks to more", gzip(tar(Map.of("a.tif", new byte[LIMIT_BYTES + 1])))),
                Arguments.of("unpacks to more", gzip(tar(Map.of("a.pdf", most, "b.pdf", most)))),
                Arguments.of("unpacks to more", gzip(Arrays.copyOf(tar, 2 * LIMIT_BYTES))),
                Arguments.of("headers are too long", gzip(tar(Map.of("long name", new byte[100_000])))),
                Arguments.of("characters", tar(Map.of("a".repeat(1025) + ".tif", heights()))),
                Arguments.of("nested too deeply", tar(Map.of("a.tar", tar(Map.of("b.tar", tar))))),
                Arguments.of("is a link", tar(Map.of("link.tif", new byte[0]))),
                Arguments.of("no end mark", Arrays.copyOf(tar, 512 + (heights().length + 511) / 512 * 512)),
                Arguments.of("truncated", Arrays.copyOf(tar, 600)),
                Arguments.of("damaged", badChecksum));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("badTars")
    void bombsAndDamageAreRefused(String cause, byte[] upload) {
        assertThatThrownBy(() -> read(upload))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
