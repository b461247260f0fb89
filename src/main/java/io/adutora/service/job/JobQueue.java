package io.adutora.service.job;

import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.util.UUID;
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
        return Tasks.oneTime(TASK)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY_DELAY))
                .onDeadExecutionRevive()
                .execute((instance, context) -> runner.run(UUID.fromString(instance.getId())));
    }
}
