package io.adutora;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
class Adutora {
    public static void main(String[] arguments) {
        SpringApplication.run(Adutora.class, arguments);
    }
}
