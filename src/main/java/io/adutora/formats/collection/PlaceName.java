package io.adutora.formats.collection;

import io.adutora.formats.Names;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A place's name in the form in which names are compared.
 *
 * @param key the name apart from case, accents, spaces, hyphens and apostrophes, and without its state
 * @param state from an ending such as "(CE)" or from a column, if either gives it
 */
public record PlaceName(String key, @Nullable String state) {
    private static final Pattern ENDING =
            Pattern.compile("(?<=\\S)\\h?(?:\\((\\p{Lu}{2})\\)|(?:[-–] |/ ?|#)(\\p{Lu}{2}))$");

    private static final int LONGEST_ENDING = " - CE".length();

    /** It keeps 1.2 from 12, -1 from 1, and A' from A. */
    private static final Pattern JOINERS = Pattern.compile(
            "(?<=\\p{L})[-‐‑–_., '’‘`ʼ]++(?=[\\p{L}\\d(])|(?<=\\d)[-‐‑–_ ]++(?=[\\p{L}(])|(?<=\\p{L})\\.$");

    public static PlaceName of(String name) {
        MatchResult ending = ending(name);
        return ending == null
                ? new PlaceName(keyOf(name), null)
                : new PlaceName(keyOf(name.substring(0, ending.start())), state(ending));
    }

    static @Nullable String stateIn(String name) {
        MatchResult ending = ending(name);
        return ending == null ? null : state(ending);
    }

    /** In brackets, any two capitals but a Roman number. After a dash or a slash, only those of a Brazilian state. */
    private static @Nullable MatchResult ending(String name) {
        Matcher ending = ENDING.matcher(name)
                .region(Math.max(0, name.length() - LONGEST_ENDING), name.length())
                .useTransparentBounds(true);
        boolean isState = ending.find()
                && (ending.group(1) != null
                        ? !state(ending).matches("[IVX]+")
                        : BrazilianState.named(state(ending)).isPresent());
        return isState ? ending : null;
    }

    private static String state(MatchResult ending) {
        return Objects.requireNonNullElse(ending.group(1), ending.group(2));
    }

    static String keyOf(String name) {
        return JOINERS.matcher(Names.loose(name)).replaceAll("");
    }

    /** A name with no state may be of any. */
    public boolean mayBe(PlaceName other) {
        return key.equals(other.key) && agree(state, other.state);
    }

    /** True where either is unknown. */
    static boolean agree(@Nullable String one, @Nullable String other) {
        return one == null || other == null || keyOf(one).equals(keyOf(other));
    }
}
