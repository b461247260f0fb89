package io.adutora.formats;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a request or a file.
 *
 * @param field the input, parameter or column at fault
 * @param row the line of a table, or the place of a feature in its file, from 1
 */
public record Fault(@Nullable String field, @Nullable Integer row, String message) {
    public static Fault of(String message) {
        return new Fault(null, null, message);
    }

    public static Fault in(String field, String message) {
        return new Fault(field, null, message);
    }

    @Override
    public String toString() {
        String place = row == null ? field : field == null ? "row " + row : "row " + row + ", " + field;
        return place == null ? message : place + ": " + message;
    }
}
