package io.adutora.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.adutora.Api;
import io.adutora.Server;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no credentials set, only the user's own programs and pages get in. */
class OpenServiceTest {
    /** Java's HTTP client will not send a Host of the caller's choosing. */
    private static String statusLine(String... headers) throws IOException {
        try (Socket socket = new Socket(
                InetAddress.getLoopbackAddress(),
                URI.create(Database.EMBEDDED.server().root()).getPort())) {
            socket.getOutputStream()
                    .write(("GET /api/v1/projects HTTP/1.1\r\nConnection: close\r\n" + String.join("\r\n", headers)
                                    + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,,200",
        "127.0.0.1,,200",
        "[::1]:80,,200",
        "proxy.example,https://proxy.example,200",
        "localhost:8080,http://localhost:8080,200",
        "localhost:8080,https://maps.example,200",
        "other.example:8080,,403",
        "localhost.other.example,,403",
        "127.0.0.1.other.example,,403",
        "other.example,http://other.example,403",
        "localhost:8080,https://other.example,403",
        "localhost:8080,http://localhost:3000,403",
        "localhost:8080,null,403"
    })
    void foreignHostsAndOriginsAreRefused(String host, String origin, int status) throws IOException {
        assertThat(statusLine("Host: " + host, origin == null ? "X-Forwarded-Host: localhost" : "Origin: " + origin))
                .startsWith("HTTP/1.1 " + status);
    }

    @Test
    void aProxysOwnCredentialsAreIgnoredAndNoKeyCanBeMade() {
        Api api = Database.EMBEDDED.newProject().as("the-proxys-own");
        api.get("").expect(200);
        api.send("POST", api.root() + "/api/v1/keys", HttpRequest.BodyPublishers.ofString("{}"))
                .problem(409);
    }

    @ParameterizedTest
    @CsvSource({
        "server.address=0.0.0.0,loopback only",
        "server.address=,loopback only",
        "management.server.port=0,loopback only",
        "adutora.admin-key=short,24 characters",
        "adutora.oidc.issuer=http://127.0.0.1:1,audience"
    })
    void itDoesNotStartWhereStrangersCouldGetIn(String setting, String cause, @TempDir Path data) {
        assertThatThrownBy(() -> Server.start(data, List.of(), setting).close())
                .rootCause()
                .hasMessageContaining(cause);
    }
}
