package io.adutora.formats.table;

import io.adutora.formats.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.json.JsonMapper;

/** A JSON parser's limits, and its complaints put for a user. */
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

    public static JsonMapper.Builder mapperWithDepth(int maxDepth) {
        return JsonMapper.builder(JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(maxDepth)
                        .build())
                .build());
    }

    public static BadInputException pastLimit(int maxDepth) {
        return new BadInputException("The JSON is nested more than " + maxDepth
                + " deep, or has a name or a number of absurd length. Flatten it.");
    }
}
