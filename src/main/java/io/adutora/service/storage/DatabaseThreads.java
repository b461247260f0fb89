package io.adutora.service.storage;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerCustomizer;
import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerProperties;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import org.apache.coyote.ProtocolHandler;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.boot.task.ThreadPoolTaskSchedulerBuilder;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.event.EventListener;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;

/**
 * Keeps db-scheduler, Spring's scheduler and Tomcat from interrupting work that outlasts their wait at a stop. That work
 * uses the database, and an interrupt during I/O closes H2's file for every thread.
 */
@Configuration(proxyBeanMethods = false)
class DatabaseThreads implements DisposableBean {
    /** As many as db-scheduler makes itself. */
    private static final int HOUSEKEEPING_THREADS = 3;

    private volatile @Nullable ExecutorService requestThreads;

    @Bean
    DbSchedulerCustomizer queueThreads(DbSchedulerProperties queue) {
        return new DbSchedulerCustomizer() {
            @Override
            public Optional<ExecutorService> executorService() {
                return Optional.of(NonInterruptingPools.fixed(queue.getThreads(), "db-scheduler-"));
            }

            @Override
            public Optional<ExecutorService> dueExecutor() {
                return Optional.of(NonInterruptingPools.fixed(1, "db-scheduler-execute-due-"));
            }

            @Override
            public Optional<ScheduledExecutorService> housekeeperExecutor() {
                return Optional.of(NonInterruptingPools.scheduled(HOUSEKEEPING_THREADS, "db-scheduler-housekeeper-"));
            }
        };
    }

    @Bean
    ThreadPoolTaskScheduler taskScheduler(ThreadPoolTaskSchedulerBuilder builder) {
        ThreadPoolTaskScheduler scheduler = builder.configure(new ThreadPoolTaskScheduler() {
            /** Set any earlier, this would also skip the wait for a running task while the database is still open. */
            @Override
            public void shutdown() {
                setWaitForTasksToCompleteOnShutdown(true);
                super.shutdown();
            }
        });
        scheduler.setDaemon(true);
        return scheduler;
    }

    /** Tomcat interrupts only a pool that it owns. Given its own back, it keeps its settings and leaves the stop to us. */
    @EventListener
    void adoptRequestThreads(WebServerInitializedEvent started) {
        // A management port has a server and a context of its own.
        if (started.getApplicationContext().getServerNamespace() == null
                && started.getWebServer() instanceof TomcatWebServer server) {
            ProtocolHandler http = server.getTomcat().getConnector().getProtocolHandler();
            if (http.getExecutor() instanceof ExecutorService pool) {
                http.setExecutor(pool);
                requestThreads = pool;
            }
        }
    }

    @Override
    public void destroy() {
        ExecutorService pool = requestThreads;
        if (pool != null) {
            pool.shutdown();
        }
    }
}
