package io.adutora.service.security;

import io.adutora.service.web.Access;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.client.SimpleClientHttpRequestFactory;
import org.springframework.security.oauth2.core.DelegatingOAuth2TokenValidator;
import org.springframework.security.oauth2.jwt.BadJwtException;
import org.springframework.security.oauth2.jwt.Jwt;
import org.springframework.security.oauth2.jwt.JwtAudienceValidator;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.JwtIssuerValidator;
import org.springframework.security.oauth2.jwt.JwtTimestampValidator;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.oauth2.jwt.SupplierJwtDecoder;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.web.client.RestTemplate;

/** Checks the configured provider's tokens, and reads their roles. The provider is first asked when a token comes. */
final class OidcTokens {
    private static final Logger LOG = LoggerFactory.getLogger(OidcTokens.class);
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Credentials.Oidc provider;
    private final JwtDecoder decoder;

    OidcTokens(Credentials.Oidc provider) {
        this.provider = provider;
        this.decoder = new SupplierJwtDecoder(() -> decoderFor(provider));
    }

    Access accessOf(String token) {
        Jwt jwt;
        try {
            jwt = decoder.decode(token);
        } catch (BadJwtException e) {
            throw new InvalidBearerTokenException("The token is not valid here. " + e.getMessage(), e);
        } catch (RuntimeException e) {
            LOG.warn("Could not get the signing keys of {}: {}", provider.issuer(), String.valueOf(e.getCause()));
            throw new Refusals.CannotCheck(
                    "The sign-in provider does not answer, so the token cannot be checked. Try again shortly.", e);
        }
        List<String> roles = roles(jwt);
        String name = Stream.of("preferred_username", "sub")
                .map(jwt::getClaimAsString)
                .filter(text -> text != null && !text.isEmpty())
                .findFirst()
                .orElse("token");
        return new Access(
                name,
                roles.contains("adutora:admin"),
                roles.contains("adutora:metrics"),
                projects(roles, "(?:read|write)"),
                projects(roles, "write"));
    }

    /** The claim may be nested, as in realm_access.roles, and may be a list or a text with spaces. */
    private List<String> roles(Jwt jwt) {
        Object claim = jwt.getClaims().get(provider.rolesClaim());
        if (claim == null) {
            claim = jwt.getClaims();
            for (String step : provider.rolesClaim().split("\\.", 0)) {
                claim = claim instanceof Map<?, ?> members ? members.get(step) : null;
            }
        }
        return claim instanceof Collection<?> list
                ? list.stream().map(String::valueOf).toList()
                : List.of(String.valueOf(claim).split(" ", 0));
    }

    private static Set<String> projects(List<String> roles, String rights) {
        return roles.stream()
                .map(Pattern.compile("adutora:" + rights + ":(.+)")::matcher)
                .filter(Matcher::matches)
                .map(role -> role.group(1))
                .collect(Collectors.toSet());
    }

    @SuppressWarnings("removal") // The decoder takes no other client to set its timeouts on.
    private static JwtDecoder decoderFor(Credentials.Oidc provider) {
        SimpleClientHttpRequestFactory http = new SimpleClientHttpRequestFactory();
        http.setConnectTimeout(PATIENCE);
        http.setReadTimeout(PATIENCE);
        NimbusJwtDecoder decoder = NimbusJwtDecoder.withIssuerLocation(provider.issuer())
                .restOperations(new RestTemplate(http))
                .build();
        JwtTimestampValidator times = new JwtTimestampValidator();
        times.setAllowEmptyExpiryClaim(false);
        decoder.setJwtValidator(new DelegatingOAuth2TokenValidator<>(
                times, new JwtIssuerValidator(provider.issuer()), new JwtAudienceValidator(provider.audience())));
        return decoder;
    }
}
