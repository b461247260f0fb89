package io.adutora.service.web;

import io.adutora.formats.table.JsonErrors;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads a JSON body whatever its content type says, since curl -d calls everything a form. */
public final class JsonBody {
    private static final int MAX_BYTES = 1 << 20;
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .build();

    private JsonBody() {}

    /** An empty body is an empty object. */
    public static JsonNode read(HttpServletRequest request) throws IOException {
        byte[] bytes = request.getInputStream().readNBytes(MAX_BYTES + 1);
        if (bytes.length > MAX_BYTES) {
            throw new Refusal(HttpStatus.CONTENT_TOO_LARGE, "A JSON body may have 1 MB. Upload tables as collections.");
        }
        try {
            JsonNode body = JSON.readTree(bytes);
            return body.isMissingNode() ? JSON.createObjectNode() : body;
        } catch (JacksonException e) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The body is not valid JSON: " + JsonErrors.describe(e));
        }
    }
}
