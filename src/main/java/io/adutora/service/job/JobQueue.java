package io.adutora.service.job;

import com.github.kagkarlsson.scheduler.boot.config.DbSchedulerStarter;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.UUID;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Ties jobs to db-scheduler, which hands each to one worker on any node, and hands it on if that worker dies. */
@Configuration(proxyBeanMethods = false)
class JobQueue {
    /** The name is stored with every queued job. */
    static final TaskDescriptor<Void> TASK = TaskDescriptor.of("job");

    private static final Duration RETRY_DELAY = Duration.ofSeconds(3);

    @Bean
    Task<Void> jobTask(JobRunner runner) {
        return Tasks.custom(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> runner.run(UUID.fromString(instance.getId()))
                        ? new CompletionHandler.OnCompleteRemove<>()
                        // At its old time, so that it keeps its place.
                        : (ended, queue) -> queue.reschedule(ended, context.getExecution().executionTime));
    }

    /** Takes the place of the library's starter, so that the node queues jobs and runs none. */
    @Bean
    @ConditionalOnProperty(name = "adutora.role", havingValue = "api")
    DbSchedulerStarter noWorkers() {
        return () -> {};
    }
}
