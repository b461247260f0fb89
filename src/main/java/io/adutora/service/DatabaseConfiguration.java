package io.adutora.service;

import java.util.Map;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Uses the embedded file database unless a datasource URL is set, and fits the migrations to whichever it is. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    private static final Map<String, String> POSTGIS = Map.of(
            "enable_spatial", "create extension if not exists postgis",
            "spatial_index", "index",
            "using_spatial_index", "using gist");

    // Only the function in use: loading all of H2GIS would tie stored databases to hundreds of its class names.
    private static final Map<String, String> H2 = Map.of(
            "enable_spatial",
            "create alias if not exists st_intersects deterministic for 'org.h2gis.functions.spatial.predicates.ST_Intersects.isIntersects'",
            "spatial_index",
            "spatial index",
            "using_spatial_index",
            "");

    private record Embedded(String url) implements JdbcConnectionDetails {
        @Override
        public String getJdbcUrl() {
            return url;
        }

        @Override
        public String getUsername() {
            return "sa";
        }

        @Override
        public String getPassword() {
            return "";
        }
    }

    @Bean
    @ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isBlank()")
    JdbcConnectionDetails embeddedDatabase(Settings settings) {
        // Without WRITE_DELAY=0 a hard stop loses commits. Spring closes the database, after the jobs have stopped.
        return new Embedded("jdbc:h2:file:" + settings.dataFolder().resolve("adutora")
                + ";WRITE_DELAY=0;DB_CLOSE_ON_EXIT=FALSE;LOCK_TIMEOUT=300000;TRACE_LEVEL_FILE=0");
    }

    @Bean
    FlywayConfigurationCustomizer dialectPlaceholders(JdbcConnectionDetails database) {
        return flyway -> flyway.placeholders(database.getJdbcUrl().startsWith("jdbc:h2:") ? H2 : POSTGIS);
    }
}
