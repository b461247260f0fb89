package io.adutora.service.security;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.adutora.service.web.Access;
import io.adutora.service.web.Urls;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "Administration")
class AccessController {
    static final String PATH = Urls.API + "/access";

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record AccessInfo(
            @Schema(description = "Whether the service asks for credentials.")
            boolean secured,

            @Schema(description = "Who the caller is. Absent if they have not signed in.") @Nullable
            String name,

            boolean admin,
            boolean metrics,
            List<String> read,
            List<String> write,
            @Nullable SignInProvider oidc) {}

    @Schema(description = "Where a browser can sign in, by authorization code with PKCE.")
    record SignInProvider(String issuer, String clientId, String scope) {}

    private final Credentials credentials;

    AccessController(Credentials credentials) {
        this.credentials = credentials;
    }

    @Operation(summary = "Say what the caller may do, and how to sign in")
    @GetMapping(PATH)
    AccessInfo getAccess() {
        Access access = Access.current();
        Credentials.Oidc oidc = credentials.oidc();
        return new AccessInfo(
                credentials.areSet(),
                access.equals(Access.NOBODY) ? null : access.name(),
                access.isAdmin(),
                access.isAdmin() || access.readsMetrics(),
                access.readable().stream().sorted().toList(),
                access.writable().stream().sorted().toList(),
                oidc.signsUsersIn() ? new SignInProvider(oidc.issuer(), oidc.clientId(), oidc.scope()) : null);
    }
}
