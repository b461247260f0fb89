package io.adutora;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** A PostgreSQL cluster that a test may stop and start. It uses the newest of Debian's installed versions. */
public record OwnPostgres(Path programs, Path folder, int port) implements AutoCloseable {
    private static final Path VERSIONS = Path.of("/usr/lib/postgresql");
    /** PostgreSQL will not run as root. */
    private static final boolean IS_ROOT = System.getProperty("user.name").equals("root");

    public static OwnPostgres create() throws Exception {
        Path programs = IntStream.iterate(30, version -> version > 11, version -> version - 1)
                .filter(version ->
                        Files.exists(Path.of("/usr/share/postgresql/" + version + "/extension/postgis.control")))
                .mapToObj(version -> VERSIONS.resolve(version + "/bin"))
                .findFirst()
                .orElse(null);
        Prerequisites.need(programs != null, "Debian's postgresql and postgresql-postgis");
        OwnPostgres postgres =
                new OwnPostgres(programs, Files.createTempDirectory("adutora-postgres"), Node.freePort());
        if (IS_ROOT) {
            Prerequisites.run("", "chown", "postgres", postgres.folder.toString());
        }
        postgres.run("initdb", "-D", "data", "-A", "trust", "-U", "postgres", "-E", "UTF8", "--locale=C", "--no-sync");
        postgres.start();
        return postgres;
    }

    public void start() throws Exception {
        run("pg_ctl", "-D", "data", "-l", "log", "-w", "-o", "-p " + port + " -h 127.0.0.1 -k " + folder, "start");
    }

    /** As a crash does: with no checkpoint, and no word to its clients. */
    public void stop() throws Exception {
        run("pg_ctl", "-D", "data", "-m", "immediate", "stop");
    }

    public String newDatabase(String name) throws Exception {
        run("createdb", name);
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + name + "?user=postgres";
    }

    public String run(String program, String... arguments) throws Exception {
        List<String> command = new ArrayList<>(IS_ROOT ? List.of("runuser", "-u", "postgres", "--") : List.of());
        command.addAll(List.of(
                "env",
                "-C",
                folder.toString(),
                "PGHOST=127.0.0.1",
                "PGPORT=" + port,
                "PGUSER=postgres",
                programs.resolve(program).toString()));
        command.addAll(List.of(arguments));
        return Prerequisites.run("", command.toArray(String[]::new)).strip();
    }

    @Override
    public void close() throws Exception {
        if (Files.exists(folder.resolve("data/postmaster.pid"))) {
            stop();
        }
        FileSystemUtils.deleteRecursively(folder);
    }
}
