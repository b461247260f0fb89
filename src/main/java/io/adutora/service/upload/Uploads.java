package io.adutora.service.upload;

import io.adutora.service.Now;
import io.adutora.service.project.Project;
import io.adutora.service.project.Projects;
import io.adutora.service.web.Refusal;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The versions of a project's DEMs and collections. */
@Service
public class Uploads {
    /** A new version, and whether its name was free. */
    public record Added(Upload upload, boolean isNewName) {
        public <T> ResponseEntity<T> response(String url, T body) {
            return (isNewName ? ResponseEntity.created(URI.create(url)) : ResponseEntity.ok()).body(body);
        }
    }

    private final UploadRepository repository;
    private final Projects projects;

    Uploads(UploadRepository repository, Projects projects) {
        this.repository = repository;
        this.projects = projects;
    }

    public List<Upload> current(Project project) {
        return repository.current(project.id());
    }

    public List<Upload> current(Project project, Category category) {
        return current(project).stream()
                .filter(upload -> upload.category() == category)
                .toList();
    }

    public Upload get(Project project, Category category, String name) {
        List<Upload> all = current(project, category);
        return all.stream()
                .filter(upload -> upload.name().equals(name))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound(category.explainMissing(
                        name, all.stream().map(Upload::name).toList())));
    }

    public List<Upload> byIds(Collection<UUID> ids) {
        return repository.byIds(ids);
    }

    public boolean isAnyDueForReclaiming(Collection<UUID> ids) {
        return !repository.unusedAmong(ids).isEmpty();
    }

    /** The version becomes current when the caller's transaction, which stores its content, commits. */
    @Transactional(propagation = Propagation.MANDATORY)
    public Added add(Project project, Category category, String name, ReceivedFile file) {
        projects.lock(project);
        boolean isNewName = !repository.retire(project.id(), category, name);
        int version = repository.lastVersion(project.id(), category, name) + 1;
        Upload upload = new Upload(
                UUID.randomUUID(),
                category,
                name,
                version,
                file.filename(),
                file.sizeBytes(),
                file.sha256(),
                Now.instant());
        repository.insertAsCurrent(project.id(), upload);
        return new Added(upload, isNewName);
    }

    /** Frees the name. Its versions stay while jobs refer to them. */
    @Transactional
    public void remove(Project project, Category category, String name) {
        projects.lock(project);
        repository.retire(project.id(), category, get(project, category, name).name());
    }
}
