package io.adutora.service.collection;

import io.adutora.service.project.Project;
import java.util.List;
import java.util.Optional;

/** Collections that are not uploads, but made from something else in a project. They cannot be changed. */
public interface Layers {
    /** Newest first. */
    List<String> names(Project project);

    Optional<Layer> find(Project project, String name);
}
