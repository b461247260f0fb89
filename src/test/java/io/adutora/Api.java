package io.adutora;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A plain HTTP client for one project, as a user would write it. JSON may be written with single quotation marks. */
public record Api(String root, String project, String credential) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final JsonMapper JSON = new JsonMapper();

    public record Answer(int status, String body, HttpHeaders headers) {
        public JsonNode json() {
            return JSON.readTree(body);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        public JsonNode expect(int wanted) {
            assertThat(status).as(body).isEqualTo(wanted);
            return json();
        }

        /** Checks that it is an RFC 9457 problem, and returns its detail. */
        public String problem(int wanted) {
            assertThat(expect(wanted).path("status").asInt()).isEqualTo(wanted);
            assertThat(header("Content-Type")).startsWith("application/problem+json");
            return json().path("detail").asString();
        }

        public List<String> faultyFields() {
            problem(422);
            return json().path("errors")
                    .valueStream()
                    .map(fault -> fault.path("field").asString(""))
                    .toList();
        }
    }

    public Api(String root, String project) {
        this(root, project, null);
    }

    public Api as(String keyOrToken) {
        return new Api(root, project, keyOrToken);
    }

    /** The same project, on another node. */
    public Api at(String otherRoot) {
        return new Api(otherRoot, project, credential);
    }

    public static Api newProject(String root) {
        return newProject(root, null);
    }

    public static Api newProject(String root, String credential) {
        Api api = new Api(root, "test-" + UUID.randomUUID(), credential);
        api.put("", "").expect(201);
        return api;
    }

    public Answer get(String path) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    /** Typed as a form, as curl --data-binary sends it. */
    public Answer put(String path, String body) {
        return send(
                "PUT",
                path,
                HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')),
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    public Answer putBytes(String path, byte[] file) {
        return send("PUT", path, HttpRequest.BodyPublishers.ofByteArray(file));
    }

    /** Makes an API key, and returns the answer. */
    public JsonNode newKey(String rights) {
        String body = ("{'name':'test'," + rights + "}").replace('\'', '"');
        return send("POST", root + "/api/v1/keys", HttpRequest.BodyPublishers.ofString(body))
                .expect(201);
    }

    public Answer putFile(String path, Path file) throws IOException {
        return send("PUT", path, HttpRequest.BodyPublishers.ofFile(file));
    }

    public Answer post(String process, String inputs, String... headers) {
        String body = "{\"inputs\":" + inputs.replace('\'', '"') + "}";
        return send("POST", "/processes/" + process + "/execution", HttpRequest.BodyPublishers.ofString(body), headers);
    }

    /** Posts a job, and returns its path in the project. */
    public String start(String process, String inputs) {
        return "/jobs/" + post(process, inputs).expect(201).path("jobID").asString();
    }

    public JsonNode ended(String job) {
        return get(job + "?wait=300").expect(200);
    }

    public JsonNode result(String job) {
        JsonNode status = ended(job);
        assertThat(status.path("status").asString()).as(status.toString()).isEqualTo("successful");
        return get(job + "/results").expect(200);
    }

    public String url() {
        return root + "/api/v1/projects/" + project;
    }

    /** The path is within the project, unless it is a whole address. */
    public Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(path.startsWith("http") ? path : url() + path))
                .method(method, body);
        if (credential != null) {
            request.header("Authorization", "Bearer " + credential);
        }
        try {
            HttpResponse<String> response = HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString());
            return new Answer(response.statusCode(), response.body(), response.headers());
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
