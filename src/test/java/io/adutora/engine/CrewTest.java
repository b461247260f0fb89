package io.adutora.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CrewTest {
    private final AtomicInteger started = new AtomicInteger();
    private final AtomicInteger ended = new AtomicInteger();

    /** Cancels once every worker is busy. Each task then does its last step. */
    private void cancel(Crew crew, int tasks, Callable<?> lastStep) {
        Callable<Integer> task = () -> {
            started.incrementAndGet();
            while (!crew.isDismissed()) {
                Thread.onSpinWait();
            }
            lastStep.call();
            return ended.incrementAndGet();
        };
        assertThatThrownBy(() -> crew.run(Collections.nCopies(tasks, task), () -> {
                    if (started.get() == crew.size) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    private static Void pause() throws InterruptedException {
        Thread.sleep(200);
        return null;
    }

    @Test
    void cancellingLeavesTheEmbeddedDatabaseOpen(@TempDir Path folder) throws Exception {
        String url = "jdbc:h2:file:" + folder.resolve("tiles") + ";WRITE_DELAY=0";
        try (Connection other = DriverManager.getConnection(url);
                Statement sql = other.createStatement()) {
            sql.execute("create table tile (heights varchar)");
            Crew crew = new Crew();
            CountDownLatch done = new CountDownLatch(crew.size);
            try (crew) {
                cancel(crew, crew.size, () -> {
                    try (Connection own = DriverManager.getConnection(url);
                            Statement work = own.createStatement()) {
                        for (int i = 0; i < 50; i++) {
                            work.execute("insert into tile values (space(1000))");
                        }
                        return null;
                    } finally {
                        done.countDown();
                    }
                });
            }
            assertThat(done.await(30, TimeUnit.SECONDS)).isTrue();
            assertThat(sql.executeUpdate("delete from tile")).isEqualTo(50 * crew.size);
        }
    }

    @Test
    void closingWaitsForRunningTasksAndStartsNoOthers() {
        Crew crew = new Crew();
        try (crew) {
            cancel(crew, 10 * crew.size, CrewTest::pause);
        }
        assertThat(ended).hasValue(crew.size);
        assertThat(started).hasValue(crew.size);
    }

    @Test
    void anInterruptedCallerWaitsTooAndStaysInterrupted() {
        Crew crew = new Crew();
        try (crew) {
            cancel(crew, crew.size, CrewTest::pause);
            Thread.currentThread().interrupt();
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(ended).hasValue(crew.size);
    }
}
