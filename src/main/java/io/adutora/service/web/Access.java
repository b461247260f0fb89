package io.adutora.service.web;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Who makes a request, and what they may do.
 *
 * @param readable the projects that they may read, which include those that they may write
 */
public record Access(String name, boolean isAdmin, boolean readsMetrics, Set<String> readable, Set<String> writable) {
    public static final Access NOBODY = new Access("", false, false, Set.of(), Set.of());

    public static Access admin(String name) {
        return new Access(name, true, true, Set.of(), Set.of());
    }

    public static Access current() {
        return of(SecurityContextHolder.getContext().getAuthentication());
    }

    public static Access of(@Nullable Authentication authentication) {
        return authentication != null && authentication.getPrincipal() instanceof Access access ? access : NOBODY;
    }

    public boolean mayRead(String project) {
        return isAdmin || readable.contains(project);
    }

    public boolean mayWrite(String project) {
        return isAdmin || writable.contains(project);
    }
}
