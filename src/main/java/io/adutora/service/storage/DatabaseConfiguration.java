package io.adutora.service.storage;

import io.adutora.service.Settings;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Uses the embedded file database unless a datasource URL is set, and fits the migrations to whichever it is. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    @ConditionalOnExpression("environment.getProperty('spring.datasource.url', '').isBlank()")
    JdbcConnectionDetails embeddedDatabase(Settings settings) {
        return new EmbeddedDatabase(settings.dataFolder()).recovered();
    }

    @Bean
    FlywayConfigurationCustomizer dialectPlaceholders(JdbcConnectionDetails database) {
        return flyway -> flyway.placeholders(Dialect.of(database.getJdbcUrl()).placeholders());
    }
}
