package io.adutora.service;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** An OpenID Connect provider on loopback, which signs anyone in at once. */
final class MockIssuer {
    static final String AUDIENCE = "adutora";
    static final String CLIENT = "adutora-page";

    /** Of whoever signs in next. */
    volatile List<String> roles = List.of();

    private final HttpServer server;
    private final RSAKey key;
    private final Map<String, String> challengesByCode = new ConcurrentHashMap<>();

    MockIssuer() throws IOException, JOSEException {
        key = new RSAKeyGenerator(2048).keyID("one").generate();
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(
                        call,
                        200,
                        StoredJson.write(Map.of(
                                "issuer",
                                url(),
                                "jwks_uri",
                                url() + "/keys",
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token",
                                "grant_types_supported",
                                List.of("authorization_code"),
                                "scopes_supported",
                                List.of("openid")))));
        server.createContext("/keys", call -> answer(call, 200, new JWKSet(key).toString()));
        server.createContext("/authorize", this::authorize);
        server.createContext("/token", this::trade);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    JWTClaimsSet.Builder claims(String... roles) {
        return new JWTClaimsSet.Builder()
                .issuer(url())
                .audience(AUDIENCE)
                .subject("analyst")
                .claim("exp", Instant.now().plusSeconds(3600).getEpochSecond())
                .claim("realm_access", Map.of("roles", List.of(roles)));
    }

    String sign(JWTClaimsSet.Builder claims) {
        try {
            SignedJWT token = new SignedJWT(
                    new JWSHeader.Builder(JWSAlgorithm.RS256)
                            .keyID("one")
                            .type(new JOSEObjectType("at+jwt"))
                            .build(),
                    claims.build());
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    void stop() {
        server.stop(0);
    }

    private void authorize(HttpExchange call) throws IOException {
        Map<String, String> asked = form(call.getRequestURI().getRawQuery());
        String code = UUID.randomUUID().toString();
        challengesByCode.put(code, asked.get("client_id") + " " + asked.get("code_challenge"));
        call.getResponseHeaders()
                .set("Location", asked.get("redirect_uri") + "?code=" + code + "&state=" + asked.get("state"));
        answer(call, 302, "{}");
    }

    private void trade(HttpExchange call) throws IOException {
        if (call.getRequestMethod().equals("OPTIONS")) {
            answer(call, 200, "{}");
            return;
        }
        Map<String, String> asked = form(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        byte[] hash = Sha256.newDigest().digest(asked.get("code_verifier").getBytes(StandardCharsets.UTF_8));
        boolean isProven = (CLIENT + " "
                        + Base64.getUrlEncoder().withoutPadding().encodeToString(hash))
                .equals(challengesByCode.remove(asked.get("code")));
        answer(
                call,
                isProven ? 200 : 400,
                StoredJson.write(
                        isProven
                                ? Map.of(
                                        "token_type",
                                        "Bearer",
                                        "access_token",
                                        sign(claims(roles.toArray(String[]::new))))
                                : Map.of()));
    }

    private static Map<String, String> form(String encoded) {
        return Arrays.stream(encoded.split("&", 0))
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> URLDecoder.decode(pair[1], StandardCharsets.UTF_8)));
    }

    private static void answer(HttpExchange call, int status, String json) throws IOException {
        byte[] body = json.getBytes(StandardCharsets.UTF_8);
        call.getResponseHeaders().set("Content-Type", "application/json");
        call.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
        call.getResponseHeaders().set("Access-Control-Allow-Headers", "*");
        call.sendResponseHeaders(status, body.length);
        try (OutputStream out = call.getResponseBody()) {
            out.write(body);
        }
    }
}
