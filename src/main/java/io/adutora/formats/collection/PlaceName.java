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

    private static final Pattern LEADING_CODE = Pattern.compile("^(\\d{5,7}) (?:- )?(?=\\p{L})");
    private static final int LONGEST_ENDING = " - CE".length();

    private static final String JOINERS = "-‐‑–_., '’‘`ʼ";

    public static PlaceName of(String whole) {
        String code = codeIn(whole);
        String name = code == null ? whole : LEADING_CODE.matcher(whole).replaceFirst("");
        MatchResult ending = ending(name);
        return ending == null
                ? new PlaceName(keyOf(name), null)
                : new PlaceName(keyOf(name.substring(0, ending.start())), state(ending));
    }

    /** The health ministry's tables, among others, write a place's code before its name. */
    static @Nullable String codeIn(String name) {
        Matcher code = LEADING_CODE.matcher(name);
        return code.lookingAt() ? code.group(1) : null;
    }

    static @Nullable String stateIn(String name) {
        MatchResult ending = ending(name);
        return ending == null ? null : state(ending);
    }

    /** In brackets, any two capitals but a Roman number. After a dash or a slash, only those of a Brazilian state. */
    private static @Nullable MatchResult ending(String name) {
        if (name.isEmpty() || !(name.endsWith(")") || Character.isUpperCase(name.charAt(name.length() - 1)))) {
            return null;
        }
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

    /** Joiners go only from beside a letter, so 1.2 is not 12, -1 is not 1, and A' is not A. */
    static String keyOf(String name) {
        String text = Names.loose(name);
        StringBuilder key = new StringBuilder(text.length());
        for (int start = 0, end; start < text.length(); start = end) {
            end = start + 1;
            boolean isJoiner = JOINERS.indexOf(text.charAt(start)) >= 0;
            while (end < text.length() && (JOINERS.indexOf(text.charAt(end)) >= 0) == isJoiner) {
                end++;
            }
            if (!isJoiner || start == 0 || !joins(text, start, end)) {
                key.append(text, start, end);
            }
        }
        return key.toString();
    }

    private static boolean joins(String text, int start, int end) {
        boolean followsDigit = Character.isDigit(text.charAt(start - 1));
        return end == text.length()
                ? !followsDigit && text.charAt(start) == '.'
                : !(followsDigit && Character.isDigit(text.charAt(end)));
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
