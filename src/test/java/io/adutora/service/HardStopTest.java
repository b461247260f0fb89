package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Node;
import io.adutora.OwnNodes;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What was acknowledged on the embedded database survives its process. */
@OwnNodes
class HardStopTest {
    @TempDir
    Path folder;

    @Test
    void acknowledgedWorkSurvivesAndAJobThatKeepsKillingItsWorkerFails() throws Exception {
        Path data = folder.resolve("data");
        Path gate = folder.resolve("gate");
        Path killersGate = folder.resolve("killers-gate");
        Api api;
        String bystander;
        String killer;
        String queued;
        try (Node first = Node.launch(data).started();
                Socket upload = new Socket(
                        InetAddress.getLoopbackAddress(),
                        URI.create(first.root()).getPort())) {
            api = Api.newProject(first.root());
            bystander = api.start("trouble", Samples.until(gate, "end"));
            killer = api.start("trouble", Samples.until(killersGate, "halt"));
            await().atMost(Node.PATIENCE)
                    .until(() -> Stream.of(bystander, killer)
                            .allMatch(job -> api.get(job).body().contains(first.name())));
            Samples.putDem(api, "ground", (column, row) -> 10 + column).expect(201);
            upload.getOutputStream()
                    .write(("PUT " + URI.create(api.url()).getPath()
                                    + "/dems/ground HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99999\r\n\r\nncols 3")
                            .getBytes(StandardCharsets.UTF_8));
            queued = api.start("route", "{" + Samples.ENDS + ",'flowLps':20}");
            api.put("/collections/towns", "id,population\nlast,5").expect(201);
            first.kill();
        }

        Files.createFile(killersGate);
        Files.createFile(gate);
        for (int attempt = 2; attempt <= 3; attempt++) {
            try (Node doomed = Node.launch(data)) {
                assertThat(doomed.process()
                                .onExit()
                                .get(Node.PATIENCE.toSeconds(), TimeUnit.SECONDS)
                                .exitValue())
                        .as(doomed.log())
                        .isEqualTo(9);
            }
        }

        try (Node last = Node.launch(data).started()) {
            Api after = api.at(last.root());
            assertThat(after.ended(killer).toString()).contains("failed", "interrupted 3 times");
            after.result(bystander);
            assertThat(after.result(queued).at("/route/profile/0/elevationM").asDouble())
                    .isEqualTo(10);
            assertThat(after.get("/dems/ground")
                            .expect(200)
                            .at("/upload/version")
                            .asInt())
                    .isOne();
            assertThat(after.get("/collections/towns/items/1")
                            .expect(200)
                            .at("/properties/id")
                            .asString())
                    .isEqualTo("last");
            await().untilAsserted(() -> assertThat(last.log())
                    .containsPattern("\\[job " + killer.substring("/jobs/".length()) + "].*Ended: failed"));
        }
    }
}
