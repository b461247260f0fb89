package io.adutora.service.security;

import io.adutora.service.BadSettingException;
import java.net.URI;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The settings that say who may call. */
@ConfigurationProperties("adutora")
record Credentials(String adminKey, Oidc oidc, List<String> allowedHosts) {
    private static final int SHORTEST_ADMIN_KEY = 24;

    /** An OpenID Connect provider. With {@code clientId}, the page and Swagger UI can send users to it. */
    record Oidc(String issuer, String audience, String rolesClaim, String clientId, String scope) {
        boolean isSet() {
            return !issuer.isEmpty();
        }

        boolean signsUsersIn() {
            return isSet() && !clientId.isEmpty();
        }

        String origin() {
            URI uri = URI.create(issuer);
            return uri.getScheme() + "://" + uri.getRawAuthority();
        }
    }

    Credentials {
        if (!adminKey.isEmpty() && !adminKey.matches("\\p{Graph}{" + SHORTEST_ADMIN_KEY + ",}")) {
            throw new BadSettingException(
                    "adutora.admin-key must have at least " + SHORTEST_ADMIN_KEY
                            + " characters, in ASCII and with no spaces.",
                    "Make one with: openssl rand -hex 24");
        }
        if (oidc.isSet()
                && (oidc.audience.isEmpty() || !oidc.issuer.matches("https?://[\\w.:\\[\\]-]+(/\\p{Graph}*)?"))) {
            throw new BadSettingException(
                    "adutora.oidc.issuer must be a URL, and needs adutora.oidc.audience. Without that, a token for any service would do.",
                    "Set both to what the provider puts in the iss and aud claims.");
        }
    }

    boolean areSet() {
        return !adminKey.isEmpty() || oidc.isSet();
    }

    @Override
    public String toString() {
        return "Credentials";
    }
}
