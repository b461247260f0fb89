package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Node;
import io.adutora.OwnNodes;
import io.adutora.formats.Zips;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Past a limit the refusal is clear, and a service with a 512 MB heap goes on working. */
@OwnNodes
class LimitsApiTest {
    private static final int JOB_TIME_S = 20;

    @TempDir
    static Path folder;

    private static Node node;
    private static Api api;

    @BeforeAll
    static void start() throws IOException {
        node = Node.launch(folder.resolve("data"), "adutora.max-job-time=" + JOB_TIME_S + "s")
                .started();
        api = Api.newProject(node.root());
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @AfterEach
    void nothingWasHarmedOrLeftBehind() throws IOException {
        api.result(api.start("trouble", "{}"));
        assertThat(node.log()).doesNotContain("OutOfMemoryError", "found the heap full", "ERROR");
        assertThat(folder.resolve("data/scratch").toFile().list()).isNullOrEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/dems/a,a.tif,a.prj",
        "/collections/towns,xl/sharedStrings.xml,xl/workbook.xml",
        "/collections/towns,a.shp,a.dbf",
        "/collections/zones,doc.kml,a.png"
    })
    void aZipBombIsRefusedWhateverSizeItClaims(String path, String name, String beside) throws IOException {
        byte[] bomb = Zips.bomb(name, 600, beside);
        assertThat(api.putBytes(path, bomb).problem(422)).containsAnyOf("unpacks to more than", "not supported");
        assertThat(api.putBytes(path, Zips.claiming(1000, bomb)).problem(422))
                .contains("not of the size that it claims");
    }

    @Test
    void aHeaderThatClaimsTooManyCellsIsRefused() {
        String grid = "ncols %1$s\nnrows %1$s\nxllcorner 0\nyllcorner 0\ncellsize 0.00001\n1 2 3";
        assertThat(api.put("/dems/a?crs=4326", grid.formatted("1000000")).problem(422))
                .contains("1000000 by 1000000");
        assertThat(api.put("/dems/a?crs=4326", grid.formatted("60000")).problem(422))
                .contains("3600000000 cells");
        ByteBuffer tiff = ByteBuffer.allocate(38)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(0x2A4949)
                .putInt(8)
                .putShort((short) 2);
        IntStream.of(256, 257)
                .forEach(tag ->
                        tiff.putShort((short) tag).putShort((short) 4).putInt(1).putInt(1_000_000));
        assertThat(api.putBytes("/dems/a", tiff.array()).problem(422)).contains("1000000 by 1000000");
    }

    @Test
    void aBodyThatSaysItIsTooLargeIsRefusedBeforeItIsSent() throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(), URI.create(node.root()).getPort())) {
            socket.getOutputStream()
                    .write(("PUT " + URI.create(api.url()).getPath()
                                    + "/dems/a HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\nContent-Length: 5000000000\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.UTF_8))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void denseFilesWithinTheSizeLimitMeetTheOthers() {
        assertThat(api.put(
                                "/collections/zones",
                                "{'type':'Feature','geometry':{'type':'LineString','coordinates':["
                                        + "[0,0],".repeat(5_000_000) + "[1,1]]}}")
                        .problem(422))
                .contains("2000000 vertices");
        assertThat(api.put(
                                "/collections/zones",
                                "{'type':'Feature','properties':{'a':[" + "{},".repeat(10_000_000) + "{}]}}")
                        .problem(422))
                .contains("1500000 cells");
        assertThat(api.put("/collections/links", "from,to\n" + "a,b\n".repeat(8_000_000))
                        .problem(422))
                .contains("100000 rows");
        assertThat(api.post("route", "[".repeat(5000)).problem(422)).contains("nested more than 100");
        assertThat(api.post("route", " ".repeat(2_000_000)).problem(413)).contains("1048576 bytes");
    }

    @Test
    void aJobTooLargeForTheHeapFailsAlone() throws IOException {
        Path gate = folder.resolve("gate");
        String neighbour = api.start("trouble", Samples.until(gate, "end"));
        await().atMost(Node.PATIENCE).until(() -> api.get(neighbour).body().contains(node.name()));
        String hoarder = api.start("trouble", "{'then':'hoard'}");
        await().atMost(Node.PATIENCE).until(() -> node.log().contains("when it can run alone"));
        Files.createFile(gate);
        assertThat(api.ended(hoarder).toString()).contains("failed", "ran out of memory");
        api.result(neighbour);
    }

    @Test
    void aJobEndsWhenItsTimeIsUp() {
        String endless = api.start("trouble", Samples.until(folder.resolve("never"), "end"));
        Samples.putDem(api, "ground", (column, row) -> 10).expect(201);
        assertThat(api.post("route", "{" + Samples.ENDS + ",'flowLps':20,'timeLimitS':60}")
                        .faultyFields())
                .containsExactly("timeLimitS");
        assertThat(api.ended(endless).toString()).contains("failed", "ran for " + JOB_TIME_S + " s");
    }
}
