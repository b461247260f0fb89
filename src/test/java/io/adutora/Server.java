package io.adutora;

import io.adutora.formats.crs.EpsgDataset;
import io.adutora.service.process.PlanningProcess;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;

/** The whole service, on a free port. */
public record Server(ConfigurableApplicationContext context) implements AutoCloseable {
    public static Server start(Path dataFolder, List<PlanningProcess<?>> extraProcesses, String... settings) {
        // First come, first served: the copy must outlive any one server's folder.
        EpsgDataset.useCopyIn(Path.of("target/cache"));
        String[] arguments = Stream.concat(Stream.of("adutora.data-dir=" + dataFolder), Arrays.stream(settings))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        return new Server(new SpringApplicationBuilder(Adutora.class)
                .properties("server.port=0")
                .initializers(context -> extraProcesses.forEach(
                        process -> context.getBeanFactory().registerSingleton(process.id(), process)))
                .run(arguments));
    }

    public String root() {
        return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
    }

    public JdbcTemplate jdbc() {
        return context.getBean(JdbcTemplate.class);
    }

    @Override
    public void close() {
        context.close();
    }
}
