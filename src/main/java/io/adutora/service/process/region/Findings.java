package io.adutora.service.process.region;

import io.adutora.engine.Words;
import io.adutora.formats.Fault;
import io.adutora.formats.collection.Item;
import io.adutora.formats.collection.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What reading a job's collections turns up: faults, which refuse the job, and warnings, which go with its result. */
final class Findings {
    final List<Fault> faults = new ArrayList<>();

    private final List<String> warnings = new ArrayList<>();
    private final Map<String, List<String>> namesByNote = new LinkedHashMap<>();

    void fault(Kind kind, Item item, String column, String message) {
        faults.add(new Fault(kind.wireName() + "." + column, item.row(), message));
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    /** Gathers the names that one note applies to into one warning. */
    void note(String note, String name) {
        namesByNote.computeIfAbsent(note, unused -> new ArrayList<>()).add(name);
    }

    List<String> warnings() {
        return Stream.concat(
                        warnings.stream(),
                        namesByNote.entrySet().stream()
                                .map(note -> note.getKey() + ": " + Words.list(note.getValue()) + "."))
                .toList();
    }
}
