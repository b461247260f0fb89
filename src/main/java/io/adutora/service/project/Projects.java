package io.adutora.service.project;

import io.adutora.service.web.Refusal;
import io.adutora.service.web.Urls;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds, makes and removes projects. */
@Service
public class Projects {
    /** A project, and whether the call made it. */
    public record Saved(Project project, boolean isNew) {}

    private final ProjectRepository repository;
    private final TransactionTemplate transaction;

    Projects(ProjectRepository repository, TransactionTemplate transaction) {
        this.repository = repository;
        this.transaction = transaction;
    }

    public Optional<Project> find(String slug) {
        return repository.findBySlug(slug);
    }

    public Project get(String slug) {
        return find(slug)
                .orElseThrow(() -> Refusal.notFound(
                        "There is no project '" + slug + "'. Make it with PUT " + Urls.PROJECTS + "/" + slug + "."));
    }

    /** A null leaves a detail as it is. */
    public Saved put(String slug, @Nullable String name, @Nullable String currency) {
        Urls.checkName("project", slug);
        try {
            return save(slug, name, currency);
        } catch (DataIntegrityViolationException madeMeanwhile) {
            return save(slug, name, currency);
        }
    }

    /** Holds the project until the caller's transaction ends, against other uploads and against its deletion. */
    @Transactional(propagation = Propagation.MANDATORY)
    public void lock(Project project) {
        if (repository.findLockedById(project.id()).isEmpty()) {
            throw Refusal.notFound("The project '" + project.slug() + "' was deleted meanwhile.");
        }
    }

    /** Its uploads, jobs and results go with it. */
    @Transactional
    public void delete(Project project) {
        lock(project);
        repository.remove(project.id());
    }

    private Saved save(String slug, @Nullable String name, @Nullable String currency) {
        return transaction.execute(unused -> {
            Optional<Project> existing = find(slug);
            Project project = existing.orElseGet(() -> new Project(slug));
            project.describe(name, currency);
            return new Saved(repository.saveAndFlush(project), existing.isEmpty());
        });
    }
}
