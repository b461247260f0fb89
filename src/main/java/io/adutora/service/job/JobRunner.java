package io.adutora.service.job;

import io.adutora.engine.NoPlanException;
import io.adutora.formats.BadInputException;
import io.adutora.service.Causes;
import io.adutora.service.StoredJson;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.Processes;
import io.adutora.service.process.ResultDocument;
import io.adutora.service.upload.Uploads;
import io.adutora.service.web.Refusal;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;

/** Runs one job to its end. A job may be handed over more than once, and still ends once. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final int MAX_ATTEMPTS = 3;

    private enum Outcome {
        SUCCESSFUL,
        FAILED,
        /** Dismissed, deleted, or taken over by another worker. */
        STOPPED,
        REQUEUED
    }

    private final JobRepository repository;
    private final JobRecords records;
    private final Processes processes;
    private final Uploads uploads;
    private final JobMonitor monitor;
    private final JobMetrics metrics;
    private final Turns turns = new Turns();

    JobRunner(
            JobRepository repository,
            JobRecords records,
            Processes processes,
            Uploads uploads,
            JobMonitor monitor,
            JobMetrics metrics) {
        this.repository = repository;
        this.records = records;
        this.processes = processes;
        this.uploads = uploads;
        this.monitor = monitor;
        this.metrics = metrics;
    }

    /** False, or an exception, if the job should be tried again later. */
    boolean run(UUID id) {
        Job job = repository.find(id).orElse(null);
        if (job == null || job.status().isFinal()) {
            return true;
        }
        int attempt = job.attempt() + 1;
        // The last try is alone, so that a job that keeps killing its worker takes no other job with it.
        try (MDC.MDCCloseable unused = MDC.putCloseable("job", id.toString());
                Turns.Turn turn = turns.take(attempt == MAX_ATTEMPTS, monitor::checkOpen)) {
            monitor.checkOpen();
            if (!repository.start(job)) {
                return false;
            }
            LOG.info("Started: {}, attempt {}", job.processId(), attempt);
            metrics.started(job);
            try (RunningJob running = monitor.watch(id, attempt)) {
                Outcome outcome = attempt(job, running, turn);
                String name = outcome.name().toLowerCase(Locale.ROOT);
                LOG.info("Ended: {} after {} ms", name, running.age().toMillis());
                metrics.ended(job, name, running.age());
                return outcome != Outcome.REQUEUED;
            }
        } catch (CancellationException stopping) {
            return false;
        }
    }

    private Outcome attempt(Job job, RunningJob running, Turns.Turn turn) {
        if (running.attempt > MAX_ATTEMPTS) {
            return fail(
                    running,
                    "The job was interrupted " + MAX_ATTEMPTS
                            + " times, and is not tried again. It may be too large for the service.");
        }
        try {
            ResultDocument result = solveWithRoom(job, running, turn);
            if (!records.succeed(running, StoredJson.write(result))) {
                return stopped(running);
            }
            metrics.solved(job, result);
            return Outcome.SUCCESSFUL;
        } catch (CancellationException e) {
            return stopped(running);
        } catch (NoPlanException | BadInputException | Refusal e) {
            return fail(running, String.valueOf(e.getMessage()));
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            if (Causes.isLackOfMemory(e)) {
                return fail(
                        running,
                        "The job ran out of memory. Make the problem smaller, or give the service a larger heap.");
            }
            if (Causes.isDatabaseOutage(e)) {
                return stopped(running);
            }
            if (e instanceof DataAccessException || e instanceof TransactionException) {
                // A deadlock, say. Another attempt may succeed.
                throw e;
            }
            if (!repository.isStillMine(running)) {
                return Outcome.STOPPED;
            }
            LOG.error("The job failed", e);
            return fail(
                    running, "The service failed while running the job. Its log has the cause, under the job's id.");
        }
    }

    /** Any of the jobs that share a heap may be the one that finds it full. */
    private ResultDocument solveWithRoom(Job job, RunningJob running, Turns.Turn turn) {
        try {
            return solve(job, running);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (!Causes.isLackOfMemory(e) || !turn.hadCompany()) {
                throw e;
            }
        }
        LOG.warn("The heap was full, so the job starts again when it can run alone");
        turn.close();
        try (Turns.Turn unused = turns.take(true, running::waitForMemory)) {
            running.restartClock();
            return solve(job, running);
        }
    }

    private ResultDocument solve(Job job, RunningJob running) {
        JobContext context = new JobContext(uploads.byIds(job.uploadIds()), job.currency());
        return processes
                .get(job.processId())
                .prepareJson(StoredJson.tree(job.inputsJson()), context)
                .solve(running);
    }

    private Outcome fail(RunningJob running, String message) {
        return records.fail(running, message) ? Outcome.FAILED : Outcome.STOPPED;
    }

    private Outcome stopped(RunningJob running) {
        return running.isOverdue() ? Outcome.FAILED : records.putBack(running) ? Outcome.REQUEUED : Outcome.STOPPED;
    }
}
