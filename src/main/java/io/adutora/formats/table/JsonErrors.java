package io.adutora.formats.table;

import tools.jackson.core.JacksonException;

/** A JSON parser's complaint, for a user. */
public final class JsonErrors {
    private JsonErrors() {}

    public static String describe(JacksonException e) {
        String what = String.valueOf(e.getOriginalMessage())
                .replaceAll("(?s)\\s*\\((start marker|for \\w+ starting) at.*", "");
        return e.getLocation() == null || e.getLocation().getLineNr() < 1
                ? what + "."
                : what + " (line " + e.getLocation().getLineNr() + ", column "
                        + e.getLocation().getColumnNr() + ").";
    }
}
