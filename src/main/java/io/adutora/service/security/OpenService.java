package io.adutora.service.security;

import io.adutora.service.BadSettingException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Refuses to start a service that asks no one for credentials, unless only its own machine can reach it. */
@Component
class OpenService {
    private static final String CURE =
            "Set ADUTORA_ADMINKEY to a long random text, or set adutora.oidc.issuer. See docs/security.md.";

    OpenService(Credentials credentials, Environment environment, ApiKeys keys) {
        if (credentials.areSet()) {
            return;
        }
        requireLoopback(environment, "server.address");
        if (!environment.getProperty("management.server.port", "-1").equals("-1")) {
            requireLoopback(environment, "management.server.address");
        }
        // A lost setting must not open to everyone what was behind keys.
        if (keys.anyInForce()) {
            throw new BadSettingException(
                    "The database holds API keys, but no credentials are set, so none would be asked for.", CURE);
        }
    }

    private static void requireLoopback(Environment environment, String setting) {
        String address = environment.getProperty(setting, "");
        try {
            if (!address.isBlank() && InetAddress.getByName(address).isLoopbackAddress()) {
                return;
            }
        } catch (UnknownHostException e) {
            throw new BadSettingException(
                    setting + " is '" + address + "', which is not an address.", "Use 127.0.0.1.");
        }
        throw new BadSettingException(
                "With no credentials set, the service listens on loopback only, and " + setting + " is '" + address
                        + "'.",
                CURE);
    }
}
