/** Who may call the service: API keys, OIDC tokens, and the rules for a service with neither. */
@NullMarked
package io.adutora.service.security;

import org.jspecify.annotations.NullMarked;
