package io.adutora.service.web;

import io.adutora.formats.Names;
import io.adutora.service.Settings;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import org.springframework.boot.tomcat.TomcatConnectorCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.util.UriComponentsBuilder;

/** Rules for all requests. */
@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    /** OGC clients add f=json, and JSON is all there is. */
    private static final String FORMAT_PARAMETER = "f";

    private final Settings settings;

    WebConfiguration(Settings settings) {
        this.settings = settings;
    }

    /** A client that asks before it sends a large file hears of a refusal without sending it. */
    @Bean
    TomcatConnectorCustomizer continueOnlyWhenRead() {
        return connector -> connector.setProperty("continueResponseTiming", "onRead");
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new HandlerInterceptor() {
                    @Override
                    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                        if (settings.role() == Settings.Role.WORKER) {
                            throw Refusal.notFound(
                                    "This node is a worker, and serves only its probes and metrics. Call a node with the API.");
                        }
                        if (handler instanceof HandlerMethod method) {
                            refuseUnknownParameters(request, method);
                        }
                        return true;
                    }
                })
                .addPathPatterns("/api/**");
    }

    /** A mistyped verticalUnit, ignored, would put every height wrong. */
    private static void refuseUnknownParameters(HttpServletRequest request, HandlerMethod method) {
        List<String> known = Arrays.stream(method.getMethod().getParameters())
                .filter(parameter -> parameter.isAnnotationPresent(RequestParam.class))
                .map(parameter -> parameter.getName())
                .toList();
        // From the query string alone: asking the servlet for parameters would consume a form-typed body.
        for (String name : UriComponentsBuilder.newInstance()
                .query(request.getQueryString())
                .build()
                .getQueryParams()
                .keySet()) {
            if (!known.contains(name) && !name.equals(FORMAT_PARAMETER)) {
                throw new BadParameterException(name, "There is no such parameter here. " + Names.suggest(name, known));
            }
        }
    }
}
