package io.adutora.benchmark;

import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** The packaged jar, running on a free port with the embedded database and no demo. */
record PackagedJar(Process process, String root) implements AutoCloseable {
    static PackagedJar start(Path folder, String heap) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0)) {
            port = free.getLocalPort();
        }
        Path log = folder.resolve("server.log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-jar",
                        "target/adutora.jar",
                        "--server.port=" + port,
                        "--adutora.data-dir=" + folder,
                        "--adutora.demo=false")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.readString(log).contains("Adutora is ready"));
        return new PackagedJar(process, "http://127.0.0.1:" + port);
    }

    Api newProject() {
        return Api.newProject(root);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
