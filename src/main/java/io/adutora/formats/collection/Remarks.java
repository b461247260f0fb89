package io.adutora.formats.collection;

import io.adutora.engine.Words;
import io.adutora.formats.Fault;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What the steps of reading a collection have to tell the user. */
final class Remarks {
    final List<Fault> faults = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<String> readAs = new ArrayList<>();

    /** Warns only if there is something to name. {@code cure} is a sentence, or empty. */
    void warnOf(String finding, Collection<String> names, String cure) {
        if (!names.isEmpty()) {
            warnings.add((finding + ": " + Words.list(names) + ". " + cure).strip());
        }
    }
}
