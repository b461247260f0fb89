package io.adutora.service;

import io.adutora.formats.table.TableLimits;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** The {@code adutora.*} settings. Their defaults are in application.yaml, and their meanings in docs/operations.md. */
@ConfigurationProperties("adutora")
public record Settings(
        String dataDir,
        boolean demo,
        Role role,
        int workers,
        Duration reclaimAfter,
        DataSize maxUploadSize,
        DataSize maxUnpackedSize,
        long maxDemCells,
        DataSize maxCollectionSize,
        DataSize maxCollectionUnpackedSize,
        int maxCollectionRows,
        long maxCollectionCells,
        long maxCollectionVertices,
        DataSize maxJsonSize,
        int maxJsonDepth,
        int maxQueuedJobs,
        Duration maxJobTime,
        @Nullable DataSize maxJobMemory,
        List<String> corsOrigins) {

    /** What a node does. */
    public enum Role {
        ALL,
        API,
        WORKER
    }

    public Settings {
        if (workers < 1) {
            throw new BadSettingException(
                    "adutora.workers is " + workers + ".",
                    "Use 1 or more. For a node that runs no jobs, set adutora.role=api.");
        }
        if (maxJobTime.toSeconds() < 1 || reclaimAfter.toSeconds() < 1) {
            throw new BadSettingException(
                    "adutora.max-job-time or adutora.reclaim-after is under a second.",
                    "Give it with a unit, such as 90s, 10m or 2h.");
        }
    }

    public Path dataFolder() {
        return Path.of(dataDir).toAbsolutePath().normalize();
    }

    public Path scratchFolder() {
        return dataFolder().resolve("scratch");
    }

    public TableLimits tableLimits() {
        return new TableLimits(
                maxCollectionUnpackedSize.toBytes(),
                maxCollectionRows,
                maxCollectionCells,
                maxCollectionVertices,
                maxJsonDepth);
    }

    public long tileCacheBytes() {
        return Runtime.getRuntime().maxMemory() / 10;
    }

    /** At most an equal share, for each job that may run, of the heap that uploads, requests and the cache do not need. */
    public long jobMemoryBytes() {
        long share = Runtime.getRuntime().maxMemory() * 6 / 10 / workers;
        return maxJobMemory == null ? share : Math.min(share, maxJobMemory.toBytes());
    }
}
