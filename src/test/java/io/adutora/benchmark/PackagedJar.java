package io.adutora.benchmark;

import static org.awaitility.Awaitility.await;

import io.adutora.Api;
import io.adutora.Node;
import io.adutora.Prerequisites;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;

/** The packaged jar, running on a free port with the embedded database and no demo. */
record PackagedJar(Process process, String root, Path gcLog) implements AutoCloseable {
    static PackagedJar start(Path folder, String heap) throws IOException {
        Path gcLog = folder.resolve("gc.log");
        int port = Node.freePort();
        Path log = folder.resolve("server.log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx" + heap,
                        "-XX:MaxNewSize=64m",
                        "-Xlog:gc:file=" + gcLog + "::filecount=0",
                        "-jar",
                        System.getProperty("jar", "target/adutora.jar"),
                        "--server.port=" + port,
                        "--adutora.data-dir=" + folder,
                        "--adutora.demo=false")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        await().atMost(Duration.ofMinutes(2)).until(() -> Files.readString(log).contains("Adutora is ready"));
        return new PackagedJar(process, "http://127.0.0.1:" + port, gcLog);
    }

    Api newProject() {
        return Api.newProject(root);
    }

    /** The most heap in use during the work, over that in use before. It counts garbage not yet collected, so it errs high. */
    int heapMegabytes(Runnable work) throws IOException, InterruptedException {
        List<int[]> before = collect();
        work.run();
        return collect().stream()
                        .skip(before.size())
                        .mapToInt(sizes -> sizes[0])
                        .max()
                        .orElseThrow()
                - before.get(before.size() - 1)[1];
    }

    /** Forces a collection, and gives the megabytes before and after each one so far. */
    private List<int[]> collect() throws IOException, InterruptedException {
        Prerequisites.run(
                "",
                Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                String.valueOf(process.pid()),
                "GC.run");
        return Pattern.compile("(\\d+)M->(\\d+)M")
                .matcher(Files.readString(gcLog))
                .results()
                .map(sizes -> new int[] {Integer.parseInt(sizes.group(1)), Integer.parseInt(sizes.group(2))})
                .toList();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
