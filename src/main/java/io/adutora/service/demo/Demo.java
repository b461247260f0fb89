package io.adutora.service.demo;

import io.adutora.formats.collection.CollectionReader;
import io.adutora.formats.collection.Kind;
import io.adutora.formats.crs.Crs;
import io.adutora.service.Settings;
import io.adutora.service.StoredJson;
import io.adutora.service.collection.FeatureCollections;
import io.adutora.service.dem.Dems;
import io.adutora.service.job.Jobs;
import io.adutora.service.process.PlanningProcess;
import io.adutora.service.process.Processes;
import io.adutora.service.project.Project;
import io.adutora.service.project.Projects;
import io.adutora.service.web.Urls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.core.env.Environment;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** On a database's first start, makes the demo project and solves each process's example. Says where things are. */
@Component
class Demo {
    private static final Logger LOG = LoggerFactory.getLogger(Demo.class);
    private static final String PROJECT = "demo";
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    /** The build copies these from the examples in api. */
    private static final List<String> TABLES = List.of(
            "banabuiu/towns.csv",
            "banabuiu/sources.csv",
            "banabuiu/links.csv",
            "valley/towns.csv",
            "valley/plants.csv",
            "valley/links.csv",
            "colina-verde/houses.csv");

    private final Settings settings;
    private final Environment environment;
    private final JdbcTemplate jdbc;
    private final Projects projects;
    private final Dems dems;
    private final FeatureCollections collections;
    private final Processes processes;
    private final Jobs jobs;

    Demo(
            Settings settings,
            Environment environment,
            JdbcTemplate jdbc,
            Projects projects,
            Dems dems,
            FeatureCollections collections,
            Processes processes,
            Jobs jobs) {
        this.settings = settings;
        this.environment = environment;
        this.jdbc = jdbc;
        this.projects = projects;
        this.dems = dems;
        this.collections = collections;
        this.processes = processes;
        this.jobs = jobs;
    }

    @EventListener(ApplicationReadyEvent.class)
    void start() {
        String address = environment.getProperty("server.address", "");
        String host = address.isEmpty() || address.equals("0.0.0.0")
                ? "127.0.0.1"
                : address.contains(":") ? "[" + address + "]" : address;
        String root = "http://" + host + ":" + environment.getProperty("local.server.port")
                + environment.getProperty("server.servlet.context-path", "");
        if (settings.role() == Settings.Role.WORKER) {
            LOG.info("Adutora is ready, as a worker. Its health is at {}/actuator/health", root);
            return;
        }
        LOG.info("Adutora is ready. Plan at {}/, or try the API at {}/swagger-ui/index.html", root, root);
        if (settings.demo() && claimFirstStart() && projects.find(PROJECT).isEmpty()) {
            try {
                build(root + Urls.PROJECTS + "/" + PROJECT);
            } catch (IOException | RuntimeException e) {
                LOG.warn("The demo project could not be made. The service works without it.", e);
            }
        }
    }

    /** True for one node, once. A demo that the user deletes stays deleted. */
    private boolean claimFirstStart() {
        try {
            return jdbc.update("insert into milestone (name) values ('demo')") == 1;
        } catch (DuplicateKeyException claimedBefore) {
            return false;
        }
    }

    private void build(String projectUrl) throws IOException {
        Project project = projects.put(PROJECT, "Demo: generated terrain and published cases", null)
                .project();
        Dems.Hints hints = new Dems.Hints("generated-terrain.asc", Crs.parse("EPSG:4326"), null, null);
        dems.store(project, "generated-terrain", new ByteArrayInputStream(GeneratedTerrain.asciiGrid()), hints);
        store(project, "zones", Kind.ZONES, "zones.geojson");
        for (String file : TABLES) {
            String name = file.replace(".csv", "");
            store(
                    project,
                    name.replace('/', '-'),
                    Kind.named(name.replaceFirst(".*/", "")).orElseThrow(),
                    file);
        }
        for (PlanningProcess<?> process : processes.all()) {
            UUID job = jobs.post(project, process.id(), StoredJson.tree(process.exampleInputs()), null);
            if (settings.role() == Settings.Role.ALL) {
                jobs.whenEnded(job, PATIENCE).join();
            }
            LOG.info("Demo {}: {}/jobs/{}/results", process.id(), projectUrl, job);
        }
    }

    private void store(Project project, String name, Kind kind, String file) throws IOException {
        try (InputStream body = Objects.requireNonNull(Demo.class.getResourceAsStream("/demo/" + file))) {
            collections.store(
                    project,
                    name,
                    new FeatureCollections.Incoming(
                            body, file.replaceFirst(".*/", ""), new CollectionReader.Hints(kind, null, null), null));
        }
    }
}
