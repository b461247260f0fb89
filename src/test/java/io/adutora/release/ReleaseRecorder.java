package io.adutora.release;

import static org.assertj.core.api.Assertions.assertThat;

import io.adutora.Api;
import io.adutora.Node;
import io.adutora.OwnPostgres;
import io.adutora.formats.Zips;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.util.FileSystemUtils;

/** Writes a {@link Release} from its built source tree. It runs only when named, as .ci/record-release does. */
class ReleaseRecorder {
    private final Path tree = Path.of(System.getProperty("release.tree"));
    private final String adminKey = UUID.randomUUID().toString();

    @TempDir
    Path work;

    @Test
    void record() throws Exception {
        Path destination = Release.RECORDS.resolve(System.getProperty("release.version"));
        assertThat(destination).as("A release's record is never replaced").doesNotExist();
        Release release = new Release(Files.createDirectory(work.resolve("record")));
        Files.writeString(release.commit(), System.getProperty("release.commit") + "\n");

        Files.copy(tree.resolve("api/openapi.yaml"), release.openApi());
        Path classes = tree.resolve("target/classes");
        EngineApi.writeJar(classes, release.engineJar());
        Files.writeString(release.migrations(), String.join("\n", Migrations.digests(classes.resolve("db"))) + "\n");
        Set<String> settings = SettingNames.ofAdutora(classes);
        settings.addAll(SettingNames.DOCUMENTED_OF_SPRING);
        Files.writeString(release.settings(), String.join("\n", settings) + "\n");

        try (OwnPostgres postgres = OwnPostgres.create()) {
            String answers = store(postgres.newDatabase("adutora"));
            postgres.run("pg_dump", "-Fc", "-f", "adutora.dump", "adutora");
            zip(postgres.folder().resolve("adutora.dump"), answers, release.postgisZip());
        }
        zip(work.resolve("adutora.mv.db"), store(""), release.embeddedZip());
        FileSystemUtils.copyRecursively(release.folder(), destination);
    }

    private String store(String databaseUrl) throws Exception {
        SampleProject sample = new SampleProject();
        try (Node node = start(databaseUrl, "all")) {
            sample.storeUploadsAndResults(new Api(node.root(), StoredAnswers.PROJECT, adminKey));
            stop(node);
        }
        try (Node node = start(databaseUrl, "api")) {
            String answers = sample.storeKeysAndQueue(new Api(node.root(), StoredAnswers.PROJECT, adminKey));
            stop(node);
            return answers.replaceAll("http://127\\.0\\.0\\.1:\\d+", StoredAnswers.ROOT);
        }
    }

    private Node start(String databaseUrl, String role) throws IOException {
        int port = Node.freePort();
        Path log = work.resolve("node.log");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-jar",
                        tree.resolve("target/adutora.jar").toString(),
                        "--server.port=" + port,
                        "--spring.datasource.url=" + databaseUrl,
                        "--adutora.data-dir=" + work,
                        "--adutora.demo=false",
                        "--adutora.role=" + role,
                        "--adutora.admin-key=" + adminKey)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Node node = new Node(process, "http://127.0.0.1:" + port, log).started();
        assertThat(process.isAlive()).as(node.log()).isTrue();
        return node;
    }

    private static void stop(Node node) {
        node.process().destroy();
        node.process().onExit().join();
    }

    private static void zip(Path database, String answers, Path zip) throws IOException {
        Files.write(
                zip,
                Zips.of(Map.of(
                        database.getFileName().toString(),
                        Files.readAllBytes(database),
                        StoredAnswers.FILE,
                        answers.getBytes(StandardCharsets.UTF_8))));
    }
}
