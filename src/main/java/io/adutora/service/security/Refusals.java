package io.adutora.service.security;

import io.adutora.service.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.oauth2.server.resource.InvalidBearerTokenException;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Answers from the filters, in the same form as those from the controllers. */
@Component
class Refusals {
    /** Credentials could not be checked, through no fault of theirs. */
    static final class CannotCheck extends AuthenticationException {
        private static final long serialVersionUID = 1L;

        CannotCheck(String message, Throwable cause) {
            super(message, cause);
        }
    }

    private final ObjectProvider<HandlerExceptionResolver> problems;

    Refusals(@Qualifier("handlerExceptionResolver") ObjectProvider<HandlerExceptionResolver> problems) {
        this.problems = problems;
    }

    void send(HttpServletRequest request, HttpServletResponse response, Refusal refusal) {
        problems.getObject().resolveException(request, response, null, refusal);
    }

    void unknownCaller(HttpServletRequest request, HttpServletResponse response, AuthenticationException e) {
        Refusal refusal;
        if (e instanceof CannotCheck) {
            refusal = Refusal.unavailable(String.valueOf(e.getMessage()));
        } else if (e instanceof InvalidBearerTokenException) {
            refusal = new Refusal(HttpStatus.UNAUTHORIZED, String.valueOf(e.getMessage()))
                    .with(HttpHeaders.WWW_AUTHENTICATE, "Bearer error=\"invalid_token\"");
        } else {
            refusal = new Refusal(
                            HttpStatus.UNAUTHORIZED,
                            "Sign in: send a key or a token in the header 'Authorization: Bearer …'.")
                    .with(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        send(request, response, refusal);
    }

    /** The same whether or not the project exists. */
    void forbidden(HttpServletRequest request, HttpServletResponse response, RuntimeException unused) {
        send(
                request,
                response,
                new Refusal(
                        HttpStatus.FORBIDDEN,
                        "These credentials do not allow this. GET " + AccessController.PATH
                                + " shows what they do allow."));
    }

    void oddRequest(HttpServletRequest request, HttpServletResponse response, RuntimeException unused) {
        send(
                request,
                response,
                new Refusal(
                        HttpStatus.BAD_REQUEST,
                        "The method is unknown, or the path has a character or a segment that no address here has."));
    }
}
