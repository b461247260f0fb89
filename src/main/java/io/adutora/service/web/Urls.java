package io.adutora.service.web;

import io.adutora.engine.message.internal.Messages;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.MultiValueMap;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;
import org.springframework.web.util.UriComponentsBuilder;
import org.springframework.web.util.UriUtils;

/** Addresses as the client of the current request sees them. */
public final class Urls {
    public static final String API = "/api/v1";
    public static final String PRICE_BOOK = API + "/price-book.csv";
    public static final String PROJECTS = API + "/projects";
    public static final String PROJECT = PROJECTS + "/{project}";

    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}._-]{0,63}");

    private Urls() {}

    public static String root() {
        return ServletUriComponentsBuilder.fromCurrentContextPath().toUriString();
    }

    public static String inProject(String project, String... segments) {
        return Stream.concat(Stream.of(project), Arrays.stream(segments))
                .map(segment -> UriUtils.encodePathSegment(segment, StandardCharsets.UTF_8))
                .collect(Collectors.joining("/", root() + PROJECTS + "/", ""));
    }

    /** From the query string alone, and not decoded: asking the servlet for parameters would consume a form-typed body. */
    static MultiValueMap<String, String> query(HttpServletRequest request) {
        return UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams();
    }

    /** Refuses a name that would be awkward in an address. */
    public static void checkName(String parameter, String name) {
        if (!NAME.matcher(name).matches()) {
            throw new BadParameterException(parameter, Messages.of("request.badName", name));
        }
    }
}
