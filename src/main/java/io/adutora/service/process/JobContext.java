package io.adutora.service.process;

import io.adutora.formats.Fault;
import io.adutora.service.upload.Category;
import io.adutora.service.upload.Upload;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * The uploads that a job may use, with a record of those it does. When a job is posted they are the project's current
 * ones; when it runs, exactly those recorded. So a default, such as "the only DEM", resolves the same way both times.
 */
public final class JobContext {
    private final List<Upload> available;
    private final String currency;
    private final Set<UUID> used = new LinkedHashSet<>();

    public JobContext(List<Upload> available, String currency) {
        this.available = available;
        this.currency = currency;
    }

    public String currency() {
        return currency;
    }

    public List<String> names(Category category) {
        return available.stream()
                .filter(upload -> upload.category() == category)
                .map(Upload::name)
                .toList();
    }

    /** The named upload; if there is none, a fault in {@code field} is added. */
    public Optional<Upload> use(Category category, String name, String field, List<Fault> faults) {
        Optional<Upload> found = available.stream()
                .filter(upload -> upload.category() == category && upload.name().equals(name))
                .findFirst();
        found.ifPresentOrElse(
                upload -> used.add(upload.id()),
                () -> faults.add(Fault.in(field, category.explainMissing(name, names(category)))));
        return found;
    }

    public Set<UUID> usedUploadIds() {
        return Set.copyOf(used);
    }
}
