package io.adutora.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.adutora.service.StoredJson;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;

/** The settings that a build binds, one to a line with a type or a choice: "adutora.role api". */
final class SettingNames {
    /** Spring's settings that the manual tells users to give. An upgrade of Spring can rename them. */
    static final List<String> DOCUMENTED_OF_SPRING = List.of(
            "logging.structured.format.console",
            "server.address",
            "server.forward-headers-strategy",
            "server.port",
            "spring.datasource.password",
            "spring.datasource.url",
            "spring.datasource.username");

    private SettingNames() {}

    /** Reads the class files, so that it serves for another build than the one that runs. */
    static Set<String> ofAdutora(Path classes) {
        Set<String> lines = new TreeSet<>();
        for (JavaClass type : new ClassFileImporter().importPath(classes.resolve("io/adutora/service"))) {
            type.tryGetAnnotationOfType(ConfigurationProperties.class)
                    .ifPresent(bound -> add(bound.value() + bound.prefix(), type, lines));
        }
        return lines;
    }

    /** Those that the libraries of this build still read. */
    static Set<String> ofSpring() throws IOException {
        Set<String> names = new TreeSet<>();
        for (URL file : Collections.list(
                SettingNames.class.getClassLoader().getResources("META-INF/spring-configuration-metadata.json"))) {
            try (InputStream in = file.openStream()) {
                StoredJson.tree(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .path("properties")
                        .valueStream()
                        .filter(setting ->
                                !setting.at("/deprecation/level").asString("").equals("error"))
                        .forEach(setting -> names.add(setting.path("name").asString()));
            }
        }
        return names;
    }

    private static void add(String name, JavaClass type, Set<String> lines) {
        if (type.isEnum()) {
            type.getEnumConstants()
                    .forEach(choice -> lines.add(name + " " + choice.name().toLowerCase(Locale.ROOT)));
        } else if (type.getPackageName().startsWith("io.adutora")) {
            for (JavaField field : type.getFields()) {
                if (!field.getModifiers().contains(JavaModifier.STATIC)) {
                    add(name + "." + DataObjectPropertyName.toDashedForm(field.getName()), field.getRawType(), lines);
                }
            }
        } else {
            lines.add(name + " " + type.getSimpleName());
            if (type.isEquivalentTo(long.class)) {
                // So that an int may become a long, and not the reverse.
                lines.add(name + " int");
            }
        }
    }
}
