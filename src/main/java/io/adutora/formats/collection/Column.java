package io.adutora.formats.collection;

import com.google.errorprone.annotations.Immutable;
import io.adutora.formats.Names;
import java.util.Arrays;
import java.util.List;

/**
 * A column that a kind of collection gives a meaning to.
 *
 * @param aliases other headers for it, best first, separated by spaces
 */
@Immutable
record Column(String name, Type type, boolean required, String aliases) {
    enum Type {
        TEXT,
        YES_NO,
        NUMBER,
        NOT_NEGATIVE,
        POSITIVE,
        /** A count of people: not negative, and 8.920 is more likely thousands than decimals. */
        PEOPLE,
        /** Any number, and -38.920 is surely decimals. */
        DEGREES
    }

    static Column of(String name, Type type, String... aliases) {
        return new Column(name, type, false, String.join(" ", aliases));
    }

    Column asRequired() {
        return new Column(name, type, true, aliases);
    }

    /** Folded, with its own name first. */
    List<String> spellings() {
        return Arrays.stream((name + " " + aliases).split(" ", 0))
                .map(Names::fold)
                .toList();
    }
}
