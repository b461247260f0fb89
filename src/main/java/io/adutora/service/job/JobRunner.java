package io.adutora.service.job;

import io.adutora.engine.NoPlanException;
import io.adutora.formats.BadInputException;
import io.adutora.service.Now;
import io.adutora.service.StoredJson;
import io.adutora.service.process.JobContext;
import io.adutora.service.process.Processes;
import io.adutora.service.process.ResultDocument;
import io.adutora.service.upload.Uploads;
import io.adutora.service.web.Refusal;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.stereotype.Component;
import org.springframework.transaction.TransactionException;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs one job to its end. A job may be handed over more than once, and still ends once. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final int MAX_ATTEMPTS = 3;

    private final JobRepository repository;
    private final ResultStore results;
    private final Processes processes;
    private final Uploads uploads;
    private final JobMonitor monitor;
    private final TransactionTemplate transaction;

    JobRunner(
            JobRepository repository,
            ResultStore results,
            Processes processes,
            Uploads uploads,
            JobMonitor monitor,
            TransactionTemplate transaction) {
        this.repository = repository;
        this.results = results;
        this.processes = processes;
        this.uploads = uploads;
        this.monitor = monitor;
        this.transaction = transaction;
    }

    /** Throws only when the job should be tried again later. */
    void run(UUID id) {
        Job job = repository.findById(id).orElse(null);
        if (job == null || repository.start(id, job.attempt, Now.instant()) == 0) {
            return;
        }
        int attempt = job.attempt + 1;
        try (RunningJob running = monitor.watch(id, attempt)) {
            if (attempt > MAX_ATTEMPTS) {
                throw new NoPlanException("The job was interrupted " + MAX_ATTEMPTS
                        + " times, and is not tried again. It may be too large for the service.");
            }
            JobContext context = new JobContext(uploads.byIds(job.uploadIds), job.currency);
            ResultDocument result = processes
                    .get(job.processId)
                    .prepareJson(StoredJson.tree(job.inputsJson), context)
                    .solve(running);
            String document = StoredJson.write(result);
            transaction.executeWithoutResult(unused -> {
                if (repository.finish(id, attempt, Status.SUCCESSFUL, "Done", Now.instant()) == 1) {
                    results.insert(id, document);
                }
            });
        } catch (CancellationException stopped) {
            if (repository.putBack(id, attempt, Now.instant()) == 1) {
                throw new CancellationException(
                        "Job " + id + " goes back to the queue, because the service is stopping");
            }
            return;
        } catch (NoPlanException | BadInputException | Refusal e) {
            fail(id, attempt, String.valueOf(e.getMessage()));
        } catch (DataAccessException | TransactionException databaseTrouble) {
            throw databaseTrouble;
        } catch (OutOfMemoryError e) {
            fail(
                    id,
                    attempt,
                    "The job ran out of memory. Make the problem smaller, or give the service a larger heap.");
        } catch (RuntimeException | StackOverflowError e) {
            LOG.error("Job {} failed", id, e);
            fail(id, attempt, "The service failed while running the job. Its log has the cause, under the job's id.");
        }
        monitor.ended(id);
    }

    private void fail(UUID id, int attempt, String message) {
        // Messages quote users' text, and PostgreSQL cannot store this one character.
        repository.finish(id, attempt, Status.FAILED, message.replace('\0', ' '), Now.instant());
    }
}
