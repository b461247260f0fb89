package io.adutora.service.security;

import io.adutora.service.Settings;
import io.adutora.service.web.Access;
import io.adutora.service.web.Urls;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.AuthorizeHttpRequestsConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.filter.CorsFilter;

/** Which caller may make which request. Whatever no rule names is for administrators. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {
    /** The page, the API's description and the probes: nothing that users stored. */
    private static final String[] PUBLIC = {
        "/",
        "/index.html",
        "/page.css",
        "/icon.svg",
        "/favicon.ico",
        "/js/**",
        "/webjars/**",
        "/swagger-ui.html",
        "/swagger-ui/**",
        "/v3/api-docs/**",
        "/v3/api-docs.yaml",
        "/actuator/health/**",
        AccessController.PATH
    };

    private static final Set<String> READING = Set.of("GET", "HEAD", "OPTIONS");

    private final Credentials credentials;
    private final Settings settings;
    private final Refusals refusals;

    SecurityConfiguration(Credentials credentials, Settings settings, Refusals refusals) {
        this.credentials = credentials;
        this.settings = settings;
        this.refusals = refusals;
    }

    @Bean
    SecurityFilterChain filters(HttpSecurity http, Bearers bearers) {
        CorsConfiguration frontEnds = frontEnds();
        // No cookie is ever set, so there is no session to forge a request in.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .addFilter(corsFilter(frontEnds))
                // Front ends may frame a report. The page's own policy says who may frame it.
                .headers(headers ->
                        headers.frameOptions(frames -> frames.disable()).addHeaderWriter(this::writePagePolicy))
                .anonymous(caller -> caller.principal(credentials.areSet() ? Access.NOBODY : Access.admin("local")))
                .exceptionHandling(faults -> faults.authenticationEntryPoint(refusals::unknownCaller)
                        .accessDeniedHandler(refusals::forbidden))
                .authorizeHttpRequests(SecurityConfiguration::rules);
        if (credentials.areSet()) {
            http.oauth2ResourceServer(server -> server.bearerTokenResolver(Bearers::presented)
                    .authenticationManagerResolver(request -> bearers)
                    .authenticationEntryPoint(refusals::unknownCaller)
                    .accessDeniedHandler(refusals::forbidden));
        } else {
            http.addFilterBefore(
                    new LocalCallsFilter(credentials.allowedHosts(), frontEnds, refusals), CorsFilter.class);
        }
        return http.build();
    }

    @Bean
    WebSecurityCustomizer firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        // An Idempotency-Key is any text, and a name with these in it is better refused by the route that explains why.
        firewall.setAllowedHeaderValues(value -> true);
        firewall.setAllowUrlEncodedPercent(true);
        return web -> web.httpFirewall(firewall).requestRejectedHandler(refusals::oddRequest);
    }

    private static void rules(
            AuthorizeHttpRequestsConfigurer<HttpSecurity>.AuthorizationManagerRequestMatcherRegistry requests) {
        // These only finish a request that was let in.
        requests.dispatcherTypeMatchers(DispatcherType.ASYNC, DispatcherType.ERROR)
                .permitAll();
        requests.requestMatchers(PUBLIC).permitAll();
        requests.requestMatchers("/actuator/prometheus")
                .access(when(access -> access.isAdmin() || access.readsMetrics()));
        requests.requestMatchers(Urls.PROJECTS, Urls.PRICE_BOOK).access(when(access -> !access.equals(Access.NOBODY)));
        requests.requestMatchers(HttpMethod.DELETE, Urls.PROJECT).access(when(Access::isAdmin));
        requests.requestMatchers(Urls.PROJECT + "/**").access((caller, context) -> {
            Access access = Access.of(caller.get());
            String project = context.getVariables().getOrDefault("project", "");
            return new AuthorizationDecision(
                    READING.contains(context.getRequest().getMethod())
                            ? access.mayRead(project)
                            : access.mayWrite(project));
        });
        requests.anyRequest().access(when(Access::isAdmin));
    }

    private static AuthorizationManager<RequestAuthorizationContext> when(Predicate<Access> test) {
        return (caller, context) -> new AuthorizationDecision(test.test(Access.of(caller.get())));
    }

    private CorsFilter corsFilter(CorsConfiguration frontEnds) {
        CorsFilter filter = new CorsFilter(request ->
                settings.corsOrigins().isEmpty() || LocalCallsFilter.isFromOwnPage(request, credentials.allowedHosts())
                        ? null
                        : frontEnds);
        filter.setCorsProcessor(new CorsRefusals(refusals));
        return filter;
    }

    private CorsConfiguration frontEnds() {
        CorsConfiguration cors = new CorsConfiguration();
        cors.setAllowedOriginPatterns(settings.corsOrigins());
        cors.setAllowedMethods(List.of("GET", "HEAD", "PUT", "POST", "DELETE"));
        cors.addAllowedHeader(CorsConfiguration.ALL);
        cors.setExposedHeaders(List.of("Location", "ETag", "Content-Disposition", "Retry-After"));
        cors.setMaxAge(Duration.ofMinutes(30));
        return cors;
    }

    private void writePagePolicy(HttpServletRequest request, HttpServletResponse response) {
        if (request.getRequestURI().substring(request.getContextPath().length()).matches("/(index\\.html)?")) {
            String provider =
                    credentials.oidc().signsUsersIn() ? " " + credentials.oidc().origin() : "";
            response.setHeader(
                    "Content-Security-Policy",
                    ("default-src 'self'; img-src 'self' data: blob:; worker-src blob:; connect-src 'self'" + provider
                                    + "; frame-ancestors 'self' " + String.join(" ", settings.corsOrigins()))
                            .strip());
        }
    }
}
