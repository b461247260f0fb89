package io.adutora.release;

import io.adutora.formats.Zips;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;

/** Compares the public classes of two builds of the engine with japicmp, for binary and source compatibility. */
final class EngineApi {
    private EngineApi() {}

    /** Takes the hidden classes too, because a public one may inherit members from them. */
    static Path writeJar(Path classes, Path jar) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (Stream<Path> files = Files.walk(classes.resolve("io/adutora/engine"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                entries.put(
                        classes.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
            }
        }
        return Files.write(jar, Zips.of(entries));
    }

    /** japicmp's account of each released class that a program could no longer use as it did. */
    static List<String> breaks(Path releasedJar, Path currentJar) throws NotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(releasedJar.toString()));
        options.setNewClassPath(List.of(currentJar.toString()));
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(releasedJar.toFile(), "released"),
                        new JApiCmpArchive(currentJar.toFile(), "current"))) {
            if (!(type.isBinaryCompatible() && type.isSourceCompatible())
                    && type.getOldClass().isPresent()
                    && isPromised(type.getOldClass().get())) {
                breaks.add(describe(type));
            }
        }
        return breaks;
    }

    private static boolean isPromised(CtClass type) throws NotFoundException {
        CtClass outer = type.getDeclaringClass();
        return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
                && !type.getName().contains(".internal.")
                && (outer == null || isPromised(outer));
    }

    private static String describe(JApiClass type) {
        Options output = Options.newDefault();
        output.setOutputOnlyModifications(true);
        return type.getFullyQualifiedName() + ": "
                + new StdoutOutputGenerator(output, new ArrayList<>(List.of(type))).generate();
    }
}
