package io.adutora.service.upload;

import io.adutora.formats.Names;
import java.util.Collection;

/** The two name spaces of a project's uploads. */
public enum Category {
    DEM("dem", "DEM"),
    COLLECTION("collection", "collection");

    final String wireName;
    final String noun;

    Category(String wireName, String noun) {
        this.wireName = wireName;
        this.noun = noun;
    }

    /** Tells a user that a name is unknown, and what there is instead. */
    public String explainMissing(String name, Collection<String> known) {
        return "The project has no " + noun + " '" + name + "'. "
                + (known.isEmpty()
                        ? "Upload one with PUT " + wireName + "s/" + name + "."
                        : Names.suggest(name, known));
    }
}
