package io.adutora.service.security;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Tells generated clients and Swagger UI how to sign in. */
@Component
class SecuritySchemes implements OpenApiCustomizer {
    private final Credentials credentials;

    SecuritySchemes(Credentials credentials) {
        this.credentials = credentials;
    }

    @Override
    public void customise(OpenAPI api) {
        add(
                api,
                "bearer",
                new SecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("An API key, or an OIDC access token."));
        if (credentials.oidc().signsUsersIn()) {
            add(
                    api,
                    "oidc",
                    new SecurityScheme()
                            .type(SecurityScheme.Type.OPENIDCONNECT)
                            .openIdConnectUrl(credentials.oidc().issuer().replaceFirst("/$", "")
                                    + "/.well-known/openid-configuration"));
        }
        if (!credentials.areSet()) {
            // An empty requirement makes the others optional.
            api.addSecurityItem(new SecurityRequirement());
        }
    }

    private static void add(OpenAPI api, String name, SecurityScheme scheme) {
        api.schemaRequirement(name, scheme).addSecurityItem(new SecurityRequirement().addList(name));
    }
}
