package io.adutora;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The service in a JVM of its own with a 512 MB heap, so that it can be killed. It has {@link TroubleProcess}. */
public record Node(Process process, String root, Path logFile) implements AutoCloseable {
    public static final Duration PATIENCE = Duration.ofMinutes(3);

    public static void main(String[] arguments) {
        Server.start(
                Path.of(arguments[0]),
                List.of(new TroubleProcess()),
                Arrays.copyOfRange(arguments, 1, arguments.length));
        // Ends with the tests, however they end.
        var unused = ProcessHandle.current()
                .parent()
                .orElseThrow()
                .onExit()
                .thenRun(() -> Runtime.getRuntime().halt(1));
    }

    public static int freePort() throws IOException {
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return free.getLocalPort();
        }
    }

    public static Node launch(Path data, String... settings) throws IOException {
        int port = freePort();
        Path log = Files.createTempFile(Files.createDirectories(Path.of("target/node-logs")), "node-", ".log");
        // Without the optimising compiler it starts in half the time.
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseG1GC",
                "-cp",
                System.getProperty("java.class.path"),
                Node.class.getName(),
                data.toString(),
                "server.port=" + port,
                "adutora.demo=false",
                "springdoc.api-docs.enabled=false",
                "spring.data.jpa.repositories.bootstrap-mode=lazy",
                "db-scheduler.heartbeat-interval=1s"));
        command.addAll(List.of(settings));
        return new Node(
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(log.toFile())
                        .start(),
                "http://127.0.0.1:" + port,
                log);
    }

    /** Waits until it serves, or has died. */
    public Node started() {
        await().atMost(PATIENCE).until(() -> !process.isAlive() || log().contains("Adutora is ready"));
        return this;
    }

    public String log() throws IOException {
        return new String(Files.readAllBytes(logFile), StandardCharsets.UTF_8);
    }

    /** What a job of {@link TroubleProcess} reports while this node runs it. */
    public String name() {
        return "Node " + process.pid();
    }

    /** As kill -9 does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }
}
