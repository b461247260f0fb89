package io.adutora;

import io.adutora.service.storage.PostgisMove;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;

/** Starts the service, or runs its one command. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
class Adutora {
    public static void main(String[] arguments) {
        if (arguments.length > 0 && arguments[0].equals(PostgisMove.COMMAND)) {
            // Spring is not started, so its logging settings do not apply.
            LoggingSystem.get(Adutora.class.getClassLoader()).setLogLevel(null, LogLevel.ERROR);
            System.exit(PostgisMove.run(List.of(arguments).subList(1, arguments.length), System.out));
        }
        SpringApplication.run(Adutora.class, arguments);
    }
}
