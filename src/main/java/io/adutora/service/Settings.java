package io.adutora.service;

import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** The {@code adutora.*} settings. Their defaults are in application.yaml, and their meanings in docs/operations.md. */
@ConfigurationProperties("adutora")
public record Settings(
        String dataDir,
        boolean demo,
        int workers,
        DataSize maxUploadSize,
        DataSize maxCollectionSize,
        long maxDemCells,
        List<String> corsOrigins) {
    public Path dataFolder() {
        return Path.of(dataDir).toAbsolutePath().normalize();
    }

    public Path scratchFolder() {
        return dataFolder().resolve("scratch");
    }

    public long tileCacheBytes() {
        return Runtime.getRuntime().maxMemory() / 10;
    }

    /** An equal share, for each job that may run, of the heap that uploads, requests and the cache do not need. */
    public long jobMemoryBytes() {
        return Runtime.getRuntime().maxMemory() * 6 / 10 / workers;
    }
}
